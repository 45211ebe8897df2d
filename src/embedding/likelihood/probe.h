/* Trial packets, forwarded greedily to a place where a vertex might go.
 *
 * A hub cannot afford to look at all its neighbours for each packet. They are kept in the order of
 * the bands, so that the nearest is found by a short walk from the target's angle in each band.
 */
#ifndef HORO_EMBEDDING_LIKELIHOOD_PROBE_H
#define HORO_EMBEDDING_LIKELIHOOD_PROBE_H

#include "embedding/likelihood/bands.h"

/* A position is an index into the order of the bands. */
typedef struct {
    const horo_arcs *arcs;
    const horo_bands *bands;
    horo_vertex *position;  /* by vertex */
    horo_vertex *neighbors; /* by arc: the positions of each vertex's neighbours, ascending */
    size_t *next_arc;       /* scratch */
} horo_probe;

/* Room for these symmetric arcs. A failure shows in arena->failed. */
horo_probe horo_probe_new(horo_arena *arena, const horo_arcs *arcs);

/* Brings the probe up to date with bands that hold every vertex. O(n + m). */
void horo_probe_fill(horo_probe *probe, const horo_bands *bands);

/* Whether a packet from `source` would get stuck if `target` were at `place`. One that is still
 * moving after a few dozen hops is taken to arrive. Typically O(log^2 n).
 */
bool horo_probe_is_lost(const horo_probe *probe, horo_vertex source, horo_vertex target,
                        const horo_disk_point *place);

#endif
