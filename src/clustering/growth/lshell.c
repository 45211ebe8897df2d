/* Most rows are never compared. Two differ by at least the difference of their sizes; and a step of
 * g from one row to the next brings no third row nearer by more than g.
 */
#include "clustering/growth/lshell.h"

#include "core/parallel.h"

#include <stdlib.h>

enum {
    BLOCK_SIZE = 8
};

typedef struct {
    horo_neighbors neighbors;
    horo_shell_rule rule;
    horo_shells *shells; /* by worker */
    size_t n, words;
    uint64_t *bits;
    int32_t *size;  /* by vertex */
    int32_t *floor; /* by vertex: its row is at least this far from the latest one placed */
    horo_hamming_function *hamming;
} membership;

static uint64_t *row_of(const membership *matrix, horo_vertex v)
{
    return matrix->bits + (size_t)v * matrix->words;
}

static void fill_rows(void *context, size_t worker, size_t block)
{
    membership *matrix = context;
    horo_shells shells = matrix->shells[worker];
    const size_t end = horo_block_end(matrix->n, BLOCK_SIZE, block);
    for (size_t v = block * BLOCK_SIZE; v < end && !horo_interrupted(); v++) {
        horo_grow_shells(&shells, &matrix->neighbors, (horo_vertex)v, matrix->rule);
        uint64_t *row = row_of(matrix, (horo_vertex)v);
        for (size_t i = 0; i < shells.size; i++)
            row[shells.members[i] / 64] |= UINT64_C(1) << shells.members[i] % 64;
        matrix->size[v] = (int32_t)shells.size;
    }
}

static int32_t distance(const membership *matrix, horo_vertex u, horo_vertex v)
{
    return matrix->hamming(row_of(matrix, u), row_of(matrix, v), matrix->words);
}

/* Carries the floors over a `step` to the row at `position`. Returns the later position of least.
 */
static size_t lower_floors(const membership *matrix, const horo_vertex *order, size_t position,
                           int32_t step)
{
    size_t lowest = position + 1;
    int32_t least = INT32_MAX;
    for (size_t later = position + 1; later < matrix->n; later++) {
        const int32_t by_step = matrix->floor[order[later]] - step;
        const int32_t by_size = abs(matrix->size[order[later]] - matrix->size[order[position]]);
        const int32_t floor = by_step > by_size ? by_step : by_size;
        matrix->floor[order[later]] = floor;
        if (floor < least) {
            least = floor;
            lowest = later;
        }
    }
    return lowest;
}

static void bring_nearest(const membership *matrix, horo_vertex *order, size_t position,
                          int32_t step)
{
    size_t nearest = lower_floors(matrix, order, position, step);
    int32_t least = distance(matrix, order[position], order[nearest]);
    for (size_t later = position + 1; later < matrix->n; later++) {
        int32_t *floor = &matrix->floor[order[later]];
        const int32_t to_beat = least + (later < nearest);
        if (*floor >= to_beat)
            continue;
        *floor = distance(matrix, order[position], order[later]);
        if (*floor < to_beat) {
            least = *floor;
            nearest = later;
        }
    }
    const horo_vertex displaced = order[position + 1];
    order[position + 1] = order[nearest];
    order[nearest] = displaced;
}

horo_status horo_lshell_gaps(const horo_graph *graph, horo_shell_rule rule, bool sort,
                             horo_run *run, horo_vertex *order, int32_t *gap)
{
    const size_t n = (size_t)graph->vertex_count, words = horo_block_count(n, 64);
    const size_t blocks = horo_block_count(n, BLOCK_SIZE), workers = horo_worker_count(run, blocks);
    horo_arena scratch HORO_SCOPED = {0};
    membership matrix = {horo_neighbors_new(graph, &scratch),
                         rule,
                         horo_take(&scratch, workers, sizeof(horo_shells)),
                         n,
                         words,
                         horo_take(&scratch, n * words, sizeof(uint64_t)),
                         horo_take(&scratch, n, sizeof(int32_t)),
                         horo_take(&scratch, n, sizeof(int32_t)),
                         HORO_SIMD_PICK(run->simd, horo_hamming)};
    for (size_t worker = 0; worker < workers && !scratch.failed; worker++)
        matrix.shells[worker] = horo_shells_new(graph, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        horo_list_neighbors(&matrix.neighbors, v);
    HORO_TRY(horo_parallel(run, "growing shells", blocks, fill_rows, &matrix));

    for (size_t position = 0; position + 1 < n; position++) {
        HORO_TRY(horo_progress(run, "sorting shells", (double)position / (double)n));
        if (sort)
            bring_nearest(&matrix, order, position, position > 0 ? gap[position - 1] : 0);
        gap[position] = distance(&matrix, order[position], order[position + 1]);
    }
    return HORO_OK;
}
