#include "clustering/growth/shells.h"

enum {
    UNSEEN,
    NEXT_SHELL,
    MEMBER
};

horo_shells horo_shells_new(const horo_graph *graph, horo_arena *arena)
{
    const size_t n = (size_t)graph->vertex_count;
    return (horo_shells){.members = horo_take(arena, n + 1, sizeof(horo_vertex)),
                         .emerging = horo_take(arena, n, sizeof(horo_edge)),
                         .state = horo_take(arena, n, sizeof(uint8_t))};
}

/* Makes members of the queued vertices, queues the next shell, and returns the edges to it. */
static horo_edge take_shell(horo_shells *shells, horo_neighbors *neighbors, size_t *queued)
{
    horo_vertex *members = shells->members;
    uint8_t *state = shells->state;
    const size_t first = shells->size, end = *queued;
    for (size_t i = first; i < end; i++)
        state[members[i]] = MEMBER;
    horo_edge emerging = 0;
    size_t count = end;
    for (size_t i = first; i < end; i++) {
        const horo_neighbor_list list = horo_neighbors_of(neighbors, members[i]);
        for (int32_t k = 0; k < list.count; k++) {
            const horo_vertex v = list.vertices[k];
            const uint8_t known = state[v];
            members[count] = v;
            count += known == UNSEEN;
            emerging += known != MEMBER;
            state[v] = (uint8_t)(known + (known == UNSEEN));
        }
    }
    shells->size = end;
    *queued = count;
    return emerging;
}

void horo_grow_shells(horo_shells *shells, horo_neighbors *neighbors, horo_vertex start,
                      horo_shell_rule rule)
{
    shells->members[0] = start;
    shells->size = shells->depths = 0;
    size_t queued = 1;
    for (unsigned long before = 1; shells->size < queued;) {
        const horo_edge emerging = take_shell(shells, neighbors, &queued);
        const bool tested = shells->depths > 0 || rule.test_depth0;
        shells->emerging[shells->depths++] = emerging;
        if (tested && mpq_cmp_ui(rule.alpha, (unsigned long)emerging, before) > 0)
            break;
        before = (unsigned long)emerging;
    }
    for (size_t i = 0; i < queued; i++)
        shells->state[shells->members[i]] = UNSEEN;
}
