#include "embedding/likelihood/spectral.h"

#include "core/random.h"
#include "core/sort.h"

#include <math.h>

enum {
    MOST_STEPS = 3000 /* a sparse ring evens out slowly, and its order is what matters most */
};

typedef struct {
    double x, y;
} plane_point;

/* The vertex's own share keeps a bipartite graph from swinging between its sides. */
static void average(const horo_arcs *arcs, const plane_point *from, plane_point *to)
{
    for (horo_vertex v = 0; v < arcs->vertex_count; v++) {
        const double degree = (double)horo_arc_count(arcs, v), own = degree / 2;
        plane_point sum = {own * from[v].x, own * from[v].y};
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++) {
            sum.x += from[arcs->target[arc]].x;
            sum.y += from[arcs->target[arc]].y;
        }
        const double total = degree + own;
        to[v] = (plane_point){sum.x / total, sum.y / total};
    }
}

/* Gives both axes mean 0 and variance 1, and no correlation, weighing vertices by degree. */
static void whiten(const horo_arcs *arcs, plane_point *plane)
{
    const double ends = (double)arcs->first[arcs->vertex_count], tiny = 1e-12;
    double x = 0, y = 0, xx = 0, xy = 0, yy = 0;
    for (horo_vertex v = 0; v < arcs->vertex_count; v++) {
        const double share = (double)horo_arc_count(arcs, v) / ends;
        x += share * plane[v].x;
        y += share * plane[v].y;
        xx += share * plane[v].x * plane[v].x;
        xy += share * plane[v].x * plane[v].y;
        yy += share * plane[v].y * plane[v].y;
    }
    const double x_variance = fmax(xx - x * x, tiny), slope = (xy - x * y) / x_variance;
    const double y_variance = fmax(yy - y * y - slope * slope * x_variance, tiny);
    const double x_scale = 1 / sqrt(x_variance), y_scale = 1 / sqrt(y_variance);
    for (horo_vertex v = 0; v < arcs->vertex_count; v++)
        plane[v] = (plane_point){(plane[v].x - x) * x_scale,
                                 (plane[v].y - y - slope * (plane[v].x - x)) * y_scale};
}

/* Otherwise the eigenvectors of a real graph gather on a few dangling chains. */
static void rein_in(plane_point *plane, size_t n)
{
    const double longest = 2.5;
    for (size_t v = 0; v < n; v++) {
        const double length = sqrt(plane[v].x * plane[v].x + plane[v].y * plane[v].y);
        if (length > longest)
            plane[v] = (plane_point){plane[v].x * longest / length, plane[v].y * longest / length};
    }
}

/* Ascends with the angle, without an arctangent. */
static uint64_t bearing(const void *plane, horo_vertex v)
{
    const plane_point point = ((const plane_point *)plane)[v];
    const double size = fabs(point.x) + fabs(point.y), across = size > 0 ? point.x / size : 0;
    return horo_double_key(point.y < 0 ? across - 1 : 1 - across);
}

horo_status horo_spectral_angles(const horo_arcs *arcs, uint64_t seed, horo_run *run,
                                 horo_disk_point *points)
{
    const size_t n = (size_t)arcs->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    plane_point *plane = horo_take(&scratch, n, sizeof *plane);
    plane_point *between = horo_take(&scratch, n, sizeof *between);
    horo_vertex *order = horo_take(&scratch, n, sizeof *order);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_random random = horo_random_stream(seed, 0);
    for (size_t v = 0; v < n; v++) {
        plane[v].x = horo_random_unit(&random);
        plane[v].y = horo_random_unit(&random);
    }
    const size_t steps = n < MOST_STEPS ? n : MOST_STEPS;
    for (size_t step = 0; step < steps; step++) {
        HORO_TRY(horo_progress(run, "first angles", (double)step / (double)steps));
        rein_in(plane, n);
        average(arcs, plane, between);
        average(arcs, between, plane);
        whiten(arcs, plane);
    }
    horo_identity(order, n);
    HORO_TRY(horo_sort(order, n, bearing, plane));
    for (size_t rank = 0; rank < n; rank++)
        points[order[rank]] = horo_at_angle(points[order[rank]], (double)rank / (double)n);
    return HORO_OK;
}
