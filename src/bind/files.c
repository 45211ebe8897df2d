/* Reading and writing graphs. */
#include "bind/graph.h"
#include "io/read.h"
#include "io/write.h"

static horo_format check_format(lua_State *L, int index)
{
    static const char *const names[] = {"", "edgelist", "gml", NULL};
    return (horo_format)luaL_checkoption(L, index, "", names);
}

static horo_choice to_choice(lua_State *L, int index)
{
    if (lua_isnil(L, index))
        return HORO_UNSTATED;
    return lua_toboolean(L, index) ? HORO_YES : HORO_NO;
}

/* read(path, format?, directed?, weight?, repeats?, header?, separator?) -> graph */
static int files_read(lua_State *L)
{
    lua_settop(L, 7);
    const char *path = luaL_checkstring(L, 1);
    const horo_read_options options = {
        .format = check_format(L, 2),
        .directed = to_choice(L, 3),
        .weighted = to_choice(L, 4),
        .weight_name = lua_type(L, 4) == LUA_TSTRING ? lua_tostring(L, 4) : NULL,
        .weight_column = lua_type(L, 4) == LUA_TNUMBER ? (size_t)horo_check_count(L, 4) : 0,
        .has_repeats = !lua_isnil(L, 5),
        .repeats = lua_isnil(L, 5) ? HORO_REPEATS_KEEP : horo_check_repeats(L, 5),
        .header = to_choice(L, 6),
        .separator = luaL_optstring(L, 7, "")[0],
    };
    horo_graph *graph = horo_push_graph(L);
    return horo_return_graph(L, horo_read_graph(path, &options, horo_current_run(L), graph));
}

/* write(graph, path, format?) */
static int files_write(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const char *path = luaL_checkstring(L, 2);
    horo_check_status(L, horo_write_graph(graph, path, check_format(L, 3), horo_current_run(L)));
    return 0;
}

static const luaL_Reg functions[] = {
    {"read", files_read},
    {"write", files_write},
    {NULL, NULL},
};

int horo_open_files(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
