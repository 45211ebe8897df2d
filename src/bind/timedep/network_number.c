/* Making a network from Lua values, and looking at its arcs. */
#include "bind/timedep/timedep.h"
#include "timedep/fifo.h"

static horo_status delay_from_list(void *context, horo_edge edge, horo_pwl_buffer *points)
{
    lua_State *L = context;
    lua_geti(L, 2, edge + 1);
    const horo_status status = horo_read_points(L, -1, points);
    lua_pop(L, 1);
    return status;
}

/* new(graph, a flat list of points for each arc, period?, waiting, unit?) -> network */
static int network_new(lua_State *L)
{
    lua_settop(L, 5);
    const horo_timed_plan plan = {.graph = horo_check_graph(L, 1),
                                  .source = delay_from_list,
                                  .context = L,
                                  .period = lua_isnil(L, 3) ? NULL : horo_check_number(L, 3),
                                  .waiting = lua_toboolean(L, 4),
                                  .unit = luaL_optnumber(L, 5, 0)};
    horo_timed_network *network = horo_push_network(L, 1);
    return horo_return_network(L, horo_timed_build(&plan, horo_current_run(L), network));
}

/* period(network) -> number, or nothing */
static int network_period(lua_State *L)
{
    const horo_timed_network *network = horo_check_network(L, 1);
    return network->period ? horo_push_time(L, network->period) : 0;
}

static size_t check_slot(lua_State *L, const horo_timed_network *network, int index)
{
    const lua_Integer number = lua_tointeger(L, index);
    if (lua_type(L, index) != LUA_TNUMBER || number < 1 || number > network->graph->edge_count)
        horo_raise(L, "arcs are numbered 1 to %d, not %s", network->graph->edge_count,
                   horo_describe(L, index));
    return (size_t)network->slot[number - 1];
}

/* delay(network, arc, as_given) -> function */
static int network_delay(lua_State *L)
{
    const horo_timed_network *network = horo_check_network(L, 1);
    const horo_delays delays = lua_toboolean(L, 3) ? network->given : network->delays;
    return horo_push_pwl_copy(L, horo_delay_in(network, delays, check_slot(L, network, 2)));
}

/* cross(network, u, v, time) -> the arc that arrives first, its arrival, when to enter it; or
 * nothing if no arc leads from u to v
 */
static int network_cross(lua_State *L)
{
    const horo_timed_network *network = horo_check_network(L, 1);
    const horo_arcs *out = &network->graph->out;
    const horo_vertex u = horo_check_vertex(L, network->graph, 2);
    const horo_vertex v = horo_check_vertex(L, network->graph, 3);
    const horo_number *time = horo_check_number(L, 4);
    horo_number *soonest = horo_push_zero(L), *other = horo_push_zero(L);
    size_t best = SIZE_MAX;
    for (size_t slot = out->first[u]; slot < out->first[u + 1]; slot++) {
        if (out->target[slot] != v)
            continue;
        const horo_pwl delay = horo_slot_delay(network, slot);
        horo_pwl_arrival(&delay, time, other);
        if (best == SIZE_MAX || horo_less(other, soonest)) {
            best = slot;
            horo_swap(soonest, other);
        }
    }
    if (best == SIZE_MAX)
        return 0;
    if (network->waiting)
        horo_pwl_best_start(horo_delay_in(network, network->given, best), time, other);
    lua_pushinteger(L, out->edge[best] + 1);
    horo_push_time(L, soonest);
    horo_push_time(L, network->waiting ? other : time);
    return 3;
}

static const luaL_Reg functions[] = {
    {"new", network_new},
    {"period", network_period},
    {"delay", network_delay},
    {"cross", network_cross},
    {NULL, NULL},
};

int HORO_NUMBER_NAME(horo_open_network)(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
