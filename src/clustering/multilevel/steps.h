/* The steps that Louvain and Leiden are made of. A label is below the number of vertices. */
#ifndef HORO_CLUSTERING_MULTILEVEL_STEPS_H
#define HORO_CLUSTERING_MULTILEVEL_STEPS_H

#include "clustering/network.h"
#include "clustering/sets.h"
#include "core/random.h"

typedef struct {
    const char *task;
    double resolution;
    horo_random random;
    horo_run *run;
    size_t moves; /* so far */
} horo_climb;

/* Moves vertices, in random order, to the community that raises modularity most. A vertex has
 * another turn when a neighbour moves to a community that is not its own. About O(n + m).
 */
horo_status horo_move_vertices(const horo_network *network, horo_climb *climb, int32_t *label);

/* Cuts each of the `communities`, which `label` numbers, into connected parts. In random order, a
 * vertex that is still alone joins the part that raises modularity most, provided that neither it
 * nor the part would rather leave the community. O(n + m).
 */
horo_status horo_refine(const horo_network *network, const int32_t *label, int32_t communities,
                        horo_climb *climb, int32_t *part);

/* Renumbers labels from 0 in order of first appearance, and sets `count`. O(items). */
horo_status horo_compact_labels(int32_t *label, int32_t items, int32_t *count);

/* Builds in `arena` the network with a vertex for each of `count` labels. O(n + m). */
horo_status horo_contract(const horo_network *fine, const int32_t *label, int32_t count,
                          const horo_climb *climb, horo_arena *arena, horo_network *coarse);

#endif
