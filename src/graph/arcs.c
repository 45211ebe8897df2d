/* Two counting sorts: first by target, then by source. That leaves each list in order. */
#include "graph/arcs.h"

#include "core/sort.h"

static const char task[] = "indexing edges";

/* Lists are written in no order, so each write is asked for this many arcs ahead. */
enum {
    LOOKAHEAD = 32
};

typedef struct {
    horo_vertex source;
    horo_edge edge;
} arriving_arc;

typedef struct {
    horo_vertex source, target;
} arc_ends;

/* Arc 2e runs along edge e, and arc 2e + 1 against it. */
static inline arc_ends ends_of(const horo_graph *graph, const horo_arc_choice *choice, size_t arc)
{
    horo_vertex tail = graph->tail[arc / 2], head = graph->head[arc / 2];
    if (choice->number) {
        tail = choice->number[tail];
        head = choice->number[head];
    }
    return arc % 2 == 0 ? (arc_ends){tail, head} : (arc_ends){head, tail};
}

static inline bool is_chosen(const horo_arc_choice *choice, size_t arc, arc_ends ends)
{
    if (choice->direction == (arc % 2 == 0 ? HORO_IN : HORO_OUT))
        return false;
    return ends.source >= 0 && ends.target >= 0 &&
           (choice->keep_loops || ends.source != ends.target);
}

/* Leaves the start of v's list in start[v + 1], so that filling the lists ends with it in start[v].
 */
static horo_status count_arcs(const horo_graph *graph, const horo_arc_choice *choice, horo_run *run,
                              size_t *source_start, size_t *target_start)
{
    const size_t candidates = 2 * (size_t)graph->edge_count;
    for (size_t arc = 0; arc < candidates; arc++) {
        HORO_TRY(horo_step(run, task, arc, 3 * candidates));
        const arc_ends ends = ends_of(graph, choice, arc);
        if (is_chosen(choice, arc, ends)) {
            source_start[(size_t)ends.source + 2]++;
            target_start[(size_t)ends.target + 2]++;
        }
    }
    for (size_t v = 0; v < (size_t)choice->vertex_count; v++) {
        HORO_TRY(horo_step(run, task, v, 0));
        source_start[v + 2] += source_start[v + 1];
        target_start[v + 2] += target_start[v + 1];
    }
    return HORO_OK;
}

static horo_status sort_by_target(const horo_graph *graph, const horo_arc_choice *choice,
                                  horo_run *run, size_t *target_start, arriving_arc *sorted)
{
    const size_t candidates = 2 * (size_t)graph->edge_count;
    for (size_t arc = 0; arc < candidates; arc++) {
        HORO_TRY(horo_step(run, task, candidates + arc, 3 * candidates));
        const arc_ends ends = ends_of(graph, choice, arc);
        if (arc + LOOKAHEAD < candidates)
            __builtin_prefetch(
                &sorted[target_start[ends_of(graph, choice, arc + LOOKAHEAD).target + 1]], 1);
        if (is_chosen(choice, arc, ends))
            sorted[target_start[ends.target + 1]++] =
                (arriving_arc){ends.source, (horo_edge)(arc / 2)};
    }
    return HORO_OK;
}

static horo_status fill_lists(const arriving_arc *sorted, const size_t *target_start, horo_run *run,
                              horo_arcs *arcs)
{
    const size_t count = target_start[arcs->vertex_count];
    for (horo_vertex target = 0; target < arcs->vertex_count; target++) {
        for (size_t i = target_start[target]; i < target_start[target + 1]; i++) {
            HORO_TRY(horo_step(run, task, 2 * count + i, 3 * count));
            const size_t soon = arcs->first[sorted[i + LOOKAHEAD].source + 1];
            __builtin_prefetch(&arcs->target[soon], 1);
            __builtin_prefetch(&arcs->edge[soon], 1);
            const size_t place = arcs->first[sorted[i].source + 1]++;
            arcs->target[place] = target;
            arcs->edge[place] = sorted[i].edge;
        }
    }
    return HORO_OK;
}

static void drop_parallel(const horo_graph *graph, horo_arcs *arcs)
{
    size_t kept = 0, arc = 0;
    for (horo_vertex v = 0; v < arcs->vertex_count; v++) {
        const size_t start = kept;
        for (; arc < arcs->first[v + 1]; arc++) {
            const horo_edge edge = arcs->edge[arc];
            if (kept == start || arcs->target[kept - 1] != arcs->target[arc]) {
                arcs->target[kept] = arcs->target[arc];
                arcs->edge[kept++] = edge;
            } else if (horo_edge_weight(graph, edge) <
                       horo_edge_weight(graph, arcs->edge[kept - 1])) {
                arcs->edge[kept - 1] = edge;
            }
        }
        arcs->first[v + 1] = kept;
    }
}

static horo_status copy_lengths(const horo_graph *graph, horo_arena *arena, horo_arcs *arcs)
{
    const size_t count = arcs->first[arcs->vertex_count];
    arcs->length = horo_take(arena, count, sizeof *arcs->length);
    if (!arcs->length)
        return HORO_NO_MEMORY;
    for (size_t arc = 0; arc < count; arc++)
        arcs->length[arc] = graph->weight[arcs->edge[arc]];
    return HORO_OK;
}

horo_status horo_build_arcs(const horo_graph *graph, horo_arc_choice choice, horo_run *run,
                            horo_arena *arena, horo_arcs *arcs)
{
    if (!graph->directed)
        choice.direction = HORO_BOTH;
    if (!choice.number)
        choice.vertex_count = graph->vertex_count;
    const size_t starts = (size_t)choice.vertex_count + 2;
    horo_arena scratch HORO_SCOPED = {0};
    size_t *target_start = horo_take(&scratch, starts, sizeof(size_t));
    *arcs = (horo_arcs){choice.vertex_count, .first = horo_take(arena, starts, sizeof(size_t))};
    if (scratch.failed || arena->failed)
        return HORO_NO_MEMORY;
    HORO_TRY(count_arcs(graph, &choice, run, arcs->first, target_start));

    const size_t count = target_start[starts - 1];
    arriving_arc *sorted = horo_take(&scratch, count + LOOKAHEAD, sizeof *sorted);
    arcs->target = horo_take(arena, count, sizeof *arcs->target);
    arcs->edge = horo_take(arena, count, sizeof *arcs->edge);
    if (scratch.failed || arena->failed)
        return HORO_NO_MEMORY;
    HORO_TRY(sort_by_target(graph, &choice, run, target_start, sorted));
    HORO_TRY(fill_lists(sorted, target_start, run, arcs));
    if (!choice.keep_parallel)
        drop_parallel(graph, arcs);
    return choice.with_lengths && graph->weight ? copy_lengths(graph, arena, arcs) : HORO_OK;
}

horo_status horo_build_arc_pair(const horo_graph *graph, horo_arc_choice choice, horo_run *run,
                                horo_arena *arena, horo_arcs *along, horo_arcs *against)
{
    HORO_TRY(horo_build_arcs(graph, choice, run, arena, along));
    if (!graph->directed || choice.direction == HORO_BOTH) {
        *against = *along;
        return HORO_OK;
    }
    choice.direction = choice.direction == HORO_OUT ? HORO_IN : HORO_OUT;
    return horo_build_arcs(graph, choice, run, arena, against);
}

horo_status horo_view_arcs(const horo_graph *graph, horo_direction direction, bool with_lengths,
                           horo_run *run, horo_arena *arena, horo_arcs *arcs)
{
    if (graph->directed && direction == HORO_BOTH) {
        const horo_arc_choice choice = {HORO_BOTH, .keep_loops = true, .keep_parallel = true,
                                        .with_lengths = with_lengths};
        return horo_build_arcs(graph, choice, run, arena, arcs);
    }
    *arcs = direction == HORO_IN ? graph->in : graph->out;
    return with_lengths && graph->weight ? copy_lengths(graph, arena, arcs) : HORO_OK;
}

horo_status horo_view_arc_pair(const horo_graph *graph, horo_direction direction, bool with_lengths,
                               horo_run *run, horo_arena *arena, horo_arcs *along,
                               horo_arcs *against)
{
    HORO_TRY(horo_view_arcs(graph, direction, with_lengths, run, arena, along));
    *against = *along;
    if (!graph->directed || direction == HORO_BOTH)
        return HORO_OK;
    return horo_view_arcs(graph, direction == HORO_OUT ? HORO_IN : HORO_OUT, with_lengths, run,
                          arena, against);
}

static uint64_t falling_degree(const void *arcs, horo_vertex v)
{
    return UINT32_MAX - horo_arc_count(arcs, v);
}

horo_status horo_order_by_degree(const horo_arcs *arcs, horo_vertex *order)
{
    horo_identity(order, (size_t)arcs->vertex_count);
    return horo_sort(order, (size_t)arcs->vertex_count, falling_degree, arcs);
}
