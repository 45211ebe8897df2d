/* The four line graphs of Evans and Lambiotte (Line Graphs, Link Partitions and Overlapping
 * Communities, 2009), without their matrices.
 *
 * A link is a pair of neighbours: directions, weights and loops are ignored, and parallel edges are
 * one link. Links are numbered in the order of their first edges. With k for the degree in links,
 * the entry for links e and f is:
 *
 *   C    1, if they differ and share a vertex
 *   D    1 / (k(i) - 1), if they differ and share vertex i
 *   E    the sum of 1 / k(i) over the vertices i that they share
 *   E1   the sum of 1 / (k(i) k(j)) over adjacent ends i of e and j of f
 */
#ifndef HORO_CLUSTERING_LINKS_LINKS_H
#define HORO_CLUSTERING_LINKS_LINKS_H

#include "clustering/tally.h"
#include "graph/graph.h"

typedef enum {
    HORO_LINE_C,
    HORO_LINE_D,
    HORO_LINE_E,
    HORO_LINE_E1
} horo_line_kind;

typedef struct {
    horo_line_kind kind;
    int32_t count;
    horo_arcs arcs;         /* their `edge` is a link */
    int32_t *of_edge;       /* the link of each edge; -1 for a loop */
    horo_edge *first_edge;  /* by link */
    horo_vertex (*ends)[2]; /* by link */
    double *factor;         /* by vertex: its part in an entry, which is 1, 1 / (k - 1) or 1 / k */
    double *strength;       /* by link: its row's sum */
    double total;
} horo_links;

/* Whether v has more links than u, or as many and a lower number. */
static inline bool horo_outranks(const horo_links *links, horo_vertex v, horo_vertex u)
{
    const size_t own = horo_arc_count(&links->arcs, v), other = horo_arc_count(&links->arcs, u);
    return own != other ? own > other : v < u;
}

/* Builds the links in `arena`. O(n + m). */
horo_status horo_links_of(const horo_graph *graph, horo_line_kind kind, horo_run *run,
                          horo_arena *arena, horo_links *links);

/* Adds the row of a link to a tally by link. O(its entries). */
void horo_tally_row(const horo_links *links, int32_t link, horo_tally *row);

/* The modularity, on the line graph, of these labels by link, each below the number of links. NaN
 * if the line graph has no entry. O(n + the sum over links of the lesser degree).
 */
horo_status horo_link_modularity(const horo_links *links, const int32_t *label, double *modularity);

/* Gives the empty `line` a vertex for each link, named by its ends, and leaves it unfinished. O(m).
 */
horo_status horo_name_links(const horo_graph *graph, const horo_links *links, horo_run *run,
                            horo_graph *line);

/* Fills the empty `line` with those vertices and an edge for each entry. A diagonal entry is a loop
 * of half its weight, since a loop counts twice. Refuses, before allocating them, to make more than
 * `max_edges` edges. O(its size).
 */
horo_status horo_line_graph(const horo_graph *graph, const horo_links *links, int32_t max_edges,
                            horo_run *run, horo_graph *line);

#endif
