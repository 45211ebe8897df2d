#include "generate/strangers.h"

#include "core/sort.h"

static uint64_t edge_key(horo_vertex u, horo_vertex v)
{
    return u < v ? (uint64_t)u << 32 | (uint64_t)v : (uint64_t)v << 32 | (uint64_t)u;
}

/* Swaps v to position `to` of u's list. */
static void move(horo_strangers *strangers, horo_vertex u, horo_vertex v, horo_vertex to)
{
    horo_vertex *list = strangers->list + (size_t)u * strangers->n;
    horo_vertex *place = strangers->place + (size_t)u * strangers->n;
    const horo_vertex displaced = list[to], from = place[v];
    list[from] = displaced;
    place[displaced] = from;
    list[to] = v;
    place[v] = to;
}

horo_strangers horo_strangers_new(horo_arena *arena, horo_vertex n, size_t edges)
{
    const size_t size = (size_t)n;
    horo_strangers strangers = {size, .count = horo_take(arena, size, sizeof(horo_vertex))};
    const bool dense = 4 * edges > size * size;
    if (dense) {
        strangers.list = horo_take(arena, size * size, sizeof(horo_vertex));
        strangers.place = horo_take(arena, size * size, sizeof(horo_vertex));
    } else {
        strangers.edges = horo_key_set_new(arena, edges);
    }
    for (horo_vertex u = 0; u < n && !arena->failed; u++) {
        strangers.count[u] = n - 1;
        if (dense) {
            horo_identity(strangers.list + (size_t)u * size, size);
            horo_identity(strangers.place + (size_t)u * size, size);
            move(&strangers, u, u, n - 1);
        }
    }
    return strangers;
}

void horo_strangers_join(horo_strangers *strangers, horo_vertex u, horo_vertex v)
{
    strangers->count[u]--;
    strangers->count[v]--;
    if (strangers->list) {
        move(strangers, u, v, strangers->count[u]);
        move(strangers, v, u, strangers->count[v]);
    } else {
        horo_key_set_add(&strangers->edges, edge_key(u, v));
    }
}

void horo_strangers_part(horo_strangers *strangers, horo_vertex u, horo_vertex v)
{
    if (strangers->list) {
        move(strangers, u, v, strangers->count[u]);
        move(strangers, v, u, strangers->count[v]);
    } else {
        horo_key_set_remove(&strangers->edges, edge_key(u, v));
    }
    strangers->count[u]++;
    strangers->count[v]++;
}

horo_vertex horo_strangers_draw(const horo_strangers *strangers, horo_vertex u, horo_random *random)
{
    const uint64_t count = (uint64_t)strangers->count[u];
    if (count == 0)
        return -1;
    if (strangers->list)
        return strangers->list[(size_t)u * strangers->n + horo_random_below(random, count)];
    for (;;) {
        const horo_vertex v = (horo_vertex)horo_random_below(random, strangers->n);
        if (v != u && !horo_key_set_has(&strangers->edges, edge_key(u, v)))
            return v;
    }
}
