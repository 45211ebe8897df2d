/* Greedy forwarding of every vertex's load towards one destination. */
#ifndef HORO_CENTRALITY_FORWARDING_H
#define HORO_CENTRALITY_FORWARDING_H

#include "centrality/key_order.h"
#include "embedding/embedding.h"

typedef struct {
    bool closest_only; /* of the neighbours that qualify; exact ties share */
    double threshold;  /* a neighbour qualifies if it is closer by more than this, at least 0 */
} horo_forwarding_rule;

/* What all threads share. */
typedef struct {
    const horo_embedding *embedding;
    horo_forwarding_rule rule;
    horo_simd simd;
    horo_arcs out;    /* simple */
    horo_arcs padded; /* each list filled up with vertex n; empty unless the rule allows pulling */
} horo_forwarding_network;

/* A vertex's share for each closer neighbour, and 1, so that one addition sums and counts. */
typedef double horo_offer __attribute__((vector_size(16)));

/* One thread's scratch. */
typedef struct {
    double *score; /* grows with every destination */
    double *key, *load, *distance;
    bool *flags;
    horo_offer *offers;
    horo_vertex *receivers;
    horo_key_order order;
} horo_forwarding;

/* Fills `network` from `arena`. Time and space O(n + m). */
horo_status horo_forwarding_prepare(const horo_graph *graph, const horo_embedding *embedding,
                                    horo_forwarding_rule rule, horo_run *run, horo_arena *arena,
                                    horo_forwarding_network *network);

/* A failure shows in arena->failed. */
horo_forwarding horo_forwarding_new(horo_arena *arena, size_t n);

/* Adds what each vertex holds to its score, and sets `arrived` to what reaches `target` from the
 * others. One sort of n keys, and O(n + m).
 */
horo_status horo_forward_load(const horo_forwarding_network *network,
                              const horo_forwarding *scratch, horo_vertex target, double *arrived);

#endif
