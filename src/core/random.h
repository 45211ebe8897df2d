/* Seeded random streams: xoshiro256** (Blackman and Vigna, Scrambled Linear Pseudorandom Number
 * Generators), seeded by SplitMix64. Every draw is O(1) and the same on every machine.
 *
 * Users' seeds name their graphs, so no change here may alter what a stream yields.
 */
#ifndef HORO_CORE_RANDOM_H
#define HORO_CORE_RANDOM_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t state[4];
} horo_random;

/* Scrambles the bits of x, one to one. Also serves as a hash. */
static inline uint64_t horo_mix(uint64_t x)
{
    x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
    x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
    return x ^ (x >> 31);
}

/* Stream number `stream` of `seed`. Parallel work takes one stream per block or item. */
horo_random horo_random_stream(uint64_t seed, uint64_t stream);

/* 64 uniform bits. */
uint64_t horo_random_bits(horo_random *random);

/* Uniform on 0 .. bound - 1, without bias. Needs bound > 0. */
uint64_t horo_random_below(horo_random *random, uint64_t bound);

/* Uniform on [0, 1). */
double horo_random_unit(horo_random *random);

/* The number of failures before a success of probability p, as a double because it can be vast.
 * Needs 0 < p <= 1.
 */
double horo_random_failures(horo_random *random, double p);

/* Moves a uniform choice of `chosen` of the `count` items to the front. O(chosen). */
void horo_random_choose(horo_random *random, int32_t *items, size_t count, size_t chosen);

#endif
