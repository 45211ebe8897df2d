/* Networks, piecewise-linear functions and their numbers as Lua values.
 *
 * A binding named *_number.c is compiled for each arithmetic, and makes two tables of horo.native.
 * Lua picks the one that suits the object. Since raising an error skips cleanups, a binding
 * declares no HORO_NUMBER: it takes numbers from horo_check_number and horo_push_zero.
 */
#ifndef HORO_BIND_TIMEDEP_TIMEDEP_H
#define HORO_BIND_TIMEDEP_TIMEDEP_H

#include "bind/graph.h"
#include "timedep/search.h"

/* A function that Lua owns. Fill `buffer`, and `period` if there is one. */
typedef struct {
    horo_arena arena;
    bool exact;
    horo_pwl_buffer buffer;
    horo_number *period;
} horo_pwl_object;

/* A network in either arithmetic. */
const horo_timed_network *horo_check_any_network(lua_State *L, int index);

/* Pushes an empty network for horo_timed_build. It keeps the graph at `graph_index` alive. */
horo_timed_network *horo_push_network(lua_State *L, int graph_index);

/* Ends a binding whose result is the network on top of the stack, raising unless HORO_OK. */
int horo_return_network(lua_State *L, horo_status status);

/* Pushes the graph of the network at `index`, as horo_push_vector needs it. */
void horo_push_network_graph(lua_State *L, int index);

/* Where the network at `index` keeps its search, and the arena for that. */
horo_timed_search **horo_kept_search(lua_State *L, int index, horo_arena **arena);

/* Pushes the list of vertices from `origin` to `goal`, given each one's arc towards the origin.
 * If the search went backward, the list runs from the goal to the origin.
 */
void horo_push_route(lua_State *L, const horo_graph *graph, const horo_edge *via,
                     horo_vertex origin, horo_vertex goal, bool backward);

const horo_pwl_object *horo_check_any_pwl(lua_State *L, int index);
horo_pwl_object *horo_push_any_pwl(lua_State *L, bool exact);

/* The rest work in the arithmetic of the file that calls them. */

static inline const horo_timed_network *horo_check_network(lua_State *L, int index)
{
    const horo_timed_network *network = horo_check_any_network(L, index);
    if (network->exact != HORO_EXACT)
        horo_raise(L, "this needs a network that is %s", HORO_EXACT ? "exact" : "not exact");
    return network;
}

/* The workspace that the network at `index` keeps, so that a query costs only what it touches.
 * Any Lua code may run another query on it.
 */
#define horo_check_search HORO_NUMBER_NAME(horo_check_search)
horo_timed_search *horo_check_search(lua_State *L, int index);

#define horo_check_pwl HORO_NUMBER_NAME(horo_check_pwl)
horo_pwl horo_check_pwl(lua_State *L, int index);

/* Pushes a function without points. */
static inline horo_pwl_object *horo_push_pwl(lua_State *L)
{
    return horo_push_any_pwl(L, HORO_EXACT);
}

/* Ends a binding whose result is the function on top of the stack, raising unless HORO_OK. */
#define horo_return_pwl HORO_NUMBER_NAME(horo_return_pwl)
int horo_return_pwl(lua_State *L, horo_status status);

/* Pushes a copy of f. */
#define horo_push_pwl_copy HORO_NUMBER_NAME(horo_push_pwl_copy)
int horo_push_pwl_copy(lua_State *L, horo_pwl f);

/* Adds the points of the list {time, value, time, value, ...} at `index`. */
#define horo_read_points HORO_NUMBER_NAME(horo_read_points)
horo_status horo_read_points(lua_State *L, int index, horo_pwl_buffer *points);

/* The number at `index`. It pushes one value, which keeps the number alive. */
#define horo_check_number HORO_NUMBER_NAME(horo_check_number)
const horo_number *horo_check_number(lua_State *L, int index);

/* Pushes a value that keeps alive a zero for the caller to change. It is no result for Lua. */
#define horo_push_zero HORO_NUMBER_NAME(horo_push_zero)
horo_number *horo_push_zero(lua_State *L);

/* Pushes a rational; or a Lua number, which is an integer if it is whole. Returns 1. */
#define horo_push_time HORO_NUMBER_NAME(horo_push_time)
int horo_push_time(lua_State *L, const horo_number *number);

#endif
