/* The state that all calls share: threads, SIMD path, random seeds, notices and progress. */
#include "bind/bind.h"
#include "config.h"
#include "core/limits.h"
#include "core/parallel.h"
#include "core/random.h"

#include <stdio.h>
#include <unistd.h>

static const double progress_delay = 0.5, progress_interval = 0.1;

typedef struct {
    horo_run run; /* first, so that the callbacks can cast back */
    horo_random seeds;
    bool quiet, on_terminal, progress_shown;
    double progress_due; /* 0 between kernels */
} session;

static const char registry_key = 0;

static session *current_session(lua_State *L)
{
    lua_rawgetp(L, LUA_REGISTRYINDEX, &registry_key);
    session *current = lua_touserdata(L, -1);
    lua_pop(L, 1);
    return current;
}

horo_run *horo_current_run(lua_State *L)
{
    return &current_session(L)->run;
}

void horo_hide_progress(lua_State *L)
{
    current_session(L)->on_terminal = false;
}

static void erase_progress(session *current)
{
    if (current->progress_shown)
        fputs("\r\033[K", stderr);
    current->progress_shown = false;
}

static void show_progress(horo_run *run, const char *task, double fraction)
{
    session *current = (session *)run;
    if (current->quiet || !current->on_terminal)
        return;
    const double now = horo_clock();
    if (current->progress_due == 0)
        current->progress_due = now + progress_delay;
    if (now < current->progress_due)
        return;
    current->progress_due = now + progress_interval;
    current->progress_shown = true;
    if (fraction < 0)
        fprintf(stderr, "\r%s ...\033[K", task);
    else
        fprintf(stderr, "\r%s %3.0f%%\033[K", task, 100 * fraction);
}

static void show_notice(horo_run *run, const char *text)
{
    session *current = (session *)run;
    erase_progress(current);
    if (current->quiet)
        return;
    fflush(stdout);
    fprintf(stderr, "horo: %s\n", text);
}

void horo_check_status(lua_State *L, horo_status status)
{
    session *current = current_session(L);
    erase_progress(current);
    current->progress_due = 0;
    if (status == HORO_INTERRUPTED) {
        horo_set_interrupted(false);
        horo_raise(L, "interrupted");
    }
    if (status == HORO_NO_MEMORY)
        horo_raise(L, "not enough memory; try a smaller input, or fewer --threads");
    if (status == HORO_FAILED)
        horo_raise(L, "%s", current->run.message);
}

/* threads(count?) -> the count now in force */
static int session_threads(lua_State *L)
{
    horo_run *run = horo_current_run(L);
    const lua_Integer threads = luaL_optinteger(L, 1, run->threads);
    luaL_argcheck(L, threads >= 1 && threads <= HORO_MAX_THREADS, 1, "out of range");
    run->threads = (int)threads;
    lua_pushinteger(L, threads);
    return 1;
}

/* simd(name?) -> the path now in force; one that the processor lacks is not taken */
static int session_simd(lua_State *L)
{
    horo_run *run = horo_current_run(L);
    const char *name = luaL_optstring(L, 1, "");
    for (horo_simd simd = 0; simd < HORO_SIMD_PATHS; simd++)
        if (strcmp(name, horo_simd_name(simd)) == 0 && horo_simd_available(simd))
            run->simd = simd;
    lua_pushstring(L, horo_simd_name(run->simd));
    return 1;
}

/* simd_paths() -> the paths that this processor can run, widest first */
static int session_simd_paths(lua_State *L)
{
    lua_newtable(L);
    lua_Integer count = 0;
    for (int simd = HORO_SIMD_PATHS - 1; simd >= 0; simd--) {
        if (horo_simd_available((horo_simd)simd)) {
            lua_pushstring(L, horo_simd_name((horo_simd)simd));
            lua_rawseti(L, -2, ++count);
        }
    }
    return 1;
}

/* seed(n): restarts the stream of seeds */
static int session_seed(lua_State *L)
{
    current_session(L)->seeds = horo_random_stream(horo_check_seed(L, 1), UINT64_MAX);
    return 0;
}

/* next_seed() -> integer */
static int session_next_seed(lua_State *L)
{
    lua_pushinteger(L, (lua_Integer)(horo_random_bits(&current_session(L)->seeds) >> 1));
    return 1;
}

/* quiet(flag) */
static int session_quiet(lua_State *L)
{
    current_session(L)->quiet = lua_toboolean(L, 1);
    return 0;
}

/* notice(text) */
static int session_notice(lua_State *L)
{
    show_notice(horo_current_run(L), luaL_checkstring(L, 1));
    return 0;
}

/* progress(task, fraction): as a kernel shows it; without a task, the end of it */
static int session_progress(lua_State *L)
{
    if (lua_isnoneornil(L, 1))
        horo_check_status(L, HORO_OK);
    else
        show_progress(horo_current_run(L), luaL_checkstring(L, 1), luaL_checknumber(L, 2));
    return 0;
}

/* clock() -> seconds */
static int session_clock(lua_State *L)
{
    lua_pushnumber(L, horo_clock());
    return 1;
}

static const luaL_Reg functions[] = {
    {"threads", session_threads},       {"simd", session_simd},
    {"simd_paths", session_simd_paths}, {"seed", session_seed},
    {"next_seed", session_next_seed},   {"quiet", session_quiet},
    {"notice", session_notice},         {"progress", session_progress},
    {"clock", session_clock},           {NULL, NULL},
};

int horo_open_session(lua_State *L)
{
    session *current = horo_push_scratch(L, 1, sizeof *current);
    current->run = (horo_run){horo_default_threads(), horo_simd_best(), show_progress,
                              .on_notice = show_notice};
    current->on_terminal = isatty(STDERR_FILENO);
    lua_rawsetp(L, LUA_REGISTRYINDEX, &registry_key);
    luaL_newlib(L, functions);
    lua_pushinteger(L, HORO_MAX_THREADS);
    lua_setfield(L, -2, "max_threads");
    lua_pushstring(L, HORO_VERSION);
    lua_setfield(L, -2, "version");
    return 1;
}
