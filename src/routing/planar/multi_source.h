/* The shortest-path trees of all vertices on the outer face of a planar graph, in the time of a few
 * (Klein, Multiple-Source Shortest Paths in Planar Graphs, 2005).
 *
 * One tree's root goes around the face. Each arc enters the tree at most once on the way, so a list
 * of the changes holds every tree in O(n) space.
 */
#ifndef HORO_ROUTING_PLANAR_MULTI_SOURCE_H
#define HORO_ROUTING_PLANAR_MULTI_SOURCE_H

#include "routing/planar/map.h"

/* See rules.h. */
typedef enum {
    HORO_LEAST_SLACK,
    HORO_LEAFMOST,
    HORO_ROOTMOST
} horo_pivot_rule;

/* From `stage` on, a vertex is reached from this one along this edge; or not at all, if it is -1.
 */
typedef struct {
    int32_t stage;
    horo_vertex from;
    horo_edge edge;
} horo_parent;

typedef struct {
    horo_arena arena; /* owns the arrays */
    const horo_graph *graph;
    bool weighted;
    horo_vertex source_count;
    horo_vertex *sources; /* component by component, clockwise */
    int32_t *stage;       /* by vertex: when it is the root, or -1 if it is no source */
    horo_vertex *component;
    size_t *first; /* v's parents start at parents[first[v]]: the first tree's, then the pivots */
    horo_parent *parents;
} horo_source_trees;

/* Fills `trees`, which starts as {0} and must not outlive the graph. The caller releases its arena,
 * also after a failure. Lengths are 1 unless `use_weights`.
 *
 * Weights are added exactly, as multiples of 2^-89 of their total, and are refused if that would
 * change one by a part in 10^9. Time O(n log n + m log n) by the least slack; space O(n + m).
 */
horo_status horo_planar_multi_source(const horo_graph *graph, const horo_plane *plane,
                                     bool use_weights, horo_pivot_rule rule, horo_run *run,
                                     horo_source_trees *trees);

/* The parent of v in the tree of a source, which must be another vertex of the same component.
 * O(log of v's degree).
 */
const horo_parent *horo_parent_in_tree(const horo_source_trees *trees, horo_vertex source,
                                       horo_vertex v);

static inline double horo_step_length(const horo_source_trees *trees, const horo_parent *step)
{
    return trees->weighted ? trees->graph->weight[step->edge] : 1;
}

/* Sets the distance from a source to each vertex, or INFINITY, and each vertex's parent, or -1.
 * Time O(n log of the greatest degree); scratch O(n).
 */
horo_status horo_unfold_tree(const horo_source_trees *trees, horo_vertex source, double *distance,
                             horo_vertex *parent);

/* Adds up how often each edge was pivoted in: as it is listed, and the other way. O(pivots). */
void horo_count_pivots(const horo_source_trees *trees, double *along, double *against);

#endif
