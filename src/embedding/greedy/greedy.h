#ifndef HORO_EMBEDDING_GREEDY_GREEDY_H
#define HORO_EMBEDDING_GREEDY_GREEDY_H

#include "embedding/embedding.h"

typedef struct {
    horo_vertex vertex_count;
    const horo_vertex *parent; /* -1 at the root */
    const horo_vertex *order;  /* of insertion: every vertex once, after its parent */
    bool half_plane;           /* in exact rationals, in place of the disk in MPFR */
    int64_t bits;              /* of the disk's coordinates; 0 for as many as routing needs */
    bool plain;                /* decide every comparison in long numbers, as a reference */
    /* If not NULL, a greedy embedding of the start of the same order, in the same model. Its points
     * are kept unless the new vertices need more bits than it chose.
     */
    const horo_embedding *earlier;
} horo_greedy_plan;

/* The greedy embedding of a tree (Cvetkovski and Crovella, Hyperbolic Embedding and Routing for
 * Dynamic Graphs, 2009, as the NTUA thesis on load in hyperbolic space gives it).
 *
 * Each vertex owns an arc of the boundary. A child takes the first half of what is free of its
 * parent's, and its point is the parent's mirrored in the geodesic over that half. Every hop along
 * the tree then gets strictly closer to the destination, on any graph that contains the tree.
 *
 * The j-th child's arc is 2^-(j + 1) of its parent's. If the narrowest is 2^-E, points take
 * 3E + 64 bits, so both depth and degree cost. Fills the empty `embedding`. Fails, before
 * allocating, if the points would not fit in memory. Space O(n E); time that of n sines of 3E bits.
 */
horo_status horo_greedy(const horo_greedy_plan *plan, horo_run *run, horo_embedding *embedding);

#endif
