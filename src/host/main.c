#include "host/host.h"

#include <lualib.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* Our modules and studies come first, so that no file in the working directory stands in. */
static void set_search_path(lua_State *L, const char *home)
{
    lua_getglobal(L, "package");
    lua_getfield(L, -1, "path");
    lua_pushfstring(L, "%s/lua/?.lua;%s/lua/?/init.lua;%s/?.lua;%s/?/init.lua;%s", home, home, home,
                    home, lua_tostring(L, -1));
    lua_setfield(L, -3, "path");
    lua_pop(L, 2);
}

/* was_interrupted() -> whether there has been a Ctrl-C since the last call */
static int was_interrupted(lua_State *L)
{
    lua_pushboolean(L, horo_take_interrupt());
    return 1;
}

static void push_host(lua_State *L, int count, char *const *arguments)
{
    lua_newtable(L);
    lua_createtable(L, count, 1);
    for (int i = 0; i < count; i++) {
        lua_pushstring(L, arguments[i]);
        lua_rawseti(L, -2, i);
    }
    lua_setfield(L, -2, "arguments");
    lua_pushboolean(L, isatty(STDIN_FILENO));
    lua_setfield(L, -2, "on_terminal");
    horo_push_mpi_plugin(L, count > 0 ? arguments[0] : "");
    lua_setfield(L, -2, "mpi_plugin");
    lua_pushcfunction(L, horo_open_editor);
    lua_setfield(L, -2, "open_editor");
    lua_pushcfunction(L, was_interrupted);
    lua_setfield(L, -2, "was_interrupted");
}

/* Takes main's arguments, and returns the exit status. */
static int protected_main(lua_State *L)
{
    const int count = (int)lua_tointeger(L, 1);
    char *const *arguments = lua_touserdata(L, 2);
    luaL_openlibs(L);
    luaL_requiref(L, "horo.native", luaopen_horo_native, false);
    set_search_path(L, horo_push_home(L, count > 0 ? arguments[0] : ""));
    lua_getglobal(L, "require");
    lua_pushliteral(L, "horo.host.main");
    lua_call(L, 1, 1);
    push_host(L, count, arguments);
    horo_catch_interrupts(L);
    lua_call(L, 1, 1);
    return 1;
}

/* glibc would return each kernel's scratch to the system, and the next would fault it in again. */
static void keep_freed_memory(void)
{
#ifdef M_TRIM_THRESHOLD
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
}

int main(int count, char **arguments)
{
    keep_freed_memory();
    lua_State *L = luaL_newstate();
    if (!L) {
        fputs("horo: not enough memory to start\n", stderr);
        return EXIT_FAILURE;
    }
    lua_pushcfunction(L, protected_main);
    lua_pushinteger(L, count);
    lua_pushlightuserdata(L, arguments);
    int status = EXIT_FAILURE;
    if (lua_pcall(L, 2, 1, 0) == LUA_OK)
        status = (int)lua_tointeger(L, -1);
    else
        fprintf(stderr, "horo: %s\n", lua_isstring(L, -1) ? lua_tostring(L, -1) : "failed");
    signal(SIGINT, SIG_DFL);
    lua_close(L);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fputs("horo: could not write all of the output; is the disk full?\n", stderr);
        return EXIT_FAILURE;
    }
    return status;
}
