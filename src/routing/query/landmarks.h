/* Landmarks for ALT (Goldberg and Harrelson, Computing the Shortest Path: A* Search Meets Graph
 * Theory, 2005): by the triangle inequality, distances to and from a few vertices bound all others.
 *
 * Floats halve the memory, but rounding distances to them would break consistency. So it is the
 * lengths that are rounded, down to whole units; distances are then whole numbers, and are cut off
 * at the largest that floats still subtract exactly. Neither step can make a bound too high.
 */
#ifndef HORO_ROUTING_QUERY_LANDMARKS_H
#define HORO_ROUTING_QUERY_LANDMARKS_H

#include "graph/graph.h"

enum {
    HORO_LANDMARK_GROUP = 4 /* floats that are compared at once */
};

typedef struct {
    horo_arena arena; /* owns the arrays */
    int32_t wanted;   /* 0 until they are built */
    int32_t count;    /* less than that if the graph has too few places to put them */
    horo_vertex *vertices;
    double unit;
    size_t width;
    float *rows; /* by vertex, then landmark: the distance from it, and minus the distance to it */
} horo_landmarks;

/* The floats in a row for so many landmarks. */
static inline size_t horo_landmark_width(int32_t count)
{
    const size_t groups = (2 * (size_t)count + HORO_LANDMARK_GROUP - 1) / HORO_LANDMARK_GROUP;
    return groups * HORO_LANDMARK_GROUP;
}

/* Replaces the landmarks by `wanted` new ones, in the largest component of a graph that has
 * vertices. Each is the vertex farthest from those before it, so fewer are a prefix of more. Paths
 * do not pass through `closed` vertices, which may be NULL.
 * Two searches of the whole graph for each landmark, and 8 bytes per landmark and vertex.
 */
horo_status horo_choose_landmarks(const horo_graph *graph, const horo_arcs *along,
                                  const horo_arcs *against, const bool *closed, int32_t wanted,
                                  horo_run *run, horo_landmarks *landmarks);

#endif
