#ifndef HORO_LAYOUT_SPRINGS_H
#define HORO_LAYOUT_SPRINGS_H

#include "layout/level.h"

/* Moves the vertices of a level towards rest, where edges pull by distance^2 and all pairs push by
 * 1 / distance (Fruchterman and Reingold, Graph Drawing by Force-Directed Placement, 1991).
 *
 * Needs two vertices or more, not all in one place. Every vertex moves by the places of the round
 * before, so threads do not change the result. Time O(n log n + m); scratch O(n).
 */
horo_status horo_relax(const horo_level *level, horo_run *run);

/* The mean length of the edges of a level that has some. O(m). */
double horo_mean_edge_length(const horo_level *level);

#endif
