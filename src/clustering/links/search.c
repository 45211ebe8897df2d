#include "clustering/links/search.h"

#include "clustering/links/move.h"
#include "clustering/multilevel/steps.h"
#include "core/parallel.h"
#include "core/sort.h"

static const char task[] = "link communities";

typedef struct level level;
struct level {
    const level *finer;
    int32_t groups;
    int32_t group[]; /* by link */
};

typedef struct {
    int32_t *label; /* NULL until the worker has a result */
    double modularity;
    size_t restart;
    horo_arena arena;
} finding;

typedef struct {
    const horo_links *links;
    size_t restarts;
    uint64_t seed;
    horo_run *run;
    finding *best; /* by worker */
} search;

/* The communities of each level are the groups of the next. Then each level may move again. */
static horo_status louvain(const horo_links *links, horo_link_climb climb, int32_t *label)
{
    const size_t bytes = (size_t)links->count * sizeof *label;
    horo_arena scratch HORO_SCOPED = {0};
    const level *top = NULL;
    horo_identity(label, (size_t)links->count);
    for (int32_t count = links->count; !top || count < top->groups;) {
        level *next = horo_take(&scratch, 1, sizeof *next + bytes);
        if (!next)
            return HORO_NO_MEMORY;
        *next = (level){top, count};
        memcpy(next->group, label, bytes);
        top = next;
        HORO_TRY(horo_move_link_groups(links, top->group, top->groups, &climb, label));
        HORO_TRY(horo_compact_labels(label, links->count, &count));
    }
    for (const level *fine = top->finer; fine; fine = fine->finer)
        HORO_TRY(horo_move_link_groups(links, fine->group, fine->groups, &climb, label));
    return HORO_OK;
}

static bool beats(const finding *a, const finding *b)
{
    if (!a->label || !b->label)
        return a->label != NULL;
    return a->modularity > b->modularity ||
           (!(a->modularity < b->modularity) && a->restart < b->restart);
}

static horo_status restart(void *context, size_t worker, size_t number)
{
    const search *job = context;
    horo_arena scratch HORO_SCOPED = {0};
    finding found = {
        horo_take(&scratch, (size_t)job->links->count, sizeof(int32_t)), 0, number, {0}};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    /* A run can take minutes, so worker 0, which is the calling thread, shows progress during it.
     */
    horo_run silent = {0};
    const horo_link_climb climb = {task, (double)number / (double)job->restarts,
                                   horo_random_stream(job->seed, number),
                                   worker == 0 ? job->run : &silent};
    HORO_TRY(louvain(job->links, climb, found.label));
    HORO_TRY(horo_link_modularity(job->links, found.label, &found.modularity));
    finding *best = &job->best[worker];
    if (beats(&found, best)) {
        found.arena = scratch;
        scratch = best->arena;
        *best = found;
    }
    return HORO_OK;
}

horo_status horo_search_links(const horo_links *links, int32_t restarts, uint64_t seed,
                              horo_run *run, int32_t *label)
{
    const size_t workers = horo_worker_count(run, (size_t)restarts);
    horo_arena scratch HORO_SCOPED = {0};
    search job = {links, (size_t)restarts, seed, run,
                  horo_take(&scratch, workers, sizeof(finding))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    const horo_status status = horo_parallel_checked(run, task, job.restarts, restart, &job);
    const finding *best = job.best;
    for (size_t worker = 1; worker < workers; worker++)
        best = beats(&job.best[worker], best) ? &job.best[worker] : best;
    if (status == HORO_OK)
        memcpy(label, best->label, (size_t)links->count * sizeof *label);
    for (size_t worker = 0; worker < workers; worker++)
        horo_arena_release(&job.best[worker].arena);
    return status;
}
