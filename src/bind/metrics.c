#include "bind/graph.h"
#include "bind/vector.h"
#include "graph/path_length.h"
#include "graph/triangles.h"

/* average_path_length(graph, use_weights) -> number */
static int metrics_average_path_length(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    double mean = 0;
    horo_check_status(
        L, horo_average_path_length(graph, lua_toboolean(L, 2), horo_current_run(L), &mean));
    lua_pushnumber(L, mean);
    return 1;
}

/* local_clustering(graph) -> vector */
static int metrics_local_clustering(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    double *coefficient = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    horo_check_status(L, horo_local_clustering(graph, horo_current_run(L), coefficient));
    return 1;
}

static const luaL_Reg functions[] = {
    {"average_path_length", metrics_average_path_length},
    {"local_clustering", metrics_local_clustering},
    {NULL, NULL},
};

int horo_open_metrics(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
