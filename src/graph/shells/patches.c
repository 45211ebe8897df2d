#include "graph/shells/patches.h"

typedef struct {
    const horo_arcs *arcs;
    bool *waiting;
    horo_vertex *placed;
    size_t count;
} patching;

/* Places the waiting neighbours of u, until `end` vertices are placed. */
static void place_neighbors(patching *state, horo_vertex u, size_t end)
{
    const horo_arcs arcs = *state->arcs;
    size_t count = state->count;
    for (size_t arc = arcs.first[u]; arc < arcs.first[u + 1] && count < end; arc++) {
        const horo_vertex v = state->placed[count] = arcs.target[arc];
        count += state->waiting[v];
        state->waiting[v] = false;
    }
    state->count = count;
}

horo_status horo_order_in_patches(const horo_arcs *arcs, horo_vertex *sources, size_t count,
                                  size_t patch_size)
{
    horo_arena scratch HORO_SCOPED = {0};
    patching state = {arcs, horo_take(&scratch, (size_t)arcs->vertex_count, sizeof(bool)), sources,
                      0};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t i = 0; i < count; i++)
        state.waiting[sources[i]] = true;
    for (horo_vertex centre = 0; state.count < count; centre++) {
        size_t next = state.count;
        const size_t full = next - next % patch_size + patch_size,
                     end = full < count ? full : count;
        if (state.waiting[centre])
            sources[state.count++] = centre;
        state.waiting[centre] = false;
        for (; next < state.count && state.count < end; next++)
            place_neighbors(&state, sources[next], end);
    }
    return HORO_OK;
}
