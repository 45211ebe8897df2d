/* Networks with modelled traffic, and writing any network. */
#include "bind/timedep/timedep.h"
#include "timedep/files/files.h"
#include "timedep/roads/model.h"

/* Pushes scratch with the points of the list {time, share, time, share, ...} at `index`. */
static horo_traffic_day check_day(lua_State *L, int index, double period)
{
    const size_t count = (size_t)luaL_len(L, index) / 2;
    luaL_argcheck(L, count > 0, index, "no points");
    horo_traffic_point *pattern = horo_push_scratch(L, count, sizeof *pattern);
    for (size_t i = 0; i < count; i++) {
        lua_geti(L, index, 2 * (lua_Integer)i + 1);
        lua_geti(L, index, 2 * (lua_Integer)i + 2);
        pattern[i] = (horo_traffic_point){luaL_checknumber(L, -2), luaL_checknumber(L, -1)};
        lua_pop(L, 2);
    }
    return (horo_traffic_day){period, pattern, count};
}

/* model(digraph, period, pattern, scale, traffic, use_weights, has_formula, seed) -> network */
static int traffic_model(lua_State *L)
{
    lua_settop(L, 8);
    const horo_traffic_model model = {.graph = horo_check_graph(L, 1),
                                      .day = check_day(L, 3, luaL_checknumber(L, 2)),
                                      .scale = luaL_checknumber(L, 4),
                                      .traffic = luaL_checknumber(L, 5),
                                      .use_weights = lua_toboolean(L, 6),
                                      .has_formula = lua_toboolean(L, 7),
                                      .seed = horo_check_seed(L, 8)};
    horo_number *period = horo_push_zero(L);
    horo_set_double(period, model.day.period);
    horo_timed_network *network = horo_push_network(L, 1);
    return horo_return_network(L, horo_model_traffic(&model, period, horo_current_run(L), network));
}

/* write(network, path, as_tpgr) */
static int traffic_write(lua_State *L)
{
    const horo_timed_network *network = horo_check_network(L, 1);
    const char *path = luaL_checkstring(L, 2);
    const horo_network_format format = lua_toboolean(L, 3) ? HORO_NETWORK_TPGR : HORO_NETWORK_CSV;
    horo_check_status(L, horo_write_network(network, path, format, horo_current_run(L)));
    return 0;
}

static const luaL_Reg functions[] = {
    {"model", traffic_model},
    {"write", traffic_write},
    {NULL, NULL},
};

int HORO_NUMBER_NAME(horo_open_traffic)(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
