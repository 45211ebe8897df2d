#include "core/random.h"

#include "core/portable_math.h"

#include <math.h>

horo_random horo_random_stream(uint64_t seed, uint64_t stream)
{
    horo_random random;
    uint64_t counter = horo_mix(seed) ^ horo_mix(horo_mix(stream) + stream);
    for (int i = 0; i < 4; i++) {
        counter += 0x9E3779B97F4A7C15;
        random.state[i] = horo_mix(counter);
    }
    return random;
}

static uint64_t rotate_left(uint64_t x, int bits)
{
    return x << bits | x >> (64 - bits);
}

uint64_t horo_random_bits(horo_random *random)
{
    uint64_t *state = random->state;
    const uint64_t bits = rotate_left(state[1] * 5, 7) * 9;
    const uint64_t shifted = state[1] << 17;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotate_left(state[3], 45);
    return bits;
}

/* Lemire's method: the high half of a product, redrawn in the rare case that would bias it. */
uint64_t horo_random_below(horo_random *random, uint64_t bound)
{
    for (;;) {
        const __uint128_t product = (__uint128_t)horo_random_bits(random) * bound;
        const uint64_t low = (uint64_t)product;
        if (low >= bound || low >= -bound % bound)
            return (uint64_t)(product >> 64);
    }
}

double horo_random_unit(horo_random *random)
{
    return (double)(horo_random_bits(random) >> 11) * 0x1p-53;
}

double horo_random_failures(horo_random *random, double p)
{
    if (p >= 1)
        return 0;
    return floor(horo_log(1 - horo_random_unit(random)) / horo_log1p(-p));
}

void horo_random_choose(horo_random *random, int32_t *items, size_t count, size_t chosen)
{
    for (size_t i = 0; i < chosen; i++) {
        const size_t pick = i + horo_random_below(random, count - i);
        const int32_t item = items[pick];
        items[pick] = items[i];
        items[i] = item;
    }
}
