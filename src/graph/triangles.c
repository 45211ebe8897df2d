/* Ordering by degree and listing only later neighbours keeps a hub's list from being scanned once
 * per neighbour (Chiba and Nishizeki, Arboricity and Subgraph Listing Algorithms, 1985).
 */
#include "graph/triangles.h"

#include "core/parallel.h"
#include "graph/arcs.h"

enum {
    BLOCK = 128
};

typedef struct {
    horo_arcs arcs;
    horo_vertex *later;       /* v's later neighbours start where its arcs do */
    horo_vertex *later_count; /* by vertex */
    uint64_t *rank;           /* by vertex: its number of arcs, then its own number */
    double *pairs;
    uint8_t *marks;   /* by worker, then by vertex */
    uint64_t *counts; /* the same */
} triangle_job;

static void orient_block(void *context, size_t worker, size_t block)
{
    (void)worker;
    const triangle_job job = *(const triangle_job *)context;
    const size_t end = horo_block_end((size_t)job.arcs.vertex_count, BLOCK, block);
    for (size_t u = block * BLOCK; u < end; u++) {
        horo_vertex *later = job.later + job.arcs.first[u], previous = -1, count = 0, degree = 0;
        for (size_t arc = job.arcs.first[u]; arc < job.arcs.first[u + 1]; arc++) {
            const horo_vertex v = later[count] = job.arcs.target[arc];
            degree += (v != previous) & ((size_t)v != u);
            count += (v != previous) & (job.rank[v] > job.rank[u]);
            previous = v;
        }
        job.later_count[u] = count;
        job.pairs[u] = degree < 2 ? 0 : degree * (degree - 1.0) / 2;
    }
}

/* Credits all three corners of each triangle that starts at u. */
static void count_from(const triangle_job *job, size_t u, uint8_t *restrict mark,
                       uint64_t *restrict count)
{
    const horo_vertex *own = job->later + job->arcs.first[u], own_count = job->later_count[u];
    for (horo_vertex i = 0; i < own_count; i++)
        mark[own[i]] = 1;
    for (horo_vertex i = 0; i < own_count; i++) {
        const horo_vertex *next = job->later + job->arcs.first[own[i]];
        const horo_vertex *end = next + job->later_count[own[i]];
        uint64_t found = 0;
        for (; next < end; next++) {
            found += mark[*next];
            count[*next] += mark[*next];
        }
        count[own[i]] += found;
        count[u] += found;
    }
    for (horo_vertex i = 0; i < own_count; i++)
        mark[own[i]] = 0;
}

static void count_block(void *context, size_t worker, size_t block)
{
    const triangle_job *job = context;
    const size_t n = (size_t)job->arcs.vertex_count, end = horo_block_end(n, BLOCK, block);
    for (size_t u = block * BLOCK; u < end && !horo_interrupted(); u++)
        if (job->later_count[u] > 1)
            count_from(job, u, job->marks + worker * n, job->counts + worker * n);
}

horo_status horo_triangles(const horo_graph *graph, horo_run *run, double *triangles, double *pairs)
{
    const size_t n = (size_t)graph->vertex_count, blocks = horo_block_count(n, BLOCK);
    const size_t workers = horo_worker_count(run, blocks);
    horo_arena scratch HORO_SCOPED = {0};
    triangle_job job = {.later =
                            horo_take(&scratch, 2 * (size_t)graph->edge_count, sizeof(horo_vertex)),
                        .later_count = horo_take(&scratch, n, sizeof(horo_vertex)),
                        .rank = horo_take(&scratch, n, sizeof(uint64_t)),
                        .marks = horo_take(&scratch, workers * n, sizeof(uint8_t)),
                        .counts = horo_take(&scratch, workers * n, sizeof(uint64_t))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    job.pairs = pairs;
    HORO_TRY(horo_view_arcs(graph, HORO_BOTH, false, run, &scratch, &job.arcs));
    for (size_t v = 0; v < n; v++)
        job.rank[v] = horo_arc_count(&job.arcs, (horo_vertex)v) << 32 | v;
    HORO_TRY(horo_parallel(run, "triangles", blocks, orient_block, &job));
    HORO_TRY(horo_parallel(run, "triangles", blocks, count_block, &job));
    for (size_t v = 0; v < n; v++) {
        uint64_t total = 0;
        for (size_t worker = 0; worker < workers; worker++)
            total += job.counts[worker * n + v];
        triangles[v] = (double)total;
    }
    return HORO_OK;
}
