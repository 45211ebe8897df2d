/* Compiled per path because the wider ones count bits in one instruction. */
#include "clustering/growth/lshell.h"
#include "core/lanes.h"

int32_t HORO_SIMD_NAME(horo_hamming)(const uint64_t *a, const uint64_t *b, size_t words)
{
    int32_t distance = 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < words; i++)
        distance += __builtin_popcountll(a[i] ^ b[i]);
    return distance;
}
