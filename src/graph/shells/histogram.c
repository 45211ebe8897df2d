#include "graph/shells/histogram.h"

#include <float.h>
#include <math.h>

enum {
    WEIGHTED_BINS = 1024
};

/* No greater than the step that the longest distance will need. */
static double first_step(const horo_graph *graph)
{
    double shortest = INFINITY;
    bool integers = true;
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        const double weight = graph->weight[edge];
        integers &= weight == floor(weight);
        shortest = weight > 0 && weight < shortest ? weight : shortest;
    }
    return integers || shortest == INFINITY
               ? 1
               : fmax(ldexp(1, ilogb(shortest)) / WEIGHTED_BINS, DBL_MIN);
}

horo_histogram horo_histogram_new(const horo_graph *graph, bool use_weights, horo_arena *arena)
{
    const bool weighted = use_weights && graph->weight;
    const size_t capacity = weighted ? WEIGHTED_BINS : (size_t)graph->vertex_count;
    return (horo_histogram){horo_take(arena, capacity, sizeof(double)), capacity,
                            weighted ? first_step(graph) : 1};
}

static void widen(horo_histogram *histogram)
{
    for (size_t bin = 1; bin < histogram->capacity; bin++) {
        histogram->count[bin / 2] += histogram->count[bin];
        histogram->count[bin] = 0;
    }
    histogram->step *= 2;
}

void horo_histogram_add(horo_histogram *histogram, double distance, double times)
{
    while (distance > histogram->step * (double)histogram->capacity)
        widen(histogram);
    const double steps = ceil(distance / histogram->step);
    histogram->count[steps > 0 ? (size_t)steps - 1 : 0] += times;
}

void horo_histogram_merge(horo_histogram *whole, const horo_histogram *part)
{
    while (whole->step < part->step)
        widen(whole);
    for (size_t bin = 0; bin < part->capacity; bin++)
        if (part->count[bin] > 0)
            horo_histogram_add(whole, (double)(bin + 1) * part->step, part->count[bin]);
}
