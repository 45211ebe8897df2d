#include "bind/bind.h"

#include "core/utf8.h"

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>

static const char arena_type[] = "horo.arena";

static const luaL_Reg modules[] = {
    {"session", horo_open_session},
    {"system", horo_open_system},
    {"graph", horo_open_graph},
    {"edit", horo_open_edit},
    {"files", horo_open_files},
    {"records", horo_open_records},
    {"vector", horo_open_vector},
    {"generate", horo_open_generate},
    {"metrics", horo_open_metrics},
    {"centrality", horo_open_centrality},
    {"spectral", horo_open_spectral},
    {"shells", horo_open_shells},
    {"paths", horo_open_paths},
    {"finder", horo_open_finder},
    {"embedding", horo_open_embedding},
    {"greedy", horo_open_greedy},
    {"routing", horo_open_routing},
    {"planar", horo_open_planar},
    {"parametric", horo_open_parametric},
    {"numbers", horo_open_numbers},
    {"layout", horo_open_layout},
    {"likelihood", horo_open_likelihood},
    {"communities", horo_open_communities},
    {"planted", horo_open_planted},
    {"divisive", horo_open_divisive},
    {"growth", horo_open_growth},
    {"voltage", horo_open_voltage},
    {"optimise", horo_open_optimise},
    {"agglomerative", horo_open_agglomerative},
    {"links", horo_open_links},
    {"kmeans", horo_open_kmeans},
    {"cliques", horo_open_cliques},
    {"roads", horo_open_roads},
    {"traffic", horo_open_traffic},
    {"traffic_exact", horo_open_traffic_exact},
    {"timedep", horo_open_timedep},
    {"pwl", horo_open_pwl},
    {"pwl_exact", horo_open_pwl_exact},
    {"network", horo_open_network},
    {"network_exact", horo_open_network_exact},
    {"profiles", horo_open_profiles},
    {"profiles_exact", horo_open_profiles_exact},
    {"trips", horo_open_trips},
    {"trips_exact", horo_open_trips_exact},
    {"timed_queries", horo_open_timed_queries},
    {"workers", horo_open_workers},
    {"ranks", horo_open_ranks},
    {NULL, NULL},
};

int luaopen_horo_native(lua_State *L)
{
    lua_newtable(L);
    for (const luaL_Reg *module = modules; module->name; module++) {
        lua_pushcfunction(L, module->func);
        lua_call(L, 0, 1);
        lua_setfield(L, -2, module->name);
    }
    return 1;
}

/* Errors are worded in one place, lua/horo/errors.lua, whichever language finds them. */
static void push_error_helper(lua_State *L, const char *name)
{
    luaL_checkstack(L, 4, NULL);
    lua_getfield(L, LUA_REGISTRYINDEX, LUA_LOADED_TABLE);
    lua_getfield(L, -1, "horo.errors");
    lua_getfield(L, -1, name);
    lua_replace(L, -3);
    lua_pop(L, 1);
}

void horo_raise(lua_State *L, const char *format, ...)
{
    char message[2 * HORO_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    push_error_helper(L, "locate");
    lua_pushstring(L, message);
    lua_call(L, 1, 1);
    lua_error(L);
    __builtin_unreachable();
}

const char *horo_describe(lua_State *L, int index)
{
    index = lua_absindex(L, index);
    const bool absent = lua_isnone(L, index);
    push_error_helper(L, "describe");
    if (!absent)
        lua_pushvalue(L, index);
    lua_call(L, absent ? 0 : 1, 1);
    return lua_tostring(L, -1);
}

void *horo_check_object(lua_State *L, int index, const char *type, const char *noun)
{
    void *object = luaL_testudata(L, index, type);
    if (!object)
        horo_raise(L, "expected %s, got %s", noun, horo_describe(L, index));
    return object;
}

void *horo_push_object(lua_State *L, size_t size, const char *type)
{
    void *object = memset(lua_newuserdatauv(L, size, 1), 0, size);
    luaL_setmetatable(L, type);
    return object;
}

void horo_register_type(lua_State *L, const char *type, const luaL_Reg *metamethods)
{
    luaL_newmetatable(L, type);
    lua_newtable(L);
    lua_pushvalue(L, -1);
    lua_setfield(L, -4, "methods");
    luaL_setfuncs(L, metamethods, 1);
    lua_pushstring(L, type);
    lua_setfield(L, -2, "__metatable");
    lua_setfield(L, -2, "metatable");
}

bool horo_push_method(lua_State *L)
{
    lua_pushvalue(L, 2);
    return lua_rawget(L, lua_upvalueindex(1)) != LUA_TNIL;
}

void *horo_push_scratch(lua_State *L, size_t count, size_t size)
{
    if (count > horo_machine_memory() / size)
        horo_check_status(L, HORO_NO_MEMORY);
    return memset(lua_newuserdatauv(L, count * size, 0), 0, count * size);
}

static int release_arena(lua_State *L)
{
    horo_arena_release(luaL_checkudata(L, 1, arena_type));
    return 0;
}

horo_arena *horo_push_arena(lua_State *L)
{
    if (luaL_newmetatable(L, arena_type)) {
        lua_pushcfunction(L, release_arena);
        lua_setfield(L, -2, "__close");
    }
    lua_pop(L, 1);
    horo_arena *arena = horo_push_object(L, sizeof *arena, arena_type);
    lua_toclose(L, -1);
    return arena;
}

void horo_report_memory(lua_State *L, size_t bytes)
{
    const size_t kilobytes = bytes / 1024 + 1;
    if (lua_gc(L, LUA_GCISRUNNING) == 1)
        lua_gc(L, LUA_GCSTEP, kilobytes < INT_MAX ? (int)kilobytes : INT_MAX);
}

int32_t horo_check_count(lua_State *L, int index)
{
    const lua_Integer count = luaL_checkinteger(L, index);
    luaL_argcheck(L, count >= 0 && count <= INT32_MAX, index, "out of range");
    return (int32_t)count;
}

horo_span horo_check_span(lua_State *L, int index)
{
    horo_span text;
    text.bytes = luaL_checklstring(L, index, &text.length);
    return text;
}

horo_span horo_check_text(lua_State *L, int index, const char *place, lua_Integer number)
{
    const horo_span text = horo_check_span(L, index);
    if (!horo_is_text(text))
        horo_raise(L, "%s %lld: %s is not UTF-8 text", place, number, horo_describe(L, index));
    return text;
}
