#include "core/lanes.h"
#include "core/limits.h"
#include "embedding/hyperboloid_points.h"

void HORO_SIMD_NAME(horo_hyperboloid_keys)(const horo_embedding *embedding, horo_vertex target,
                                           horo_row *keys)
{
    const size_t rows = HORO_DIRECTION + embedding->dimension;
    double to[HORO_DIRECTION + HORO_MAX_DIMENSION] = {0};
    for (size_t row = 0; row < rows; row++)
        to[row] = *horo_polar_field(embedding, target, row);

    const horo_row *block = ((const horo_hyperboloid_points *)embedding->points)->blocks;
    for (size_t v = 0; v < (size_t)embedding->vertex_count; v += HORO_LANES, block += rows) {
        horo_lanes chord = lanes_all(0);
        for (size_t row = HORO_DIRECTION; row < rows; row++) {
            const horo_lanes gap = lanes_subtract(lanes_load(&block[row]), lanes_all(to[row]));
            chord = lanes_add_product(chord, gap, gap);
        }
        const horo_lanes gap =
            lanes_subtract(lanes_load(&block[HORO_EXP_RADIUS]), lanes_all(to[HORO_EXP_RADIUS]));
        const horo_lanes shrink = lanes_multiply(lanes_load(&block[HORO_EXP_MINUS_RADIUS]),
                                                 lanes_all(to[HORO_EXP_MINUS_RADIUS]));
        const horo_lanes stretch =
            lanes_multiply(lanes_load(&block[HORO_SINH_RADIUS]), lanes_all(to[HORO_SINH_RADIUS]));
        const horo_lanes radial = lanes_multiply(lanes_multiply(gap, gap), shrink);
        lanes_store(keys++, lanes_add_product(radial, stretch, chord));
    }
}
