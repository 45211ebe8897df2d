/* What a sweep needs of the system: worker processes, and a journal that one run holds. */
#include "bind/bind.h"
#include "core/limits.h"
#include "experiment/pool.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static const char pool_type[] = "horo.pool";

static horo_pool *check_pool(lua_State *L)
{
    return luaL_checkudata(L, 1, pool_type);
}

/* Argument 2, from 1, which must be a slot that is `running` or else one that is not. */
static size_t check_slot(lua_State *L, const horo_pool *pool, bool running)
{
    const size_t slot = (size_t)horo_check_count(L, 2) - 1;
    luaL_argcheck(L, slot < pool->size && (pool->workers[slot].process != 0) == running, 2,
                  "not such a slot");
    return slot;
}

/* pool(size) -> that many empty slots, whose workers are killed when it is collected */
static int workers_pool(lua_State *L)
{
    const size_t size = (size_t)horo_check_count(L, 1);
    luaL_argcheck(L, size >= 1 && size <= HORO_MAX_THREADS, 1, "out of range");
    horo_pool *pool = horo_push_object(L, sizeof *pool + size * sizeof *pool->workers, pool_type);
    pool->size = size;
    return 1;
}

/* stop(pool) */
static int workers_stop(lua_State *L)
{
    horo_pool_stop(check_pool(L));
    return 0;
}

/* Not by exit, whose handlers are the parent's, and which would move its place in open files. */
static _Noreturn void leave(int status)
{
    fflush(NULL);
    _exit(status);
}

/* leave(status): os.exit for a worker */
static int workers_leave(lua_State *L)
{
    leave(horo_check_count(L, 1));
}

/* Takes the worker, and a function that prepares it and returns the one that answers requests. */
static int serve(lua_State *L)
{
    const horo_worker *parent = lua_touserdata(L, 1);
    lua_call(L, 0, 1);
    horo_buffer request = {.arena = horo_push_arena(L)};
    while (horo_worker_receive(parent, &request)) {
        lua_pushvalue(L, 2);
        horo_push_span(L, horo_buffer_span(&request));
        lua_call(L, 1, 1);
        fflush(NULL); /* once it has answered, it may be killed at any time */
        horo_worker_send(parent, horo_check_span(L, -1));
        lua_pop(L, 1);
    }
    return 0;
}

/* start(pool, slot, prepare): the new process never returns to the script */
static int workers_start(lua_State *L)
{
    horo_pool *pool = check_pool(L);
    const size_t slot = check_slot(L, pool, false);
    horo_run *run = horo_current_run(L);
    horo_raise_unless_ok(L, horo_pool_start(pool, slot, run));
    if (pool->workers[slot].process != 0)
        return 0;
    horo_hide_progress(L);
    lua_pushcfunction(L, serve);
    lua_pushlightuserdata(L, &pool->workers[slot]);
    lua_pushvalue(L, 3);
    leave(lua_pcall(L, 2, 0, 0) == LUA_OK ? EXIT_SUCCESS : EXIT_FAILURE);
}

/* send(pool, slot, request): if the worker has gone, `receive` says so */
static int workers_send(lua_State *L)
{
    const horo_pool *pool = check_pool(L);
    horo_worker_send(&pool->workers[check_slot(L, pool, true)], horo_check_span(L, 3));
    return 0;
}

static void push_ending(lua_State *L, int status)
{
    if (WIFSIGNALED(status))
        lua_pushfstring(L, "was killed by signal %d (%s)", WTERMSIG(status),
                        strsignal(WTERMSIG(status)));
    else
        lua_pushfstring(L, "exited with status %d", WEXITSTATUS(status));
}

/* receive(pool, seconds) -> slot, answer; or slot, nil, how its worker ended; or nothing in time */
static int workers_receive(lua_State *L)
{
    horo_pool *pool = check_pool(L);
    const size_t slot = horo_pool_wait(pool, luaL_checknumber(L, 2));
    horo_buffer answer = {.arena = horo_push_arena(L)};
    const bool answered = slot < pool->size && horo_worker_receive(&pool->workers[slot], &answer);
    horo_raise_unless_ok(L, horo_interrupted() ? HORO_INTERRUPTED : HORO_OK);
    horo_raise_unless_ok(L, answer.arena->failed ? HORO_NO_MEMORY : HORO_OK);
    if (slot == pool->size)
        return 0;
    lua_pushinteger(L, (lua_Integer)slot + 1);
    if (answered) {
        horo_push_span(L, horo_buffer_span(&answer));
        return 2;
    }
    lua_pushnil(L);
    push_ending(L, horo_worker_stop(&pool->workers[slot]));
    return 3;
}

static int check_descriptor(lua_State *L)
{
    const luaL_Stream *stream = luaL_checkudata(L, 1, LUA_FILEHANDLE);
    luaL_argcheck(L, stream->closef, 1, "closed");
    return fileno(stream->f);
}

/* lock(file) -> "held", "busy", "irregular" or "unsupported"
 * This kind of lock is not inherited by workers, and ends with the process.
 */
static int workers_lock(lua_State *L)
{
    const int descriptor = check_descriptor(L);
    struct stat status;
    const struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode))
        lua_pushliteral(L, "irregular");
    else if (fcntl(descriptor, F_SETLK, &whole) == 0)
        lua_pushliteral(L, "held");
    else
        lua_pushstring(L, errno == EACCES || errno == EAGAIN ? "busy" : "unsupported");
    return 1;
}

/* truncate(file, length) -> true, or nil and the cause */
static int workers_truncate(lua_State *L)
{
    return luaL_fileresult(L, ftruncate(check_descriptor(L), luaL_checkinteger(L, 2)) == 0, NULL);
}

static const luaL_Reg functions[] = {
    {"pool", workers_pool},         {"start", workers_start}, {"send", workers_send},
    {"receive", workers_receive},   {"leave", workers_leave}, {"lock", workers_lock},
    {"truncate", workers_truncate}, {"stop", workers_stop},   {NULL, NULL},
};

static const luaL_Reg metamethods[] = {
    {"__gc", workers_stop},
    {NULL, NULL},
};

int horo_open_workers(lua_State *L)
{
    luaL_newlib(L, functions);
    horo_register_type(L, pool_type, metamethods);
    return 1;
}
