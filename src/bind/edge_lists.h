/* Lua lists of edges, such as { {1, 2}, {"a", "b", 0.5} }. A fault is raised with its edge's
 * number. */
#ifndef HORO_BIND_EDGE_LISTS_H
#define HORO_BIND_EDGE_LISTS_H

#include "bind/graph.h"

/* What a list of edges may add to an unfinished graph. */
typedef enum {
    HORO_ADD_NO_VERTICES,
    HORO_ADD_BY_NUMBER, /* the graph grows to the largest number; names must exist */
    HORO_ADD_BY_NAME    /* a new name is a new vertex */
} horo_growth;

/* Whether any end in the list at `index` is a string. O(length). */
bool horo_edges_use_names(lua_State *L, int index);

/* Appends the list at `index` to an unfinished graph. Under HORO_ADD_BY_NAME, numbers can refer
 * only to the vertices that the graph had before. O(length).
 */
void horo_add_edges(lua_State *L, int index, horo_growth growth, horo_graph *graph);

/* Sets drop[e] for each edge of a finished graph between the pairs in the list at `index`, and
 * raises if a pair has none. O(log degree) per pair.
 */
void horo_mark_edges(lua_State *L, int index, const horo_graph *graph, bool *drop);

#endif
