#ifndef HORO_ROUTING_EVALUATE_H
#define HORO_ROUTING_EVALUATE_H

#include "embedding/embedding.h"

typedef struct {
    int64_t pairs; /* drawn uniformly, with replacement; 0 for every ordered pair once */
    uint64_t seed;
    bool rescue; /* needs an undirected graph */
} horo_routing_trial;

/* All but `packets` are over the packets that arrive. */
typedef struct {
    double packets, delivered;
    double hops, hops_off_tree;    /* the latter is 0 unless the embedding has a tree */
    double stretch, worst_stretch; /* the sum, and the greatest, of hops over the fewest hops */
} horo_routing_totals;

/* Routes a packet between each pair of different vertices, as routing/router.h describes. A pair
 * that no path joins fails. The bits do not depend on the thread count.
 * Time O(n + m) for each different target, plus the hops; scratch O(n) per thread.
 */
horo_status horo_evaluate_routing(const horo_graph *graph, const horo_embedding *embedding,
                                  horo_routing_trial trial, horo_run *run,
                                  horo_routing_totals *totals);

#endif
