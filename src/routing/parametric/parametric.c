#include "routing/parametric/search.h"

/* The envelope is known up to `start`, where the path `current` is best. Each pending path is best
 * somewhere farther right, the last of them the nearest.
 */
typedef struct {
    horo_exact_search search;
    horo_arena *arena;
    horo_envelope *envelope;
    horo_edge_path current, *pending;
    size_t pending_count;
    horo_integer_line difference;
    mpq_t start, crossing;
    mpz_t lead;
} sweep;

/* Sets `difference` to the cost of the current path less that of another. */
static void compare_with(sweep *state, horo_edge_path other)
{
    const horo_integer_line *lines = state->search.lines;
    horo_integer_line *difference = &state->difference;
    mpz_set_ui(difference->slope, 0);
    mpz_set_ui(difference->intercept, 0);
    for (size_t i = 0; i < state->current.length; i++) {
        const horo_integer_line *line = &lines[state->current.edges[i]];
        mpz_add(difference->slope, difference->slope, line->slope);
        mpz_add(difference->intercept, difference->intercept, line->intercept);
    }
    for (size_t i = 0; i < other.length; i++) {
        const horo_integer_line *line = &lines[other.edges[i]];
        mpz_sub(difference->slope, difference->slope, line->slope);
        mpz_sub(difference->intercept, difference->intercept, line->intercept);
    }
}

static horo_status solve(sweep *state, mpq_srcptr x, const char *end, horo_edge_path *path)
{
    state->envelope->searches++;
    return horo_best_path_at(&state->search, x, end, state->arena, path);
}

static horo_status postpone(sweep *state, horo_edge_path path)
{
    state->pending = horo_grow(&state->search.arena, state->pending, state->pending_count + 1,
                               sizeof *state->pending);
    if (!state->pending)
        return HORO_NO_MEMORY;
    state->pending[state->pending_count++] = path;
    return HORO_OK;
}

static horo_status keep_current(sweep *state)
{
    horo_envelope *envelope = state->envelope;
    if (envelope->count == state->search.problem->max_pieces)
        return horo_fail(state->search.run,
                         "there are more pieces than max_pieces, which is %zu; raise it",
                         envelope->count);
    envelope->paths =
        horo_grow(state->arena, envelope->paths, envelope->count + 1, sizeof *envelope->paths);
    if (!envelope->paths)
        return HORO_NO_MEMORY;
    envelope->paths[envelope->count++] = state->current;
    return HORO_OK;
}

/* Finds a path between the current one and the next, or else passes on to the next. */
static horo_status advance(sweep *state)
{
    const horo_edge_path next = state->pending[state->pending_count - 1];
    compare_with(state, next);
    if (mpz_sgn(state->difference.slope) == 0) {
        state->pending_count--;
        return HORO_OK;
    }
    mpz_neg(mpq_numref(state->crossing), state->difference.intercept);
    mpz_set(mpq_denref(state->crossing), state->difference.slope);
    mpq_canonicalize(state->crossing);
    horo_edge_path best;
    HORO_TRY(solve(state, state->crossing, "a crossing", &best));
    compare_with(state, best);
    horo_line_at(state->lead, &state->difference, state->crossing);
    if (mpz_sgn(state->lead) > 0)
        return postpone(state, best);
    horo_give_back(state->arena, best.edges);
    /* A path that is best at one point alone makes no piece. */
    if (!mpq_equal(state->crossing, state->start))
        HORO_TRY(keep_current(state));
    mpq_swap(state->start, state->crossing);
    state->current = next;
    state->pending_count--;
    return HORO_OK;
}

static double share_done(const sweep *state)
{
    const double from = mpq_get_d(state->search.problem->from);
    const double share =
        (mpq_get_d(state->start) - from) / (mpq_get_d(state->search.problem->to) - from);
    return share >= 0 && share <= 1 ? share : -1;
}

static horo_status trace_envelope(sweep *state, const horo_parametric_problem *problem,
                                  horo_run *run)
{
    HORO_TRY(horo_exact_search_prepare(&state->search, problem, run));
    if (!horo_leads_to_target(&state->search, problem->source))
        return HORO_OK;
    horo_edge_path last;
    HORO_TRY(solve(state, problem->from, "the start of the range", &state->current));
    HORO_TRY(solve(state, problem->to, "the end of the range", &last));
    HORO_TRY(postpone(state, last));
    mpq_set(state->start, problem->from);
    while (state->pending_count > 0) {
        HORO_TRY(horo_progress(run, "parametric paths", share_done(state)));
        HORO_TRY(advance(state));
    }
    const bool is_whole = state->envelope->count > 0 && mpq_equal(state->start, problem->to);
    return is_whole ? HORO_OK : keep_current(state);
}

horo_status horo_parametric_paths(const horo_parametric_problem *problem, horo_run *run,
                                  horo_arena *arena, horo_envelope *envelope)
{
    *envelope = (horo_envelope){0};
    sweep state = {.arena = arena, .envelope = envelope};
    mpz_inits(state.difference.slope, state.difference.intercept, state.lead, NULL);
    mpq_inits(state.start, state.crossing, NULL);
    const horo_status status = trace_envelope(&state, problem, run);
    mpq_clears(state.start, state.crossing, NULL);
    mpz_clears(state.difference.slope, state.difference.intercept, state.lead, NULL);
    horo_exact_search_release(&state.search);
    return status;
}
