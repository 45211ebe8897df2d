/* The popularity-similarity model: vertices at distance d in the hyperbolic plane are joined with
 * probability 1 / (1 + e^((d - R) / 2T)). A cost is minus the logarithm of a probability.
 *
 * Costs are looked up by the key 2 cosh d, which stands for e^d and takes a few products.
 */
#ifndef HORO_EMBEDDING_LIKELIHOOD_MODEL_H
#define HORO_EMBEDDING_LIKELIHOOD_MODEL_H

#include "generate/disk_point.h"
#include "graph/graph.h"

#include <string.h>

enum {
    HORO_COST_STEP_BITS = 3, /* a table has 2^3 entries for each doubling of the key */
    HORO_COST_ENTRIES = 400 << HORO_COST_STEP_BITS
};

typedef struct {
    double disk_radius; /* R */
    double joined[HORO_COST_ENTRIES], apart[HORO_COST_ENTRIES];
} horo_disk_model;

/* Fills the model for n points of this mean degree, at a temperature between 0 and 1. O(1). */
void horo_disk_model_fill(horo_disk_model *model, size_t n, double mean_degree, double temperature);

/* The radius at which a point expects this many neighbours. O(1). */
double horo_radius_for_degree(const horo_disk_model *model, double degree);

/* Interpolates in `joined` or `apart`. The leading bits of a double serve as its logarithm. */
static inline double horo_cost_at(const double *table, double key)
{
    const int shift = 52 - HORO_COST_STEP_BITS;
    const uint64_t one = UINT64_C(1023) << 52, step = UINT64_C(1) << shift;
    uint64_t bits = 0;
    memcpy(&bits, &key, sizeof bits);
    const size_t entry = (bits - one) >> shift;
    if (entry >= HORO_COST_ENTRIES - 1)
        return table[HORO_COST_ENTRIES - 1];
    const double part = (double)(int64_t)(bits % step) / (double)step;
    return table[entry] + part * (table[entry + 1] - table[entry]);
}

#endif
