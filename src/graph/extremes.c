/* Where v and a pivot reach each other, they reach the same vertices. So v's eccentricity is at
 * most its distance to the pivot plus the pivot's, and at least the pivot's less the distance from
 * it.
 */
#include "graph/extremes.h"

#include "core/sort.h"
#include "graph/arcs.h"
#include "graph/search.h"
#include "graph/shells/shells.h"

typedef struct {
    horo_extreme wanted;
    bool symmetric;
    horo_arcs along, against;
    horo_search away, towards;
    double *lower, *upper; /* by vertex: bounds on its eccentricity */
    horo_vertex *open;     /* the vertices that could still beat `best` */
    size_t open_count;
    double best, depth; /* `depth` is the last pivot's eccentricity */
} bounding;

static void consider(bounding *state, double eccentricity)
{
    state->best = (state->wanted == HORO_DIAMETER ? fmax : fmin)(state->best, eccentricity);
}

static double farthest(const horo_search *search)
{
    return search->distance[search->order[search->reached - 1]];
}

/* Without directions, a path longer than `best` must have open vertices at both ends. */
static double farthest_that_matters(const bounding *state)
{
    if (!state->symmetric || state->wanted == HORO_RADIUS)
        return state->depth;
    double result = 0;
    for (size_t i = 0; i < state->open_count; i++) {
        const double distance = state->away.distance[state->open[i]];
        result = distance > result && distance < INFINITY ? distance : result;
    }
    return result;
}

static void tighten(bounding *state, horo_vertex pivot)
{
    const double *from = state->away.distance;
    const double *to = state->symmetric ? from : state->towards.distance;
    const double onward = farthest_that_matters(state);
    size_t kept = 0;
    for (size_t i = 0; i < state->open_count; i++) {
        const horo_vertex v = state->open[i];
        double lower = state->lower[v], upper = state->upper[v];
        lower = to[v] > lower && to[v] < INFINITY ? to[v] : lower;
        if (to[v] + from[v] < INFINITY) {
            lower = state->depth - from[v] > lower ? state->depth - from[v] : lower;
            upper = to[v] + onward < upper ? to[v] + onward : upper;
        }
        state->lower[v] = lower;
        state->upper[v] = upper;
        state->open[kept] = v;
        kept += v != pivot &&
                (state->wanted == HORO_DIAMETER ? upper > state->best : lower < state->best);
    }
    state->open_count = kept;
}

static void search_from_pivot(bounding *state, horo_vertex pivot)
{
    horo_search_from(&state->away, pivot, INFINITY);
    state->depth = farthest(&state->away);
    consider(state, state->depth);
    if (!state->symmetric)
        horo_search_from(&state->towards, pivot, INFINITY);
    if (!state->symmetric && state->wanted == HORO_DIAMETER)
        consider(state, farthest(&state->towards));
    tighten(state, pivot);
}

/* The open vertex with the least `sign` times its bound, and of those the one with most arcs. */
static horo_vertex extreme_open(const bounding *state, const double *bound, double sign)
{
    horo_vertex best = state->open[0];
    for (size_t i = 1; i < state->open_count; i++) {
        const horo_vertex v = state->open[i];
        if (sign * bound[v] < sign * bound[best] ||
            (bound[v] == bound[best] &&
             horo_arc_count(&state->along, v) > horo_arc_count(&state->along, best)))
            best = v;
    }
    return best;
}

/* The centre of the last search's longest path, which is close to everything. */
static horo_vertex halfway(const bounding *state)
{
    const horo_search *search = &state->away;
    horo_vertex v = search->order[search->reached - 1];
    while (search->distance[v] > state->depth / 2)
        v = search->last[v].from;
    return v;
}

/* Central pivots give low upper bounds, and outlying ones high lower bounds, so they take turns. */
static horo_vertex choose_pivot(const bounding *state, size_t turn)
{
    const horo_vertex outlying = state->wanted == HORO_RADIUS && turn > 0
                                     ? state->away.order[state->away.reached - 1]
                                     : extreme_open(state, state->upper, -1);
    if (turn % 2 == 1)
        return outlying;
    return turn % 4 == 2 && state->wanted == HORO_DIAMETER ? halfway(state)
                                                           : extreme_open(state, state->lower, 1);
}

/* How many single searches cost about a quarter of what the open vertices' shells would. */
static double pivots_worth_trying(const bounding *state)
{
    const double share = state->along.length ? 1 : fmin(1, state->depth / 1024);
    return 4 + (double)state->open_count * share / 8;
}

static horo_status finish_by_shells(bounding *state, const horo_graph *graph,
                                    horo_direction direction, horo_run *run)
{
    const horo_shell_request request = {direction, .eccentricity = state->lower};
    HORO_TRY(horo_exact_shells(graph, &request, state->along.length != NULL, state->open,
                               state->open_count, run));
    for (size_t i = 0; i < state->open_count; i++)
        consider(state, state->lower[state->open[i]]);
    return HORO_OK;
}

horo_status horo_extreme_eccentricity(const horo_graph *graph, horo_extreme wanted,
                                      horo_direction direction, bool use_weights, horo_run *run,
                                      double *value)
{
    if (use_weights)
        HORO_TRY(horo_check_lengths(graph, true, run));
    const size_t n = (size_t)graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    bounding state = {wanted,
                      !graph->directed || direction == HORO_BOTH,
                      .lower = horo_take(&scratch, n, sizeof(double)),
                      .upper = horo_take(&scratch, n, sizeof(double)),
                      .open = horo_take(&scratch, n, sizeof(horo_vertex)),
                      .open_count = n,
                      .best = wanted == HORO_RADIUS && n > 0 ? INFINITY : 0};
    HORO_TRY(horo_view_arc_pair(graph, direction, use_weights, run, &scratch, &state.along,
                                &state.against));
    state.away = horo_search_new(&state.along, &scratch);
    if (!state.symmetric)
        state.towards = horo_search_new(&state.against, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_identity(state.open, n);
    for (size_t v = 0; v < n; v++)
        state.upper[v] = INFINITY;

    for (size_t turn = 0; state.open_count > 0 && (double)turn < pivots_worth_trying(&state);
         turn++) {
        HORO_TRY(horo_progress(run, "bounding eccentricities",
                               1 - (double)state.open_count / (double)n));
        search_from_pivot(&state, choose_pivot(&state, turn));
    }
    if (state.open_count > 0)
        HORO_TRY(finish_by_shells(&state, graph, direction, run));
    *value = state.best;
    return HORO_OK;
}
