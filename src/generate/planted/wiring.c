#include "generate/planted/wiring.h"

#include "generate/key_set.h"

enum {
    SWAPS_PER_EDGE = 10,
    MATCHING_ROUNDS = 30,
    REPAIR_ATTEMPTS = 50
};

typedef struct {
    horo_pair *pairs;
    size_t count;
    horo_key_set present;
    const int32_t *community; /* NULL if any two vertices may be joined */
    horo_random *random;
} wiring;

static bool may_join(const wiring *wires, horo_vertex u, horo_vertex v)
{
    return (wires->community ? wires->community[u] != wires->community[v] : u != v) &&
           !horo_key_set_has(&wires->present, horo_pair_of(u, v));
}

static void put(wiring *wires, size_t index, horo_vertex u, horo_vertex v)
{
    wires->pairs[index] = horo_pair_of(u, v);
    horo_key_set_add(&wires->present, wires->pairs[index]);
}

/* Tries to turn a-b and a random edge c-d into a-c, stored at `index`, and b-d. */
static bool cross(wiring *wires, horo_vertex a, horo_vertex b, size_t index)
{
    const uint64_t end = horo_random_below(wires->random, 2 * wires->count);
    const horo_pair other = wires->pairs[end / 2];
    const horo_vertex c = horo_pair_end(other, end % 2), d = horo_pair_end(other, 1 - end % 2);
    if (!may_join(wires, a, c) || !may_join(wires, b, d))
        return false;
    horo_key_set_remove(&wires->present, other);
    put(wires, index, a, c);
    put(wires, end / 2, b, d);
    return true;
}

/* The first place from `low` in the falling list `left` that holds less than `bound`. */
static horo_vertex first_below(const horo_vertex *left, horo_vertex low, horo_vertex high,
                               horo_vertex bound)
{
    while (low < high) {
        const horo_vertex middle = low + (high - low) / 2;
        if (left[middle] < bound)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

/* Each member in turn joins those with most stubs left. Taking the last of equals keeps the order.
 */
static horo_status havel_hakimi(wiring *wires, const horo_stubs *members, horo_vertex size,
                                horo_vertex *left)
{
    for (horo_vertex u = 0; u < size; u++) {
        if (horo_interrupted())
            return HORO_INTERRUPTED;
        const horo_vertex others = first_below(left, u + 1, size, 1) - (u + 1);
        const horo_vertex links = left[u] < others ? left[u] : others;
        if (links == 0)
            break;
        const horo_vertex least = left[u + links];
        const horo_vertex equals = first_below(left, u + 1, size, least + 1);
        const horo_vertex skipped = first_below(left, u + 1, size, least) - (u + links + 1);
        for (horo_vertex place = u + 1; place <= u + links; place++) {
            const horo_vertex v = place < equals ? place : place + skipped;
            left[v]--;
            put(wires, wires->count++, members[u].vertex, members[v].vertex);
        }
    }
    return HORO_OK;
}

horo_status horo_wire_inside(const horo_stubs *members, horo_vertex size, horo_random *random,
                             horo_pair *pairs)
{
    size_t stubs = 0;
    for (horo_vertex i = 0; i < size; i++)
        stubs += (size_t)members[i].inner;
    horo_arena scratch HORO_SCOPED = {0};
    wiring wires = {NULL, 0, horo_key_set_new(&scratch, stubs + 2), NULL, random};
    wires.pairs = pairs;
    horo_vertex *left = horo_take(&scratch, (size_t)size, sizeof *left);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_vertex i = 0; i < size; i++)
        left[i] = members[i].inner;
    HORO_TRY(havel_hakimi(&wires, members, size, left));

    for (int sweep = 0; sweep < SWAPS_PER_EDGE; sweep++)
        for (size_t index = 0; index < wires.count; index++) {
            if (index % 0x10000 == 0 && horo_interrupted())
                return HORO_INTERRUPTED;
            const horo_pair pair = pairs[index];
            if (cross(&wires, horo_pair_end(pair, 0), horo_pair_end(pair, 1), index))
                horo_key_set_remove(&wires.present, pair);
        }
    return HORO_OK;
}

/* Pairs the stubs off at random, and keeps at the front those that could not be joined. */
static horo_status match(wiring *wires, horo_vertex *stubs, size_t *count, horo_run *run)
{
    size_t kept = 0;
    for (size_t i = 0; i + 1 < *count; i += 2) {
        HORO_TRY(horo_step(run, "joining communities", i / 2, *count / 2));
        horo_random_choose(wires->random, stubs + i, *count - i, 2);
        if (may_join(wires, stubs[i], stubs[i + 1])) {
            put(wires, wires->count++, stubs[i], stubs[i + 1]);
        } else {
            stubs[kept++] = stubs[i];
            stubs[kept++] = stubs[i + 1];
        }
    }
    *count = kept;
    return HORO_OK;
}

horo_status horo_wire_between(const horo_stubs *vertices, horo_vertex count,
                              const int32_t *community, horo_random *random, horo_run *run,
                              horo_pair *pairs)
{
    size_t left = 0;
    for (horo_vertex i = 0; i < count; i++)
        left += (size_t)vertices[i].outer;
    horo_arena scratch HORO_SCOPED = {0};
    wiring wires = {NULL, 0, horo_key_set_new(&scratch, left / 2 + 1), community, random};
    wires.pairs = pairs;
    horo_vertex *stubs = horo_take(&scratch, left, sizeof *stubs);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t i = 0, filled = 0; i < (size_t)count; i++)
        for (horo_vertex stub = 0; stub < vertices[i].outer; stub++)
            stubs[filled++] = vertices[i].vertex;

    for (int round = 0; round < MATCHING_ROUNDS; round++)
        HORO_TRY(match(&wires, stubs, &left, run));
    /* What is left lies mostly in one community, and must cut into the edges of the others. */
    for (size_t i = 0; i < left && wires.count > 0; i += 2) {
        if (i % 0x1000 == 0)
            HORO_TRY(horo_progress(run, "joining communities", (double)i / (double)left));
        bool joined = false;
        for (int attempt = 0; attempt < REPAIR_ATTEMPTS && !joined; attempt++)
            joined = cross(&wires, stubs[i], stubs[i + 1], wires.count);
        wires.count += joined;
    }
    return HORO_OK;
}
