#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "clustering/greedy_modularity.h"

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

static const luaL_Reg functions[] = {
    {"greedy_modularity", agglomerative_greedy_modularity},
    {NULL, NULL},
};

int horo_open_agglomerative(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
