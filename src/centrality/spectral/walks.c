#include "centrality/spectral/walks.h"

#include <math.h>

/* The unknown is y = share x, in which the system is symmetric. `share` then preconditions it. */
typedef struct {
    double *residual;
    double *direction; /* of y */
    double *image;     /* of the direction under the system */
    double *divisor;   /* 1 / share */
    double energy;     /* the sum of share residual^2 */
} gradients;

/* Moves x along the direction and picks the next one. Returns the relative residual. */
static double descend(const horo_walks *walks, gradients *state, double *x)
{
    const size_t n = walks->matrix->size;
    for (size_t v = 0; v < n; v++)
        state->image[v] =
            state->divisor[v] * state->direction[v] - walks->damping * state->image[v];
    const double stride = state->energy / horo_dot(state->direction, state->image, n);
    double energy = 0, off = 0, size = 0;
    for (size_t v = 0; v < n; v++) {
        const double residual = state->residual[v] - stride * state->image[v];
        state->residual[v] = residual;
        x[v] += stride * state->divisor[v] * state->direction[v];
        energy += walks->share[v] * residual * residual;
        off += fabs(residual);
        size += fabs(x[v]);
    }
    const double memory = energy / state->energy;
    for (size_t v = 0; v < n; v++)
        state->direction[v] = walks->share[v] * state->residual[v] + memory * state->direction[v];
    state->energy = energy;
    return off / size;
}

static horo_status conjugate_gradients(const horo_walks *walks, horo_iteration iteration,
                                       horo_run *run, double *x)
{
    const size_t n = walks->matrix->size;
    horo_arena scratch HORO_SCOPED = {0};
    gradients state = {
        horo_take(&scratch, n, sizeof(double)), horo_take(&scratch, n, sizeof(double)),
        horo_take(&scratch, n, sizeof(double)), horo_take(&scratch, n, sizeof(double)), 0};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t v = 0; v < n; v++) {
        x[v] = 0;
        state.residual[v] = walks->start[v];
        state.direction[v] = walks->share[v] * walks->start[v];
        state.divisor[v] = 1 / walks->share[v];
    }
    state.energy = horo_dot(state.residual, state.direction, n);
    double residual = 1;
    for (size_t round = 0; round < iteration.max_rounds && residual > iteration.tolerance;
         round++) {
        HORO_TRY(horo_matrix_apply(walks->matrix, state.direction, run, state.image));
        residual = descend(walks, &state, x);
    }
    /* Far from the start, a value smaller than the tolerance can have the wrong sign. */
    for (size_t v = 0; v < n; v++)
        x[v] = x[v] > 0 ? x[v] : 0;
    return residual <= iteration.tolerance ? HORO_OK
                                           : horo_fail_to_converge(iteration, residual, run);
}

/* Putting back all the mass that a step lost converges as fast as the walk mixes, which is often
 * much faster than the damping alone would have it.
 */
static double restart_mass(const horo_walks *walks, const double *arrived)
{
    double kept = 0;
    for (size_t v = 0; walks->stochastic && v < walks->matrix->size; v++)
        kept += arrived[v];
    return 1 - walks->damping * kept;
}

static horo_status step_by_step(const horo_walks *walks, horo_iteration iteration, horo_run *run,
                                double *x)
{
    const size_t n = walks->matrix->size;
    horo_arena scratch HORO_SCOPED = {0};
    double *sent = horo_take(&scratch, n, sizeof *sent);
    double *arrived = horo_take(&scratch, n, sizeof *arrived);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    memset(x, 0, n * sizeof *x);
    double residual = 1;
    for (size_t round = 0; round < iteration.max_rounds && residual > iteration.tolerance;
         round++) {
        HORO_TRY(horo_matrix_apply(walks->matrix, sent, run, arrived));
        const double mass = restart_mass(walks, arrived);
        double change = 0, size = 0;
        for (size_t v = 0; v < n; v++) {
            const double next = mass * walks->start[v] + walks->damping * arrived[v];
            change += fabs(next - x[v]);
            size += next;
            x[v] = next;
            sent[v] = walks->share[v] * next;
        }
        if (!isfinite(size))
            return horo_fail(run, "the sum over walks outgrows a double; lower alpha");
        residual = change / size;
    }
    return residual <= iteration.tolerance ? HORO_OK
                                           : horo_fail_to_converge(iteration, residual, run);
}

horo_status horo_sum_walks(const horo_walks *walks, horo_iteration iteration, horo_run *run,
                           double *x)
{
    if (walks->matrix->size == 0)
        return HORO_OK;
    return walks->matrix->symmetric ? conjugate_gradients(walks, iteration, run, x)
                                    : step_by_step(walks, iteration, run, x);
}
