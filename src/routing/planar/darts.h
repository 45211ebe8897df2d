/* The first half of building a map: its darts, in order about each vertex. */
#ifndef HORO_ROUTING_PLANAR_DARTS_H
#define HORO_ROUTING_PLANAR_DARTS_H

#include "routing/planar/map.h"

/* Sets vertex_count, dart_count, first, head, twin and edge. With coordinates, a vertex's darts
 * start just clockwise of due west. Time O(n + m log n); scratch O(m).
 */
horo_status horo_order_darts(const horo_graph *graph, const horo_plane *plane, horo_run *run,
                             horo_arena *arena, horo_map *map);

#endif
