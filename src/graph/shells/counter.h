/* Counters of distinct vertices that can be merged: Flajolet and Martin's bitmaps (Probabilistic
 * Counting Algorithms for Data Base Applications, 1985), or HyperLogLog's registers (Flajolet,
 * Fusy, Gandouet and Meunier, HyperLogLog: the Analysis of a Near-Optimal Cardinality Estimation
 * Algorithm, 2007). Each function takes O(size).
 */
#ifndef HORO_GRAPH_SHELLS_COUNTER_H
#define HORO_GRAPH_SHELLS_COUNTER_H

#include "graph/shells/shells.h"

/* A counter takes a whole number of these, with zeros at the end. */
enum {
    HORO_COUNTER_CHUNK = 16
};

size_t horo_counter_bytes(const horo_sketch *sketch);

/* Makes a zeroed counter count v alone. To HyperLogLog's it adds v, whatever that holds. */
void horo_counter_start(const horo_sketch *sketch, horo_vertex v, uint8_t *counter);

/* Makes `counter` count all that `other` does too. */
typedef void horo_counter_merge_function(horo_counter_kind kind, size_t bytes,
                                         uint8_t *restrict counter, const uint8_t *restrict other);
HORO_SIMD_DECLARE(horo_counter_merge_function, horo_counter_merge);

/* How many vertices the counter seems to count. */
typedef double horo_counter_estimate_function(const horo_sketch *sketch, const uint8_t *counter);
HORO_SIMD_DECLARE(horo_counter_estimate_function, horo_counter_estimate);

#endif
