/* libFuzzer's entry to the target of targets.lua that HORO_FUZZ_TARGET names. */
#include "bind/bind.h"

#include <lualib.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

int LLVMFuzzerInitialize(int *count, char ***arguments);
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

static const char start[] = "require 'horo.native'.session.quiet(true)\n"
                            "require 'horo'.threads(1)\n"
                            "local try, name, path = require 'targets'.try, ...\n"
                            "return function() try(name, path) end";

static lua_State *state;
static const char *path;

/* The lines of Lua that run guide the search, as the branches of C do. */
__attribute__((section("__libfuzzer_extra_counters"))) static uint8_t lines[1 << 14];

static void count_line(lua_State *L, lua_Debug *where)
{
    lua_getinfo(L, "S", where);
    lines[(where->srclen * 7919 + (size_t)where->linedefined * 131 + (size_t)where->currentline) %
          sizeof lines]++;
}

static void call(int arguments, int results)
{
    if (lua_pcall(state, arguments, results, 0) != LUA_OK) {
        fprintf(stderr, "%s\n", lua_tostring(state, -1));
        abort();
    }
}

int LLVMFuzzerInitialize(int *count, char ***arguments)
{
    (void)count, (void)arguments;
    /* horo heeds this, so that a header's claim of a million vertices costs no time. */
    setrlimit(RLIMIT_RSS, &(struct rlimit){16 << 20, 16 << 20});
    path = getenv("HORO_FUZZ_FILE");
    state = luaL_newstate();
    luaL_openlibs(state);
    luaL_requiref(state, "horo.native", luaopen_horo_native, false);
    luaL_loadstring(state, start);
    lua_pushstring(state, getenv("HORO_FUZZ_TARGET"));
    lua_pushstring(state, path);
    call(2, 1);
    if (getenv("HORO_FUZZ_LUA"))
        lua_sethook(state, count_line, LUA_MASKLINE, 0);
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(bytes, 1, length, file) != length || fclose(file) != 0)
        abort();
    lua_pushvalue(state, -1);
    call(0, 0);
    return 0;
}
