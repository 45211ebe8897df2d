/* How the hyperboloid model stores its points: shared by its plain and its vector code. */
#ifndef HORO_EMBEDDING_HYPERBOLOID_POINTS_H
#define HORO_EMBEDDING_HYPERBOLOID_POINTS_H

#include "embedding/embedding.h"

/* The rows of a block, which holds HORO_LANES points. */
enum {
    HORO_EXP_RADIUS,
    HORO_EXP_MINUS_RADIUS,
    HORO_SINH_RADIUS,
    HORO_DIRECTION /* and one more row for each further axis */
};

typedef struct {
    const double *coordinates; /* as given */
    horo_row *blocks;
} horo_hyperboloid_points;

static inline double *horo_polar_field(const horo_embedding *embedding, horo_vertex v, size_t row)
{
    const horo_hyperboloid_points *points = embedding->points;
    const size_t block = (size_t)v / HORO_LANES, rows = HORO_DIRECTION + embedding->dimension;
    return &points->blocks[block * rows + row].lane[v % HORO_LANES];
}

/* The model's `keys`. O(n dimension). */
typedef void horo_hyperboloid_keys_function(const horo_embedding *embedding, horo_vertex target,
                                            horo_row *keys);
HORO_SIMD_DECLARE(horo_hyperboloid_keys_function, horo_hyperboloid_keys);

#endif
