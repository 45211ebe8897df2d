#include "routing/query/finder.h"

#include "core/parallel.h"
#include "graph/arcs.h"
#include "graph/search.h"

horo_status horo_finder_open(horo_finder *finder, const horo_graph *graph, horo_direction direction,
                             bool use_weights, horo_run *run)
{
    finder->graph = graph;
    if (use_weights)
        HORO_TRY(horo_check_lengths(graph, true, run));
    return horo_view_arc_pair(graph, direction, use_weights, run, &finder->arena, &finder->along,
                              &finder->against);
}

horo_status horo_finder_need_landmarks(horo_finder *finder, int32_t count, horo_run *run)
{
    if (finder->landmarks.wanted >= count || finder->graph->vertex_count == 0)
        return HORO_OK;
    return horo_choose_landmarks(finder->graph, &finder->along, &finder->against, finder->closed,
                                 count, run, &finder->landmarks);
}

void horo_finder_release(horo_finder *finder)
{
    horo_arena_release(&finder->landmarks.arena);
    horo_arena_release(&finder->arena);
    *finder = (horo_finder){0};
}

/* Each on cache lines of its own, since a search writes to its counters all the time. */
typedef struct {
    _Alignas(HORO_CACHE_LINE) horo_workspace workspace;
    horo_vertex *paths; /* of all its queries, end to end */
    size_t path_count;
    horo_arena arena;
} worker_state;

typedef struct {
    size_t worker, offset;
} path_place;

typedef struct {
    const horo_finder *finder;
    horo_query_method method;
    horo_query *queries;
    worker_state *workers;
    path_place *places;
} batch;

static const horo_arcs *arcs_of(const horo_finder *finder, bool against)
{
    return against ? &finder->against : &finder->along;
}

/* Returns the vertex where the two sides' parents join, or -1 if there is no path. */
static horo_vertex search(const batch *job, const horo_query *query, horo_frontier sides[2])
{
    const horo_finder *finder = job->finder;
    const horo_query_method method = job->method;
    const horo_arcs *ahead = arcs_of(finder, method.against);
    const horo_arcs *back = arcs_of(finder, !method.against);
    const bool guided = method.guide.kind != HORO_UNGUIDED;
    horo_goal goals[2];
    if (guided)
        horo_aim(&goals[0], method.guide, query->target, method.against,
                 finder->closed && finder->closed[query->target] ? back : NULL);
    if (guided && method.rule != HORO_ONE_WAY) {
        horo_aim(&goals[1], method.guide, query->source, !method.against, NULL);
        goals[0].opposite = &goals[1];
        goals[1].opposite = &goals[0];
    }
    horo_frontier_start(&sides[0], ahead, guided ? &goals[0] : NULL, query->source, query->start);
    if (method.rule != HORO_ONE_WAY) {
        horo_frontier_start(&sides[1], back, guided ? &goals[1] : NULL, query->target, 0);
        return horo_meet(sides, method.rule);
    }
    if (finder->timed_spread)
        finder->timed_spread(finder->timetable, method.against, sides, finder->closed,
                             query->target);
    else
        horo_frontier_spread(sides, finder->closed, query->target);
    return query->target >= 0 && sides[0].label[query->target] < INFINITY ? query->target : -1;
}

/* Adds up the second half of a path in the order that a search one way does, and so to its bits. */
static double length_through(const horo_frontier sides[2], horo_vertex joint, horo_vertex target)
{
    const horo_arcs *arcs = &sides[0].arcs;
    double length = sides[0].label[joint];
    for (horo_vertex u = joint; u != target; u = sides[1].parent[u]) {
        double step = INFINITY;
        for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++)
            if (arcs->target[arc] == sides[1].parent[u])
                step = fmin(step, horo_arc_length(arcs, arc));
        length += step;
    }
    return length;
}

static size_t steps_between(const horo_frontier *side, horo_vertex v, horo_vertex end)
{
    size_t steps = 0;
    for (; v != end; v = side->parent[v])
        steps++;
    return steps;
}

static horo_status keep_path(worker_state *state, horo_vertex joint, horo_query *query)
{
    const horo_frontier *sides = state->workspace.sides;
    const size_t before = steps_between(&sides[0], joint, query->source);
    query->path_count = before + 1 + steps_between(&sides[1], joint, query->target);
    state->paths = horo_grow(&state->arena, state->paths, state->path_count + query->path_count,
                             sizeof(horo_vertex));
    if (!state->paths)
        return HORO_NO_MEMORY;
    horo_vertex *path = state->paths + state->path_count;
    state->path_count += query->path_count;
    path[before] = joint;
    for (size_t i = before; i > 0; i--)
        path[i - 1] = sides[0].parent[path[i]];
    for (size_t i = before + 1; i < query->path_count; i++)
        path[i] = sides[1].parent[path[i - 1]];
    return HORO_OK;
}

static horo_status answer_one(void *context, size_t worker, size_t index)
{
    const batch *job = context;
    worker_state *state = &job->workers[worker];
    horo_frontier *sides = state->workspace.sides;
    horo_query *query = &job->queries[index];
    const horo_vertex joint = search(job, query, sides);
    query->settled = sides[0].settled + (job->method.rule == HORO_ONE_WAY ? 0 : sides[1].settled);
    query->label = joint < 0 ? INFINITY : length_through(sides, joint, query->target);
    query->path_count = 0;
    job->places[index] = (path_place){worker, state->path_count};
    return joint >= 0 && job->method.with_path ? keep_path(state, joint, query) : HORO_OK;
}

/* Gives a workspace the sides that it lacks. */
static horo_status equip(horo_workspace *workspace, const batch *job, horo_arena *arena)
{
    for (size_t side = 0; side < (job->method.rule == HORO_ONE_WAY ? 1 : 2); side++) {
        if (workspace->sides[side].label)
            continue;
        arena->failed = false;
        const horo_frontier frontier =
            horo_frontier_new((size_t)job->finder->graph->vertex_count, arena);
        if (arena->failed)
            return HORO_NO_MEMORY;
        workspace->sides[side] = frontier;
    }
    return HORO_OK;
}

static horo_status hand_over_paths(const batch *job, size_t count, horo_arena *results)
{
    size_t total = 0;
    for (size_t i = 0; i < count; i++)
        total += job->queries[i].path_count;
    horo_vertex *next = horo_take(results, total, sizeof *next);
    if (!next)
        return HORO_NO_MEMORY;
    for (size_t i = 0; i < count; i++) {
        horo_query *query = &job->queries[i];
        const path_place place = job->places[i];
        query->path = query->path_count > 0 ? next : NULL;
        if (query->path)
            memcpy(next, job->workers[place.worker].paths + place.offset,
                   query->path_count * sizeof *next);
        next += query->path_count;
    }
    return HORO_OK;
}

horo_status horo_finder_answer(horo_finder *finder, horo_query_method method, horo_query *queries,
                               size_t count, horo_run *run, horo_arena *results)
{
    const size_t workers = horo_worker_count(run, count);
    horo_arena scratch HORO_SCOPED = {0};
    batch job = {finder, method, queries, horo_take(&scratch, workers, sizeof(worker_state)),
                 horo_take(&scratch, count, sizeof(path_place))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(equip(&finder->workspace, &job, &finder->arena));
    for (size_t worker = 1; worker < workers; worker++)
        HORO_TRY(equip(&job.workers[worker].workspace, &job, &scratch));

    job.workers[0].workspace = finder->workspace;
    horo_status status = horo_parallel_checked(run, "shortest paths", count, answer_one, &job);
    finder->workspace = job.workers[0].workspace;
    if (status == HORO_OK)
        status = hand_over_paths(&job, count, results);
    for (size_t worker = 0; worker < workers; worker++)
        horo_arena_release(&job.workers[worker].arena);
    return status;
}
