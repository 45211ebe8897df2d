/* Numbers of shortest paths. A chain of 1,100 squares has more of them than a double holds. */
#ifndef HORO_CENTRALITY_PATH_COUNT_H
#define HORO_CENTRALITY_PATH_COUNT_H

#include <math.h>
#include <stdint.h>

/* mantissa * 2^(512 scale) */
typedef struct {
    double mantissa;
    int32_t scale;
} horo_path_count;

/* The count's mantissa on a scale that is not below its own. */
static inline double horo_mantissa_at(horo_path_count count, int32_t scale)
{
    const int32_t below = scale - count.scale;
    return below == 0 ? count.mantissa : ldexp(count.mantissa, below > 3 ? -2048 : -512 * below);
}

static inline horo_path_count horo_add_counts(horo_path_count a, horo_path_count b)
{
    const int32_t scale = a.scale > b.scale ? a.scale : b.scale;
    const double sum = horo_mantissa_at(a, scale) + horo_mantissa_at(b, scale);
    return sum < 0x1p512 ? (horo_path_count){sum, scale}
                         : (horo_path_count){sum * 0x1p-512, scale + 1};
}

/* The share of `whole` that `part` is. */
static inline double horo_count_share(horo_path_count part, horo_path_count whole)
{
    return horo_mantissa_at(part, whole.scale) / whole.mantissa;
}

#endif
