/* The two least-squares fits of the Rigel embedding, which run on vector instructions. */
#ifndef HORO_EMBEDDING_RIGEL_FIT_H
#define HORO_EMBEDDING_RIGEL_FIT_H

#include "core/limits.h"
#include "core/random.h"
#include "graph/graph.h"

enum {
    HORO_MOST_ANCHORS = 16 /* landmarks in one fit */
};

/* The landmarks that are fitted together. */
typedef struct {
    size_t count, dimension;
    horo_row hops[HORO_MOST_ANCHORS]; /* between each two */
} horo_joint_fit;

/* A horo_objective: the sum over pairs of (distance - hops)^2. `context` is a horo_joint_fit, and
 * `point` holds the first coordinate of every landmark, then the second, and so on.
 */
typedef double horo_joint_error_function(void *context, const double *point);
HORO_SIMD_DECLARE(horo_joint_error_function, horo_joint_error);

/* Vertices that are fitted singly, against landmarks whose points are known. */
typedef struct {
    size_t dimension;
    uint64_t seed;
    const horo_vertex *landmarks;
    size_t landmark_count; /* those that anchors are drawn from */
    const int32_t *hops;   /* by landmark, then by vertex */
    size_t vertex_count;
    double *coordinates; /* by vertex, then by axis */
} horo_placement;

/* Where one vertex's fit starts, and the landmarks that it is measured against. */
typedef struct {
    double start[HORO_MAX_RIGEL_DIMENSION];
    size_t anchor_count;
    size_t anchors[HORO_MOST_ANCHORS];
} horo_fit_setup;

/* Draws from the vertex's own random stream, so that its point depends on no other's turn.
 * Starts are random because many vertices have the same hops to every landmark: on one point they
 * could not forward to each other.
 */
horo_fit_setup horo_draw_fit(const horo_placement *placement, horo_vertex v);

/* The simplexes of 16 vertices, one per lane. */
typedef struct {
    horo_row corners[HORO_MAX_RIGEL_DIMENSION + 1][HORO_MAX_RIGEL_DIMENSION];
    horo_row values[HORO_MAX_RIGEL_DIMENSION + 1];
    horo_row anchors[HORO_MOST_ANCHORS][HORO_MAX_RIGEL_DIMENSION + 2];
} horo_placement_scratch;

/* Sets the coordinates of `count` vertices. O(count dimension^2). */
typedef void horo_place_function(const horo_placement *placement, const horo_vertex *vertices,
                                 size_t count, horo_placement_scratch *scratch);
HORO_SIMD_DECLARE(horo_place_function, horo_place_vertices);

#endif
