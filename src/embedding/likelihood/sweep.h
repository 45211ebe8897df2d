#ifndef HORO_EMBEDDING_LIKELIHOOD_SWEEP_H
#define HORO_EMBEDDING_LIKELIHOOD_SWEEP_H

#include "embedding/likelihood/probe.h"

/* A map in the making. Vertices are numbered by falling degree. */
typedef struct {
    const horo_arcs *arcs;
    const horo_disk_model *model;
    horo_disk_point *points;
    horo_disk_point *moved; /* scratch, one per vertex */
    horo_bands bands;       /* scratch */
    horo_probe probe;       /* scratch */
    uint64_t seed;          /* changes with each sweep */
} horo_disk_map;

typedef enum {
    HORO_REFINE, /* for likelihood alone */
    HORO_REPAIR  /* lost trial packets add to the cost, and a vertex that loses none stays */
} horo_sweep_kind;

/* Moves each vertex to the likeliest of a few places: where it is, beside some of its neighbours,
 * and then around the best so far. Vertices move in a fixed number of rounds, each against the map
 * as the last round left it, so that threads change nothing. Time O(m + n log^2 n).
 */
horo_status horo_likelihood_sweep(horo_disk_map *map, horo_sweep_kind kind, horo_run *run);

#endif
