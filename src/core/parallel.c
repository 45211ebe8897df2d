#include "core/parallel.h"

#include "core/limits.h"

#include <omp.h>
#include <stdatomic.h>

int horo_default_threads(void)
{
    const int threads = omp_get_max_threads();
    return threads < HORO_MAX_THREADS ? threads : HORO_MAX_THREADS;
}

void horo_release_threads(void)
{
    omp_pause_resource_all(omp_pause_soft);
}

size_t horo_worker_count(const horo_run *run, size_t blocks)
{
    if (blocks == 0)
        return 1;
    return blocks < (size_t)run->threads ? blocks : (size_t)run->threads;
}

horo_status horo_parallel(horo_run *run, const char *task, size_t blocks, horo_block_function *work,
                          void *context)
{
    atomic_size_t next = 0;
#pragma omp parallel num_threads((int)horo_worker_count(run, blocks))
    {
        const size_t worker = (size_t)omp_get_thread_num();
        for (size_t block = next++; block < blocks && !horo_interrupted(); block = next++) {
            if (worker == 0)
                (void)horo_progress(run, task, (double)block / (double)blocks);
            work(context, worker, block);
        }
    }
    return horo_interrupted() ? HORO_INTERRUPTED : HORO_OK;
}

typedef struct {
    horo_checked_block_function *work;
    void *context;
    _Atomic(horo_status) status;
} checked_job;

static void checked_block(void *context, size_t worker, size_t block)
{
    checked_job *job = context;
    const horo_status status =
        job->status == HORO_OK ? job->work(job->context, worker, block) : HORO_OK;
    if (status != HORO_OK)
        job->status = status;
}

horo_status horo_parallel_checked(horo_run *run, const char *task, size_t blocks,
                                  horo_checked_block_function *work, void *context)
{
    checked_job job = {work, context, HORO_OK};
    HORO_TRY(horo_parallel(run, task, blocks, checked_block, &job));
    return job.status;
}
