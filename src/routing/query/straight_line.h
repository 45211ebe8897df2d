/* The straight-line bound: the distance between two points, at the top speed of any arc. */
#ifndef HORO_ROUTING_QUERY_STRAIGHT_LINE_H
#define HORO_ROUTING_QUERY_STRAIGHT_LINE_H

#include "graph/graph.h"

#include <math.h>

typedef struct {
    double x, y;
} horo_position;

typedef struct {
    horo_position *of; /* by vertex */
    double pace;       /* the least ratio of an arc's length to its extent */
} horo_positions;

/* Keeps finite coordinates, in any unit, in `arena`. The top speed is measured on the arcs, so the
 * bound holds whatever the coordinates mean. The ends of an arc of length 0 are given one place,
 * or that speed would be infinite. Arcs at `closed` vertices, which may be NULL, are left out.
 * O(n + m log n).
 */
horo_status horo_place_vertices(const horo_arcs *arcs, const bool *closed, const double *x,
                                const double *y, horo_arena *arena, horo_positions *positions);

static inline double horo_straight_line(const horo_positions *positions, horo_vertex u,
                                        horo_vertex v)
{
    const horo_position a = positions->of[u], b = positions->of[v];
    return positions->pace * sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

#endif
