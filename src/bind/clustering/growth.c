#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "bind/rational.h"
#include "clustering/growth/fitness_cover.h"
#include "clustering/growth/lshell.h"
#include "core/sort.h"

/* Arguments 2 and 3: alpha, test_depth0. */
static horo_shell_rule check_shell_rule(lua_State *L)
{
    return (horo_shell_rule){horo_check_object(L, 2, HORO_RATIONAL_TYPE, "a rational"),
                             lua_toboolean(L, 3)};
}

/* Arguments 2 to 4: alpha, all_ties, keep_seed. */
static horo_fitness_rule check_fitness_rule(lua_State *L)
{
    return (horo_fitness_rule){horo_check_object(L, 2, HORO_RATIONAL_TYPE, "a rational"),
                               lua_toboolean(L, 3), lua_toboolean(L, 4)};
}

/* The list of vertices or names at `index`. `place` starts a message about it. */
static horo_vertex *check_vertices(lua_State *L, const horo_graph *graph, int index,
                                   const char *place, horo_arena *arena, size_t *count)
{
    *count = (size_t)luaL_len(L, index);
    horo_vertex *vertices = horo_check_take(L, arena, *count, sizeof *vertices);
    for (size_t i = 0; i < *count; i++) {
        lua_geti(L, index, (lua_Integer)i + 1);
        vertices[i] = horo_to_vertex(L, graph, -1);
        if (vertices[i] < 0)
            horo_raise_no_vertex(L, graph, lua_gettop(L), place);
        lua_pop(L, 1);
    }
    return vertices;
}

static uint64_t own_key(const void *context, horo_vertex v)
{
    (void)context;
    return (uint64_t)v;
}

static void push_ascending(lua_State *L, horo_vertex *vertices, size_t count)
{
    horo_check_status(L, horo_sort(vertices, count, own_key, NULL));
    horo_push_vertices(L, vertices, count);
}

static void push_counts(lua_State *L, const int32_t *counts, size_t length)
{
    lua_createtable(L, (int)length, 0);
    for (size_t i = 0; i < length; i++) {
        lua_pushinteger(L, counts[i]);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
}

/* shells(graph, alpha, test_depth0, v) -> members, emerging degrees */
static int growth_shells(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_shell_rule rule = check_shell_rule(L);
    const horo_vertex start = horo_check_vertex(L, graph, 4);
    horo_arena *arena = horo_push_arena(L);
    horo_neighbors neighbors = horo_neighbors_new(graph, arena);
    horo_shells shells = horo_shells_new(graph, arena);
    horo_raise_unless_ok(L, arena->failed ? HORO_NO_MEMORY : HORO_OK);
    horo_grow_shells(&shells, &neighbors, start, rule);
    push_ascending(L, shells.members, shells.size);
    push_counts(L, shells.emerging, shells.depths);
    return 2;
}

static horo_vertex *check_order(lua_State *L, const horo_graph *graph, int index, horo_arena *arena)
{
    size_t count = 0;
    horo_vertex *order = check_vertices(L, graph, index, "order: ", arena, &count);
    if (count != (size_t)graph->vertex_count)
        horo_raise(L, "order must list each of the %d vertices once, but its length is %zu",
                   graph->vertex_count, count);
    bool *listed = horo_check_take(L, arena, count, sizeof *listed);
    for (size_t i = 0; i < count; i++) {
        if (listed[order[i]]) {
            horo_name_space space;
            const horo_span name = horo_vertex_name(graph, order[i], &space);
            horo_raise(L, "order lists vertex %.*s twice", HORO_SHOW(name));
        }
        listed[order[i]] = true;
    }
    return order;
}

/* gaps(graph, alpha, test_depth0, order, sort) -> order, gaps */
static int growth_gaps(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_shell_rule rule = check_shell_rule(L);
    const bool sort = lua_toboolean(L, 5);
    const size_t n = (size_t)graph->vertex_count;
    horo_arena *arena = horo_push_arena(L);
    horo_vertex *order = check_order(L, graph, 4, arena);
    int32_t *gap = horo_check_take(L, arena, n, sizeof *gap);
    horo_check_status(L, horo_lshell_gaps(graph, rule, sort, horo_current_run(L), order, gap));
    horo_push_vertices(L, order, n);
    push_counts(L, gap, n > 0 ? n - 1 : 0);
    return 2;
}

/* natural_community(graph, alpha, all_ties, keep_seed, v) -> members, fitness */
static int growth_natural_community(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_fitness_rule rule = check_fitness_rule(L);
    const horo_vertex seed = horo_check_vertex(L, graph, 5);
    horo_arena *arena = horo_push_arena(L);
    horo_growth growth = horo_growth_new(graph, rule, arena);
    horo_check_status(L, arena->failed ? HORO_NO_MEMORY
                                       : horo_grow_naturally(&growth, seed, horo_current_run(L)));
    push_ascending(L, growth.members, growth.size);
    lua_pushnumber(L, growth.fitness.value);
    return 2;
}

/* fitness_cover(graph, alpha, all_ties, keep_seed, seeds, shuffle, seed) -> lists */
static int growth_fitness_cover(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_fitness_rule rule = check_fitness_rule(L);
    horo_seed_order order = {.shuffle = lua_toboolean(L, 6), .seed = horo_check_seed(L, 7)};
    horo_sets cover = {.arena = horo_push_arena(L)};
    order.first = check_vertices(L, graph, 5, "seeds: ", cover.arena, &order.first_count);
    horo_check_status(L, horo_fitness_cover(graph, rule, order, horo_current_run(L), &cover));
    horo_push_sets(L, &cover);
    return 1;
}

static const luaL_Reg functions[] = {
    {"shells", growth_shells},
    {"gaps", growth_gaps},
    {"natural_community", growth_natural_community},
    {"fitness_cover", growth_fitness_cover},
    {NULL, NULL},
};

int horo_open_growth(lua_State *L)
{
    luaL_newlib(L, functions);
    lua_pushinteger(L, HORO_MAX_FITNESS_ALPHA);
    lua_setfield(L, -2, "MOST_FITNESS_ALPHA");
    return 1;
}
