/* Finders on networks, and the centralities that they compute. */
#include "bind/finder.h"
#include "bind/timedep/timedep.h"
#include "timedep/centrality.h"

static const horo_finder *check_timed_finder(lua_State *L)
{
    const horo_finder *finder = horo_check_finder(L, 1);
    luaL_argcheck(L, finder->timed_spread != NULL, 1, "not of a network");
    return finder;
}

/* open(network) -> finder, which the caller keeps no longer than the network */
static int queries_open(lua_State *L)
{
    const horo_timed_network *network = horo_check_network(L, 1);
    horo_push_network_graph(L, 1);
    horo_finder *finder = horo_push_finder(L, -1);
    return horo_return_finder(L, horo_finder_open_timed(finder, network, horo_current_run(L)));
}

/* closeness(finder, time, against, different vertices?) -> vector, with NaN for the others */
static int queries_closeness(lua_State *L)
{
    const horo_finder *finder = check_timed_finder(L);
    const double time = luaL_checknumber(L, 2);
    const size_t n = (size_t)finder->graph->vertex_count;
    const bool all = lua_isnoneornil(L, 4);
    const size_t count = all ? n : lua_rawlen(L, 4);
    horo_vertex *sources = horo_push_scratch(L, count, sizeof *sources);
    horo_identity(sources, count);
    for (size_t i = 0; !all && i < count; i++) {
        lua_geti(L, 4, (lua_Integer)i + 1);
        sources[i] = horo_check_vertex(L, finder->graph, -1);
        lua_pop(L, 1);
    }
    double *score = horo_push_finder_vector(L, 1, false);
    for (size_t v = 0; v < n; v++)
        score[v] = NAN;
    horo_check_status(L, horo_timed_closeness(finder, time, lua_toboolean(L, 3), sources, count,
                                              horo_current_run(L), score));
    return 1;
}

/* betweenness(finder, time, samples, seed) -> vector */
static int queries_betweenness(lua_State *L)
{
    const horo_finder *finder = check_timed_finder(L);
    const double time = luaL_checknumber(L, 2);
    const horo_sample sample = {horo_check_count(L, 3), horo_check_seed(L, 4)};
    double *score = horo_push_finder_vector(L, 1, false);
    horo_check_status(L, horo_timed_betweenness(finder, time, sample, horo_current_run(L), score));
    return 1;
}

static const luaL_Reg functions[] = {
    {"open", queries_open},
    {"closeness", queries_closeness},
    {"betweenness", queries_betweenness},
    {NULL, NULL},
};

int horo_open_timed_queries(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
