#include "generate/planted/block_model.h"

#include "core/random.h"

typedef struct {
    horo_vertex first, count;
} range;

/* The model is walked twice: to count the edges to expect, and then to draw them. */
typedef struct {
    horo_graph *graph;
    horo_run *run;
    horo_random *random; /* NULL while counting */
    double expected;
} walk;

static range blocks_between(horo_block_model model, int32_t from, int32_t to)
{
    return (range){model.first[from], model.first[to] - model.first[from]};
}

/* Skips from one edge to the next among all rows by all columns. */
static horo_status visit(walk *state, range rows, range columns, double p)
{
    const uint64_t width = (uint64_t)columns.count, cells = (uint64_t)rows.count * width;
    const bool directed = state->graph->directed;
    if (!state->random) {
        const bool halved = !directed && rows.first == columns.first;
        state->expected += p * (double)cells / (halved ? 2 : 1);
        return HORO_OK;
    }
    for (uint64_t cell = 0; p > 0 && cell < cells; cell++) {
        const double gap = horo_random_failures(state->random, p);
        if (gap >= (double)(cells - cell))
            break;
        cell += (uint64_t)gap;
        const horo_vertex u = rows.first + (horo_vertex)(cell / width);
        const horo_vertex v = columns.first + (horo_vertex)(cell % width);
        if (directed ? u != v : u < v)
            HORO_TRY(horo_graph_add_edge(state->graph, u, v, state->run));
    }
    return HORO_OK;
}

static horo_status visit_row(walk *state, horo_block_model model, int32_t block)
{
    const range rows = blocks_between(model, block, block + 1);
    const int32_t start = state->graph->directed ? 0 : block;
    if (!model.p) {
        HORO_TRY(visit(state, rows, blocks_between(model, start, block), model.p_out));
        HORO_TRY(visit(state, rows, rows, model.p_in));
        return visit(state, rows, blocks_between(model, block + 1, model.block_count), model.p_out);
    }
    const double *p = model.p + (size_t)block * (size_t)model.block_count;
    for (int32_t other = start; other < model.block_count; other++)
        HORO_TRY(visit(state, rows, blocks_between(model, other, other + 1), p[other]));
    return HORO_OK;
}

static horo_status visit_all(walk *state, horo_block_model model)
{
    for (int32_t block = 0; block < model.block_count; block++) {
        HORO_TRY(horo_step(state->run, "drawing blocks", (size_t)block, (size_t)model.block_count));
        HORO_TRY(visit_row(state, model, block));
    }
    return HORO_OK;
}

horo_status horo_blocks(horo_block_model model, uint64_t seed, horo_run *run, horo_graph *graph)
{
    horo_random random = horo_random_stream(seed, 0);
    walk counting = {graph, run, NULL, 0}, drawing = {graph, run, &random, 0};
    HORO_TRY(visit_all(&counting, model));
    HORO_TRY(horo_graph_reserve(graph, model.first[model.block_count], counting.expected, run));
    HORO_TRY(visit_all(&drawing, model));
    return horo_graph_finish(graph, run);
}
