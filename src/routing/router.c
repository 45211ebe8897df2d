#include "routing/router.h"

#include <math.h>

horo_router horo_router_new(const horo_graph *graph, const horo_embedding *embedding)
{
    horo_router router = {.arcs = &graph->out, .embedding = embedding};
    router.notes = horo_take(&router.arena, (size_t)graph->vertex_count, sizeof *router.notes);
    return router;
}

horo_status horo_router_survey(horo_router *router, horo_vertex target, horo_simd simd)
{
    const size_t n = (size_t)router->embedding->vertex_count;
    horo_key_room *room = &router->survey;
    room->key = horo_grow(&router->arena, room->key, n + HORO_LANES, sizeof *room->key);
    room->scratch = horo_grow(&router->arena, room->scratch, n, sizeof *room->scratch);
    if (router->arena.failed)
        return HORO_NO_MEMORY;
    router->embedding->model->keys(router->embedding, target, simd, *room);
    router->surveyed_for = target + 1;
    return HORO_OK;
}

static double key_of(const horo_router *router, horo_vertex v)
{
    if (router->surveyed_for == router->target + 1)
        return router->survey.key[v];
    horo_router_note *note = &router->notes[v];
    if (note->keyed_for != router->target + 1) {
        note->keyed_for = router->target + 1;
        note->key = router->embedding->model->key(router->embedding, v, router->target);
    }
    return note->key;
}

/* The target is nearer even than a vertex on the same point. */
static bool is_nearer(horo_router *router, horo_vertex u, horo_vertex v)
{
    if (u == v || u == router->target || v == router->target)
        return u != v && u == router->target;
    const horo_embedding *embedding = router->embedding;
    const double lead = key_of(router, v) - key_of(router, u);
    if (embedding->key_error == 0 || fabs(lead) > embedding->key_error)
        return lead > 0;
    horo_vertex pair[2] = {u, v};
    bool tied[2] = {false, false};
    const horo_status status =
        embedding->model->order_exactly(embedding, router->target, pair, 2, tied);
    if (status != HORO_OK)
        router->status = status;
    return pair[1] == u && !tied[1];
}

/* The nearest neighbour if it is nearer than v, and otherwise v. */
static horo_vertex greedy_step(horo_router *router, horo_vertex v)
{
    horo_router_note *note = &router->notes[v];
    if (note->routed_for != router->target + 1) {
        note->routed_for = router->target + 1;
        note->next = v;
        for (size_t arc = router->arcs->first[v]; arc < router->arcs->first[v + 1]; arc++)
            if (is_nearer(router, router->arcs->target[arc], note->next))
                note->next = router->arcs->target[arc];
    }
    return note->next;
}

static horo_vertex pressure_step(horo_router *router, horo_vertex v)
{
    horo_router_note *notes = router->notes;
    horo_vertex best = v;
    notes[v].visits++;
    for (size_t arc = router->arcs->first[v]; arc < router->arcs->first[v + 1]; arc++) {
        const horo_vertex u = router->arcs->target[arc];
        if (u != v && (best == v || notes[u].visits < notes[best].visits ||
                       (notes[u].visits == notes[best].visits && is_nearer(router, u, best))))
            best = u;
    }
    return best;
}

static horo_status walk(horo_router *router, horo_vertex v, bool rescue)
{
    horo_vertex stuck_at = -1;
    while (router->status == HORO_OK && !horo_interrupted()) {
        horo_vertex *path =
            horo_grow(&router->arena, router->path, router->length + 1, sizeof *path);
        if (!path)
            return HORO_NO_MEMORY;
        router->path = path;
        path[router->length++] = v;
        if (v == router->target)
            return router->status;
        if (stuck_at < 0 || is_nearer(router, v, stuck_at))
            stuck_at = greedy_step(router, v) == v ? v : -1;
        if (stuck_at >= 0 && !rescue)
            return router->status;
        v = stuck_at < 0 ? greedy_step(router, v) : pressure_step(router, v);
    }
    return router->status == HORO_OK ? HORO_INTERRUPTED : router->status;
}

horo_status horo_route(horo_router *router, horo_vertex source, horo_vertex target, bool rescue)
{
    router->target = target;
    router->length = 0;
    const horo_status status = walk(router, source, rescue);
    for (size_t step = 0; step < router->length && rescue; step++)
        router->notes[router->path[step]].visits = 0;
    return status;
}
