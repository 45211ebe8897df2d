#ifndef HORO_CLUSTERING_GROWTH_LSHELL_H
#define HORO_CLUSTERING_GROWTH_LSHELL_H

#include "clustering/growth/shells.h"

/* The global L-shell method (Bagrow and Bollt, A Local Method for Detecting Communities, 2005).
 *
 * Row v of the membership matrix marks the shells of v. The rows start in the given `order` of all
 * vertices. If `sort`, the later row nearest to each in turn is swapped into the next position; of
 * tied ones, the earliest. Sets gap[i] to the Hamming distance from position i to position i + 1.
 * Time O(n m + n^3 / 64) at worst; scratch n^2 / 8 bytes.
 */
horo_status horo_lshell_gaps(const horo_graph *graph, horo_shell_rule rule, bool sort,
                             horo_run *run, horo_vertex *order, int32_t *gap);

/* The number of bits in which two rows of `words` words differ. */
typedef int32_t horo_hamming_function(const uint64_t *a, const uint64_t *b, size_t words);
HORO_SIMD_DECLARE(horo_hamming_function, horo_hamming);

#endif
