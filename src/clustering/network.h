/* A graph as the methods that merge vertices see it: a link of positive weight for each pair of
 * neighbours, listed at both ends. Parallel and opposite edges add up, and loops count only in the
 * strengths.
 */
#ifndef HORO_CLUSTERING_NETWORK_H
#define HORO_CLUSTERING_NETWORK_H

#include "clustering/modularity.h"
#include "clustering/tally.h"

/* Scores within this share of each other are tied. */
#define HORO_TIE 1e-9

/* How many vertices have a turn between two looks for Ctrl-C. */
enum {
    HORO_TURNS_PER_CHECK = 1024
};

typedef struct {
    horo_vertex count;
    size_t *first;
    horo_vertex *target;
    double *weight;      /* NULL if each link weighs 1 */
    double *out, *in;    /* as in horo_strengths; one array unless directions count */
    double total, scale; /* as in horo_strengths */
} horo_network;

static inline double horo_link_weight(const horo_network *network, size_t arc)
{
    return network->weight ? network->weight[arc] : 1;
}

/* Adds the weight of each link at v to the label of its far end. O(degree). */
static inline void horo_tally_links(const horo_network *network, horo_vertex v,
                                    const int32_t *label, horo_tally *tally)
{
    horo_tally local = *tally;
    const horo_vertex *target = network->target;
    const double *weight = network->weight;
    const size_t end = network->first[v + 1];
    if (weight)
        for (size_t arc = network->first[v]; arc < end; arc++)
            horo_tally_add(&local, label[target[arc]], weight[arc]);
    else
        for (size_t arc = network->first[v]; arc < end; arc++)
            horo_tally_add(&local, label[target[arc]], 1);
    tally->count = local.count;
}

/* Starts loading the links of the vertices that come soon after order[place], of `count`. In a
 * random order each list is a cache miss otherwise.
 */
HORO_FETCHER horo_look_ahead(const horo_network *network, const horo_vertex *order, size_t place,
                             size_t count)
{
    if (place + 8 >= count)
        return;
    __builtin_prefetch(&network->first[order[place + 8]]);
    const size_t arc = network->first[order[place + 4]];
    __builtin_prefetch(&network->target[arc]);
    __builtin_prefetch(&network->target[network->first[order[place + 4] + 1]]);
    if (network->weight)
        __builtin_prefetch(&network->weight[arc]);
}

/* Builds the network in `arena`, with ascending lists; it may share arrays with the graph. Refuses
 * a negative weight. An edge under 1e-150 of the heaviest makes no link. O(n + m).
 */
horo_status horo_network_of(const horo_graph *graph, horo_modularity_options options, horo_run *run,
                            horo_arena *arena, horo_network *network);

/* Replaces each label by the lowest vertex that links within that label lead to. O(n + m log n). */
horo_status horo_split_into_pieces(const horo_network *network, horo_run *run, int32_t *label);

#endif
