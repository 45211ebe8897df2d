/* Copying part of a graph, with its names and attributes. Every edit starts here. */
#ifndef HORO_GRAPH_COPY_H
#define HORO_GRAPH_COPY_H

#include "graph/graph.h"

typedef struct {
    bool directed;
    const horo_vertex *vertices; /* distinct, in their new order; NULL for all */
    horo_vertex vertex_count;
    const bool *drop_edge; /* by edge; NULL for none. Edges that lose an end go too */
    const double *weight;  /* by edge of the source; NULL for none */
    bool weighted;
    const horo_span *names; /* by vertex of the source, distinct; NULL to keep its names */
    bool spell_names;       /* store names even if they are the vertices' numbers */
} horo_selection;

/* The selection that changes nothing. */
horo_selection horo_select_all(const horo_graph *graph);

/* Fills the empty `copy`, and leaves it unfinished so that the caller can add to it.
 * The source need not be finished. Time and space O(n + m).
 */
horo_status horo_graph_copy(const horo_graph *source, const horo_selection *selection,
                            horo_run *run, horo_graph *copy);

/* The same for an unfinished `source` that is not needed again. Its arrays move if they can. */
horo_status horo_graph_move(horo_graph *source, const horo_selection *selection, horo_run *run,
                            horo_graph *result);

/* Removes the marked edges of an unfinished graph whose edges have no attributes. O(m). */
void horo_graph_drop_edges(horo_graph *graph, const bool *drop);

/* horo_graph_copy, then horo_graph_finish. */
horo_status horo_graph_select(const horo_graph *source, const horo_selection *selection,
                              horo_run *run, horo_graph *result);

#endif
