/* The one parallel loop. No other file uses OpenMP.
 *
 * Results must not depend on the thread count. So cut work into blocks by the input alone, seed
 * each block by its number, and combine blocks with core/exact_sum.h or in separate slots.
 */
#ifndef HORO_CORE_PARALLEL_H
#define HORO_CORE_PARALLEL_H

#include "core/run.h"

/* Does one block. `worker` picks the caller's scratch: no two running blocks share a worker.
 * A block that can take over a tenth of a second returns early when horo_interrupted().
 */
typedef void horo_block_function(void *context, size_t worker, size_t block);

/* The number of processors this process may use, or OMP_NUM_THREADS. */
int horo_default_threads(void);

/* Ends the threads that wait for the next loop, which will start new ones. Call it before a fork:
 * the child would have none of them, and its first loop would wait for them for ever.
 */
void horo_release_threads(void);

/* How many workers horo_parallel will use for `blocks` blocks: at least 1. */
size_t horo_worker_count(const horo_run *run, size_t blocks);

/* Calls `work` once for each block, in any order, showing progress under the name `task`.
 * Returns HORO_OK, or HORO_INTERRUPTED with some blocks undone.
 */
horo_status horo_parallel(horo_run *run, const char *task, size_t blocks, horo_block_function *work,
                          void *context);

/* The same for blocks that can run out of memory. After one fails, the rest are skipped. */
typedef horo_status horo_checked_block_function(void *context, size_t worker, size_t block);
horo_status horo_parallel_checked(horo_run *run, const char *task, size_t blocks,
                                  horo_checked_block_function *work, void *context);

/* How many blocks of `block_size` hold `items`. */
static inline size_t horo_block_count(size_t items, size_t block_size)
{
    return (items + block_size - 1) / block_size;
}

/* One past the last item of block number `block`. */
static inline size_t horo_block_end(size_t items, size_t block_size, size_t block)
{
    const size_t end = (block + 1) * block_size;
    return end < items ? end : items;
}

#endif
