#include "clustering/kmeans/wave.h"
#include "core/lanes.h"

/* Pushing along an arc costs about as much as pulling along this many. */
enum {
    PUSH_COST = 4
};

static bool is_worth_pushing(const horo_arcs *arcs, const horo_wave *wave)
{
    size_t cost = wave->touched_count;
    for (size_t i = 0; i < wave->touched_count; i++)
        cost += horo_arc_count(arcs, wave->touched[i]);
    return PUSH_COST * cost < arcs->first[arcs->vertex_count] + (size_t)arcs->vertex_count;
}

HORO_INLINE horo_lanes weighed(const double *weight, size_t arc, horo_lanes signal)
{
    return weight ? lanes_multiply(signal, lanes_all(weight[arc])) : signal;
}

HORO_INLINE void push(const horo_arcs *arcs, const double *weight, horo_wave *wave)
{
    horo_wave local = *wave;
    const size_t senders = local.touched_count;
    for (size_t i = 0; i < senders; i++)
        local.spare[local.touched[i]] = local.value[local.touched[i]];
    for (size_t i = 0; i < senders; i++) {
        const horo_vertex u = local.touched[i];
        const horo_lanes signal = lanes_load(&local.value[u]);
        const horo_vertex *target = arcs->target;
        for (size_t arc = arcs->first[u], end = arcs->first[u + 1]; arc < end; arc++) {
            horo_wave_touch(&local, target[arc]);
            lanes_add_to(&local.spare[target[arc]], weighed(weight, arc, signal));
        }
    }
    wave->touched_count = local.touched_count;
}

/* Two sums take turns, so that an addition need not wait for the one before. */
HORO_INLINE void pull(const horo_arcs *arcs, const double *weight, size_t from, horo_wave *wave)
{
    const horo_row *value = wave->value;
    const horo_vertex *target = arcs->target;
    for (size_t v = from; v < (size_t)arcs->vertex_count; v++) {
        horo_lanes even = lanes_load(&value[v]), odd = lanes_all(0);
        size_t arc = arcs->first[v];
        const size_t end = arcs->first[v + 1];
        for (; arc + 1 < end; arc += 2) {
            even = lanes_add(even, weighed(weight, arc, lanes_load(&value[target[arc]])));
            odd = lanes_add(odd, weighed(weight, arc + 1, lanes_load(&value[target[arc + 1]])));
        }
        if (arc < end)
            even = lanes_add(even, weighed(weight, arc, lanes_load(&value[target[arc]])));
        lanes_store(&wave->spare[v], lanes_add(even, odd));
    }
}

/* Multiplies by B. A literal NULL compiles to a loop without weights. */
static void step(const horo_arcs *arcs, size_t from, horo_wave *wave)
{
    wave->dense = wave->dense || !is_worth_pushing(arcs, wave);
    if (wave->dense && arcs->length)
        pull(arcs, arcs->length, from, wave);
    else if (wave->dense)
        pull(arcs, NULL, from, wave);
    else
        push(arcs, arcs->length, wave);
    horo_row *stepped = wave->spare;
    wave->spare = wave->value;
    wave->value = stepped;
}

static size_t live_count(const horo_signal_space *space, const horo_wave *wave)
{
    return wave->dense ? (size_t)space->arcs.vertex_count : wave->touched_count;
}

/* The i-th of the vertices at which the wave may not be zero. */
static size_t live_vertex(const horo_wave *wave, size_t i)
{
    return wave->dense ? i : (size_t)wave->touched[i];
}

void HORO_SIMD_NAME(horo_spread)(const horo_signal_space *space, size_t from, horo_wave *wave)
{
    for (int32_t steps = 0; steps < space->tau && !horo_interrupted(); steps++)
        step(&space->arcs, 0, wave);
    horo_lanes squares = lanes_all(0);
    for (size_t i = 0, count = live_count(space, wave); i < count; i++) {
        const horo_lanes signal = lanes_load(&wave->value[live_vertex(wave, i)]);
        squares = lanes_add_product(squares, signal, signal);
    }
    lanes_store(&wave->squares, squares);
    if (from == (size_t)space->arcs.vertex_count)
        return;
    for (int32_t left = space->tau; left > 0 && !horo_interrupted(); left--)
        step(&space->arcs, left == 1 ? from : 0, wave);
}

void HORO_SIMD_NAME(horo_measure)(const horo_signal_space *space, horo_wave *wave)
{
    const horo_lanes both = lanes_add(lanes_all(1), lanes_load(&wave->squares));
    for (horo_vertex v = 0; v < space->arcs.vertex_count; v++) {
        const horo_lanes square = lanes_add_product(both, lanes_load(&wave->value[v]),
                                                    lanes_all(-2 / space->row_length[v]));
        lanes_store(&wave->value[v],
                    lanes_keep(lanes_less(lanes_all(HORO_LEAST_SQUARE), square), square));
    }
    wave->dense = true;
}

void HORO_SIMD_NAME(horo_raise_closest)(const horo_signal_space *space, const horo_wave *wave,
                                        size_t first, double *closest)
{
    /* A row is at least 1 long, so the maximum changes only lanes that have no vertex. */
    const horo_lanes length = lanes_sqrt(lanes_max(lanes_load(&wave->squares), lanes_all(1)));
    const horo_lanes scale = lanes_divide(lanes_all(1), length);
    for (size_t i = wave->dense ? first : 0, count = live_count(space, wave); i < count; i++) {
        const size_t v = live_vertex(wave, i);
        const horo_lanes product = lanes_multiply(lanes_load(&wave->value[v]), scale);
        if (v <= first || !lanes_less(lanes_all(closest[v]), product))
            continue;
        horo_row products;
        lanes_store(&products, product);
        for (size_t lane = 0; lane < HORO_LANES && first + lane < v; lane++)
            closest[v] = products.lane[lane] > closest[v] ? products.lane[lane] : closest[v];
    }
}

/* exp(-x) for x >= 0, to 1e-13 of itself or to 1e-27: the series of a 512th, squared 9 times. */
HORO_INLINE horo_lanes lanes_decay(horo_lanes x)
{
    x = lanes_multiply(lanes_min(x, lanes_all(64)), lanes_all(-1.0 / 512));
    double coefficient = 1.0 / 362880;
    horo_lanes sum = lanes_all(coefficient);
#pragma GCC unroll 9
    for (int power = 9; power > 0; power--) {
        coefficient *= power;
        sum = lanes_add_product(lanes_all(power > 2 ? coefficient : 1), sum, x);
    }
#pragma GCC unroll 9
    for (int squarings = 0; squarings < 9; squarings++)
        sum = lanes_multiply(sum, sum);
    return sum;
}

void HORO_SIMD_NAME(horo_sum_bells)(const horo_row *squares, size_t n, const horo_row *width,
                                    horo_row *sum)
{
    const horo_lanes scale = lanes_divide(lanes_all(1), lanes_load(width));
    horo_lanes total = lanes_all(0);
    for (size_t v = 0; v < n; v++)
        total = lanes_add(total, lanes_decay(lanes_multiply(lanes_load(&squares[v]), scale)));
    lanes_store(sum, total);
}

void HORO_SIMD_NAME(horo_sum_roots)(const horo_row *squares, const horo_vertex *rows, size_t count,
                                    horo_row *sum)
{
    horo_lanes total = lanes_all(0);
    for (size_t i = 0; i < count; i++)
        total = lanes_add(total, lanes_sqrt(lanes_load(&squares[rows[i]])));
    lanes_store(sum, total);
}
