#include "clustering/kmeans/signal.h"

#include "clustering/kmeans/wave.h"
#include "core/parallel.h"
#include "graph/arcs.h"

#include <math.h>

/* The largest sum of a row of B. No entry of B^k is above its k-th power. */
static double greatest_growth(const horo_arcs *arcs)
{
    double greatest = 1;
    for (horo_vertex v = 0; v < arcs->vertex_count; v++) {
        double sum = 1;
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++)
            sum += arcs->length ? arcs->length[arc] : 1;
        greatest = sum > greatest ? sum : greatest;
    }
    return greatest;
}

horo_status horo_signal_space_new(const horo_graph *graph, int32_t tau, const horo_vertex *number,
                                  horo_run *run, horo_arena *arena, horo_signal_space *space)
{
    *space = (horo_signal_space){.arcs = graph->out, .tau = tau};
    const horo_arc_choice choice = {
        .with_lengths = true, .number = number, .vertex_count = graph->vertex_count};
    if (number || graph->weight)
        HORO_TRY(horo_build_arcs(graph, choice, run, arena, &space->arcs));
    if (2.0 * tau * log10(greatest_growth(&space->arcs)) > 300)
        return horo_fail(run,
                         "after tau = %d steps the signals could outgrow a number; lower tau%s",
                         tau, graph->weight ? ", or scale the weights down" : "");
    return HORO_OK;
}

horo_wave *horo_waves_new(const horo_signal_space *space, size_t workers, horo_arena *arena)
{
    const size_t n = (size_t)space->arcs.vertex_count;
    horo_wave *waves = horo_take(arena, workers, sizeof *waves);
    for (size_t worker = 0; waves && worker < workers; worker++)
        waves[worker] = (horo_wave){.value = horo_take(arena, n, sizeof(horo_row)),
                                    .spare = horo_take(arena, n, sizeof(horo_row)),
                                    .is_touched = horo_take(arena, n, sizeof(bool)),
                                    .touched = horo_take(arena, n + 1, sizeof(horo_vertex))};
    return waves;
}

static void clear(const horo_signal_space *space, horo_wave *wave)
{
    if (wave->dense) {
        memset(wave->value, 0, (size_t)space->arcs.vertex_count * sizeof(horo_row));
        memset(wave->spare, 0, (size_t)space->arcs.vertex_count * sizeof(horo_row));
    }
    for (size_t i = 0; i < wave->touched_count; i++) {
        const horo_vertex v = wave->touched[i];
        wave->is_touched[v] = false;
        if (!wave->dense)
            wave->value[v] = wave->spare[v] = (horo_row){0};
    }
    wave->touched_count = 0;
    wave->dense = false;
}

static void emit(horo_wave *wave, horo_vertex v, size_t lane, double signal)
{
    horo_wave_touch(wave, v);
    wave->value[v].lane[lane] = signal;
}

static size_t lanes_from(size_t first, int32_t count)
{
    return (size_t)count - first < HORO_LANES ? (size_t)count - first : HORO_LANES;
}

void horo_wave_from_vertices(const horo_signal_space *space, size_t first, horo_wave *wave)
{
    clear(space, wave);
    for (size_t lane = 0; lane < lanes_from(first, space->arcs.vertex_count); lane++)
        emit(wave, (horo_vertex)(first + lane), lane, 1);
}

static void spread_and_measure(const horo_signal_space *space, horo_simd simd, horo_wave *wave)
{
    HORO_SIMD_PICK(simd, horo_spread)(space, 0, wave);
    HORO_SIMD_PICK(simd, horo_measure)(space, wave);
}

size_t horo_measure_from_means(const horo_signal_space *space, const horo_sets *sets, size_t first,
                               horo_simd simd, horo_wave *wave)
{
    const size_t lanes = lanes_from(first, sets->count);
    clear(space, wave);
    for (size_t lane = 0; lane < lanes; lane++) {
        const horo_vertex *member = horo_set_members(sets, (int32_t)(first + lane));
        const size_t size = horo_set_size(sets, (int32_t)(first + lane));
        for (size_t i = 0; i < size; i++)
            emit(wave, member[i], lane, 1 / (space->row_length[member[i]] * (double)size));
    }
    spread_and_measure(space, simd, wave);
    return lanes;
}

size_t horo_measure_from_points(const horo_signal_space *space, size_t first, horo_simd simd,
                                horo_wave *wave)
{
    const size_t lanes = lanes_from(first, space->arcs.vertex_count);
    clear(space, wave);
    for (size_t lane = 0; lane < lanes; lane++)
        emit(wave, (horo_vertex)(first + lane), lane, 1 / space->row_length[first + lane]);
    spread_and_measure(space, simd, wave);
    return lanes;
}

horo_status horo_signal_row(const horo_signal_space *space, horo_vertex v, horo_run *run,
                            double *row)
{
    const size_t n = (size_t)space->arcs.vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_wave *wave = horo_waves_new(space, 1, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    emit(wave, v, 0, 1);
    HORO_SIMD_PICK(run->simd, horo_spread)(space, n, wave);
    for (size_t u = 0; u < n; u++)
        row[u] = wave->value[u].lane[0];
    return horo_interrupted() ? HORO_INTERRUPTED : HORO_OK;
}

typedef struct {
    const horo_signal_space *space;
    horo_simd simd;
    horo_wave *waves;
    double *row_length;
} length_job;

static void measure_rows(void *context, size_t worker, size_t block)
{
    const length_job *job = context;
    const horo_vertex n = job->space->arcs.vertex_count;
    horo_wave *wave = &job->waves[worker];
    horo_wave_from_vertices(job->space, block * HORO_LANES, wave);
    HORO_SIMD_PICK(job->simd, horo_spread)(job->space, (size_t)n, wave);
    for (size_t lane = 0; lane < lanes_from(block * HORO_LANES, n); lane++)
        job->row_length[block * HORO_LANES + lane] = sqrt(wave->squares.lane[lane]);
}

horo_status horo_row_lengths(const horo_signal_space *space, horo_run *run, double *row_length)
{
    const size_t blocks = horo_block_count((size_t)space->arcs.vertex_count, HORO_LANES);
    horo_arena scratch HORO_SCOPED = {0};
    length_job job = {space, run->simd,
                      horo_waves_new(space, horo_worker_count(run, blocks), &scratch), NULL};
    job.row_length = row_length;
    if (scratch.failed)
        return HORO_NO_MEMORY;
    return horo_parallel(run, "spreading signals", blocks, measure_rows, &job);
}
