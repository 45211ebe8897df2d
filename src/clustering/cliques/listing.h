/* Listing cliques or bicliques, of which there can be exponentially many, up to a cap. */
#ifndef HORO_CLUSTERING_CLIQUES_LISTING_H
#define HORO_CLUSTERING_CLIQUES_LISTING_H

#include "clustering/sets.h"

enum {
    HORO_ROOM_PER_CLIQUE = 50
};

/* Start from {.sets.arena = arena, .limit = limit}. */
typedef struct {
    horo_sets sets;
    size_t limit;
    bool overflowed; /* some set was left out, and the search gave up */
} horo_listing;

/* How many vertices a listing may hold in all, so that large sets are bounded as many are. */
static inline size_t horo_listing_room(size_t limit)
{
    return limit * HORO_ROOM_PER_CLIQUE;
}

/* Appends a set, unless that would pass the cap. Amortised O(size). */
static inline horo_status horo_listing_add(horo_listing *listing, const horo_vertex *members,
                                           size_t size)
{
    listing->overflowed |= (size_t)listing->sets.count == listing->limit ||
                           listing->sets.member_count + size > horo_listing_room(listing->limit);
    return listing->overflowed ? HORO_OK : horo_sets_add(&listing->sets, members, size);
}

/* Fails, with the remedy, because there are more maximal `noun` than `limit` allows. */
static inline horo_status horo_fail_listing(horo_run *run, const char *noun, size_t limit)
{
    return horo_fail(run,
                     "there are too many maximal %s: over %zu, or over %zu vertices in all; ask "
                     "for larger ones, or raise the option limit",
                     noun, limit, horo_listing_room(limit));
}

#endif
