/* Merging the cheapest pair of adjacent communities, again and again. The caller sets the costs.
 *
 * A community goes by its lowest vertex. Each pair is owned by the end that changed last, and the
 * queue holds only the cheapest pair of each owner. So a merge costs a pass over the pairs of its
 * two communities, and one entry in the queue (Müllner, Modern Hierarchical, Agglomerative
 * Clustering Algorithms, 2011).
 */
#ifndef HORO_CLUSTERING_AGGLOMERATION_H
#define HORO_CLUSTERING_AGGLOMERATION_H

#include "clustering/network.h"

typedef struct {
    horo_vertex owner, other; /* the owner is -1 once the pair is gone */
    double value;             /* the caller's; at first, the weight of the link */
    double cost;
} horo_pair;

/* A neighbour of two communities that have just merged. */
typedef struct {
    horo_pair *pair; /* with the merged community, its owner */
    double value[2]; /* of its pair with each of the two; NaN where it had none */
} horo_contact;

typedef struct {
    double cost;
    horo_vertex low, high, owner;
    int32_t pair, age;
} horo_offer;

typedef struct {
    int32_t *pair; /* some may be gone */
    int32_t count;
    int32_t age;   /* the merges that it took part in */
    int32_t place; /* from 1, among the contacts of the merge under way */
} horo_pair_list;

typedef struct {
    horo_arena *arena;
    horo_pair *pairs; /* at first by owner, then other; the owner is the higher vertex */
    size_t pair_count;
    horo_pair_list *lists; /* by community */
    horo_offer *queue;     /* a binary heap; some offers are out of date */
    size_t queued;
    horo_contact *contacts;
    size_t contact_count;
} horo_agglomeration;

static inline bool horo_costs_tie(double a, double b)
{
    return fabs(a - b) <= HORO_TIE * fabs(b);
}

/* Starts from single vertices. Set the cost of each pair, then offer each vertex. O(n + m). */
horo_status horo_agglomeration_start(const horo_network *network, horo_arena *arena,
                                     horo_agglomeration *state);

/* Queues the cheapest pair that a community owns. O(its pairs + log n). */
void horo_agglomeration_offer(horo_agglomeration *state, horo_vertex community);

/* Takes the cheapest pair from the queue, with the lower community as its owner, or returns false
 * if none is left. Ties go to the lowest pair of communities.
 */
bool horo_agglomeration_next(horo_agglomeration *state, horo_pair *cheapest);

/* Merges `high` into `low`, and lists their contacts. Set the value and the cost of each contact's
 * pair, then offer `low`. O(their pairs).
 */
horo_status horo_agglomeration_merge(horo_agglomeration *state, horo_vertex low, horo_vertex high);

#endif
