/* What the bindings share. They make up the module horo.native, which only lua/horo/ calls.
 *
 * The Lua side checks options and documents each function, so a binding takes plain arguments.
 * It lets Lua own its result before the kernel fills it, and raises only when C holds nothing.
 */
#ifndef HORO_BIND_BIND_H
#define HORO_BIND_BIND_H

#include "core/run.h"
#include "core/span.h"

#include <lauxlib.h>
#include <lua.h>
#include <stdint.h>

/* The one symbol that the module for a stock interpreter exports. */
__attribute__((visibility("default"))) int luaopen_horo_native(lua_State *L);

/* Each pushes one table of horo.native. */
int horo_open_session(lua_State *L);
int horo_open_system(lua_State *L);
int horo_open_graph(lua_State *L);
int horo_open_edit(lua_State *L);
int horo_open_files(lua_State *L);
int horo_open_records(lua_State *L);
int horo_open_vector(lua_State *L);
int horo_open_generate(lua_State *L);
int horo_open_metrics(lua_State *L);
int horo_open_centrality(lua_State *L);
int horo_open_spectral(lua_State *L);
int horo_open_shells(lua_State *L);
int horo_open_paths(lua_State *L);
int horo_open_finder(lua_State *L);
int horo_open_embedding(lua_State *L);
int horo_open_greedy(lua_State *L);
int horo_open_routing(lua_State *L);
int horo_open_planar(lua_State *L);
int horo_open_parametric(lua_State *L);
int horo_open_numbers(lua_State *L);
int horo_open_layout(lua_State *L);
int horo_open_likelihood(lua_State *L);
int horo_open_communities(lua_State *L);
int horo_open_planted(lua_State *L);
int horo_open_divisive(lua_State *L);
int horo_open_growth(lua_State *L);
int horo_open_voltage(lua_State *L);
int horo_open_optimise(lua_State *L);
int horo_open_agglomerative(lua_State *L);
int horo_open_links(lua_State *L);
int horo_open_kmeans(lua_State *L);
int horo_open_cliques(lua_State *L);
int horo_open_roads(lua_State *L);
int horo_open_timedep(lua_State *L);
int horo_open_workers(lua_State *L);
int horo_open_ranks(lua_State *L);

/* The same from a *_number.c file, which makes the tables NAME and NAME_exact. */
int horo_open_traffic(lua_State *L), horo_open_traffic_exact(lua_State *L);
int horo_open_pwl(lua_State *L), horo_open_pwl_exact(lua_State *L);
int horo_open_network(lua_State *L), horo_open_network_exact(lua_State *L);
int horo_open_profiles(lua_State *L), horo_open_profiles_exact(lua_State *L);
int horo_open_trips(lua_State *L), horo_open_trips_exact(lua_State *L);
int horo_open_timed_queries(lua_State *L);

/* The run that every kernel of this Lua state gets. */
horo_run *horo_current_run(lua_State *L);

/* Shows no progress from now on, in a worker whose parent has that line of the terminal. */
void horo_hide_progress(lua_State *L);

/* Raises an error that starts with the user's file and line and the public function's name. */
_Noreturn void horo_raise(lua_State *L, const char *format, ...) HORO_PRINTF(2);

/* Call this on every kernel's status: it clears the progress line, and raises unless HORO_OK. */
void horo_check_status(lua_State *L, horo_status status);

/* The same for a step in a loop, which leaves the progress line while all is well. */
static inline void horo_raise_unless_ok(lua_State *L, horo_status status)
{
    if (status != HORO_OK)
        horo_check_status(L, status);
}

/* A short description of any value for a message, such as `true`, `"abc"` or `a table`.
 * It is pushed on the stack.
 */
const char *horo_describe(lua_State *L, int index);

/* The userdata at `index`, which must have the metatable `type`; `noun` is for the message. */
void *horo_check_object(lua_State *L, int index, const char *type, const char *noun);

/* Pushes a zeroed userdata with the metatable `type` and one user value. */
void *horo_push_object(lua_State *L, size_t size, const char *type);

/* Registers the metatable `type`, and sets it as the field `metatable` of the table on top, beside
 * an empty table `methods` for lua/horo/ to fill. Each metamethod has `methods` as its upvalue.
 */
void horo_register_type(lua_State *L, const char *type, const luaL_Reg *metamethods);

/* For __index: pushes the method named by argument 2, and returns whether there is one. */
bool horo_push_method(lua_State *L);

/* Pushes zeroed scratch that the collector owns, so that raising an error cannot leak it. */
void *horo_push_scratch(lua_State *L, size_t count, size_t size);

/* Pushes an arena that is released when the calling function returns or raises. */
horo_arena *horo_push_arena(lua_State *L);

/* Makes the collector work as if Lua had just allocated this many bytes. */
void horo_report_memory(lua_State *L, size_t bytes);

/* An argument from 0 to INT32_MAX. */
int32_t horo_check_count(lua_State *L, int index);

static inline uint64_t horo_check_seed(lua_State *L, int index)
{
    return (uint64_t)luaL_checkinteger(L, index);
}

/* A string argument. */
horo_span horo_check_span(lua_State *L, int index);

/* The value at `index`, a string, if it is UTF-8 without NUL; otherwise raises, citing `place`. */
horo_span horo_check_text(lua_State *L, int index, const char *place, lua_Integer number);

static inline void horo_push_span(lua_State *L, horo_span text)
{
    lua_pushlstring(L, text.bytes, text.length);
}

#endif
