/* Dividing the vertices by their voltages. Voltages that agree to 10 decimals count as equal. */
#ifndef HORO_CLUSTERING_VOLTAGE_CUT_H
#define HORO_CLUSTERING_VOLTAGE_CUT_H

#include "graph/graph.h"

typedef struct {
    int32_t parts;    /* a side should hold about n / parts vertices */
    double tolerance; /* by what share of that its size may differ */
    double threshold; /* or else the low side is all up to this voltage; NaN if not */
} horo_cut_rule;

typedef struct {
    size_t size; /* of the side */
    double gap, threshold;
} horo_cut;

/* Lists n vertices by rising voltage, and then by number. Cost and results as for horo_sort. */
horo_status horo_order_voltages(const double *voltage, size_t n, horo_vertex *order);

/* The side at the low end of that order, or at the top: of the allowed sizes, the one with the
 * widest gap to the rest. Ties go to the size nearest n / parts, and then to the smaller.
 * Needs n >= 2. O(n).
 */
horo_cut horo_cut_voltages(const double *voltage, const horo_vertex *order, size_t n,
                           horo_cut_rule rule, bool from_top);

#endif
