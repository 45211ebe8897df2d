/* Loops of a fixed length, which the compiler turns into each path's vector instructions. */
#include "core/lanes.h"
#include "core/portable_math.h"
#include "graph/shells/counter.h"

HORO_INLINE void merge_run(horo_counter_kind kind, size_t length, uint8_t *restrict counter,
                           const uint8_t *restrict other)
{
    if (kind == HORO_HYPERLOGLOG) {
        for (size_t i = 0; i < length; i++)
            counter[i] = other[i] > counter[i] ? other[i] : counter[i];
    } else {
        for (size_t i = 0; i < length; i++)
            counter[i] |= other[i];
    }
}

void HORO_SIMD_NAME(horo_counter_merge)(horo_counter_kind kind, size_t bytes,
                                        uint8_t *restrict counter, const uint8_t *restrict other)
{
    size_t done = 0;
    for (; done + HORO_CACHE_LINE <= bytes; done += HORO_CACHE_LINE)
        merge_run(kind, HORO_CACHE_LINE, counter + done, other + done);
    for (; done < bytes; done += HORO_COUNTER_CHUNK)
        merge_run(kind, HORO_COUNTER_CHUNK, counter + done, other + done);
}

/* The mean is of the position of the lowest zero. A mean of the estimates would run high. */
static double estimate_from_bitmaps(const uint8_t *counter, size_t count)
{
    int positions = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t bitmap = 0;
        memcpy(&bitmap, counter + i * sizeof bitmap, sizeof bitmap);
        positions += __builtin_ctz(~bitmap);
    }
    return horo_exp(M_LN2 * positions / (double)count) / 0.77351;
}

typedef struct {
    uint64_t powers; /* the sum of 2^(31 - register), which no order of adding can change */
    uint32_t zeros;
} register_totals;

HORO_INLINE void add_registers(register_totals *totals, const uint8_t *registers, size_t length)
{
    uint64_t powers = 0;
    uint8_t zeros = 0;
    for (size_t i = 0; i < length; i++) {
        powers += UINT32_C(0x80000000) >> registers[i];
        zeros = (uint8_t)(zeros + (registers[i] == 0));
    }
    totals->powers += powers;
    totals->zeros += zeros;
}

static double estimate_from_registers(const uint8_t *counter, size_t count)
{
    register_totals totals = {0, 0};
    size_t done = 0;
    for (; done + HORO_CACHE_LINE <= count; done += HORO_CACHE_LINE)
        add_registers(&totals, counter + done, HORO_CACHE_LINE);
    for (; done < count; done += HORO_COUNTER_CHUNK)
        add_registers(&totals, counter + done, HORO_COUNTER_CHUNK);
    const double size = (double)count;
    const double alpha = count == 16   ? 0.673
                         : count == 32 ? 0.697
                         : count == 64 ? 0.709
                                       : 0.7213 / (1 + 1.079 / size);
    const double estimate = alpha * size * size * 0x1p31 / (double)totals.powers;
    return estimate <= 2.5 * size && totals.zeros > 0 ? size * horo_log(size / totals.zeros)
                                                      : estimate;
}

double HORO_SIMD_NAME(horo_counter_estimate)(const horo_sketch *sketch, const uint8_t *counter)
{
    return sketch->kind == HORO_HYPERLOGLOG ? estimate_from_registers(counter, sketch->size)
                                            : estimate_from_bitmaps(counter, sketch->size);
}
