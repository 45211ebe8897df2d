/* Finders as Lua values. */
#ifndef HORO_BIND_FINDER_H
#define HORO_BIND_FINDER_H

#include "bind/bind.h"
#include "routing/query/finder.h"

/* Pushes an empty finder for a kernel to open. It keeps the graph at `graph_index` alive. */
horo_finder *horo_push_finder(lua_State *L, int graph_index);

/* Ends a binding whose result is the finder on top of the stack, raising unless HORO_OK. */
int horo_return_finder(lua_State *L, horo_status status);

horo_finder *horo_check_finder(lua_State *L, int index);

/* Pushes a vector of zeros by the vertices of the finder at `index`, and returns its values. */
double *horo_push_finder_vector(lua_State *L, int index, bool integral);

/* The guide of the method at `index`, with whatever it needs built. It may push a value. */
horo_guide horo_check_guide(lua_State *L, horo_finder *finder, int index);

/* Raises unless the guide may be aimed at `target`. O(n + m) if the user gave it, else O(1). */
void horo_check_goal(lua_State *L, const horo_finder *finder, horo_guide guide, horo_vertex target,
                     bool against);

#endif
