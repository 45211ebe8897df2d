/* The push of every point on every other, with far groups taken as one (Barnes and Hut, A
 * Hierarchical O(N log N) Force-Calculation Algorithm, 1986).
 */
#ifndef HORO_LAYOUT_REPULSION_H
#define HORO_LAYOUT_REPULSION_H

#include "core/arena.h"
#include "layout/point.h"

typedef struct {
    horo_point sum;
    double stiffness; /* about how fast the sum changes as the point moves */
} horo_force;

typedef struct horo_cell horo_cell;

/* A binary tree of boxes, each halved across its longer side. */
typedef struct {
    size_t count;
    horo_point *points; /* a copy, in the order of the leaves */
    horo_cell *cells;   /* in preorder */
} horo_cell_tree;

/* Room for a tree of `count` points, one or more. The caller tests the arena. */
horo_cell_tree horo_cell_tree_new(size_t count, horo_arena *arena);

/* Builds the tree anew. O(n log n) for points that are spread out. */
void horo_cell_tree_fill(horo_cell_tree *tree, const horo_point *points);

/* The push at `place`, of 1 / distance from each point that lies elsewhere. O(log n). */
horo_force horo_repulsion(const horo_cell_tree *tree, horo_point place);

#endif
