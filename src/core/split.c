#include "core/split.h"

size_t horo_keep_share(const horo_run *run, int32_t *items, size_t count, size_t block_size)
{
    if (!run->split)
        return count;
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (i / block_size % run->split->count == run->split->index)
            items[kept++] = items[i];
    return kept;
}

horo_status horo_pool_shares(const horo_run *run, horo_exact_sum *sums, size_t workers, size_t size)
{
    if (!run->split)
        return HORO_OK;
    for (size_t i = size; i < workers * size; i++) {
        horo_exact_merge(&sums[i % size], sums[i]);
        sums[i] = (horo_exact_sum){0, 0};
    }
    return run->split->pool(run->split, sums, size);
}
