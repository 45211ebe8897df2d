#include "clustering/divisive/local_pairs.h"

typedef struct {
    const horo_local_flow *flow;
    const horo_pair_table *table;
    const horo_vertex *sources;
    double *flows; /* by source, then by arc */
} pair_job;

static void measure_source(void *context, size_t worker, size_t row)
{
    const pair_job *job = context;
    const horo_vertex v = job->table->vertex;
    horo_hop_search *search = &job->flow->searches[worker];
    double *flows = job->flows + row * job->table->degree;
    memset(flows, 0, job->table->degree * sizeof *flows);
    horo_flow_within(search, job->sources[row], job->flow->horizon, (horo_vertex[]){-1, -1});
    size_t place = 0; /* the hops out of v come in the order of its arcs */
    for (const horo_hop *hop = search->hops; hop < search->hops + search->hop_count; hop++) {
        if (hop->from == v) {
            while (search->remnant->vertices[v].arcs[place].edge != hop->edge)
                place++;
            flows[place] = hop->flow;
        } else if (hop->to == v) {
            flows[horo_remnant_place(search->remnant, v, hop->from)] = -hop->flow;
        }
    }
}

horo_status horo_fill_local_pairs(const horo_local_flow *flow, const horo_pair_table *table)
{
    horo_reach_within(&flow->searches[0], &table->vertex, 1, flow->horizon - 1);
    const size_t count = flow->searches[0].reached - 1;
    const size_t rows = count < HORO_PAIR_SOURCES ? count : HORO_PAIR_SOURCES;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *sources = horo_take(&scratch, count, sizeof *sources);
    double *flows = horo_take(&scratch, rows * table->degree, sizeof *flows);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    memcpy(sources, flow->searches[0].order + 1, count * sizeof *sources);
    for (size_t first = 0; first < count; first += rows) {
        pair_job job = {flow, table, sources + first, flows};
        const size_t batch = count - first < rows ? count - first : rows;
        HORO_TRY(horo_local_searches(flow, job.sources, batch, measure_source, &job));
        for (size_t row = 0; row < batch && !horo_interrupted(); row++)
            horo_add_pair_source(table, flows + row * table->degree);
    }
    horo_join_pair_directions(table);
    return horo_interrupted() ? HORO_INTERRUPTED : HORO_OK;
}
