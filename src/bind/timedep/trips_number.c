/* Time-dependent Dijkstra. */
#include "bind/timedep/timedep.h"

/* Answers the query (network, origin, goal?, time, backward, side?). */
static const horo_timed_search *answer(lua_State *L)
{
    static const char *const sides[] = {"none", "left", "right", NULL};
    lua_settop(L, 6);
    horo_timed_search *search = horo_check_search(L, 1);
    const horo_graph *graph = search->network->graph;
    const horo_timed_query query = {.origin = horo_check_vertex(L, graph, 2),
                                    .goal = lua_isnil(L, 3) ? -1 : horo_check_vertex(L, graph, 3),
                                    .time = horo_check_number(L, 4),
                                    .backward = lua_toboolean(L, 5),
                                    .side = (horo_side)luaL_checkoption(L, 6, "none", sides)};
    horo_check_status(L, horo_timed_search_run(search, query));
    return search;
}

/* search(network, origin, goal, time, backward, side?) -> time?, path?, vertices settled, slope? */
static int trips_search(lua_State *L)
{
    const horo_timed_search *search = answer(L);
    const horo_timed_query query = search->query;
    luaL_argcheck(L, query.goal >= 0, 3, "no goal");
    const bool found = horo_is_settled(search, query.goal);
    if (found) {
        horo_push_time(L, &search->time[query.goal]);
        horo_push_route(L, search->network->graph, search->via, query.origin, query.goal,
                        query.backward);
    } else {
        lua_pushnil(L);
        lua_pushnil(L);
    }
    lua_pushinteger(L, (lua_Integer)search->settled);
    return found && query.side != HORO_NO_SIDE ? 3 + horo_push_time(L, &search->slope[query.goal])
                                               : 3;
}

/* settled(network, origin, goal?, time, backward) -> the vertices in order, the time of each */
static int trips_settled(lua_State *L)
{
    const horo_timed_search *search = answer(L);
    lua_createtable(L, (int)search->settled, 0);
    lua_createtable(L, (int)search->settled, 0);
    for (size_t i = 0; i < search->settled; i++) {
        lua_pushinteger(L, search->order[i] + 1);
        lua_rawseti(L, -3, (lua_Integer)i + 1);
        horo_push_time(L, &search->time[search->order[i]]);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
    return 2;
}

static const luaL_Reg functions[] = {
    {"search", trips_search},
    {"settled", trips_settled},
    {NULL, NULL},
};

int HORO_NUMBER_NAME(horo_open_trips)(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
