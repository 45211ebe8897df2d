/* What road networks need in either arithmetic: arcs both ways, clock times, and files. */
#include "timedep/roads/roads.h"

#include "bind/timedep/timedep.h"
#include "timedep/files/files.h"
#include "timedep/roads/clock.h"

/* both_ways(graph) -> digraph */
static int roads_both_ways(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_graph *directed = horo_push_graph(L);
    return horo_return_graph(L, horo_both_ways(graph, horo_current_run(L), directed));
}

/* milliseconds(text) -> those since midnight, or nothing if it is no clock time */
static int roads_milliseconds(lua_State *L)
{
    int64_t milliseconds = 0;
    if (!horo_parse_clock(horo_check_span(L, 1), &milliseconds))
        return 0;
    lua_pushinteger(L, milliseconds);
    return 1;
}

/* read(path, format, exact?, waiting?, period as text?, unit?) -> network */
static int roads_read(lua_State *L)
{
    static const char *const formats[] = {"csv", "tpgr", NULL};
    const char *path = luaL_checkstring(L, 1);
    const horo_network_options options = {
        .format = (horo_network_format)luaL_checkoption(L, 2, NULL, formats),
        .exact = horo_to_choice(L, 3),
        .waiting = horo_to_choice(L, 4),
        .period = luaL_optstring(L, 5, NULL),
        .unit = luaL_optnumber(L, 6, 0),
    };
    horo_graph *graph = horo_push_graph(L);
    horo_timed_network *network = horo_push_network(L, -1);
    const horo_status status =
        horo_read_network(path, &options, horo_current_run(L), graph, network);
    horo_report_memory(L, graph->arena.bytes);
    return horo_return_network(L, status);
}

static const luaL_Reg functions[] = {
    {"both_ways", roads_both_ways},
    {"milliseconds", roads_milliseconds},
    {"read", roads_read},
    {NULL, NULL},
};

int horo_open_roads(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
