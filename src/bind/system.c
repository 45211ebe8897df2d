/* What Lua's os and io lack: safe writing, folders, and programs run without a shell. */
#include "bind/bind.h"
#include "core/number.h"
#include "io/output.h"
#include "io/process.h"
#include "io/text.h"

#include <dirent.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

/* write_file(path, bytes) */
static int system_write_file(lua_State *L)
{
    const char *path = luaL_checkstring(L, 1);
    horo_check_status(L, horo_write_file(path, horo_check_span(L, 2), horo_current_run(L)));
    return 0;
}

/* run(input, program, argument...) -> exit code, output, errors; or nothing if it is not installed
 */
static int system_run(lua_State *L)
{
    const horo_span input = horo_check_span(L, 1);
    luaL_checkstring(L, 2);
    const int count = lua_gettop(L) - 1;
    const char **arguments = horo_push_scratch(L, (size_t)count + 1, sizeof *arguments);
    for (int i = 0; i < count; i++)
        arguments[i] = luaL_checkstring(L, i + 2);
    horo_arena *arena = horo_push_arena(L);
    horo_process process = {.output = {.arena = arena}, .errors = {.arena = arena}};
    horo_check_status(L, horo_run_process(arguments, input, horo_current_run(L), &process));
    if (!process.found)
        return 0;
    lua_pushinteger(L, process.exit_code);
    horo_push_span(L, horo_buffer_span(&process.output));
    horo_push_span(L, horo_buffer_span(&process.errors));
    return 3;
}

/* kind(path) -> "directory" or "file", and a key that all paths to it share; or nothing */
static int system_kind(lua_State *L)
{
    struct stat status;
    if (stat(luaL_checkstring(L, 1), &status) != 0)
        return 0;
    lua_pushstring(L, S_ISDIR(status.st_mode) ? "directory" : "file");
    lua_pushfstring(L, "%I:%I", (lua_Integer)status.st_dev, (lua_Integer)status.st_ino);
    return 2;
}

/* make_directory(path) -> true, or nil and the cause */
static int system_make_directory(lua_State *L)
{
    return luaL_fileresult(L, mkdir(luaL_checkstring(L, 1), 0777) == 0, NULL);
}

/* list(path) -> the names in a folder, in no order; none if it cannot be read */
static int system_list(lua_State *L)
{
    const char *path = luaL_checkstring(L, 1);
    horo_buffer names = {.arena = horo_push_arena(L)};
    DIR *folder = opendir(path);
    if (folder) {
        for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder))
            horo_buffer_add(&names, (horo_span){entry->d_name, strlen(entry->d_name) + 1});
        closedir(folder);
    }
    horo_check_status(L, names.arena->failed ? HORO_NO_MEMORY : HORO_OK);
    lua_newtable(L);
    lua_Integer count = 0;
    for (size_t at = 0; at < names.length; at += strlen(names.bytes + at) + 1) {
        lua_pushstring(L, names.bytes + at);
        lua_rawseti(L, -2, ++count);
    }
    return 1;
}

static horo_status join_lines(const char *path, horo_run *run, horo_buffer *joined)
{
    horo_text text HORO_SCOPED_TEXT = {0};
    HORO_TRY(horo_text_open(&text, path, run));
    return horo_text_read_all(&text, joined);
}

/* read_text(path) -> the file through the text decoder, with a newline after each line */
static int system_read_text(lua_State *L)
{
    const char *path = luaL_checkstring(L, 1);
    horo_buffer joined = {.arena = horo_push_arena(L)};
    horo_check_status(L, join_lines(path, horo_current_run(L), &joined));
    horo_push_span(L, horo_buffer_span(&joined));
    return 1;
}

/* checksum(bytes) -> their CRC-32 */
static int system_checksum(lua_State *L)
{
    const horo_span text = horo_check_span(L, 1);
    lua_pushinteger(L, (lua_Integer)crc32_z(0, (const Bytef *)text.bytes, text.length));
    return 1;
}

/* number_text(x) -> the text that reads back as exactly x, in any locale */
static int system_number_text(lua_State *L)
{
    lua_pushstring(L, horo_format_number(luaL_checknumber(L, 1)).text);
    return 1;
}

/* terminal_size() -> the columns and rows of standard output; nothing unless it is a terminal */
static int system_terminal_size(lua_State *L)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0)
        return 0;
    lua_pushinteger(L, size.ws_col);
    lua_pushinteger(L, size.ws_row);
    return 2;
}

static const luaL_Reg functions[] = {
    {"write_file", system_write_file},
    {"read_text", system_read_text},
    {"checksum", system_checksum},
    {"run", system_run},
    {"kind", system_kind},
    {"make_directory", system_make_directory},
    {"list", system_list},
    {"number_text", system_number_text},
    {"terminal_size", system_terminal_size},
    {NULL, NULL},
};

int horo_open_system(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
