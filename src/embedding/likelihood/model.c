#include "embedding/likelihood/model.h"

#include "core/portable_math.h"

#include <math.h>

/* log(1 + e^x), without overflow. */
static double soft_maximum(double x)
{
    return fmax(x, 0) + horo_log1p(horo_exp(-fabs(x)));
}

void horo_disk_model_fill(horo_disk_model *model, size_t n, double mean_degree, double temperature)
{
    /* With this R, a point on the rim expects one neighbour. */
    const double spread = 2 * M_PI * temperature / horo_sin_turns(temperature / 2);
    model->disk_radius = 2 * horo_log((double)n * mean_degree * spread / M_PI);
    const int steps = 1 << HORO_COST_STEP_BITS;
    for (int entry = 0; entry < HORO_COST_ENTRIES; entry++) {
        const double key = ldexp(1 + (double)(entry % steps) / steps, entry / steps);
        const double excess = (horo_log(key) - model->disk_radius) / (2 * temperature);
        model->joined[entry] = soft_maximum(excess);
        model->apart[entry] = soft_maximum(-excess);
    }
}

double horo_radius_for_degree(const horo_disk_model *model, double degree)
{
    return fmax(0, model->disk_radius - 2 * horo_log(degree));
}
