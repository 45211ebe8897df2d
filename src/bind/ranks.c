/* The ranks of an MPI job: loading the plug-in, messages, and kernels that they share. */
#include "bind/graph.h"
#include "core/split.h"
#include "experiment/transport.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>
#include <zlib.h>

/* A process joins one job at most, and has one set of standard streams. */
static const horo_transport *transport;
static int muted_streams[] = {-1, -1, -1};

static const horo_transport *joined(lua_State *L)
{
    if (!transport)
        horo_raise(L, "this process is no rank of an MPI job");
    return transport;
}

/* join(plug-in) -> this rank, from 0, and their number */
static int ranks_join(lua_State *L)
{
    /* Global, since Open MPI loads plug-ins of its own that need its symbols. */
    void *library = dlopen(luaL_checkstring(L, 1), RTLD_NOW | RTLD_GLOBAL);
    transport = library ? dlsym(library, "horo_mpi_transport") : NULL;
    if (!transport)
        horo_raise(L, "cannot load MPI (on Debian: apt install openmpi-bin): %s", dlerror());
    int rank = 0, count = 0;
    transport->join(&rank, &count);
    /* A horo that the script starts inherits the launcher's variables, but is no rank. */
    setenv("HORO_MPI", "off", true);
    lua_pushinteger(L, rank);
    lua_pushinteger(L, count);
    return 2;
}

/* send(rank, message) */
static int ranks_send(lua_State *L)
{
    const horo_span message = horo_check_span(L, 2);
    if (message.length > INT_MAX)
        horo_raise(L, "a message between ranks cannot exceed 2 GB");
    joined(L)->send(horo_check_count(L, 1), message.bytes, (int)message.length);
    return 0;
}

/* receive(rank?) -> a message and its sender, or nothing if none has come */
static int ranks_receive(lua_State *L)
{
    int rank = lua_isnoneornil(L, 1) ? HORO_ANY_RANK : horo_check_count(L, 1), length = 0;
    if (!joined(L)->probe(&rank, &length))
        return 0;
    luaL_Buffer message;
    joined(L)->receive(rank, luaL_buffinitsize(L, &message, (size_t)length), length);
    luaL_pushresultsize(&message, (size_t)length);
    lua_pushinteger(L, rank);
    return 2;
}

/* pause(seconds), under one */
static int ranks_pause(lua_State *L)
{
    nanosleep(&(struct timespec){0, (long)(1e9 * luaL_checknumber(L, 1))}, NULL);
    horo_raise_unless_ok(L, horo_interrupted() ? HORO_INTERRUPTED : HORO_OK);
    return 0;
}

/* leave() */
static int ranks_leave(lua_State *L)
{
    joined(L)->leave();
    transport = NULL;
    return 0;
}

/* abort(status) */
static int ranks_abort(lua_State *L)
{
    fflush(NULL);
    joined(L)->abort(horo_check_count(L, 1));
    return 0;
}

/* mute(): discards standard output and standard error from now on */
static int ranks_mute(lua_State *L)
{
    const int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (nowhere < 0)
        horo_raise(L, "cannot open /dev/null");
    for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++) {
        muted_streams[stream] = fcntl(stream, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
        dup2(nowhere, stream);
    }
    close(nowhere);
    return 0;
}

/* unmute() */
static int ranks_unmute(lua_State *L)
{
    (void)L;
    fflush(NULL);
    for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++)
        if (muted_streams[stream] >= 0)
            dup2(muted_streams[stream], stream);
    return 0;
}

/* fingerprint(graph) -> a CRC-32 of its edges and weights */
static int ranks_fingerprint(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const size_t m = (size_t)graph->edge_count;
    uLong sum = crc32_z(graph->directed, (const Bytef *)graph->tail, m * sizeof *graph->tail);
    sum = crc32_z(sum, (const Bytef *)graph->head, m * sizeof *graph->head);
    if (graph->weight)
        sum = crc32_z(sum, (const Bytef *)graph->weight, m * sizeof *graph->weight);
    lua_pushinteger(L, (lua_Integer)sum);
    return 1;
}

/* add_sums(a, b) -> the sums of two strings of exact sums, entry by entry */
static int ranks_add_sums(lua_State *L)
{
    const horo_span a = horo_check_span(L, 1), b = horo_check_span(L, 2);
    luaL_argcheck(L, a.length == b.length && a.length % sizeof(horo_exact_sum) == 0, 2, "no sums");
    char *totals = horo_push_scratch(L, a.length, 1);
    for (size_t at = 0; at < a.length; at += sizeof(horo_exact_sum)) {
        horo_exact_sum total, term;
        memcpy(&total, a.bytes + at, sizeof total);
        memcpy(&term, b.bytes + at, sizeof term);
        horo_exact_merge(&total, term);
        memcpy(totals + at, &total, sizeof total);
    }
    lua_pushlstring(L, totals, a.length);
    return 1;
}

typedef struct {
    horo_split split; /* first, so that the callback can cast back */
    lua_State *state;
    int exchange; /* a reference to the Lua function that turns our sums into the totals */
} lua_split;

/* Takes that function, the sums and their size in bytes. */
static int exchange_sums(lua_State *L)
{
    char *sums = lua_touserdata(L, 2);
    const size_t length = (size_t)lua_tointeger(L, 3);
    lua_settop(L, 1);
    lua_pushlstring(L, sums, length);
    lua_call(L, 1, 1);
    const horo_span totals = horo_check_span(L, 1);
    luaL_argcheck(L, totals.length == length, 1, "not the totals of these sums");
    memcpy(sums, totals.bytes, length);
    return 0;
}

/* A kernel calls this, so no error may jump out of it. */
static horo_status pool_sums(const horo_split *split, horo_exact_sum *sums, size_t size)
{
    const lua_split *self = (const lua_split *)split;
    lua_State *L = self->state;
    lua_pushcfunction(L, exchange_sums);
    lua_rawgeti(L, LUA_REGISTRYINDEX, self->exchange);
    lua_pushlightuserdata(L, sums);
    lua_pushinteger(L, (lua_Integer)size * (lua_Integer)sizeof *sums);
    if (lua_pcall(L, 3, 0, 0) == LUA_OK)
        return HORO_OK;
    horo_set_message(horo_current_run(L), "%s", lua_tostring(L, -1));
    lua_pop(L, 1);
    return HORO_FAILED;
}

/* split(rank, count, exchange, kernel, argument...) -> as pcall(kernel, argument...) */
static int ranks_split(lua_State *L)
{
    const horo_split split = {(size_t)horo_check_count(L, 1), (size_t)horo_check_count(L, 2),
                              pool_sums};
    luaL_argcheck(L, split.index < split.count, 1, "out of range");
    luaL_checktype(L, 4, LUA_TFUNCTION);
    lua_pushvalue(L, 3);
    const lua_split self = {split, L, luaL_ref(L, LUA_REGISTRYINDEX)};
    horo_run *run = horo_current_run(L);
    run->split = &self.split;
    const bool succeeded = lua_pcall(L, lua_gettop(L) - 4, LUA_MULTRET, 0) == LUA_OK;
    run->split = NULL;
    luaL_unref(L, LUA_REGISTRYINDEX, self.exchange);
    lua_pushboolean(L, succeeded);
    lua_replace(L, 3);
    return lua_gettop(L) - 2;
}

static const luaL_Reg functions[] = {
    {"join", ranks_join},         {"send", ranks_send},     {"receive", ranks_receive},
    {"pause", ranks_pause},       {"leave", ranks_leave},   {"abort", ranks_abort},
    {"mute", ranks_mute},         {"unmute", ranks_unmute}, {"fingerprint", ranks_fingerprint},
    {"add_sums", ranks_add_sums}, {"split", ranks_split},   {NULL, NULL},
};

int horo_open_ranks(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
