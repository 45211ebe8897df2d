/* Shortest paths from one source: breadth-first search, or Dijkstra's algorithm if the arcs have
 * lengths. A search costs only what it touches, so one workspace serves many sources.
 */
#ifndef HORO_GRAPH_SEARCH_H
#define HORO_GRAPH_SEARCH_H

#include "graph/heap.h"

/* The arc by which a search reached a vertex. */
typedef struct {
    horo_vertex from;
    horo_edge edge;
} horo_last_step;

typedef struct {
    const horo_arcs *arcs;
    double tolerance; /* lengths this close, relative to their size, count as equal */
    size_t reached;
    horo_vertex *order;   /* the vertices reached, nearest first */
    double *distance;     /* INFINITY where not reached */
    horo_last_step *last; /* undefined at the source */
    bool *tied;           /* false if `last` is the only last step of a shortest path */
    horo_heap heap;
} horo_search;

/* A workspace with tolerance 0. A failure shows in arena->failed. O(n). */
horo_search horo_search_new(const horo_arcs *arcs, horo_arena *arena);

/* Reaches every vertex within `limit` of the source. Lengths must not be negative.
 * O(n + m) without lengths, and O((n + m) log n) with them.
 */
void horo_search_from(horo_search *search, horo_vertex source, double limit);

/* Fails, naming the first edge at fault, unless all weights can be lengths: not negative, not zero
 * if `allow_zero` is false, and with a finite sum. O(m).
 */
horo_status horo_check_lengths(const horo_graph *graph, bool allow_zero, horo_run *run);

/* The same for weights that say how strong a tie is. */
horo_status horo_check_strengths(const horo_graph *graph, bool allow_zero, horo_run *run);

/* A relative bound on the rounding error between two equally long paths: 0.1 + 0.2 must tie with
 * 0.3 at any scale. It is 0 if the weights are integers that add up exactly. O(m).
 */
double horo_length_tolerance(const horo_graph *graph);

#endif
