/* What is done to a wave in lanes. Each is O(n) unless it says otherwise. */
#ifndef HORO_CLUSTERING_KMEANS_WAVE_H
#define HORO_CLUSTERING_KMEANS_WAVE_H

#include "clustering/kmeans/signal.h"

static inline void horo_wave_touch(horo_wave *wave, horo_vertex v)
{
    wave->touched[wave->touched_count] = v;
    wave->touched_count += !wave->is_touched[v];
    wave->is_touched[v] = true;
}

/* Takes tau steps, and sets wave->squares. Then, unless `from` is n, it takes tau more, which are
 * right for the vertices from `from` on. Time O(tau (n + m)), and less while the wave is sparse.
 */
typedef void horo_spread_function(const horo_signal_space *space, size_t from, horo_wave *wave);
HORO_SIMD_DECLARE(horo_spread_function, horo_spread);

/* Turns a fully spread wave into the squared distances from each point to each lane's centre. */
typedef void horo_measure_function(const horo_signal_space *space, horo_wave *wave);
HORO_SIMD_DECLARE(horo_measure_function, horo_measure);

/* For a wave spread from the vertices from `first` on: raises closest[v], for each v after one of
 * them, to the product of that one's point with row v of B^tau.
 */
typedef void horo_raise_closest_function(const horo_signal_space *space, const horo_wave *wave,
                                         size_t first, double *closest);
HORO_SIMD_DECLARE(horo_raise_closest_function, horo_raise_closest);

/* Sets `sum` to the sum of exp(-square / width) over n rows of squared distances. */
typedef void horo_sum_bells_function(const horo_row *squares, size_t n, const horo_row *width,
                                     horo_row *sum);
HORO_SIMD_DECLARE(horo_sum_bells_function, horo_sum_bells);

/* Sets `sum` to the sum of the distances whose squares are in these rows. O(count). */
typedef void horo_sum_roots_function(const horo_row *squares, const horo_vertex *rows, size_t count,
                                     horo_row *sum);
HORO_SIMD_DECLARE(horo_sum_roots_function, horo_sum_roots);

#endif
