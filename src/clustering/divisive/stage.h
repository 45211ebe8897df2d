/* A run for the many short jobs within one long task. They report the task's progress in place of
 * their own, and those too small to repay a fork stay on one thread.
 */
#ifndef HORO_CLUSTERING_DIVISIVE_STAGE_H
#define HORO_CLUSTERING_DIVISIVE_STAGE_H

#include "core/run.h"

typedef struct {
    horo_run run; /* first, so that the callback can cast back; it carries no message out */
    horo_run *outer;
    const char *task;
    double fraction; /* of the task that is done; negative if unknown */
} horo_stage;

static inline void horo_stage_progress(horo_run *run, const char *job, double job_fraction)
{
    const horo_stage *stage = (const horo_stage *)run;
    (void)job, (void)job_fraction;
    (void)horo_progress(stage->outer, stage->task, stage->fraction);
}

static inline horo_stage horo_stage_new(horo_run *outer, const char *task)
{
    return (horo_stage){{1, outer->simd, .on_progress = horo_stage_progress}, outer, task, -1};
}

/* Records that `done` of `total` are done. Returns as horo_progress does. */
static inline horo_status horo_stage_advance(horo_stage *stage, double done, double total)
{
    stage->fraction = done / total;
    return horo_progress(stage->outer, stage->task, stage->fraction);
}

/* The run for a job that scans about this many arcs. */
static inline horo_run *horo_stage_run(horo_stage *stage, size_t arcs)
{
    stage->run.threads = arcs < 60000 ? 1 : stage->outer->threads;
    return &stage->run;
}

#endif
