/* Greedy routing: a packet steps to the neighbour nearest its target, ties to the lowest, as long
 * as that is strictly nearer than where it is. Comparisons are exact in every model.
 *
 * A rescued packet follows gravity-pressure routing (Cvetkovski and Crovella, Hyperbolic Embedding
 * and Routing for Dynamic Graphs, 2009). Once stuck, it steps to the nearest of the neighbours that
 * it has visited least, until it is nearer than where it stuck.
 */
#ifndef HORO_ROUTING_ROUTER_H
#define HORO_ROUTING_ROUTER_H

#include "embedding/embedding.h"

typedef struct {
    horo_vertex keyed_for, routed_for; /* the target, plus 1, that `key` and `next` are known for */
    horo_vertex next;
    uint32_t visits; /* zero between packets */
    double key;
} horo_router_note;

/* One thread's workspace. What it learns about one target serves every packet to it. */
typedef struct {
    _Alignas(64) const horo_arcs *arcs;
    const horo_embedding *embedding;
    horo_arena arena; /* release it when done */
    horo_router_note *notes;
    horo_vertex target;
    horo_key_room survey;
    horo_vertex surveyed_for; /* the target, plus 1, whose keys are all in `survey` */
    horo_status status;
    horo_vertex *path; /* of the last packet, from its source to where it ended */
    size_t length;
} horo_router;

/* A failure shows in the router's arena. O(1), as untouched notes cost nothing. */
horo_router horo_router_new(const horo_graph *graph, const horo_embedding *embedding);

/* Takes every vertex's key at once, which pays before many packets to one target. O(n). */
horo_status horo_router_survey(horo_router *router, horo_vertex target, horo_simd simd);

/* Sends one packet, which has arrived if its path ends at the target. `rescue` needs an undirected
 * graph in which the source reaches the target, and then makes that certain. Costs the degrees
 * along the path. Returns HORO_OK, HORO_NO_MEMORY or HORO_INTERRUPTED.
 */
horo_status horo_route(horo_router *router, horo_vertex source, horo_vertex target, bool rescue);

#endif
