#include "graph/triangles.h"

#include "graph/arcs.h"

/* Ordering by degree and listing only later neighbours keeps a hub's list from being scanned once
 * per neighbour (Chiba and Nishizeki, Arboricity and Subgraph Listing Algorithms, 1985).
 */
static bool comes_before(const horo_arcs *arcs, horo_vertex u, horo_vertex v)
{
    const size_t u_degree = horo_arc_count(arcs, u), v_degree = horo_arc_count(arcs, v);
    return u_degree != v_degree ? u_degree < v_degree : u < v;
}

static void keep_later_neighbors(const horo_arcs *arcs, horo_arcs *later)
{
    size_t count = 0;
    for (horo_vertex u = 0; u < arcs->vertex_count; u++) {
        for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++)
            if (comes_before(arcs, u, arcs->target[arc]))
                later->target[count++] = arcs->target[arc];
        later->first[u + 1] = count;
    }
}

/* Credits all three corners of each triangle that starts at u. */
static void count_from(const horo_arcs *later, horo_vertex u, horo_vertex *mark, double *triangles)
{
    for (size_t arc = later->first[u]; arc < later->first[u + 1]; arc++)
        mark[later->target[arc]] = u + 1;
    for (size_t arc = later->first[u]; arc < later->first[u + 1]; arc++) {
        const horo_vertex v = later->target[arc];
        for (size_t next = later->first[v]; next < later->first[v + 1]; next++) {
            const horo_vertex w = later->target[next];
            if (mark[w] == u + 1) {
                triangles[u]++;
                triangles[v]++;
                triangles[w]++;
            }
        }
    }
}

horo_status horo_local_clustering(const horo_graph *graph, horo_run *run, double *coefficient)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_arcs arcs;
    const horo_arc_choice choice = {.direction = HORO_BOTH};
    HORO_TRY(horo_build_arcs(graph, choice, run, &scratch, &arcs));
    const size_t n = (size_t)graph->vertex_count;
    horo_arcs later = {.first = horo_take(&scratch, n + 1, sizeof(size_t)),
                       .target = horo_take(&scratch, arcs.first[n] / 2, sizeof(horo_vertex))};
    horo_vertex *mark = horo_take(&scratch, n, sizeof *mark);
    if (scratch.failed)
        return HORO_NO_MEMORY;

    keep_later_neighbors(&arcs, &later);
    memset(coefficient, 0, n * sizeof *coefficient);
    for (horo_vertex u = 0; u < graph->vertex_count; u++) {
        HORO_TRY(horo_progress(run, "clustering", (double)u / (double)n));
        count_from(&later, u, mark, coefficient);
    }
    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        const double degree = (double)horo_arc_count(&arcs, v);
        coefficient[v] = degree < 2 ? 0 : 2 * coefficient[v] / (degree * (degree - 1));
    }
    return HORO_OK;
}
