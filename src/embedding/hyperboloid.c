#include "embedding/hyperboloid.h"

#include "core/limits.h"
#include "core/parallel.h"
#include "embedding/hyperboloid_points.h"

#include <math.h>

static void keys(const horo_embedding *embedding, horo_vertex target, horo_simd simd, double *key)
{
    HORO_SIMD_PICK(simd, horo_hyperboloid_keys)(embedding, target, (horo_row *)key);
}

static double field_gap(const horo_embedding *embedding, horo_vertex u, horo_vertex v, size_t row)
{
    return *horo_polar_field(embedding, u, row) - *horo_polar_field(embedding, v, row);
}

static double field_product(const horo_embedding *embedding, horo_vertex u, horo_vertex v,
                            size_t row)
{
    return *horo_polar_field(embedding, u, row) * *horo_polar_field(embedding, v, row);
}

static double distance(const horo_embedding *embedding, horo_vertex u, horo_vertex v)
{
    double chord = 0;
    for (size_t axis = 0; axis < embedding->dimension; axis++) {
        const double gap = field_gap(embedding, u, v, HORO_DIRECTION + axis);
        chord += gap * gap;
    }
    const double gap = field_gap(embedding, u, v, HORO_EXP_RADIUS);
    const double key = gap * gap * field_product(embedding, u, v, HORO_EXP_MINUS_RADIUS) +
                       field_product(embedding, u, v, HORO_SINH_RADIUS) * chord;
    return 2 * asinh(sqrt(key) / 2);
}

static double coordinate(const horo_embedding *embedding, horo_vertex v, size_t axis)
{
    const horo_hyperboloid_points *points = embedding->points;
    return points->coordinates[(size_t)v * embedding->dimension + axis];
}

static const horo_embedding_model model = {"hyperboloid", keys, distance, coordinate};

static horo_status store_polar(const horo_embedding *embedding, horo_vertex v, horo_run *run)
{
    double square = 0;
    for (size_t axis = 0; axis < embedding->dimension; axis++) {
        const double x = coordinate(embedding, v, axis);
        if (!(fabs(x) <= HORO_MAX_COORDINATE))
            return horo_fail(run, "coordinate %zu of point %d is %g, and must be within %g of 0",
                             axis + 1, v + 1, x, HORO_MAX_COORDINATE);
        square += x * x;
    }
    const double sinh_radius = sqrt(square), exp_radius = sinh_radius + sqrt(1 + square);
    *horo_polar_field(embedding, v, HORO_EXP_RADIUS) = exp_radius;
    *horo_polar_field(embedding, v, HORO_EXP_MINUS_RADIUS) = 1 / exp_radius;
    *horo_polar_field(embedding, v, HORO_SINH_RADIUS) = sinh_radius;
    for (size_t axis = 0; axis < embedding->dimension && square > 0; axis++)
        *horo_polar_field(embedding, v, HORO_DIRECTION + axis) =
            coordinate(embedding, v, axis) / sinh_radius;
    return HORO_OK;
}

horo_status horo_hyperboloid(const double *coordinates, horo_vertex n, size_t dimension,
                             horo_run *run, horo_embedding *embedding)
{
    if (dimension < 1 || dimension > HORO_MAX_DIMENSION)
        return horo_fail(run, "a point needs 1 to %d coordinates, not %zu", HORO_MAX_DIMENSION,
                         dimension);
    horo_arena *arena = &embedding->arena;
    const size_t rows = horo_block_count((size_t)n, HORO_LANES) * (HORO_DIRECTION + dimension);
    horo_hyperboloid_points *points = horo_take(arena, 1, sizeof *points);
    double *copy = horo_take(arena, (size_t)n * dimension, sizeof *copy);
    horo_row *blocks = horo_take(arena, rows, sizeof *blocks);
    if (arena->failed)
        return HORO_NO_MEMORY;
    memcpy(copy, coordinates, (size_t)n * dimension * sizeof *copy);
    *points = (horo_hyperboloid_points){copy, blocks};
    *embedding = (horo_embedding){*arena, &model, n, dimension, points};
    for (horo_vertex v = 0; v < n; v++) {
        HORO_TRY(horo_step(run, "storing points", (size_t)v, (size_t)n));
        HORO_TRY(store_polar(embedding, v, run));
    }
    return HORO_OK;
}
