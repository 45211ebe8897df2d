#include "clustering/divisive/local_flow.h"

#include "core/sort.h"

/* Paths run both ways, so a source may stand for the pairs that end in it too, with a weight of 2.
 */
typedef struct {
    const horo_local_flow *flow;
    const horo_vertex *sources;
    size_t count;
    double weight;         /* negative to take the flow back */
    horo_vertex spared[2]; /* vertices that get no flow of their own; -1 for none */
} flow_job;

horo_local_flow horo_local_flow_new(horo_remnant *remnant, horo_stage *stage, int32_t horizon,
                                    horo_arena *arena)
{
    const size_t n = remnant->vertex_capacity, m = (size_t)remnant->edge_count;
    const size_t workers = horo_worker_count(stage->outer, n);
    const horo_local_flow flow = {
        remnant,
        stage,
        horizon,
        .region = horo_take(arena, n, sizeof(horo_vertex)),
        .workers = workers,
        .searches = horo_take(arena, workers, sizeof(horo_hop_search)),
        .edge_totals = horo_take(arena, workers * m, sizeof(horo_exact_sum)),
        .vertex_totals = horo_take(arena, workers * n, sizeof(horo_exact_sum))};
    for (size_t worker = 0; worker < workers && !arena->failed; worker++)
        flow.searches[worker] = horo_hop_search_new(remnant, arena);
    return flow;
}

static inline void add_signed(horo_exact_sum *sum, double term)
{
    if (term >= 0) {
        horo_exact_add(sum, term);
        return;
    }
    horo_exact_sum size = {0, 0};
    horo_exact_add(&size, -term);
    sum->whole -= size.whole + (sum->fraction < size.fraction);
    sum->fraction -= size.fraction;
}

/* Flow that is 0 in truth may have been rounded to a little less. */
static double total(const horo_local_flow *flow, const horo_exact_sum *sums, size_t size,
                    int32_t index)
{
    const double sum = horo_exact_total(sums, flow->workers, size, (size_t)index);
    return sum < 0x1p63 ? sum : 0;
}

double horo_local_betweenness(const horo_local_flow *flow, horo_vertex v)
{
    return total(flow, flow->vertex_totals, flow->remnant->vertex_capacity, v);
}

horo_status horo_local_searches(const horo_local_flow *flow, const horo_vertex *sources,
                                size_t count, horo_block_function *work, void *context)
{
    size_t arcs = 0;
    for (size_t i = 0; i < count; i++)
        arcs += flow->remnant->vertices[sources[i]].degree;
    HORO_TRY(horo_parallel(horo_stage_run(flow->stage, arcs * count), flow->stage->task, count,
                           work, context));
    for (size_t worker = 0; worker < flow->workers; worker++)
        if (flow->searches[worker].overflowed)
            return horo_fail(flow->stage->outer, "there are too many shortest paths to count "
                                                 "within this horizon; lower it, or leave it out");
    return HORO_OK;
}

static void add_source(void *context, size_t worker, size_t index)
{
    const flow_job *job = context;
    const horo_local_flow *flow = job->flow;
    horo_hop_search *search = &flow->searches[worker];
    horo_exact_sum *edges = flow->edge_totals + worker * (size_t)flow->remnant->edge_count;
    horo_exact_sum *vertices = flow->vertex_totals + worker * flow->remnant->vertex_capacity;
    horo_flow_within(search, job->sources[index], flow->horizon, job->spared);
    if (search->overflowed)
        return;
    const horo_hop *last = search->hops + search->hop_count;
    for (const horo_hop *hop = search->hops; hop < last; hop++)
        add_signed(&edges[hop->edge], job->weight * hop->flow);
    for (size_t i = 1; i < search->scanned; i++) {
        const horo_hop_visit visit = search->visits[search->order[i]];
        add_signed(&vertices[search->order[i]], job->weight * visit.paths * visit.onward);
    }
}

static horo_status add_flow(flow_job job)
{
    return horo_local_searches(job.flow, job.sources, job.count, add_source, &job);
}

static void score_region(const horo_local_flow *flow)
{
    horo_remnant *remnant = flow->remnant;
    for (size_t i = 0; i < flow->region_size; i++) {
        const horo_remnant_vertex v = remnant->vertices[flow->region[i]];
        for (const horo_half_edge *arc = v.arcs; arc < v.arcs + v.degree; arc++)
            if (flow->region[i] < arc->target)
                horo_set_score(
                    &remnant->scores, arc->edge,
                    total(flow, flow->edge_totals, (size_t)remnant->edge_count, arc->edge));
    }
}

horo_status horo_local_start(horo_local_flow *flow)
{
    flow->region_size = (size_t)flow->remnant->vertex_count;
    horo_identity(flow->region, flow->region_size);
    HORO_TRY(add_flow((flow_job){flow, flow->region, flow->region_size, 1, {-1, -1}}));
    score_region(flow);
    return HORO_OK;
}

/* Makes the region the vertices within `radius` of the centres, nearest first. */
static void mark_region(horo_local_flow *flow, const horo_vertex *centres, size_t count,
                        int32_t radius)
{
    horo_reach_within(&flow->searches[0], centres, count, radius);
    flow->region_size = flow->searches[0].reached;
    memcpy(flow->region, flow->searches[0].order, flow->region_size * sizeof *flow->region);
}

/* Reorders the region of an edge so that it starts with the vertices that lie nearer to one end
 * than to the other, whichever are fewer, and returns their number.
 */
static size_t put_side_first(const horo_local_flow *flow, const horo_vertex ends[2], uint8_t *side)
{
    const horo_hop_search *search = &flow->searches[0];
    side[ends[0]] = 1;
    side[ends[1]] = 2;
    for (size_t i = 0; i < search->hop_count; i++)
        side[search->hops[i].to] |= side[search->hops[i].from];
    size_t sizes[4] = {0}, first = 0, last = flow->region_size;
    for (size_t i = 0; i < search->reached; i++)
        sizes[side[search->order[i]]]++;
    for (size_t i = 0; i < search->reached; i++) {
        const horo_vertex v = search->order[i];
        flow->region[side[v] == (sizes[1] <= sizes[2] ? 1 : 2) ? first++ : --last] = v;
        side[v] = 0;
    }
    return first;
}

/* An affected pair has one vertex on each side of the edge. */
horo_status horo_local_delete(horo_local_flow *flow, horo_edge edge)
{
    const horo_vertex ends[2] = {flow->remnant->edges[edge].low, flow->remnant->edges[edge].high};
    mark_region(flow, ends, 2, flow->horizon - 1);
    const size_t count = put_side_first(flow, ends, flow->remnant->reached_from);
    HORO_TRY(add_flow((flow_job){flow, flow->region, count, -2, {-1, -1}}));
    horo_remnant_delete(flow->remnant, edge);
    HORO_TRY(add_flow((flow_job){flow, flow->region, count, 2, {-1, -1}}));
    score_region(flow);
    return HORO_OK;
}

/* An affected pair holds v or its copy, or else has both vertices less than the horizon from v. */
horo_status horo_local_split(horo_local_flow *flow, horo_vertex v, const bool *moves)
{
    const horo_vertex both[2] = {v, flow->remnant->vertex_count};
    mark_region(flow, &v, 1, flow->horizon);
    const size_t others = flow->searches[0].scanned - 1;
    HORO_TRY(add_flow((flow_job){flow, both, 1, -2, {-1, -1}}));
    HORO_TRY(add_flow((flow_job){flow, flow->region + 1, others, -1, {v, -1}}));
    horo_remnant_split(flow->remnant, v, moves);
    HORO_TRY(add_flow((flow_job){flow, flow->region + 1, others, 1, {v, both[1]}}));
    HORO_TRY(add_flow((flow_job){flow, both, 1, 2, {-1, -1}}));
    HORO_TRY(add_flow((flow_job){flow, both + 1, 1, 2, {v, -1}}));
    flow->region[flow->region_size++] = both[1];
    score_region(flow);
    return HORO_OK;
}
