#include "embedding/nelder_mead.h"

#include "core/arena.h"

#include <math.h>
#include <string.h>

typedef struct {
    horo_objective *objective;
    void *context;
    size_t unknowns, evaluations;
    double *corners; /* unknowns + 1 points */
    double *values;
    double *sum; /* of the corners, kept up to date so that a step is O(unknowns) */
    double *reflected, *other;
    size_t best, worst;
    double second_worst;
} simplex;

static double *corner(const simplex *state, size_t index)
{
    return state->corners + index * state->unknowns;
}

static double evaluate(simplex *state, const double *point)
{
    state->evaluations++;
    return state->objective(state->context, point);
}

static void evaluate_corners(simplex *state)
{
    memset(state->sum, 0, state->unknowns * sizeof *state->sum);
    for (size_t index = 0; index <= state->unknowns; index++) {
        state->values[index] = evaluate(state, corner(state, index));
        for (size_t axis = 0; axis < state->unknowns; axis++)
            state->sum[axis] += corner(state, index)[axis];
    }
}

static void rank_corners(simplex *state)
{
    const double *values = state->values;
    size_t best = 0, worst = 0;
    double least = values[0], most = values[0], second = -INFINITY;
    for (size_t index = 1; index <= state->unknowns; index++) {
        const double value = values[index];
        if (value < least) {
            least = value;
            best = index;
        }
        if (value > most) {
            second = most;
            most = value;
            worst = index;
        } else if (value > second) {
            second = value;
        }
    }
    state->best = best;
    state->worst = worst;
    state->second_worst = second;
}

/* Tries the point `reach` beyond the centre of the other corners, as seen from the worst. */
static double try_point(simplex *state, double reach, double *point)
{
    const double *worst = corner(state, state->worst), share = 1 / (double)state->unknowns;
    for (size_t axis = 0; axis < state->unknowns; axis++) {
        const double centre = (state->sum[axis] - worst[axis]) * share;
        point[axis] = centre + reach * (centre - worst[axis]);
    }
    return evaluate(state, point);
}

static void replace_worst(simplex *state, const double *point, double value)
{
    double *worst = corner(state, state->worst);
    for (size_t axis = 0; axis < state->unknowns; axis++) {
        state->sum[axis] += point[axis] - worst[axis];
        worst[axis] = point[axis];
    }
    state->values[state->worst] = value;
}

static void shrink(simplex *state)
{
    const double *best = corner(state, state->best);
    for (size_t index = 0; index <= state->unknowns; index++)
        for (size_t axis = 0; axis < state->unknowns; axis++)
            corner(state, index)[axis] = (corner(state, index)[axis] + best[axis]) / 2;
    evaluate_corners(state);
}

static void step(simplex *state)
{
    const double best = state->values[state->best], worst = state->values[state->worst];
    const double reflected = try_point(state, 1, state->reflected);
    if (reflected < best) {
        const double expanded = try_point(state, 2, state->other);
        if (expanded < reflected)
            replace_worst(state, state->other, expanded);
        else
            replace_worst(state, state->reflected, reflected);
    } else if (reflected < state->second_worst) {
        replace_worst(state, state->reflected, reflected);
    } else {
        const double contracted = try_point(state, reflected < worst ? 0.5 : -0.5, state->other);
        if (contracted < fmin(reflected, worst))
            replace_worst(state, state->other, contracted);
        else
            shrink(state);
    }
}

horo_status horo_nelder_mead(horo_objective *objective, void *context, size_t unknowns,
                             horo_run *run, double *point)
{
    horo_arena scratch HORO_SCOPED = {0};
    simplex state = {objective,
                     context,
                     unknowns,
                     .corners = horo_take(&scratch, (unknowns + 1) * unknowns, sizeof(double)),
                     .values = horo_take(&scratch, unknowns + 1, sizeof(double)),
                     .sum = horo_take(&scratch, unknowns, sizeof(double)),
                     .reflected = horo_take(&scratch, unknowns, sizeof(double)),
                     .other = horo_take(&scratch, unknowns, sizeof(double))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t index = 0; index <= unknowns; index++) {
        memcpy(corner(&state, index), point, unknowns * sizeof *point);
        if (index > 0)
            corner(&state, index)[index - 1] += 1;
    }
    evaluate_corners(&state);
    for (size_t steps = 0;; steps++) {
        rank_corners(&state);
        if (state.values[state.worst] - state.values[state.best] < HORO_SIMPLEX_SPAN ||
            state.evaluations >= HORO_EVALUATIONS_PER_UNKNOWN * unknowns)
            break;
        if (steps % 1024 == 0)
            HORO_TRY(horo_progress(run, "simplex search", -1));
        step(&state);
    }
    memcpy(point, corner(&state, state.best), unknowns * sizeof *point);
    return HORO_OK;
}
