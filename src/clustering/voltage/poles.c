#include "clustering/voltage/poles.h"

#include "core/random.h"
#include "graph/arcs.h"
#include "graph/search.h"

#include <math.h>

static const horo_arc_choice simple = {.direction = HORO_BOTH};

static horo_vertex draw_farthest(const horo_search *search, horo_random *random)
{
    const horo_vertex *last = search->order + search->reached - 1;
    size_t equals = 1;
    while (equals < search->reached &&
           search->distance[*(last - equals)] == search->distance[*last])
        equals++;
    return *(last - horo_random_below(random, equals));
}

horo_status horo_distant_poles(const horo_graph *graph, uint64_t seed, horo_run *run,
                               horo_poles *poles)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_arcs arcs;
    HORO_TRY(horo_build_arcs(graph, simple, run, &scratch, &arcs));
    horo_search search = horo_search_new(&arcs, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_random random = horo_random_stream(seed, 0);
    poles->low = (horo_vertex)horo_random_below(&random, (uint64_t)graph->vertex_count);
    double last_jump = -1, jump = 0;
    while (jump > last_jump) {
        HORO_TRY(horo_progress(run, "choosing poles", -1));
        horo_search_from(&search, poles->low, INFINITY);
        *poles = (horo_poles){poles->low, draw_farthest(&search, &random)};
        last_jump = jump;
        jump = search.distance[poles->low];
    }
    return HORO_OK;
}

/* The vertex at this place among those that are neither v nor its neighbours. */
static horo_vertex nth_stranger(const horo_arcs *arcs, horo_vertex v, uint64_t place)
{
    /* Numbered as if v were not there, each neighbour up to the answer moves it on by one. */
    horo_vertex stranger = (horo_vertex)place;
    for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++)
        stranger += arcs->target[arc] - (arcs->target[arc] > v) <= stranger;
    return stranger + (stranger >= v);
}

/* How many ordered pairs without an edge start before v. */
static uint64_t pairs_before(const horo_arcs *arcs, horo_vertex v)
{
    return (uint64_t)v * (uint64_t)(arcs->vertex_count - 1) - arcs->first[v];
}

horo_status horo_random_poles(const horo_graph *graph, size_t count, uint64_t seed, horo_run *run,
                              horo_poles *poles)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_arcs arcs;
    HORO_TRY(horo_build_arcs(graph, simple, run, &scratch, &arcs));
    const uint64_t pairs = pairs_before(&arcs, arcs.vertex_count);
    if (pairs == 0)
        return horo_fail(run, "all vertices are adjacent, so no pair can be the poles of a vote; "
                              "choose them with the option poles");
    horo_random random = horo_random_stream(seed, 0);
    for (size_t i = 0; i < count; i++) {
        HORO_TRY(horo_step(run, "choosing poles", i, count));
        const uint64_t pair = horo_random_below(&random, pairs);
        horo_vertex v = 0;
        for (horo_vertex span = arcs.vertex_count; span > 1; span -= span / 2)
            v += pairs_before(&arcs, v + span / 2) <= pair ? span / 2 : 0;
        poles[i] = (horo_poles){v, nth_stranger(&arcs, v, pair - pairs_before(&arcs, v))};
    }
    return HORO_OK;
}
