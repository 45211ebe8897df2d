#ifndef HORO_GENERATE_PLANTED_GAUSSIAN_KNN_H
#define HORO_GENERATE_PLANTED_GAUSSIAN_KNN_H

#include "graph/graph.h"

typedef struct {
    int32_t class_count;
    const horo_vertex *first; /* class c is first[c] .. first[c + 1] - 1, and first[0] is 0 */
    const double *center;     /* x and y of each class */
    bool squared;
    horo_vertex neighbors;
} horo_gaussian_model;

/* Points in the plane, normal about their class's centre, each joined to its nearest ones (Katanos,
 * Clustering Methods for Community Detection in Complex Networks).
 *
 * Fills and finishes an empty graph, with the points in the attributes "x" and "y". Of equally near
 * points the lower is taken. Refuses as many neighbours as vertices, or more. A k-d tree finds them
 * on threads: expected time O(n (log n + k log k)) for k neighbours.
 */
horo_status horo_gaussian_knn(horo_gaussian_model model, uint64_t seed, horo_run *run,
                              horo_graph *graph);

#endif
