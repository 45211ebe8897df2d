#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "clustering/divisive/rejoin.h"
#include "clustering/divisive/splits.h"

static void set_integer(lua_State *L, const char *key, lua_Integer value)
{
    lua_pushinteger(L, value);
    lua_setfield(L, -2, key);
}

/* Pushes { communities, betweenness }, with room for more. */
static void push_step(lua_State *L, horo_vertex components, double betweenness)
{
    lua_createtable(L, 0, 6);
    set_integer(L, "communities", components);
    lua_pushnumber(L, betweenness);
    lua_setfield(L, -2, "betweenness");
}

/* girvan_newman(graph, use_weights, all_ties, clusters) -> merges, deletions
 * A deletion is { round, edge, betweenness, communities }.
 */
static int divisive_girvan_newman(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_girvan_newman_options options = {lua_toboolean(L, 2), lua_toboolean(L, 3),
                                                horo_check_count(L, 4)};
    horo_arena *arena = horo_push_arena(L);
    horo_deletion *deletions =
        horo_check_take(L, arena, (size_t)graph->edge_count, sizeof *deletions);
    size_t count = 0;
    horo_rejoining rejoining;
    horo_check_status(L,
                      horo_girvan_newman(graph, options, horo_current_run(L), deletions, &count));
    horo_check_status(L, horo_undo_deletions(graph, deletions, count, arena, &rejoining));

    horo_push_merges(L, rejoining.merges, rejoining.count);
    lua_createtable(L, (int)count, 0);
    for (size_t i = 0; i < count; i++) {
        push_step(L, deletions[i].components, deletions[i].betweenness);
        set_integer(L, "round", deletions[i].round);
        set_integer(L, "edge", deletions[i].edge + 1);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
    return 2;
}

/* Arguments 3 to 6: use_weights, horizon (0 for none), exact, max_degree. */
static horo_conga_options check_conga_options(lua_State *L)
{
    const horo_conga_options options = {lua_toboolean(L, 3), horo_check_count(L, 4),
                                        lua_toboolean(L, 5), horo_check_count(L, 6)};
    luaL_argcheck(L, !options.exact || options.max_degree <= HORO_MAX_EXACT_SPLIT, 6, "too high");
    return options;
}

static void push_conga_steps(lua_State *L, const horo_conga_result *result)
{
    lua_newtable(L);
    int32_t split = 0;
    for (size_t i = 0; i < result->step_count; i++) {
        const horo_conga_step step = result->steps[i];
        push_step(L, step.components, step.betweenness);
        set_integer(L, "u", step.u + 1);
        set_integer(L, "v", step.v + 1);
        if (step.is_split) {
            horo_push_vertices(L, horo_set_members(&result->moved, split),
                               horo_set_size(&result->moved, split));
            lua_setfield(L, -2, "moved");
            split++;
        }
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
}

/* conga(graph, clusters, use_weights, horizon, exact, max_degree) -> merges with `leaves`, steps
 * A step is { u, v, betweenness, communities }, by leaf, and a split has `moved` as well.
 */
static int divisive_conga(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_vertex clusters = horo_check_count(L, 2);
    const horo_conga_options options = check_conga_options(L);
    horo_arena *arena = horo_push_arena(L);
    horo_conga_result result;
    horo_rejoining rejoining;
    horo_check_status(L, horo_conga(graph, options, clusters, horo_current_run(L), arena, &result));
    horo_check_status(L, horo_undo_conga(&result, arena, &rejoining));

    horo_push_merges(L, rejoining.merges, rejoining.count);
    lua_createtable(L, result.remnant.vertex_count, 0);
    for (horo_vertex v = 0; v < result.remnant.vertex_count; v++) {
        lua_pushinteger(L, result.remnant.vertices[v].original + 1);
        lua_rawseti(L, -2, v + 1);
    }
    lua_setfield(L, -2, "leaves");
    push_conga_steps(L, &result);
    return 2;
}

/* The table that the arguments of the next two functions ask for. */
static horo_pair_table check_pairs(lua_State *L, horo_arena **arena, horo_vertex **neighbors)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_vertex v = horo_check_vertex(L, graph, 2);
    const horo_conga_options options = check_conga_options(L);
    *arena = horo_push_arena(L);
    horo_pair_table table;
    horo_check_status(L, horo_pair_betweenness(graph, v, options, horo_current_run(L), *arena,
                                               &table, neighbors));
    return table;
}

/* pair_betweenness(graph, v, use_weights, horizon, false, max_degree) -> rows, neighbours */
static int divisive_pair_betweenness(lua_State *L)
{
    horo_arena *arena = NULL;
    horo_vertex *neighbors = NULL;
    const horo_pair_table table = check_pairs(L, &arena, &neighbors);
    lua_createtable(L, (int)table.degree, 0);
    for (size_t u = 0; u < table.degree; u++) {
        lua_createtable(L, (int)table.degree, 0);
        for (size_t w = 0; w < table.degree; w++) {
            lua_pushnumber(L, table.cell[u * table.degree + w]);
            lua_rawseti(L, -2, (lua_Integer)w + 1);
        }
        lua_rawseti(L, -2, (lua_Integer)u + 1);
    }
    horo_push_vertices(L, neighbors, table.degree);
    return 2;
}

/* split_betweenness(graph, v, use_weights, horizon, exact, max_degree) -> score, kept, moved */
static int divisive_split_betweenness(lua_State *L)
{
    horo_arena *arena = NULL;
    horo_vertex *neighbors = NULL;
    const horo_pair_table table = check_pairs(L, &arena, &neighbors);
    bool *moves = horo_check_take(L, arena, table.degree, sizeof *moves);
    horo_vertex *side = horo_check_take(L, arena, table.degree, sizeof *side);
    double score = 0;
    horo_check_status(
        L, horo_split_neighbors(&table, lua_toboolean(L, 5), horo_current_run(L), moves, &score));
    lua_pushnumber(L, score);
    for (int moved = 0; moved < 2; moved++) {
        size_t count = 0;
        for (size_t u = 0; u < table.degree; u++)
            if (moves[u] == moved)
                side[count++] = neighbors[u];
        horo_push_vertices(L, side, count);
    }
    return 3;
}

static const luaL_Reg functions[] = {
    {"girvan_newman", divisive_girvan_newman},
    {"conga", divisive_conga},
    {"pair_betweenness", divisive_pair_betweenness},
    {"split_betweenness", divisive_split_betweenness},
    {NULL, NULL},
};

int horo_open_divisive(lua_State *L)
{
    luaL_newlib(L, functions);
    set_integer(L, "MOST_EXACT_DEGREE", HORO_MAX_EXACT_SPLIT);
    return 1;
}
