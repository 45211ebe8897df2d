#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "clustering/greedy_modularity.h"
#include "clustering/walktrap/distance.h"
#include "clustering/walktrap/walktrap.h"

/* greedy_modularity(graph, use_weights, use_directions, resolution) -> { merges, heights } */
static int agglomerative_greedy_modularity(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_modularity_options options = {lua_toboolean(L, 2), lua_toboolean(L, 3),
                                             luaL_checknumber(L, 4)};
    horo_merge *merges = horo_push_scratch(L, (size_t)graph->vertex_count, sizeof *merges);
    size_t count = 0;
    horo_check_status(L,
                      horo_greedy_modularity(graph, options, horo_current_run(L), merges, &count));
    horo_push_merges(L, merges, count);
    return 1;
}

/* walktrap(graph, use_weights, steps, megabytes) -> { merges, heights } */
static int agglomerative_walktrap(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_walktrap_options options = {lua_toboolean(L, 2), horo_check_count(L, 3),
                                           (size_t)horo_check_count(L, 4) * 1000000};
    horo_merge *merges = horo_push_scratch(L, (size_t)graph->vertex_count, sizeof *merges);
    size_t count = 0;
    horo_check_status(L, horo_walktrap(graph, options, horo_current_run(L), merges, &count));
    horo_push_merges(L, merges, count);
    return 1;
}

/* walk(graph, use_weights, steps, one or two lists of vertices) -> probabilities, distance */
static int agglomerative_walk(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const int32_t steps = horo_check_count(L, 3);
    const horo_sets starts = horo_check_sets(L, 4, graph, horo_push_arena(L));
    double *probability = horo_push_vector(L, 1, HORO_BY_VERTEX)->values, distance = 0;
    horo_check_status(L, horo_walk_from(graph, lua_toboolean(L, 2), steps, &starts,
                                        horo_current_run(L), probability, &distance));
    lua_pushnumber(L, distance);
    return 2;
}

static const luaL_Reg functions[] = {
    {"greedy_modularity", agglomerative_greedy_modularity},
    {"walktrap", agglomerative_walktrap},
    {"walk", agglomerative_walk},
    {NULL, NULL},
};

int horo_open_agglomerative(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
