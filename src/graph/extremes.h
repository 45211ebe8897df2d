#ifndef HORO_GRAPH_EXTREMES_H
#define HORO_GRAPH_EXTREMES_H

#include "graph/graph.h"

typedef enum {
    HORO_DIAMETER,
    HORO_RADIUS
} horo_extreme;

/* The greatest or the least eccentricity, where a vertex's eccentricity is its distance to the
 * farthest vertex that it reaches in `direction`; 0 without vertices. Weights are lengths if
 * `use_weights`, and negative ones are refused.
 *
 * A few searches bound all eccentricities (Takes and Kosters, Determining the Diameter of Small
 * World Networks, 2011; Crescenzi and others, On Computing the Diameter of Real-World Undirected
 * Graphs, 2013), and only the vertices left in doubt get their exact shells. It often takes
 * O(n + m), and at worst about as long as all shells do.
 */
horo_status horo_extreme_eccentricity(const horo_graph *graph, horo_extreme wanted,
                                      horo_direction direction, bool use_weights, horo_run *run,
                                      double *value);

#endif
