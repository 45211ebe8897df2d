/* The centralities that count walks. Arguments 2 to 4 of each: use_weights, tolerance, max_iter. */
#include "bind/graph.h"
#include "bind/vector.h"
#include "centrality/eigenvector.h"
#include "centrality/katz.h"
#include "centrality/pagerank.h"

static horo_iteration check_iteration(lua_State *L)
{
    return (horo_iteration){lua_toboolean(L, 2), luaL_checknumber(L, 3),
                            (size_t)horo_check_count(L, 4)};
}

/* pagerank(graph, ..., damping, restart vector?) -> vector */
static int spectral_pagerank(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_iteration iteration = check_iteration(L);
    const double damping = luaL_checknumber(L, 5);
    const double *restart = lua_isnoneornil(L, 6) ? NULL : horo_check_by_vertex(L, graph, 6);
    double *score = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    horo_check_status(
        L, horo_pagerank(graph, damping, restart, iteration, horo_current_run(L), score));
    return 1;
}

/* eigenvector(graph, ...) -> vector, whether some component scores 0 */
static int spectral_eigenvector(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_iteration iteration = check_iteration(L);
    double *score = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    bool some_lost = false;
    horo_check_status(L,
                      horo_eigenvector(graph, iteration, horo_current_run(L), score, &some_lost));
    lua_pushboolean(L, some_lost);
    return 2;
}

/* katz(graph, ..., alpha or 0) -> vector */
static int spectral_katz(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_iteration iteration = check_iteration(L);
    const double alpha = luaL_checknumber(L, 5);
    double *score = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    horo_check_status(L, horo_katz(graph, alpha, iteration, horo_current_run(L), score));
    return 1;
}

static const luaL_Reg functions[] = {
    {"pagerank", spectral_pagerank},
    {"eigenvector", spectral_eigenvector},
    {"katz", spectral_katz},
    {NULL, NULL},
};

int horo_open_spectral(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
