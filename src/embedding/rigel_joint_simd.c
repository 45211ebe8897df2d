#include "core/lanes.h"
#include "embedding/rigel_fit.h"

_Static_assert((int)HORO_MOST_ANCHORS == (int)HORO_LANES, "each landmark takes one lane");

double HORO_SIMD_NAME(horo_joint_error)(void *context, const double *point)
{
    const horo_joint_fit *fit = context;
    horo_row axes[HORO_MAX_RIGEL_DIMENSION], heights;
    horo_lanes square = lanes_all(1);
    for (size_t axis = 0; axis < fit->dimension; axis++) {
        const horo_lanes x = lanes_load_first(point + axis * fit->count, fit->count);
        lanes_store(&axes[axis], x);
        square = lanes_add_product(square, x, x);
    }
    const horo_lanes height = lanes_sqrt(square);
    lanes_store(&heights, height);

    horo_lanes error = lanes_all(0);
    for (size_t one = 1; one < fit->count; one++) {
        horo_lanes cosh = lanes_multiply(height, lanes_all(heights.lane[one]));
        for (size_t axis = 0; axis < fit->dimension; axis++)
            cosh = lanes_add_product(cosh, lanes_load(&axes[axis]),
                                     lanes_all(-point[axis * fit->count + one]));
        const horo_lanes miss = lanes_subtract(lanes_acosh(cosh), lanes_load(&fit->hops[one]));
        const horo_mask earlier = ((horo_mask)1 << one) - 1;
        error = lanes_add(error, lanes_keep(earlier, lanes_multiply(miss, miss)));
    }
    return lanes_total(error);
}
