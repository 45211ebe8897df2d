/* A list of sets of vertices that grows: cliques, or communities that may overlap. */
#ifndef HORO_CLUSTERING_SETS_H
#define HORO_CLUSTERING_SETS_H

#include "graph/graph.h"

/* Start from {.arena = arena}. Set s is member[first[s]] .. member[first[s + 1] - 1]. */
typedef struct {
    horo_arena *arena;
    int32_t count;
    size_t *first; /* NULL while there is no set */
    horo_vertex *member;
    size_t member_count; /* those of an unfinished set included */
} horo_sets;

static inline size_t horo_set_size(const horo_sets *sets, int32_t set)
{
    return sets->first[set + 1] - sets->first[set];
}

static inline const horo_vertex *horo_set_members(const horo_sets *sets, int32_t set)
{
    return sets->member + sets->first[set];
}

/* Puts v into the unfinished set at the end. Amortised O(1). */
horo_status horo_sets_put(horo_sets *sets, horo_vertex v);

/* Finishes that set, which may be empty. Amortised O(1). */
horo_status horo_sets_close(horo_sets *sets);

/* Appends a whole set, which must not lie in `sets` itself. Amortised O(size). */
horo_status horo_sets_add(horo_sets *sets, const horo_vertex *members, size_t size);

/* Fills the empty `groups` with `count` ascending sets: set s holds the items whose label is s.
 * An item with a negative label is in none. O(items + count).
 */
horo_status horo_sets_group(const int32_t *label, int32_t items, int32_t count, horo_sets *groups);

/* Fills the empty `holders` with a set for each vertex: the numbers of the sets that hold it,
 * ascending and without repeats. O(vertices + members).
 */
horo_status horo_sets_invert(const horo_sets *sets, horo_vertex vertex_count, horo_sets *holders);

/* Fills `order` with the numbers of the ascending `sets` in lexicographic order, equal sets as they
 * come. O(members log count).
 */
void horo_sets_order(const horo_sets *sets, int32_t *order);

/* Renumbers any labels from 0 in order of first appearance, and sets `count`. O(items). */
horo_status horo_number_labels(const double *given, int32_t items, int32_t *label, int32_t *count);

#endif
