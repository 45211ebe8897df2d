#include "routing/query/landmarks.h"

#include "core/parallel.h"
#include "graph/components.h"
#include "routing/query/frontier.h"

#include <float.h>

static const double farthest_units = 0x1p24;

/* The searches from one vertex and to it. */
typedef struct {
    horo_arcs arcs[2];
    horo_frontier sides[2];
    const bool *closed;
    horo_vertex centre;
    double *separation; /* from the nearest landmark; 0 where none may be put */
} survey;

static void search_side(void *context, size_t worker, size_t side)
{
    (void)worker;
    survey *state = context;
    horo_frontier_start(&state->sides[side], &state->arcs[side], NULL, state->centre, 0);
    horo_frontier_spread(&state->sides[side], state->closed, -1);
}

static horo_status search_around(survey *state, horo_vertex centre, double done, horo_run *run)
{
    HORO_TRY(horo_progress(run, "choosing landmarks", done));
    horo_run silent = {.threads = run->threads};
    state->centre = centre;
    return horo_parallel(&silent, "", 2, search_side, state);
}

static bool is_closed(const survey *state, size_t v)
{
    return state->closed && state->closed[v];
}

/* Lets the open vertices of the largest component be landmarks. */
static horo_status admit_giant(const horo_graph *graph, survey *state)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *component = horo_take(&scratch, n, sizeof *component);
    horo_vertex *size = horo_take(&scratch, n, sizeof *size);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    (void)horo_components(graph, component);
    horo_vertex giant = 0;
    for (size_t v = 0; v < n; v++)
        if (++size[component[v]] > size[giant])
            giant = component[v];
    for (size_t v = 0; v < n; v++)
        state->separation[v] = component[v] == giant && !is_closed(state, v) ? INFINITY : 0;
    return HORO_OK;
}

/* A power of two that leaves room for eight times the distance of nearly every vertex. A few
 * outlying ones then lose their bounds, and do not coarsen those of the rest.
 */
static double choose_unit(const survey *state)
{
    double reach = 0;
    for (size_t side = 0; side < 2; side++) {
        const horo_frontier *frontier = &state->sides[side];
        reach = fmax(reach, frontier->label[frontier->order[frontier->settled * 9 / 10]]);
    }
    return reach > 0 ? fmax(ldexp(16 / farthest_units, ilogb(reach)), DBL_MIN) : 0x1p-10;
}

static horo_status round_lengths(horo_arcs *arcs, double unit, horo_arena *arena)
{
    const size_t count = arcs->first[arcs->vertex_count];
    double *units = horo_take(arena, count, sizeof *units);
    if (!units)
        return HORO_NO_MEMORY;
    for (size_t arc = 0; arc < count; arc++)
        units[arc] = floor(fmin(arcs->length[arc] / unit, 0x1p30));
    arcs->length = units;
    return HORO_OK;
}

static double gap_to_centre(const survey *state, size_t v)
{
    return fmin(state->sides[0].label[v], state->sides[1].label[v]);
}

/* The admitted vertex that lies farthest from the last centre and from all landmarks, or -1. */
static horo_vertex farthest_vertex(const survey *state)
{
    horo_vertex farthest = -1;
    double greatest = 0;
    for (horo_vertex v = 0; v < state->arcs[0].vertex_count; v++) {
        const double separation = fmin(state->separation[v], gap_to_centre(state, (size_t)v));
        if (separation > greatest) {
            greatest = separation;
            farthest = v;
        }
    }
    return farthest;
}

static void record_landmark(survey *state, horo_landmarks *landmarks)
{
    float *pair = landmarks->rows + 2 * (size_t)landmarks->count;
    for (size_t v = 0; v < (size_t)state->arcs[0].vertex_count; v++, pair += landmarks->width) {
        pair[0] = (float)fmin(state->sides[0].label[v], farthest_units);
        pair[1] = -(float)fmin(state->sides[1].label[v], farthest_units);
        state->separation[v] = fmin(state->separation[v], gap_to_centre(state, v));
    }
    landmarks->vertices[landmarks->count++] = state->centre;
}

/* The first admitted vertex with the most arcs, which is unlikely to be in a backwater. */
static horo_vertex busiest_vertex(const survey *state)
{
    horo_vertex busiest = 0;
    size_t most = 0;
    for (horo_vertex v = 0; v < state->arcs[0].vertex_count; v++) {
        const size_t arcs = horo_arc_count(&state->arcs[0], v) + horo_arc_count(&state->arcs[1], v);
        if (state->separation[v] > 0 && arcs >= most) {
            most = arcs + 1;
            busiest = v;
        }
    }
    return busiest;
}

/* A vertex behind a closed one is infinitely far from the rest, and bounds nothing there. So if the
 * centre is joined to most, the others are not admitted after all.
 */
static void dismiss_backwaters(survey *state)
{
    const size_t n = (size_t)state->arcs[0].vertex_count;
    size_t admitted = 0, joined = 0;
    for (size_t v = 0; v < n; v++) {
        admitted += state->separation[v] > 0;
        joined += state->separation[v] > 0 && gap_to_centre(state, v) < INFINITY;
    }
    for (size_t v = 0; v < n && 2 * joined > admitted; v++)
        if (gap_to_centre(state, v) == INFINITY)
            state->separation[v] = 0;
}

/* Searches around one vertex, which gives the scale and the first landmark. */
static horo_status take_bearings(survey *state, horo_arena *scratch, horo_run *run, double *unit)
{
    HORO_TRY(search_around(state, busiest_vertex(state), 0, run));
    dismiss_backwaters(state);
    *unit = state->arcs[0].length ? choose_unit(state) : 1;
    for (size_t side = 0; side < 2 && state->arcs[side].length; side++)
        HORO_TRY(round_lengths(&state->arcs[side], *unit, scratch));
    return HORO_OK;
}

horo_status horo_choose_landmarks(const horo_graph *graph, const horo_arcs *along,
                                  const horo_arcs *against, const bool *closed, int32_t wanted,
                                  horo_run *run, horo_landmarks *landmarks)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_arena_release(&landmarks->arena);
    *landmarks = (horo_landmarks){.width = horo_landmark_width(wanted)};
    landmarks->vertices = horo_take(&landmarks->arena, (size_t)wanted, sizeof(horo_vertex));
    landmarks->rows = horo_take(&landmarks->arena, n, landmarks->width * sizeof(float));
    horo_arena scratch HORO_SCOPED = {0};
    survey state = {.arcs = {*along, *against},
                    .sides = {horo_frontier_new(n, &scratch), horo_frontier_new(n, &scratch)},
                    .closed = closed,
                    .separation = horo_take(&scratch, n, sizeof(double))};
    if (scratch.failed || landmarks->arena.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(admit_giant(graph, &state));
    HORO_TRY(take_bearings(&state, &scratch, run, &landmarks->unit));
    while (landmarks->count < wanted) {
        const horo_vertex next = farthest_vertex(&state);
        if (next < 0)
            break;
        HORO_TRY(search_around(&state, next, (double)landmarks->count / wanted, run));
        record_landmark(&state, landmarks);
    }
    landmarks->wanted = wanted;
    return HORO_OK;
}
