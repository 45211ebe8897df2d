/* Graphs and vertices as Lua values. */
#ifndef HORO_BIND_GRAPH_H
#define HORO_BIND_GRAPH_H

#include "bind/bind.h"
#include "graph/repeats.h"
#include "io/read.h"

const horo_graph *horo_check_graph(lua_State *L, int index);

/* Pushes an empty graph for a kernel to fill. If the binding raises first, it is freed at once. */
horo_graph *horo_push_graph(lua_State *L);

/* Ends a binding whose result is the graph on top of the stack, raising unless HORO_OK. */
int horo_return_graph(lua_State *L, horo_status status);

/* The vertex at `index`, an integer from 1 or a name; -1 if it is neither, or not in the graph. */
horo_vertex horo_to_vertex(lua_State *L, const horo_graph *graph, int index);

/* Raises, saying why the value at `index` is no vertex. `place` starts the message. */
_Noreturn void horo_raise_no_vertex(lua_State *L, const horo_graph *graph, int index,
                                    const char *place);

/* horo_to_vertex, raising where that gives -1. */
horo_vertex horo_check_vertex(lua_State *L, const horo_graph *graph, int index);

/* Pushes scratch that holds each vertex's weak or strong component, and sets their `count`. */
horo_vertex *horo_push_components(lua_State *L, const horo_graph *graph, bool strong,
                                  horo_vertex *count);

/* The argument "out", "in" or "all". */
horo_direction horo_check_direction(lua_State *L, int index);

/* The argument "keep", "merge", "sum", "min" or "max". */
horo_repeats horo_check_repeats(lua_State *L, int index);

/* An argument that is nil, true or false. */
static inline horo_choice horo_to_choice(lua_State *L, int index)
{
    if (lua_isnoneornil(L, index))
        return HORO_UNSTATED;
    return lua_toboolean(L, index) ? HORO_YES : HORO_NO;
}

#endif
