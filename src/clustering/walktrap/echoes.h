/* The communities of a Walktrap run, and their echoes.
 *
 * The echo of a community is the probability over d after a walk from it of twice the steps. Its
 * mean over any other community is the inner product, weighted by 1 / d, of their two walks. So one
 * echo prices a community against all others at once. Echoes are worked out when needed, many at a
 * time, and kept while there is room. That of a merged community is the mean of its parts'.
 */
#ifndef HORO_CLUSTERING_WALKTRAP_ECHOES_H
#define HORO_CLUSTERING_WALKTRAP_ECHOES_H

#include "clustering/agglomeration.h"
#include "clustering/walktrap/walk.h"

enum {
    HORO_ECHO_BLOCKS = 4
};

/* Sums over communities, each under a vertex of that community. */
typedef struct {
    horo_arena arena; /* of its own, so that any thread can make it */
    size_t count;     /* 0 if the echo is not kept */
    horo_vertex *vertex;
    double *sum;
} horo_echo;

typedef struct {
    const horo_walk *walk;
    horo_vertex *community; /* by vertex */
    horo_vertex *next;      /* by vertex: a ring of its community's members */
    int32_t *size;          /* by community; 0 once it is merged away */
    horo_echo *echo;        /* by community */
    size_t bytes, room;
    horo_walker walkers[HORO_ECHO_BLOCKS];
    horo_tally heard[2]; /* by community, the sums of the echoes of the two that merge */
} horo_echoes;

/* Starts from single vertices, with `room` bytes for echoes. */
horo_status horo_echoes_start(const horo_walk *walk, size_t room, const horo_run *run,
                              horo_arena *arena, horo_echoes *echoes);

/* Frees the echoes that are kept. O(n). */
void horo_echoes_release(horo_echoes *echoes);

/* Fills `heard` for the two `parts`, which `state` has just merged, and keeps the echo of the two
 * together for the first. O(n), if their echoes are at hand.
 */
horo_status horo_echoes_listen(horo_echoes *echoes, const horo_vertex parts[2],
                               const horo_agglomeration *state, const horo_run *run);

/* Fills `heard` again, so that only the difference of its two sums is right, but that to full
 * precision however alike the parts are. O(m steps).
 */
void horo_echoes_listen_closely(horo_echoes *echoes, const horo_vertex parts[2]);

/* Moves the members of the second part to the first. */
void horo_echoes_merge(horo_echoes *echoes, const horo_vertex parts[2]);

#endif
