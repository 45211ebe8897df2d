#include "generate/watts_strogatz.h"

#include "generate/classic.h"
#include "generate/strangers.h"

static const char task[] = "small world";

/* With probability p, a vertex that u could be joined to; otherwise -1. */
static horo_vertex maybe_draw(const horo_strangers *strangers, horo_vertex u, double p,
                              horo_random *random)
{
    return horo_random_unit(random) < p ? horo_strangers_draw(strangers, u, random) : -1;
}

static horo_status rewire(horo_graph *graph, double p, horo_strangers *strangers,
                          horo_random *random, horo_run *run)
{
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        HORO_TRY(horo_step(run, task, (size_t)edge, (size_t)graph->edge_count));
        const horo_vertex u = graph->tail[edge], v = maybe_draw(strangers, u, p, random);
        if (v >= 0) {
            horo_strangers_part(strangers, u, graph->head[edge]);
            horo_strangers_join(strangers, u, v);
            graph->head[edge] = v;
        }
    }
    return HORO_OK;
}

static horo_status add_shortcuts(horo_graph *graph, double p, horo_strangers *strangers,
                                 horo_random *random, horo_run *run)
{
    for (horo_vertex u = 0; u < graph->vertex_count; u++) {
        const horo_vertex v = maybe_draw(strangers, u, p, random);
        if (v >= 0) {
            horo_strangers_join(strangers, u, v);
            HORO_TRY(horo_graph_add_edge(graph, u, v, run));
        }
    }
    return HORO_OK;
}

static horo_status randomize(horo_graph *graph, horo_small_world model, size_t most_edges,
                             uint64_t seed, horo_run *run)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_strangers strangers = horo_strangers_new(&scratch, model.n, most_edges);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        HORO_TRY(horo_step(run, task, (size_t)edge, 0));
        horo_strangers_join(&strangers, graph->tail[edge], graph->head[edge]);
    }
    horo_random random = horo_random_stream(seed, 0);
    return model.mode == HORO_REWIRE ? rewire(graph, model.p, &strangers, &random, run)
                                     : add_shortcuts(graph, model.p, &strangers, &random, run);
}

horo_status horo_watts_strogatz(horo_small_world model, uint64_t seed, horo_run *run,
                                horo_graph *graph)
{
    if (model.k % 2 != 0)
        return horo_fail(run, "k must be even, as half of the neighbours lie on each side, not %d",
                         model.k);
    if (model.k >= model.n)
        return horo_fail(run, "k must be less than n (k is %d, n is %d)", model.k, model.n);
    const horo_vertex reach = model.k / 2;
    const double most_edges = (double)model.n * (reach + (model.mode == HORO_ADD_SHORTCUTS));
    HORO_TRY(horo_graph_reserve(graph, model.n, most_edges, run));
    HORO_TRY(horo_add_ring(graph, reach, run));
    HORO_TRY(randomize(graph, model, (size_t)most_edges, seed, run));
    return horo_graph_finish(graph, run);
}
