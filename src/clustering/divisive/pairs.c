#include "clustering/divisive/pairs.h"

#include "centrality/flow/single.h"
#include "core/parallel.h"

enum {
    BLOCK_SIZE = 8
};

/* A vertex that has a table. A path between two of its blocks is any path out through the one,
 * joined to any path out through the other.
 */
typedef struct {
    const horo_pair_table *table;
    double *onward;          /* by arc: the flow that the vertex itself sends along it */
    const horo_block **side; /* by arc */
    horo_vertex number;      /* in the block at hand */
    size_t column;           /* where its arcs start in a row of flows */
} junction;

/* An arc of a junction, in the block at hand. */
typedef struct {
    horo_vertex from, to;
    horo_edge edge;
    size_t column;
} gauge;

typedef struct {
    horo_block_network network;
    junction **junctions;
    gauge *gauges;
    size_t junction_count, gauge_count, columns;
    size_t first_source, source_count; /* of the rows at hand */
    double *flows;                     /* by source, then by column */
    horo_single *singles;              /* by worker */
    horo_exact_sum *totals;            /* by worker, then by edge */
} block_job;

static void measure_sources(void *context, size_t worker, size_t block)
{
    const block_job *job = context;
    const horo_flow_network *network = &job->network.flow;
    const double *distance = job->singles[worker].search.distance;
    horo_exact_sum *totals = job->totals + worker * network->score_count;
    const size_t end = horo_block_end(job->source_count, BLOCK_SIZE, block);
    for (size_t row = block * BLOCK_SIZE; row < end && !horo_interrupted(); row++) {
        for (size_t i = 0; i < job->gauge_count; i++)
            totals[job->gauges[i].edge] = (horo_exact_sum){0, 0};
        horo_single_source(network, &job->singles[worker], (horo_vertex)(job->first_source + row),
                           totals);
        for (size_t i = 0; i < job->gauge_count; i++) {
            const gauge arc = job->gauges[i];
            const double flow = horo_exact_total(totals, 1, 0, (size_t)arc.edge);
            job->flows[row * job->columns + arc.column] =
                distance[arc.to] < distance[arc.from] ? -flow : flow;
        }
    }
}

static void add_sources(void *context, size_t worker, size_t index)
{
    const block_job *job = context;
    const junction *at = job->junctions[index];
    (void)worker;
    for (size_t row = 0; row < job->source_count && !horo_interrupted(); row++) {
        const double *flows = job->flows + row * job->columns + at->column;
        if (job->first_source + row != (size_t)at->number)
            horo_add_pair_source(at->table, flows);
        else
            for (size_t u = 0; u < at->table->degree; u++)
                at->onward[u] += flows[u] / job->network.flow.mass[at->number];
    }
}

static void place_gauges(block_job *job, const horo_remnant *remnant, const horo_block *block,
                         junction *const *junction_at)
{
    const horo_arcs *arcs = &job->network.flow.forward;
    for (horo_vertex v = 0; v < arcs->vertex_count; v++) {
        junction *at = junction_at[job->network.vertices[v]];
        if (!at)
            continue;
        at->number = v;
        at->column = job->columns;
        job->columns += at->table->degree;
        job->junctions[job->junction_count++] = at;
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++) {
            const size_t place = horo_remnant_place(remnant, at->table->vertex,
                                                    job->network.vertices[arcs->target[arc]]);
            at->side[place] = block;
            job->gauges[job->gauge_count++] =
                (gauge){v, arcs->target[arc], arcs->edge[arc], at->column + place};
        }
    }
}

static horo_status search_block(const horo_blocks *blocks, const horo_block *block,
                                junction *const *junction_at, horo_stage *stage)
{
    horo_arena scratch HORO_SCOPED = {0};
    block_job job = {.junctions = horo_take(&scratch, block->edge_count + 1, sizeof(junction *)),
                     .gauges = horo_take(&scratch, 2 * block->edge_count, sizeof(gauge))};
    HORO_TRY(horo_build_block(blocks, block, &stage->run, &scratch, &job.network));
    if (scratch.failed)
        return HORO_NO_MEMORY;
    place_gauges(&job, blocks->remnant, block, junction_at);

    const size_t n = (size_t)job.network.flow.forward.vertex_count;
    const size_t rows = n < HORO_PAIR_SOURCES ? n : HORO_PAIR_SOURCES;
    horo_run *run = horo_stage_run(stage, n * 2 * block->edge_count);
    const size_t workers = horo_worker_count(run, horo_block_count(rows, BLOCK_SIZE));
    job.flows = horo_take(&scratch, rows * job.columns, sizeof *job.flows);
    job.totals = horo_take(&scratch, workers * block->edge_count, sizeof *job.totals);
    job.singles = horo_take(&scratch, workers, sizeof *job.singles);
    for (size_t worker = 0; worker < workers && !scratch.failed; worker++)
        job.singles[worker] = horo_single_new(&job.network.flow, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (; job.first_source < n; job.first_source += rows) {
        job.source_count = n - job.first_source < rows ? n - job.first_source : rows;
        HORO_TRY(horo_parallel(run, stage->task, horo_block_count(job.source_count, BLOCK_SIZE),
                               measure_sources, &job));
        HORO_TRY(horo_parallel(run, stage->task, job.junction_count, add_sources, &job));
    }
    return HORO_OK;
}

static bool has_junction(const horo_remnant *remnant, const horo_block *block,
                         junction *const *junction_at)
{
    for (size_t i = 0; i < block->edge_count; i++) {
        const horo_remnant_edge edge = remnant->edges[block->edges[i]];
        if (junction_at[edge.low] || junction_at[edge.high])
            return true;
    }
    return false;
}

static void join_blocks(const junction *at)
{
    const size_t degree = at->table->degree;
    for (size_t u = 0; u < degree; u++)
        for (size_t w = 0; w < degree; w++)
            if (at->side[u] != at->side[w])
                at->table->cell[u * degree + w] = at->onward[u] * at->onward[w];
}

horo_status horo_fill_pairs(const horo_blocks *blocks, horo_stage *stage,
                            const horo_pair_table *tables, size_t count)
{
    horo_arena scratch HORO_SCOPED = {0};
    junction *junctions = horo_take(&scratch, count, sizeof *junctions);
    junction **junction_at =
        horo_take(&scratch, (size_t)blocks->remnant->vertex_count, sizeof(junction *));
    for (size_t i = 0; i < count && !scratch.failed; i++) {
        junctions[i] =
            (junction){&tables[i], horo_take(&scratch, tables[i].degree, sizeof(double)),
                       .side = horo_take(&scratch, tables[i].degree, sizeof(horo_block *))};
        junction_at[tables[i].vertex] = &junctions[i];
    }
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t i = 0; i < blocks->count; i++)
        if (has_junction(blocks->remnant, &blocks->list[i], junction_at))
            HORO_TRY(search_block(blocks, &blocks->list[i], junction_at, stage));
    for (size_t i = 0; i < count; i++) {
        join_blocks(&junctions[i]);
        horo_join_pair_directions(&tables[i]);
    }
    return HORO_OK;
}
