#include "timedep/centrality.h"

#include "centrality/path_count.h"
#include "core/exact_sum.h"
#include "core/parallel.h"

/* Two arrivals tie within this share of their size, which is the rounding of some 250 arcs. */
static const double tolerance = 0x1p-45;

/* One thread's scratch. Closeness needs only the search. */
typedef struct {
    _Alignas(HORO_CACHE_LINE) horo_frontier search;
    /* By slot: 0 if the arc is on a quickest route, 1 if it is and takes no time, else INFINITY. */
    double *cost;
    horo_frontier cheapest; /* a search by those costs */
    uint32_t *awaited;      /* arcs into a vertex that are yet to be counted; 0 between sources */
    horo_vertex *order;
    horo_path_count *paths;
    double *through;
} counter;

typedef struct {
    const horo_finder *finder;
    double start;
    bool against;
    const horo_vertex *sources;
    counter *counters;
    horo_exact_sum *totals; /* by worker, then vertex */
    double *score;
} census;

static void search_from(const census *job, horo_frontier *search, horo_vertex source)
{
    const horo_finder *finder = job->finder;
    horo_frontier_start(search, job->against ? &finder->against : &finder->along, NULL, source,
                        job->start);
    finder->timed_spread(finder->timetable, job->against, search, finder->closed, -1);
}

static void closeness_of(void *context, size_t worker, size_t index)
{
    const census *job = context;
    horo_frontier *search = &job->counters[worker].search;
    search_from(job, search, job->sources[index]);
    double total = 0;
    for (size_t i = 1; i < search->settled; i++)
        total += search->label[search->order[i]] - job->start;
    job->score[job->sources[index]] =
        search->settled > 1 ? (double)(search->settled - 1) / total : 0;
}

horo_status horo_timed_closeness(const horo_finder *finder, double time, bool against,
                                 const horo_vertex *sources, size_t count, horo_run *run,
                                 double *score)
{
    const size_t workers = horo_worker_count(run, count);
    horo_arena scratch HORO_SCOPED = {0};
    census job = {finder, against ? -time : time, against, sources,
                  .counters = horo_take(&scratch, workers, sizeof(counter))};
    job.score = score;
    for (size_t worker = 0; worker < workers && !scratch.failed; worker++)
        job.counters[worker].search =
            horo_frontier_new((size_t)finder->graph->vertex_count, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    return horo_parallel(run, "closeness", count, closeness_of, &job);
}

static double cost_of(const census *job, const double *label, horo_vertex u, size_t arc)
{
    const horo_arcs *arcs = &job->finder->along;
    const double earliest = label[arcs->target[arc]];
    const double noise = tolerance * (fabs(job->start) + fabs(earliest));
    if (label[u] + arcs->length[arc] > earliest + noise)
        return INFINITY;
    const horo_pwl delay = horo_slot_delay(job->finder->timetable, arc);
    double arrival = 0;
    horo_pwl_arrival(&delay, &label[u], &arrival);
    if (arrival > earliest + noise)
        return INFINITY;
    return earliest <= label[u] ? 1 : 0;
}

/* Returns whether arcs of no delay might decide between routes. */
static bool set_costs(const census *job, counter *state)
{
    const horo_frontier *search = &state->search;
    const horo_arcs *arcs = &job->finder->along;
    size_t tight = 0, instant = 0;
    for (size_t i = 0; i < search->settled; i++) {
        const horo_vertex u = search->order[i];
        const bool passes = horo_may_pass(job->finder->timetable, u, search->order[0]);
        for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++) {
            state->cost[arc] = passes ? cost_of(job, search->label, u, arc) : INFINITY;
            tight += state->cost[arc] < INFINITY;
            instant += state->cost[arc] == 1;
        }
    }
    return instant > 0 && tight >= search->settled;
}

static void drop_dearer_arcs(const horo_finder *finder, counter *state)
{
    horo_arcs arcs = finder->along;
    arcs.length = state->cost;
    horo_frontier_start(&state->cheapest, &arcs, NULL, state->search.order[0], 0);
    horo_frontier_spread(&state->cheapest, NULL, -1);
    const double *least = state->cheapest.label;
    for (size_t i = 0; i < state->search.settled; i++) {
        const horo_vertex u = state->search.order[i];
        for (size_t arc = arcs.first[u]; arc < arcs.first[u + 1]; arc++)
            if (least[u] + state->cost[arc] > least[arcs.target[arc]])
                state->cost[arc] = INFINITY;
    }
}

/* Counts routes in topological order, which among equal arrivals is not the order of settling. */
static void count_routes(const horo_arcs *arcs, counter *state)
{
    for (size_t i = 0; i < state->search.settled; i++) {
        const horo_vertex u = state->search.order[i];
        state->paths[u] = (horo_path_count){i == 0, 0};
        for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++)
            state->awaited[arcs->target[arc]] += state->cost[arc] < INFINITY;
    }
    size_t count = 0;
    state->order[count++] = state->search.order[0];
    for (size_t i = 0; i < count; i++) {
        const horo_vertex u = state->order[i];
        for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++) {
            const horo_vertex v = arcs->target[arc];
            if (state->cost[arc] == INFINITY)
                continue;
            state->paths[v] = horo_add_counts(state->paths[v], state->paths[u]);
            if (--state->awaited[v] == 0)
                state->order[count++] = v;
        }
    }
}

static void add_dependencies(void *context, size_t worker, size_t index)
{
    const census *job = context;
    const horo_arcs *arcs = &job->finder->along;
    counter *state = &job->counters[worker];
    search_from(job, &state->search, job->sources[index]);
    if (set_costs(job, state))
        drop_dearer_arcs(job->finder, state);
    if (horo_interrupted())
        return;
    count_routes(arcs, state);
    horo_exact_sum *totals = job->totals + worker * (size_t)arcs->vertex_count;
    for (size_t i = state->search.settled - 1; i > 0; i--) {
        const horo_vertex u = state->order[i];
        double through = 0;
        for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++) {
            const horo_vertex v = arcs->target[arc];
            if (state->cost[arc] < INFINITY)
                through +=
                    horo_count_share(state->paths[u], state->paths[v]) * (1 + state->through[v]);
        }
        state->through[u] = through;
        horo_exact_add(&totals[u], through);
    }
}

static counter counter_new(const horo_graph *graph, horo_arena *arena)
{
    const size_t n = (size_t)graph->vertex_count;
    return (counter){.search = horo_frontier_new(n, arena),
                     .cost = horo_take(arena, (size_t)graph->edge_count, sizeof(double)),
                     .cheapest = horo_frontier_new(n, arena),
                     .awaited = horo_take(arena, n, sizeof(uint32_t)),
                     .order = horo_take(arena, n, sizeof(horo_vertex)),
                     .paths = horo_take(arena, n, sizeof(horo_path_count)),
                     .through = horo_take(arena, n, sizeof(double))};
}

horo_status horo_timed_betweenness(const horo_finder *finder, double time, horo_sample sample,
                                   horo_run *run, double *score)
{
    const horo_vertex n = finder->graph->vertex_count;
    const size_t count = horo_sample_size(sample, n), workers = horo_worker_count(run, count);
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *sources = horo_take(&scratch, (size_t)n, sizeof *sources);
    census job = {finder, time, .sources = sources,
                  .counters = horo_take(&scratch, workers, sizeof(counter)),
                  .totals = horo_take(&scratch, workers * (size_t)n, sizeof(horo_exact_sum))};
    for (size_t worker = 0; worker < workers && !scratch.failed; worker++)
        job.counters[worker] = counter_new(finder->graph, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_draw_sample(sample, n, sources);
    HORO_TRY(horo_parallel(run, "betweenness", count, add_dependencies, &job));
    for (size_t v = 0; v < (size_t)n; v++)
        score[v] =
            horo_exact_total(job.totals, workers, (size_t)n, v) * horo_sample_scale(sample, n);
    return HORO_OK;
}
