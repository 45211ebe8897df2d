#include "centrality/spectral/lanczos.h"

#include <math.h>

/* A row of the matrix in the Lanczos basis, where it is tridiagonal. */
typedef struct {
    double diagonal, next;
    double pivot, coefficient;
} small_row;

typedef struct {
    const horo_matrix *matrix;
    double *previous, *current, *spare;
    double coupling; /* between `previous` and `current` */
} basis;

static void restart(basis *state, const double *start)
{
    memcpy(state->current, start, state->matrix->size * sizeof *start);
    state->coupling = 0;
}

static horo_status advance(basis *state, horo_run *run, small_row *row)
{
    const size_t n = state->matrix->size;
    double *next = state->spare;
    HORO_TRY(horo_matrix_apply(state->matrix, state->current, run, next));
    row->diagonal = horo_dot(state->current, next, n);
    for (size_t v = 0; v < n; v++)
        next[v] -= row->diagonal * state->current[v] + state->coupling * state->previous[v];
    row->next = sqrt(horo_dot(next, next, n));
    horo_rescale(next, n, row->next > 0 ? 1 / row->next : 0);
    *state = (basis){state->matrix, state->current, next, state->previous, row->next};
    return HORO_OK;
}

/* Factors `shift` minus the small matrix, which succeeds if the shift exceeds every eigenvalue. */
static bool factor(small_row *rows, size_t count, double shift)
{
    for (size_t i = 0; i < count; i++) {
        rows[i].pivot = shift - rows[i].diagonal -
                        (i > 0 ? rows[i - 1].next * rows[i - 1].next / rows[i - 1].pivot : 0);
        if (!(rows[i].pivot > 0))
            return false;
    }
    return true;
}

/* By bisection. Leaves the factors for a shift just above the eigenvalue. */
static double greatest_eigenvalue(small_row *rows, size_t count)
{
    double low = 0, high = 0;
    for (size_t i = 0; i < count; i++)
        high = fmax(high, 2 * (fabs(rows[i].diagonal) + 2 * rows[i].next));
    for (int halving = 0; halving < 64; halving++) {
        const double middle = (low + high) / 2;
        *(factor(rows, count, middle) ? &high : &low) = middle;
    }
    factor(rows, count, high);
    return high;
}

/* One step of inverse iteration on the coefficients, which it leaves with length 1. */
static void invert(small_row *rows, size_t count)
{
    for (size_t i = 1; i < count; i++)
        rows[i].coefficient += rows[i - 1].next / rows[i - 1].pivot * rows[i - 1].coefficient;
    double squares = 0, later = 0;
    for (size_t i = count; i-- > 0;) {
        later = rows[i].coefficient = (rows[i].coefficient + rows[i].next * later) / rows[i].pivot;
        squares += later * later;
    }
    for (size_t i = 0; i < count; i++)
        rows[i].coefficient /= sqrt(squares);
}

/* Sets the coefficients of the best vector so far, and returns its relative residual. */
static double solve_small(small_row *rows, size_t count)
{
    const double value = greatest_eigenvalue(rows, count);
    for (size_t i = 0; i < count; i++)
        rows[i].coefficient = i == 0;
    invert(rows, count);
    invert(rows, count);
    return rows[count - 1].next * rows[count - 1].coefficient / value;
}

static horo_status combine(basis *state, small_row *rows, size_t count, horo_run *run,
                           double *vector)
{
    restart(state, vector);
    memset(vector, 0, state->matrix->size * sizeof *vector);
    for (size_t i = 0; i < count; i++) {
        for (size_t v = 0; v < state->matrix->size; v++)
            vector[v] += rows[i].coefficient * state->current[v];
        HORO_TRY(advance(state, run, &rows[i]));
    }
    return HORO_OK;
}

horo_status horo_lanczos(const horo_matrix *matrix, double tolerance, horo_run *run, size_t *rounds,
                         double *vector)
{
    horo_arena scratch HORO_SCOPED = {0};
    basis state = {matrix, horo_take(&scratch, matrix->size, sizeof(double)),
                   horo_take(&scratch, matrix->size, sizeof(double)),
                   horo_take(&scratch, matrix->size, sizeof(double)), 0};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    restart(&state, vector);
    small_row *rows = NULL;
    size_t count = 0;
    for (size_t next_check = 1;;) {
        rows = horo_grow(&scratch, rows, count + 1, sizeof *rows);
        if (!rows)
            return HORO_NO_MEMORY;
        HORO_TRY(advance(&state, run, &rows[count++]));
        const bool last = --*rounds == 0;
        /* After a tiny coupling the basis may be complete, and all that would follow is noise. */
        if (count < next_check && !last && state.coupling > 1e-8 * rows[0].diagonal)
            continue;
        if (solve_small(rows, count) <= tolerance / 2 || last)
            break;
        next_check = count + 1 + count / 16;
    }
    return combine(&state, rows, count, run, vector);
}
