#include "bind/graph.h"
#include "bind/vector.h"
#include "graph/assortativity.h"
#include "graph/cores.h"
#include "graph/extremes.h"
#include "graph/triangles.h"

/* extreme_eccentricity(graph, "diameter" or "radius", mode, use_weights) -> number */
static int metrics_extreme_eccentricity(lua_State *L)
{
    static const char *const names[] = {"diameter", "radius", NULL};
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_extreme wanted = (horo_extreme)luaL_checkoption(L, 2, NULL, names);
    const horo_direction direction = horo_check_direction(L, 3);
    const bool use_weights = lua_toboolean(L, 4) && graph->weighted;
    double value = 0;
    horo_check_status(L, horo_extreme_eccentricity(graph, wanted, direction, use_weights,
                                                   horo_current_run(L), &value));
    return horo_push_number(L, !use_weights, value);
}

/* triangles(graph) -> vectors of each vertex's triangles, and of its pairs of neighbours */
static int metrics_triangles(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_vector *triangles = horo_push_vector(L, 1, HORO_BY_VERTEX);
    double *pairs = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    triangles->integral = true;
    horo_check_status(L, horo_triangles(graph, horo_current_run(L), triangles->values, pairs));
    return 2;
}

/* cores(graph, mode) -> vector */
static int metrics_cores(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_direction direction = horo_check_direction(L, 2);
    horo_vector *core = horo_push_vector(L, 1, HORO_BY_VERTEX);
    core->integral = true;
    horo_check_status(L, horo_core_numbers(graph, direction, horo_current_run(L), core->values));
    return 1;
}

/* assortativity(graph, vector for tails, vector for heads) -> number */
static int metrics_assortativity(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    lua_pushnumber(L, horo_assortativity(graph, horo_check_by_vertex(L, graph, 2),
                                         horo_check_by_vertex(L, graph, 3)));
    return 1;
}

/* class_assortativity(graph, vector of classes from 1 to n at most) -> number */
static int metrics_class_assortativity(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    double result = 0;
    horo_check_status(L,
                      horo_class_assortativity(graph, horo_check_by_vertex(L, graph, 2), &result));
    lua_pushnumber(L, result);
    return 1;
}

static const luaL_Reg functions[] = {
    {"extreme_eccentricity", metrics_extreme_eccentricity},
    {"triangles", metrics_triangles},
    {"cores", metrics_cores},
    {"assortativity", metrics_assortativity},
    {"class_assortativity", metrics_class_assortativity},
    {NULL, NULL},
};

int horo_open_metrics(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
