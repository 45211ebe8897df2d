/* Turning the names in an edge list into vertices. While all are small natural numbers, as in most
 * large files, the edges hold those numbers and no name is looked up.
 */
#ifndef HORO_IO_READERS_ENDS_H
#define HORO_IO_READERS_ENDS_H

#include "io/readers/draft.h"

enum {
    HORO_MOST_ROWS = 64
};

/* Start from {draft}. */
typedef struct {
    horo_draft *draft;
    bool has_names, has_room;
    horo_vertex highest; /* of the numbers, until there are names */
} horo_ends;

/* Adds `count` edges, at most HORO_MOST_ROWS, whose tails and heads take turns in `names`. */
horo_status horo_ends_add(horo_ends *ends, const horo_span *names, size_t count);

/* Gives the graph its names, in order of first mention, if it has none yet. O(m). */
horo_status horo_ends_spell(horo_ends *ends);

/* Names and orders the vertices once all edges are there. O(m), or O(n log n) for long integers. */
horo_status horo_ends_finish(horo_ends *ends);

#endif
