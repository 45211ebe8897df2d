/* Points are cut into bands one unit of radius wide, and sorted by angle in each. A point finds its
 * neighbours further out by walking away from its own angle, both ways round each band. A bound on
 * the probability of an edge only falls along such a walk, so geometric jumps pass over most pairs
 * (Miller and Hagberg, Efficient Generation of Networks with Given Expected Degrees, 2011).
 */
#include "generate/hyperbolic.h"

#include "core/portable_math.h"
#include "core/random.h"
#include "core/sort.h"
#include "embedding/hyperboloid.h"
#include "generate/disk_point.h"

#include <math.h>

static const char task[] = "hyperbolic graph";

typedef struct {
    horo_disk_point inner; /* only its radius is set */
    size_t first, count;
} radial_band;

typedef struct {
    double disk_radius, temperature, rim_key;
    horo_vertex *order;      /* by band, then by angle */
    horo_disk_point *points; /* in that order */
    radial_band bands[HORO_LARGEST_DISK + 1];
    horo_random random;
    horo_graph *graph;
    horo_run *run;
} disk_graph;

/* `length` members of a band, from number `start` on or backwards from the one before it. */
typedef struct {
    const radial_band *band;
    size_t start, length;
    bool forward;
} band_walk;

static horo_status check_model(horo_hyperbolic_model model, horo_run *run)
{
    const double most = model.n > 0 ? (model.n - 1) / 2.0 : 0;
    if (!(model.degree >= 0 && model.degree <= most))
        return horo_fail(run, "degree must be from 0 to (n - 1) / 2, which is %g, not %g", most,
                         model.degree);
    if (!(model.gamma >= 2 && model.gamma <= 20))
        return horo_fail(run, "gamma must be from 2 to 20, not %g", model.gamma);
    if (!(model.temperature >= 0 && model.temperature < 1))
        return horo_fail(run, "temperature must be at least 0 and below 1, not %g",
                         model.temperature);
    return HORO_OK;
}

/* Bands are numbered from the rim. */
static size_t band_of(const disk_graph *disk, const horo_disk_point *point)
{
    return (size_t)fmax(0, disk->disk_radius - point->radius);
}

static uint64_t band_then_angle(const void *context, horo_vertex v)
{
    const disk_graph *disk = context;
    return band_of(disk, &disk->points[v]) << 53 | (uint64_t)(disk->points[v].angle * 0x1p53);
}

/* Draws the points in order of vertex, and leaves them sorted. */
static horo_status scatter(disk_graph *disk, horo_hyperbolic_model model, double *coordinates)
{
    const size_t n = (size_t)model.n;
    horo_arena scratch HORO_SCOPED = {0};
    horo_disk_point *drawn = horo_take(&scratch, n, sizeof *drawn);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t v = 0; v < n; v++) {
        HORO_TRY(horo_step(disk->run, task, v, 0));
        const double angle = horo_random_unit(&disk->random);
        const double share = horo_random_unit(&disk->random);
        const double radius = horo_radius_quantile(model.gamma, disk->disk_radius, share);
        disk->points[v] = drawn[v] = horo_at_radius(horo_at_angle(drawn[v], angle), radius);
        horo_disk_coordinates(&drawn[v], coordinates + 2 * v);
    }
    horo_identity(disk->order, n);
    HORO_TRY(horo_sort(disk->order, n, band_then_angle, disk));
    for (size_t i = 0; i < n; i++) {
        const horo_disk_point *point = &drawn[disk->order[i]];
        radial_band *band = &disk->bands[band_of(disk, point)];
        if (band->count++ == 0)
            band->first = i;
        if (band->count == 1 || point->radius < band->inner.radius)
            band->inner = *point;
        disk->points[i] = *point;
    }
    return HORO_OK;
}

static double probability(const disk_graph *disk, const horo_disk_point *a,
                          const horo_disk_point *b)
{
    const double key = horo_disk_key(a, b);
    if (disk->temperature == 0)
        return key <= disk->rim_key;
    const double distance = horo_log((key + sqrt(fmax(0, key * key - 4))) / 2);
    return 1 / (1 + horo_exp((distance - disk->disk_radius) / (2 * disk->temperature)));
}

/* Each pair is decided once, from its inner point. */
static horo_status maybe_join(disk_graph *disk, size_t i, size_t j, double bound)
{
    const horo_disk_point *inner = &disk->points[i], *outer = &disk->points[j];
    if (outer->radius < inner->radius || (outer->radius == inner->radius && j <= i))
        return HORO_OK;
    if (horo_random_unit(&disk->random) * bound >= probability(disk, inner, outer))
        return HORO_OK;
    const horo_vertex u = disk->order[i], v = disk->order[j];
    return horo_graph_add_edge(disk->graph, u < v ? u : v, u < v ? v : u, disk->run);
}

static horo_status join_along(disk_graph *disk, size_t i, band_walk walk)
{
    const horo_disk_point *point = &disk->points[i];
    const size_t count = walk.band->count;
    /* Beyond the point's own radius, distance grows with radius at any angle. */
    horo_disk_point nearest = point->radius > walk.band->inner.radius ? *point : walk.band->inner;
    double bound = 1;
    for (size_t steps = 0; bound > 0 && steps < walk.length; steps++) {
        const double gap = horo_random_failures(&disk->random, bound);
        if (gap >= (double)(walk.length - steps))
            break;
        steps += (size_t)gap;
        const size_t j = walk.band->first + horo_round_band(count, walk.start, steps, walk.forward);
        HORO_TRY(maybe_join(disk, i, j, bound));
        nearest.cosine = disk->points[j].cosine;
        nearest.sine = disk->points[j].sine;
        bound = probability(disk, point, &nearest);
    }
    return HORO_OK;
}

static horo_status join_outwards(disk_graph *disk, size_t i)
{
    const double angle = disk->points[i].angle, opposite = angle < 0.5 ? angle + 0.5 : angle - 0.5;
    for (size_t number = 0; number <= band_of(disk, &disk->points[i]); number++) {
        const radial_band *band = &disk->bands[number];
        const size_t start = horo_count_before(disk->points + band->first, band->count, angle);
        const size_t end = horo_count_before(disk->points + band->first, band->count, opposite);
        const size_t ahead = end + (opposite < angle ? band->count : 0) - start;
        HORO_TRY(join_along(disk, i, (band_walk){band, start, ahead, true}));
        HORO_TRY(join_along(disk, i, (band_walk){band, start, band->count - ahead, false}));
    }
    return HORO_OK;
}

horo_status horo_hyperbolic(horo_hyperbolic_model model, uint64_t seed, horo_run *run,
                            horo_graph *graph, horo_embedding *embedding)
{
    HORO_TRY(check_model(model, run));
    HORO_TRY(horo_graph_reserve(graph, model.n, model.n * model.degree / 2, run));
    const size_t n = (size_t)model.n;
    const double radius = horo_disk_radius(model);
    horo_arena scratch HORO_SCOPED = {0};
    disk_graph disk = {radius,
                       model.temperature,
                       horo_exp(radius) + horo_exp(-radius),
                       horo_take(&scratch, n, sizeof *disk.order),
                       horo_take(&scratch, n, sizeof *disk.points),
                       .random = horo_random_stream(seed, 0),
                       .graph = graph,
                       .run = run};
    double *coordinates = horo_take(&scratch, 2 * n, sizeof *coordinates);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(scatter(&disk, model, coordinates));
    for (size_t i = 0; i < n && model.degree > 0; i++) {
        HORO_TRY(horo_step(run, task, i, n));
        HORO_TRY(join_outwards(&disk, i));
    }
    HORO_TRY(horo_graph_finish(graph, run));
    return horo_hyperboloid(coordinates, model.n, 2, run, embedding);
}
