/* Splitting a kernel's blocks over several processes, with the same bits as on one.
 *
 * Every process cuts the same blocks, does its share of them, and pools its exact sums with the
 * others'. While the run has no split, one process does it all.
 */
#ifndef HORO_CORE_SPLIT_H
#define HORO_CORE_SPLIT_H

#include "core/exact_sum.h"
#include "core/run.h"

struct horo_split {
    size_t index, count; /* this is process `index`, from 0, of `count` */
    /* Replaces each sum by its total over the processes. All call it once, with the same size. */
    horo_status (*pool)(const horo_split *split, horo_exact_sum *sums, size_t size);
};

/* Keeps only this process's blocks of the items, in order, and returns how many items those hold.
 * O(count).
 */
size_t horo_keep_share(const horo_run *run, int32_t *items, size_t count, size_t block_size);

/* Makes horo_exact_total of these sums the total over all processes. O(workers size). */
horo_status horo_pool_shares(const horo_run *run, horo_exact_sum *sums, size_t workers,
                             size_t size);

#endif
