/* The cost of being joined to nobody, summed in far fewer than n terms.
 *
 * Points are cut into bands of like radius, and sorted by angle in each. Seen from any place, the
 * nearest few of a band count singly, and the rest in ever larger groups, each at its middle.
 */
#ifndef HORO_EMBEDDING_LIKELIHOOD_BANDS_H
#define HORO_EMBEDDING_LIKELIHOOD_BANDS_H

#include "embedding/likelihood/model.h"

enum {
    HORO_MOST_BANDS = 32
};

typedef struct {
    size_t first, count;
    horo_disk_point typical; /* only its radius is set */
    double least_sinh_radius;
} horo_band;

typedef struct {
    horo_vertex *order;      /* by band, then by angle */
    horo_disk_point *points; /* in that order */
    size_t count;
    horo_band band[HORO_MOST_BANDS];
} horo_bands;

/* Room for n points. A failure shows in arena->failed. */
horo_bands horo_bands_new(horo_arena *arena, size_t n);

/* Replaces the content by a copy of the first `count` points. O(count). */
horo_status horo_bands_fill(horo_bands *bands, const horo_disk_model *model,
                            const horo_disk_point *points, size_t count);

/* About the sum of the costs of `place` being apart from each point but that of v. May stop at any
 * sum above `limit`. O(log^2 n).
 */
double horo_cost_apart(const horo_bands *bands, const horo_disk_model *model, horo_vertex v,
                       const horo_disk_point *place, double limit);

#endif
