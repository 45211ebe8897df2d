/* Shortest paths for every value of a parameter, when edge e costs slope[e] x + intercept[e]
 * (Eisner and Severance, Mathematical Techniques for Efficient Record Segmentation in Large Shared
 * Databases, 1976).
 *
 * A path's cost is a line in x, so the least is concave. Two of its lines are neighbours unless a
 * search where they cross finds a third below them.
 */
#ifndef HORO_ROUTING_PARAMETRIC_PARAMETRIC_H
#define HORO_ROUTING_PARAMETRIC_PARAMETRIC_H

#include "graph/graph.h"

#include <gmp.h>

typedef struct {
    const horo_graph *graph;
    horo_vertex source, target;
    const mpq_srcptr *slope, *intercept; /* by edge */
    mpq_srcptr from, to;                 /* from <= to */
    size_t max_pieces;
} horo_parametric_problem;

/* The edges of a path, from the source on. */
typedef struct {
    horo_edge *edges;
    size_t length;
} horo_edge_path;

typedef struct {
    horo_edge_path *paths; /* one for each piece, from left to right */
    size_t count;          /* 0 if no path leads to the target */
    size_t searches;
} horo_envelope;

/* Fills `envelope` in `arena`, exactly. Costs may be negative, but it fails if a cycle on the way
 * from the source to the target is, anywhere in the range.
 *
 * B pieces take at most 3 B + 2 searches, and 2 B - 1 if B > 1 and three lines never meet. Each is
 * O(m) operations on integers if the graph is acyclic, O(m log n) if no cost is negative, and O(n
 * m) otherwise.
 */
horo_status horo_parametric_paths(const horo_parametric_problem *problem, horo_run *run,
                                  horo_arena *arena, horo_envelope *envelope);

#endif
