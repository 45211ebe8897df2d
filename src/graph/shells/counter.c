#include "graph/shells/counter.h"

#include "core/parallel.h"
#include "core/random.h"

size_t horo_counter_bytes(const horo_sketch *sketch)
{
    const size_t used = sketch->size * (sketch->kind == HORO_HYPERLOGLOG ? 1 : sizeof(uint32_t));
    return horo_block_count(used, HORO_COUNTER_CHUNK) * HORO_COUNTER_CHUNK;
}

/* i with probability 2^-(i + 1). It stops at 30, so that a bitmap always has a zero bit. */
static int draw_rank(horo_random *random)
{
    return __builtin_ctzll(horo_random_bits(random) | UINT64_C(1) << 30);
}

void horo_counter_start(const horo_sketch *sketch, horo_vertex v, uint8_t *counter)
{
    horo_random random = horo_random_stream(sketch->seed, (uint64_t)v);
    if (sketch->kind == HORO_HYPERLOGLOG) {
        const uint64_t chosen = horo_random_below(&random, sketch->size);
        const uint8_t rank = (uint8_t)(1 + draw_rank(&random));
        counter[chosen] = rank > counter[chosen] ? rank : counter[chosen];
        return;
    }
    for (size_t i = 0; i < sketch->size; i++) {
        const uint32_t bitmap = sketch->first_bitmaps ? (uint32_t)sketch->first_bitmaps[v]
                                                      : UINT32_C(1) << draw_rank(&random);
        memcpy(counter + i * sizeof bitmap, &bitmap, sizeof bitmap);
    }
}
