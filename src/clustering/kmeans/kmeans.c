#include "clustering/kmeans/kmeans.h"

#include "clustering/kmeans/cohesion.h"
#include "core/parallel.h"

typedef struct {
    int64_t key; /* the square to 9 decimals, and then the centre */
    double square;
} choice;

typedef struct {
    const horo_signal_space *space;
    horo_kmeans_state *state;
    horo_simd simd;
    size_t blocks, workers;
    horo_wave *waves;
    choice *nearest; /* by worker and vertex */
} assignment;

static int64_t to_9_decimals(double x)
{
    const double shifted = x * 1e9 + 0.5;
    return (int64_t)shifted;
}

static void offer_centres(void *context, size_t worker, size_t block)
{
    const assignment *job = context;
    const size_t first = block * HORO_LANES, n = (size_t)job->space->arcs.vertex_count;
    horo_wave *wave = &job->waves[worker];
    const size_t lanes =
        horo_measure_from_means(job->space, &job->state->centres, first, job->simd, wave);
    if (horo_interrupted())
        return;
    for (size_t v = 0; v < n; v++) {
        choice best = job->nearest[worker * n + v];
        for (size_t lane = 0; lane < lanes; lane++) {
            const double square = wave->value[v].lane[lane];
            const int64_t key = to_9_decimals(square) << 31 | (int64_t)(first + lane);
            best = key < best.key ? (choice){key, square} : best;
        }
        job->nearest[worker * n + v] = best;
    }
}

static horo_status assign(assignment *job, horo_run *run)
{
    const size_t n = (size_t)job->space->arcs.vertex_count;
    for (size_t i = 0; i < job->workers * n; i++)
        job->nearest[i].key = INT64_MAX;
    HORO_TRY(horo_parallel(run, "k-means", job->blocks, offer_centres, job));
    horo_kmeans_state *state = job->state;
    state->converged = state->rounds++ > 0;
    state->distortion = 0;
    for (size_t v = 0; v < n; v++) {
        choice best = job->nearest[v];
        for (size_t worker = 1; worker < job->workers; worker++)
            if (job->nearest[worker * n + v].key < best.key)
                best = job->nearest[worker * n + v];
        const int32_t centre = (int32_t)(best.key & INT32_MAX);
        state->converged &= state->label[v] == centre;
        state->label[v] = centre;
        state->distortion += best.square / (double)n;
    }
    return HORO_OK;
}

/* Ties go to the first member. */
static const horo_vertex *medoid_of(const horo_vertex *members, size_t size,
                                    const horo_cohesion *cohesion)
{
    const horo_vertex *best = members;
    for (size_t i = 1; i < size; i++)
        if (to_9_decimals(cohesion[members[i]].own) < to_9_decimals(cohesion[*best].own))
            best = &members[i];
    return best;
}

static horo_status move_centres(const horo_signal_space *space, bool medoids, horo_run *run,
                                horo_kmeans_state *state)
{
    const horo_vertex n = space->arcs.vertex_count;
    const horo_sets old = state->centres;
    horo_arena scratch HORO_SCOPED = {0};
    horo_sets groups = {.arena = &scratch};
    horo_cohesion *cohesion = horo_take(&scratch, medoids ? (size_t)n : 0, sizeof *cohesion);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_sets_group(state->label, n, old.count, &groups));
    if (medoids)
        HORO_TRY(horo_measure_cohesion(space, state->label, old.count, false, run, cohesion));
    state->centres = (horo_sets){.arena = old.arena};
    for (int32_t centre = 0; centre < old.count; centre++) {
        const horo_sets *source = horo_set_size(&groups, centre) > 0 ? &groups : &old;
        const horo_vertex *members = horo_set_members(source, centre);
        const size_t size = horo_set_size(source, centre);
        HORO_TRY(medoids ? horo_sets_add(&state->centres, medoid_of(members, size, cohesion), 1)
                         : horo_sets_add(&state->centres, members, size));
    }
    horo_give_back(old.arena, old.first);
    horo_give_back(old.arena, old.member);
    return HORO_OK;
}

horo_status horo_kmeans(const horo_signal_space *space, horo_kmeans_options options, horo_run *run,
                        horo_kmeans_state *state)
{
    horo_arena scratch HORO_SCOPED = {0};
    assignment job = {space, state, run->simd,
                      .blocks = horo_block_count((size_t)state->centres.count, HORO_LANES)};
    job.workers = horo_worker_count(run, job.blocks);
    job.waves = horo_waves_new(space, job.workers, &scratch);
    job.nearest =
        horo_take(&scratch, job.workers * (size_t)space->arcs.vertex_count, sizeof(choice));
    if (scratch.failed)
        return HORO_NO_MEMORY;
    state->rounds = 0;
    HORO_TRY(assign(&job, run));
    while (!state->converged && state->rounds < options.max_rounds) {
        HORO_TRY(move_centres(space, options.medoids, run, state));
        HORO_TRY(assign(&job, run));
    }
    return HORO_OK;
}
