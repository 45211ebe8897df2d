/* Labels, sets of vertices and merges as Lua values, for lua/horo/clustering/result.lua and
 * dendrogram.lua. All count from 0 in C, and from 1 in Lua.
 */
#ifndef HORO_BIND_CLUSTERING_RESULTS_H
#define HORO_BIND_CLUSTERING_RESULTS_H

#include "bind/vector.h"
#include "clustering/merges.h"
#include "clustering/sets.h"

/* Pushes an integral vector by the vertices or edges of the graph at `graph_index`. A label of -1,
 * for an edge in no community, becomes 0.
 */
void horo_push_labels(lua_State *L, int graph_index, horo_domain domain, const int32_t *label);

/* Pushes a list of vertices. */
void horo_push_vertices(lua_State *L, const horo_vertex *vertices, size_t count);

/* Pushes a list of lists of vertices. */
void horo_push_sets(lua_State *L, const horo_sets *sets);

/* Pushes { merges, heights, joint }, which dendrogram.new takes once it has a `method`. */
void horo_push_merges(lua_State *L, const horo_merge *merges, size_t count);

/* The labels in the vector at `index`, which must hold `count` numbers from 0 to `count`, as the
 * membership of a partition or of an edge partition does.
 */
int32_t *horo_check_labels(lua_State *L, int index, int32_t count, horo_arena *arena);

/* The lists of vertices or names at `index`, as they come. */
horo_sets horo_check_sets(lua_State *L, int index, const horo_graph *graph, horo_arena *arena);

/* The first `count` pairs of leaves in the list at `index`, without their heights. */
const horo_merge *horo_check_merges(lua_State *L, int index, int32_t count, horo_vertex leaves,
                                    horo_arena *arena);

/* horo_take that raises if there is no memory. */
void *horo_check_take(lua_State *L, horo_arena *arena, size_t count, size_t size);

#endif
