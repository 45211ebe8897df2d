#include "config.h"
#include "host/host.h"

#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

/* Pushes the resolved folder and returns true if horo's modules are in it. */
static bool push_if_home(lua_State *L, const char *folder, const char *suffix)
{
    char resolved[PATH_MAX];
    const bool exists = realpath(lua_pushfstring(L, "%s%s", folder, suffix), resolved) != NULL;
    const bool found =
        exists && access(lua_pushfstring(L, "%s/lua/horo/init.lua", resolved), R_OK) == 0;
    lua_pop(L, 1 + exists);
    if (found)
        lua_pushstring(L, resolved);
    return found;
}

static bool find_program_folder(const char *program, char folder[static PATH_MAX])
{
    const bool located = realpath("/proc/self/exe", folder) || realpath(program, folder);
    char *slash = located ? strrchr(folder, '/') : NULL;
    if (slash)
        *slash = '\0';
    return slash != NULL;
}

/* A build tree has the modules beside the program. An installation is looked for relative to it
 * first, so that it can be moved, and then where configure put it.
 */
const char *horo_push_home(lua_State *L, const char *program)
{
    char folder[PATH_MAX];
    const bool located = find_program_folder(program, folder);
    if (!(located &&
          (push_if_home(L, folder, "") || push_if_home(L, folder, "/" HORO_TO_DATADIR "/horo"))) &&
        !push_if_home(L, HORO_DATADIR, "/horo"))
        luaL_error(L,
                   "cannot find horo's Lua modules beside the program or in %s/horo; "
                   "link to the program instead of copying it, or run make install",
                   HORO_DATADIR);
    return lua_tostring(L, -1);
}

static bool push_if_plugin(lua_State *L, const char *folder, const char *suffix)
{
    const bool found =
        access(lua_pushfstring(L, "%s%s/transport_mpi.so", folder, suffix), R_OK) == 0;
    lua_pop(L, !found);
    return found;
}

/* It is looked for as the modules are. */
void horo_push_mpi_plugin(lua_State *L, const char *program)
{
    char folder[PATH_MAX];
    const bool located = find_program_folder(program, folder);
    if (!(located && (push_if_plugin(L, folder, "/build") ||
                      push_if_plugin(L, folder, "/" HORO_TO_LIBDIR "/horo"))) &&
        !push_if_plugin(L, HORO_LIBDIR, "/horo"))
        lua_pushnil(L);
}
