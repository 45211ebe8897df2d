#include "bind/graph.h"
#include "bind/vector.h"
#include "layout/geodesic.h"
#include "layout/multilevel.h"

/* force(graph, seed) -> vector of x, vector of y */
static int layout_force(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const uint64_t seed = horo_check_seed(L, 2);
    double *x = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    double *y = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    horo_check_status(L, horo_force_layout(graph, seed, horo_current_run(L), x, y));
    return 2;
}

static horo_polar check_polar(lua_State *L, int index)
{
    return (horo_polar){luaL_checknumber(L, index), luaL_checknumber(L, index + 1)};
}

/* project(reach, radius, angle) -> x, y */
static int layout_project(lua_State *L)
{
    const horo_point point = horo_project(check_polar(L, 2), luaL_checknumber(L, 1));
    lua_pushnumber(L, point.x);
    lua_pushnumber(L, point.y);
    return 2;
}

/* geodesic(reach, radius, angle, radius, angle) -> { x, y, x, y, ... } */
static int layout_geodesic(lua_State *L)
{
    horo_curve curve;
    horo_trace_geodesic(check_polar(L, 2), check_polar(L, 4), luaL_checknumber(L, 1), &curve);
    lua_createtable(L, 2 * (int)curve.count, 0);
    for (size_t i = 0; i < curve.count; i++) {
        lua_pushnumber(L, curve.points[i].x);
        lua_rawseti(L, -2, 2 * (lua_Integer)i + 1);
        lua_pushnumber(L, curve.points[i].y);
        lua_rawseti(L, -2, 2 * (lua_Integer)i + 2);
    }
    return 1;
}

static const luaL_Reg functions[] = {
    {"force", layout_force},
    {"project", layout_project},
    {"geodesic", layout_geodesic},
    {NULL, NULL},
};

int horo_open_layout(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
