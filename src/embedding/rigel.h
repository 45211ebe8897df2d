#ifndef HORO_EMBEDDING_RIGEL_H
#define HORO_EMBEDDING_RIGEL_H

#include "embedding/embedding.h"

typedef struct {
    horo_vertex landmarks; /* 1 to n */
    size_t dimension;      /* 1 to HORO_MAX_RIGEL_DIMENSION */
    uint64_t seed;
} horo_rigel_options;

/* The Rigel embedding (Zhao, Sala, Zheng and Zhao, 2011, arXiv:1107.5114), in which hyperbolic
 * distance approximates the number of hops.
 *
 * The vertices of highest degree are landmarks. The first 16 are fitted together, further ones
 * against those, and every other vertex against up to 16 random landmarks, each by least squares
 * and the downhill simplex from a random start. Directions, weights, loops and parallel edges are
 * ignored. Fills the empty `embedding`, with the same bits on any machine; fails if the graph is
 * not connected. Time O(landmarks (n + m) + n dimension^2); scratch O(landmarks n + m).
 */
horo_status horo_rigel(const horo_graph *graph, horo_rigel_options options, horo_run *run,
                       horo_embedding *embedding);

#endif
