/* A level pushes from the frontier while that is small, and otherwise pulls into the vertices that
 * some source has yet to reach (Beamer, Asanović and Patterson, Direction-Optimizing Breadth-First
 * Search, 2012). No branch depends on the bits.
 */
#include "core/lanes.h"
#include "graph/shells/bit_sweep.h"

enum {
    PARTS = HORO_BIT_WORDS / (2 * HORO_WIDTH),
    PUSH_COST = 4, /* of an arc, against pulling along it */
    MOST_PLANES = 32
};

#define EACH_PART(p) _Pragma("GCC unroll 4") for (size_t(p) = 0; (p) < PARTS; (p)++)

typedef uint32_t part __attribute__((vector_size(8 * HORO_WIDTH), may_alias));

typedef struct {
    part part[PARTS];
} bits;

HORO_INLINE bits load(const horo_bit_row *row)
{
    bits x;
    EACH_PART(p)
    x.part[p] = ((const part *)row)[p];
    return x;
}

HORO_INLINE void store(horo_bit_row *row, bits x)
{
    EACH_PART(p)
    ((part *)row)[p] = x.part[p];
}

HORO_INLINE bits either(bits a, bits b)
{
    EACH_PART(p)
    a.part[p] |= b.part[p];
    return a;
}

HORO_INLINE bits without(bits a, bits b)
{
    EACH_PART(p)
    a.part[p] &= ~b.part[p];
    return a;
}

HORO_INLINE bool any(bits x)
{
    part merged = {0};
    EACH_PART(p)
    merged |= x.part[p];
    return part_any((horo_part_bits)merged);
}

HORO_INLINE void note_dirty(horo_bit_sweep *sweep, horo_vertex v, size_t *count)
{
    sweep->dirty[*count] = v;
    *count += !sweep->is_dirty[v];
    sweep->is_dirty[v] = true;
}

static void forget(horo_bit_sweep *sweep, size_t n)
{
    if (sweep->has_pulled)
        memset(sweep->seen, 0, n * sizeof *sweep->seen);
    for (size_t i = 0; i < sweep->dirty_count; i++) {
        sweep->is_dirty[sweep->dirty[i]] = false;
        store(&sweep->seen[sweep->dirty[i]], (bits){0});
    }
    sweep->dirty_count = 0;
    sweep->has_pulled = false;
}

void HORO_SIMD_NAME(horo_bit_sweep_start)(const horo_bit_network *network, horo_bit_sweep *sweep,
                                          const horo_vertex *sources, size_t count)
{
    const size_t n = (size_t)network->along.vertex_count;
    forget(sweep, n);
    sweep->everyone = (horo_bit_row){0};
    sweep->frontier_size = count;
    sweep->frontier_arcs = 0;
    sweep->unfinished_arcs = network->against.first[n] + n;
    for (size_t i = 0; i < count; i++) {
        const horo_vertex v = sweep->frontier[i] = sources[i];
        const uint32_t bit = UINT32_C(1) << (i / HORO_BIT_WORDS);
        sweep->everyone.word[i % HORO_BIT_WORDS] |= bit;
        sweep->seen[v].word[i % HORO_BIT_WORDS] = bit;
        sweep->news[i] = sweep->seen[v];
        sweep->frontier_arcs += horo_arc_count(&network->along, v);
        note_dirty(sweep, v, &sweep->dirty_count);
    }
}

/* Returns how many vertices were offered something. */
static size_t offer(const horo_arcs along, const horo_bit_sweep *state)
{
    const horo_bit_sweep sweep = *state; /* a copy, which the stores below cannot alias */
    size_t touched = 0;
    for (size_t i = 0; i < sweep.frontier_size; i++) {
        const bits news = load(&sweep.news[i]);
        const size_t end = along.first[sweep.frontier[i] + 1];
        for (size_t arc = along.first[sweep.frontier[i]]; arc < end; arc++) {
            const horo_vertex v = along.target[arc];
            store(&sweep.offered[v], either(load(&sweep.offered[v]), news));
            sweep.touched[touched] = v;
            touched += !sweep.is_touched[v];
            sweep.is_touched[v] = true;
        }
    }
    return touched;
}

static void push(const horo_arcs along, horo_bit_sweep *state)
{
    const size_t touched = offer(along, state);
    horo_bit_sweep sweep = *state;
    size_t size = 0, arcs = 0, dirty = sweep.dirty_count;
    for (size_t i = 0; i < touched; i++) {
        const horo_vertex v = sweep.touched[i];
        const bits seen = load(&sweep.seen[v]), news = without(load(&sweep.offered[v]), seen);
        store(&sweep.offered[v], (bits){0});
        store(&sweep.seen[v], either(seen, news));
        store(&sweep.news[size], news);
        sweep.is_touched[v] = false;
        sweep.frontier[size] = v;
        const size_t changed = any(news);
        size += changed;
        arcs += horo_arc_count(&along, v) & -changed;
        note_dirty(&sweep, v, &dirty);
    }
    state->frontier_size = size;
    state->frontier_arcs = arcs;
    state->dirty_count = dirty;
}

HORO_INLINE bits gather(const horo_arcs *against, const horo_bit_row *seen, horo_vertex v)
{
    const horo_vertex *next = against->target + against->first[v];
    const horo_vertex *end = against->target + against->first[v + 1];
    bits even = {0}, odd = {0};
    for (; next + 1 < end; next += 2) {
        even = either(even, load(&seen[next[0]]));
        odd = either(odd, load(&seen[next[1]]));
    }
    return either(next < end ? either(even, load(&seen[*next])) : even, odd);
}

static void pull(const horo_bit_network *network, horo_bit_sweep *state)
{
    const horo_bit_sweep sweep = *state;
    const horo_arcs along = network->along, against = network->against;
    const horo_vertex *waiting = sweep.has_pulled ? sweep.unfinished : network->by_degree;
    const size_t count = sweep.has_pulled ? sweep.unfinished_count : (size_t)along.vertex_count;
    const bits everyone = load(&sweep.everyone);
    size_t size = 0, arcs = 0, unfinished = 0, unfinished_arcs = 0;
    for (size_t i = 0; i < count; i++) {
        const horo_vertex v = waiting[i];
        const bits seen = load(&sweep.seen[v]),
                   news = without(gather(&against, sweep.seen, v), seen);
        const size_t changed = any(news), open = any(without(everyone, either(seen, news)));
        store(&sweep.news[size], news);
        sweep.frontier[size] = sweep.unfinished[unfinished] = v;
        size += changed;
        arcs += horo_arc_count(&along, v) & -changed;
        unfinished += open;
        unfinished_arcs += (horo_arc_count(&against, v) + 1) & -open;
    }
    for (size_t i = 0; i < size; i++) {
        horo_bit_row *seen = &sweep.seen[sweep.frontier[i]];
        store(seen, either(load(seen), load(&sweep.news[i])));
    }
    state->frontier_size = size;
    state->frontier_arcs = arcs;
    state->unfinished_count = unfinished;
    state->unfinished_arcs = unfinished_arcs;
    state->has_pulled = true;
}

/* Adds a and b to `sum`, bit by bit, and returns the carries. */
HORO_INLINE part add_two(part *sum, part a, part b)
{
    const part odd = *sum ^ a, carry = (*sum & a) | (odd & b);
    *sum = odd ^ b;
    return carry;
}

/* Counts the rows in binary, with a plane for each digit of all the counts (Klarqvist, Muła and
 * Lemire, Efficient Computation of Positional Population Counts Using SIMD Instructions, 2021).
 */
HORO_INLINE void add_rows(const part *row, size_t count, part *planes, size_t plane_count)
{
    part ones = {0}, twos = {0}, fours = {0};
    for (size_t i = 0; i < count; i += HORO_BIT_PADDING) {
        part pairs[HORO_BIT_PADDING / 2];
#pragma GCC unroll 4
        for (size_t pair = 0; pair < HORO_BIT_PADDING / 2; pair++)
            pairs[pair] =
                add_two(&ones, row[(i + 2 * pair) * PARTS], row[(i + 2 * pair + 1) * PARTS]);
        const part first = add_two(&twos, pairs[0], pairs[1]);
        part carry = add_two(&fours, first, add_two(&twos, pairs[2], pairs[3]));
        for (size_t plane = 3; plane < plane_count; plane++)
            carry = add_two(&planes[plane], carry, (part){0});
    }
    planes[0] = ones;
    planes[1] = twos;
    planes[2] = fours;
}

static void count_shells(horo_bit_sweep *sweep)
{
    const size_t count = sweep->frontier_size;
    const size_t plane_count = (size_t)(64 - __builtin_clzll(count));
    memset(sweep->news + count, 0, HORO_BIT_PADDING * sizeof *sweep->news);
    for (size_t p = 0; p < PARTS; p++) {
        part planes[MOST_PLANES];
        memset(planes, 0, plane_count * sizeof *planes);
        add_rows((const part *)sweep->news + p, count, planes, plane_count);
        for (unsigned bit = 0; bit < 32; bit++) {
            part sizes = {0};
            for (size_t plane = plane_count; plane-- > 0;)
                sizes = sizes + sizes + (planes[plane] >> bit & 1);
            ((part *)sweep->shell)[(size_t)bit * PARTS + p] = sizes;
        }
    }
}

bool HORO_SIMD_NAME(horo_bit_sweep_level)(const horo_bit_network *network, horo_bit_sweep *sweep)
{
    if (PUSH_COST * sweep->frontier_arcs < sweep->unfinished_arcs)
        push(network->along, sweep);
    else
        pull(network, sweep);
    if (sweep->frontier_size > 0)
        count_shells(sweep);
    return sweep->frontier_size > 0;
}
