/* Time-dependent Dijkstra. */
#include "bind/clustering/results.h"
#include "bind/finder.h"
#include "bind/timedep/timedep.h"

/* Aims the guide of the finder and the method at indices 7 and 8; NULL if they give none. */
static const horo_goal *check_aim(lua_State *L, horo_timed_query query)
{
    if (lua_isnil(L, 7) || query.goal < 0)
        return NULL;
    horo_finder *finder = horo_check_finder(L, 7);
    const horo_guide guide = horo_check_guide(L, finder, 8);
    if (guide.kind == HORO_UNGUIDED)
        return NULL;
    horo_check_goal(L, finder, guide, query.goal, query.backward);
    horo_goal *goal = horo_push_scratch(L, 1, sizeof *goal);
    horo_aim(goal, guide, query.goal, query.backward, NULL);
    return goal;
}

/* Answers the query (network, origin, goal?, time, backward, side?, finder?, method?). */
static const horo_timed_search *answer(lua_State *L)
{
    static const char *const sides[] = {"none", "left", "right", NULL};
    lua_settop(L, 8);
    horo_timed_search *search = horo_check_search(L, 1);
    const horo_graph *graph = search->network->graph;
    horo_timed_query query = {.origin = horo_check_vertex(L, graph, 2),
                              .goal = lua_isnil(L, 3) ? -1 : horo_check_vertex(L, graph, 3),
                              .time = horo_check_number(L, 4),
                              .backward = lua_toboolean(L, 5),
                              .side = (horo_side)luaL_checkoption(L, 6, "none", sides)};
    query.guide = check_aim(L, query);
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
    horo_push_vertices(L, search->order, search->settled);
    lua_createtable(L, (int)search->settled, 0);
    for (size_t i = 0; i < search->settled; i++) {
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
