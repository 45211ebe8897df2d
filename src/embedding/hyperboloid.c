#include "embedding/hyperboloid.h"

#include "core/limits.h"
#include "core/parallel.h"
#include "embedding/hyperboloid_points.h"

#include <float.h>
#include <math.h>

static void keys(const horo_embedding *embedding, horo_vertex target, horo_simd simd,
                 horo_key_room room)
{
    HORO_SIMD_PICK(simd, horo_hyperboloid_keys)(embedding, target, (horo_row *)room.key);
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

static double key(const horo_embedding *embedding, horo_vertex u, horo_vertex v)
{
    double chord = 0;
    for (size_t axis = 0; axis < embedding->dimension; axis++) {
        const double gap = field_gap(embedding, u, v, HORO_DIRECTION + axis);
        chord += gap * gap;
    }
    const double gap = field_gap(embedding, u, v, HORO_EXP_RADIUS);
    return gap * gap * field_product(embedding, u, v, HORO_EXP_MINUS_RADIUS) +
           field_product(embedding, u, v, HORO_SINH_RADIUS) * chord;
}

static double distance(const horo_embedding *embedding, horo_vertex u, horo_vertex v)
{
    return 2 * asinh(sqrt(key(embedding, u, v)) / 2);
}

double horo_hyperboloid_coordinate(const horo_embedding *embedding, horo_vertex v, size_t axis)
{
    const horo_hyperboloid_points *points = embedding->points;
    return points->coordinates[(size_t)v * embedding->dimension + axis];
}

static horo_polar polar_about_origin(const horo_embedding *embedding, horo_vertex v)
{
    return (horo_polar){asinh(*horo_polar_field(embedding, v, HORO_SINH_RADIUS)),
                        atan2(horo_hyperboloid_coordinate(embedding, v, 1),
                              horo_hyperboloid_coordinate(embedding, v, 0))};
}

/* Slides the plane along the centre's ray. The half-angle form again avoids cancellation. */
static horo_polar polar(const horo_embedding *embedding, horo_vertex v, horo_vertex centre)
{
    const horo_polar point = polar_about_origin(embedding, v);
    if (centre < 0)
        return point;
    const horo_polar middle = polar_about_origin(embedding, centre);
    const double turn = point.angle - middle.angle, half = sin(turn / 2);
    const double outward = sinh(point.radius - middle.radius) -
                           2 * sinh(point.radius) * cosh(middle.radius) * half * half;
    return (horo_polar){distance(embedding, v, centre),
                        middle.angle + atan2(sinh(point.radius) * sin(turn), outward)};
}

static const horo_embedding_model model = {"hyperboloid", keys, key, NULL, distance, polar, NULL};

static horo_status store_polar(const horo_embedding *embedding, horo_vertex v, horo_run *run)
{
    double square = 0;
    for (size_t axis = 0; axis < embedding->dimension; axis++) {
        const double x = horo_hyperboloid_coordinate(embedding, v, axis);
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
            horo_hyperboloid_coordinate(embedding, v, axis) / sinh_radius;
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
    *embedding =
        (horo_embedding){*arena, &model, n, dimension, .bits = DBL_MANT_DIG, .points = points};
    for (horo_vertex v = 0; v < n; v++) {
        HORO_TRY(horo_step(run, "storing points", (size_t)v, (size_t)n));
        HORO_TRY(store_polar(embedding, v, run));
    }
    return HORO_OK;
}
