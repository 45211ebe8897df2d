/* The serial simplex search, and the vector fits of Rigel against plain ones, on every SIMD path.
 */
#include "../support/tap.h"
#include "embedding/nelder_mead.h"
#include "embedding/rigel_fit.h"

#include <math.h>

enum {
    DIMENSION = 4,
    LANDMARKS = 20,
    VERTICES = 220
};

static horo_run run = {.threads = 1};
static double coordinates[VERTICES * DIMENSION];
static int32_t hops[LANDMARKS * VERTICES];
static horo_vertex vertices[VERTICES];
static const horo_placement placement = {DIMENSION, 7,        vertices,   LANDMARKS,
                                         hops,      VERTICES, coordinates};

static double rosenbrock(void *context, const double *x)
{
    (void)context;
    return 100 * pow(x[1] - x[0] * x[0], 2) + pow(1 - x[0], 2);
}

/* Equation 4.1 of the thesis, for coordinates that lie `stride` apart. */
static double distance(const double *x, const double *y, size_t stride)
{
    double xx = 1, yy = 1, xy = 0;
    for (size_t at = 0; at < DIMENSION * stride; at += stride) {
        xx += x[at] * x[at];
        yy += y[at] * y[at];
        xy += x[at] * y[at];
    }
    return acosh(fmax(1, sqrt(xx) * sqrt(yy) - xy));
}

static double plain_error(void *context, const double *x)
{
    const horo_vertex v = *(const horo_vertex *)context;
    const horo_fit_setup setup = horo_draw_fit(&placement, v);
    double error = 0;
    for (size_t i = 0; i < setup.anchor_count; i++) {
        const size_t landmark = setup.anchors[i];
        error += pow(distance(x, &coordinates[landmark * DIMENSION], 1) -
                         hops[landmark * VERTICES + (size_t)v],
                     2);
    }
    return error;
}

/* The logarithms differ in the eleventh digit, which seldom changes a step. */
static bool placement_matches(horo_simd simd)
{
    static horo_placement_scratch scratch;
    HORO_SIMD_PICK(simd, horo_place_vertices)
    (&placement, vertices + LANDMARKS, VERTICES - LANDMARKS, &scratch);
    int identical = 0;
    bool as_good = true;
    for (horo_vertex v = LANDMARKS; v < VERTICES; v++) {
        horo_fit_setup plain = horo_draw_fit(&placement, v);
        const double *tuned = &coordinates[(size_t)v * DIMENSION];
        as_good &= horo_nelder_mead(plain_error, &v, DIMENSION, &run, plain.start) == HORO_OK;
        as_good &= fabs(plain_error(&v, tuned) - plain_error(&v, plain.start)) < 1e-4;
        identical +=
            tuned[0] == plain.start[0] && tuned[DIMENSION - 1] == plain.start[DIMENSION - 1];
    }
    return as_good && identical > (VERTICES - LANDMARKS) * 9 / 10;
}

static bool joint_error_matches(horo_simd simd)
{
    bool matches = true;
    for (size_t count = 1; count <= HORO_MOST_ANCHORS; count++) {
        horo_joint_fit fit = {.count = count, .dimension = DIMENSION};
        double expected = 0;
        for (size_t i = 0; i < count; i++) {
            for (size_t j = 0; j < i; j++) {
                fit.hops[i].lane[j] = fit.hops[j].lane[i] = hops[i * VERTICES + j];
                expected +=
                    pow(distance(coordinates + i, coordinates + j, count) - fit.hops[i].lane[j], 2);
            }
        }
        matches &=
            fabs(HORO_SIMD_PICK(simd, horo_joint_error)(&fit, coordinates) - expected) < 1e-8;
    }
    return matches;
}

int main(void)
{
    double x[] = {-1.2, 1};
    const horo_status status = horo_nelder_mead(rosenbrock, NULL, 2, &run, x);
    tap_ok(status == HORO_OK && fabs(x[0] - 1) + fabs(x[1] - 1) < 0.01,
           "the simplex finds the floor of Rosenbrock's valley");

    horo_random random = horo_random_stream(1, 0);
    for (horo_vertex v = 0; v < VERTICES; v++)
        vertices[v] = v;
    for (size_t i = 0; i < (size_t)LANDMARKS * DIMENSION; i++)
        coordinates[i] = 6 * horo_random_unit(&random) - 3;
    for (size_t i = 0; i < (size_t)LANDMARKS * VERTICES; i++)
        hops[i] = 1 + (int32_t)horo_random_below(&random, 4);
    for (horo_simd simd = 0; simd < HORO_SIMD_PATHS; simd++) {
        if (horo_simd_available(simd)) {
            printf("# %s\n", horo_simd_name(simd));
            tap_ok(joint_error_matches(simd), "the landmarks' error is the plain sum over pairs");
            tap_ok(placement_matches(simd), "16 searches in lanes end where serial searches do");
        }
    }
    return tap_done();
}
