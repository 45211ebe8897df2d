/* Drawing a uniform non-neighbour of a vertex, in a simple graph whose edges come and go.
 *
 * Every operation takes expected constant time at any density. A sparse graph redraws against a
 * set of its edges. In a dense one that would rarely succeed, but n^2 is then O(m), so each vertex
 * keeps a list of its non-neighbours.
 */
#ifndef HORO_GENERATE_STRANGERS_H
#define HORO_GENERATE_STRANGERS_H

#include "core/random.h"
#include "generate/key_set.h"
#include "graph/graph.h"

typedef struct {
    size_t n;
    horo_vertex *count; /* of each vertex's non-neighbours */
    horo_key_set edges; /* if sparse */
    /* If dense, n by n: row u lists the non-neighbours first; place finds a vertex in that row. */
    horo_vertex *list, *place;
} horo_strangers;

/* No edges yet, with room for `edges` at a time. A failure shows in arena->failed. O(n + edges). */
horo_strangers horo_strangers_new(horo_arena *arena, horo_vertex n, size_t edges);

/* Needs u and v to differ and not be joined. */
void horo_strangers_join(horo_strangers *strangers, horo_vertex u, horo_vertex v);

/* Needs u and v to be joined. */
void horo_strangers_part(horo_strangers *strangers, horo_vertex u, horo_vertex v);

/* A uniform vertex other than u that is not joined to it, or -1 if there is none. */
horo_vertex horo_strangers_draw(const horo_strangers *strangers, horo_vertex u,
                                horo_random *random);

#endif
