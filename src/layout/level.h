/* One connected graph in a multilevel layout, and the smaller one that stands for it. */
#ifndef HORO_LAYOUT_LEVEL_H
#define HORO_LAYOUT_LEVEL_H

#include "core/random.h"
#include "graph/graph.h"
#include "layout/point.h"

typedef struct {
    horo_arcs arcs;      /* simple and undirected; only `first` and `target`, in any order */
    horo_point *place;   /* by vertex */
    horo_vertex *parent; /* by vertex: what it became in the coarser level */
} horo_level;

/* Merges neighbours by a random matching, and joins each vertex left over to a matched neighbour,
 * so that even a star at least halves. Sets fine->parent and fills `coarse`, both from `arena`.
 * Needs two vertices or more. Time and space O(n + m).
 */
horo_status horo_coarsen(horo_level *fine, horo_random *random, horo_arena *arena,
                         horo_level *coarse);

#endif
