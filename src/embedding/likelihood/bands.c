#include "embedding/likelihood/bands.h"

#include "core/sort.h"

#include <math.h>

static const double band_width = 2;

typedef struct {
    const horo_disk_point *points;
    double disk_radius;
} band_sorting;

horo_bands horo_bands_new(horo_arena *arena, size_t n)
{
    return (horo_bands){.order = horo_take(arena, n, sizeof(horo_vertex)),
                        .points = horo_take(arena, n, sizeof(horo_disk_point))};
}

static size_t band_of(const band_sorting *sorting, horo_vertex v)
{
    const double depth = (sorting->disk_radius - sorting->points[v].radius) / band_width;
    return depth < 0 ? 0 : depth < HORO_MOST_BANDS ? (size_t)depth : HORO_MOST_BANDS - 1;
}

static uint64_t band_then_angle(const void *context, horo_vertex v)
{
    const band_sorting *sorting = context;
    return band_of(sorting, v) << 41 | (uint64_t)(sorting->points[v].angle * 0x1p40);
}

horo_status horo_bands_fill(horo_bands *bands, const horo_disk_model *model,
                            const horo_disk_point *points, size_t count)
{
    const band_sorting sorting = {points, model->disk_radius};
    horo_identity(bands->order, count);
    HORO_TRY(horo_sort(bands->order, count, band_then_angle, &sorting));
    bands->count = 0;
    for (size_t next = 0; next < count;) {
        const size_t first = next, number = band_of(&sorting, bands->order[first]);
        double radii = 0, least = INFINITY;
        for (; next < count && band_of(&sorting, bands->order[next]) == number; next++) {
            bands->points[next] = points[bands->order[next]];
            radii += bands->points[next].radius;
            least = fmin(least, horo_sinh_radius(&bands->points[next]));
        }
        const horo_disk_point typical = horo_at_radius(points[0], radii / (double)(next - first));
        bands->band[bands->count++] = (horo_band){first, next - first, typical, least};
    }
    return HORO_OK;
}

/* The cost of half a band: the members from number `start` on, or those before it. */
static double half_cost(const horo_bands *bands, const horo_band *band, const double *apart,
                        horo_vertex v, const horo_disk_point *place, size_t start, bool forward)
{
    const size_t members = (band->count + forward) / 2;
    double cost = 0;
    for (size_t passed = 0, size = 1; passed < members; passed += size) {
        size = passed < 3 ? 1 : passed < members - passed ? passed : members - passed;
        const size_t middle =
            band->first + horo_round_band(band->count, start, passed + size / 2, forward);
        horo_disk_point point = bands->points[middle];
        if (size > 1) {
            point.exp_radius = band->typical.exp_radius;
            point.exp_minus_radius = band->typical.exp_minus_radius;
        } else if (bands->order[middle] == v) {
            continue;
        }
        cost += (double)(int64_t)size * horo_cost_at(apart, horo_disk_key(place, &point));
    }
    return cost;
}

double horo_cost_apart(const horo_bands *bands, const horo_disk_model *model, horo_vertex v,
                       const horo_disk_point *place, double limit)
{
    double cost = 0;
    for (size_t number = 0; number < bands->count && cost <= limit; number++) {
        const horo_band *band = &bands->band[number];
        const size_t start =
            horo_count_before(bands->points + band->first, band->count, place->angle);
        cost += half_cost(bands, band, model->apart, v, place, start, true) +
                half_cost(bands, band, model->apart, v, place, start, false);
    }
    return cost;
}
