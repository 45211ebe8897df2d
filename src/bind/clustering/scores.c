/* Scores of clusterings. Communities come as lists of vertices, ascending and not empty. */
#include "bind/clustering/scores.h"

#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "clustering/scores/agreement.h"
#include "clustering/scores/covers.h"
#include "clustering/scores/quality.h"

/* Three arguments from `index`: use_weights, use_directions, resolution. */
static horo_modularity_options check_modularity_options(lua_State *L, int index)
{
    return (horo_modularity_options){lua_toboolean(L, index), lua_toboolean(L, index + 1),
                                     luaL_checknumber(L, index + 2)};
}

/* modularity_by_level(graph, merges, use_weights, use_directions, resolution) -> vector */
static int scores_modularity_by_level(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_modularity_options options = check_modularity_options(L, 3);
    const int32_t count = (int32_t)luaL_len(L, 2);
    const horo_merge *merges =
        horo_check_merges(L, 2, count, graph->vertex_count, horo_push_arena(L));
    double *modularity = horo_push_plain_vector(L, count + 1)->values;
    horo_check_status(L, horo_modularity_by_level(graph, options, merges, count,
                                                  horo_current_run(L), modularity));
    return 1;
}

/* modularity(graph, membership, use_weights, use_directions, resolution) -> number */
static int scores_modularity(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_modularity_options options = check_modularity_options(L, 3);
    const int32_t *label = horo_check_labels(L, 2, graph->vertex_count, horo_push_arena(L));
    double modularity = 0;
    horo_check_status(L, horo_modularity(graph, label, options, horo_current_run(L), &modularity));
    lua_pushnumber(L, modularity);
    return 1;
}

/* stability(graph, communities, steps, use_weights) -> number */
static int scores_stability(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const int32_t steps = horo_check_count(L, 3);
    const bool use_weights = lua_toboolean(L, 4);
    const horo_sets sets = horo_check_sets(L, 2, graph, horo_push_arena(L));
    double stability = 0;
    horo_check_status(
        L, horo_stability(graph, &sets, steps, use_weights, horo_current_run(L), &stability));
    lua_pushnumber(L, stability);
    return 1;
}

/* conductance(graph, communities, use_weights) -> vector by community */
static int scores_conductance(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const bool use_weights = lua_toboolean(L, 3);
    const horo_sets sets = horo_check_sets(L, 2, graph, horo_push_arena(L));
    double *conductance = horo_push_plain_vector(L, sets.count)->values;
    horo_check_status(
        L, horo_conductance(graph, &sets, use_weights, horo_current_run(L), conductance));
    return 1;
}

/* Three arguments: a graph, and two lists of communities of it. */
static horo_comparison check_comparison(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_arena *arena = horo_push_arena(L);
    return (horo_comparison){graph->vertex_count, horo_check_sets(L, 2, graph, arena),
                             horo_check_sets(L, 3, graph, arena)};
}

/* spreads(graph, a, b) -> { entropy, pairs } of a, of b, and of their overlaps */
static int scores_spreads(lua_State *L)
{
    const horo_comparison both = check_comparison(L);
    horo_spread spread[3];
    horo_check_status(L, horo_measure_partitions(&both, &spread[0], &spread[1], &spread[2]));
    for (int i = 0; i < 3; i++) {
        lua_newtable(L);
        lua_pushnumber(L, spread[i].entropy);
        lua_setfield(L, -2, "entropy");
        lua_pushnumber(L, spread[i].pairs);
        lua_setfield(L, -2, "pairs");
    }
    return 3;
}

/* match(graph, a, b) -> the number of vertices shared, and the partner in b, or 0, of each in a */
static int scores_match(lua_State *L)
{
    const horo_comparison both = check_comparison(L);
    int32_t *partner = horo_check_take(L, both.a.arena, (size_t)both.a.count, sizeof *partner);
    horo_vertex shared = 0;
    horo_check_status(L, horo_match_communities(&both, horo_current_run(L), partner, &shared));
    lua_pushinteger(L, shared);
    horo_push_vertices(L, partner, (size_t)both.a.count);
    return 2;
}

/* cover_entropies(graph, a, b) -> vectors by community of a: its entropy, and what b leaves of it
 */
static int scores_cover_entropies(lua_State *L)
{
    const horo_comparison both = check_comparison(L);
    double *entropy = horo_push_plain_vector(L, both.a.count)->values;
    double *remaining = horo_push_plain_vector(L, both.a.count)->values;
    horo_check_status(L, horo_cover_entropies(&both, horo_current_run(L), entropy, remaining));
    return 2;
}

/* omega(graph, a, b) -> number */
static int scores_omega(lua_State *L)
{
    const horo_comparison both = check_comparison(L);
    double omega = 0;
    horo_check_status(L, horo_omega(&both, horo_current_run(L), &omega));
    lua_pushnumber(L, omega);
    return 1;
}

/* overlaps(graph, communities, limit) -> list of { first, second, shared }; nil past the limit */
static int scores_overlaps(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const lua_Integer limit = luaL_checkinteger(L, 3);
    horo_sets holders = {.arena = horo_push_arena(L)}, pairs = {.arena = holders.arena};
    const horo_sets sets = horo_check_sets(L, 2, graph, holders.arena);
    horo_overlaps row = horo_overlaps_new(holders.arena, sets.count);
    horo_check_status(L, horo_sets_invert(&sets, graph->vertex_count, &holders));
    for (int32_t set = 0; set < sets.count && pairs.count <= limit; set++) {
        horo_raise_unless_ok(L, horo_long_step(horo_current_run(L), "overlaps", set, sets.count));
        horo_count_overlaps(&row, horo_set_members(&sets, set), horo_set_size(&sets, set),
                            &holders);
        for (int32_t i = 0; i < row.count; i++) {
            /* Pushing adds 1 to all three. */
            const int32_t pair[] = {set, row.column[i], row.shared[row.column[i]] - 1};
            if (pair[1] > set)
                horo_raise_unless_ok(L, horo_sets_add(&pairs, pair, 3));
        }
    }
    horo_check_status(L, HORO_OK);
    if (pairs.count > limit)
        return 0;
    horo_sets ordered = {.arena = holders.arena};
    int32_t *order = horo_check_take(L, holders.arena, (size_t)pairs.count, sizeof *order);
    horo_sets_order(&pairs, order);
    for (int32_t i = 0; i < pairs.count; i++)
        horo_raise_unless_ok(L, horo_sets_add(&ordered, horo_set_members(&pairs, order[i]), 3));
    horo_push_sets(L, &ordered);
    return 1;
}

/* boundary_edges(graph, communities) -> list of { u, v } */
static int scores_boundary_edges(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_sets holders = {.arena = horo_push_arena(L)}, edges = {.arena = holders.arena};
    const horo_sets sets = horo_check_sets(L, 2, graph, holders.arena);
    horo_check_status(L, horo_sets_invert(&sets, graph->vertex_count, &holders));
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        const horo_vertex u = graph->tail[edge], v = graph->head[edge];
        if (u != v &&
            horo_count_common(horo_set_members(&holders, u), horo_set_size(&holders, u),
                              horo_set_members(&holders, v), horo_set_size(&holders, v)) == 0)
            horo_raise_unless_ok(L, horo_sets_add(&edges, (horo_vertex[]){u, v}, 2));
    }
    horo_push_sets(L, &edges);
    return 1;
}

static const luaL_Reg functions[] = {
    {"modularity_by_level", scores_modularity_by_level},
    {"modularity", scores_modularity},
    {"stability", scores_stability},
    {"conductance", scores_conductance},
    {"spreads", scores_spreads},
    {"match", scores_match},
    {"cover_entropies", scores_cover_entropies},
    {"omega", scores_omega},
    {"overlaps", scores_overlaps},
    {"boundary_edges", scores_boundary_edges},
    {NULL, NULL},
};

void horo_add_scores(lua_State *L)
{
    luaL_setfuncs(L, functions, 0);
}
