/* Adjacency arrays cut to a kernel's needs: simple, undirected, renumbered or with lengths. */
#ifndef HORO_GRAPH_ARCS_H
#define HORO_GRAPH_ARCS_H

#include "graph/graph.h"

/* {0} is the simple graph along the arcs, without lengths. */
typedef struct {
    horo_direction direction; /* an undirected graph always gives both */
    bool keep_loops;
    bool keep_parallel; /* otherwise the shortest of parallel arcs stands for them all */
    bool with_lengths;  /* copy the weights, if there are any */
    /* If not NULL, v becomes number[v], one of `vertex_count`, or is left out if that is -1. */
    const horo_vertex *number;
    horo_vertex vertex_count;
} horo_arc_choice;

/* Builds the chosen arcs in `arena`. The graph need not be finished. Time and space O(n + m). */
horo_status horo_build_arcs(const horo_graph *graph, horo_arc_choice choice, horo_run *run,
                            horo_arena *arena, horo_arcs *arcs);

/* Builds the chosen arcs and their reverse, which share their arrays where they are equal. */
horo_status horo_build_arc_pair(const horo_graph *graph, horo_arc_choice choice, horo_run *run,
                                horo_arena *arena, horo_arcs *along, horo_arcs *against);

/* The arcs of a finished graph for a kernel that loops and parallel edges do not hinder. They share
 * the graph's own arrays where they can, and then cost O(1), or O(m) with lengths.
 */
horo_status horo_view_arcs(const horo_graph *graph, horo_direction direction, bool with_lengths,
                           horo_run *run, horo_arena *arena, horo_arcs *arcs);

/* The same, and their reverse. */
horo_status horo_view_arc_pair(const horo_graph *graph, horo_direction direction, bool with_lengths,
                               horo_run *run, horo_arena *arena, horo_arcs *along,
                               horo_arcs *against);

/* Lists all vertices by falling number of arcs, ties to the lowest. O(n). */
horo_status horo_order_by_degree(const horo_arcs *arcs, horo_vertex *order);

#endif
