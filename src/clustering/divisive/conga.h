/* CONGA (Gregory, An Algorithm to Find Overlapping Community Structure in Networks, 2007), and with
 * a horizon CONGO (A Fast Algorithm to Find Overlapping Communities in Networks, 2008).
 *
 * Both work on the simple, undirected graph, and count ordered pairs. Their bits depend on neither
 * the thread count nor the SIMD path. They fail on a length that is not positive.
 */
#ifndef HORO_CLUSTERING_DIVISIVE_CONGA_H
#define HORO_CLUSTERING_DIVISIVE_CONGA_H

#include "clustering/divisive/pair_table.h"
#include "clustering/divisive/remnant.h"
#include "clustering/sets.h"

typedef struct {
    bool use_weights;   /* as lengths, if the graph has them and there is no horizon */
    int32_t horizon;    /* count only the shortest paths of at most this many edges; 0 for all */
    bool exact;         /* see splits.h; max_degree must then be within its limit */
    int32_t max_degree; /* fail sooner than make the table of a vertex with more neighbours */
} horo_conga_options;

/* Vertices go by the remnant's numbers: copies follow the graph's own, in the order of making. */
typedef struct {
    bool is_split;
    horo_vertex u, v;       /* the ends of the deleted edge; or the split vertex, and its copy */
    horo_vertex components; /* after the step */
    double betweenness;
} horo_conga_step;

typedef struct {
    horo_remnant remnant; /* as the last step left it */
    horo_conga_step *steps;
    size_t step_count;
    horo_sets moved; /* by split: the neighbours that went with the copy */
} horo_conga_result;

/* Splits the vertex of highest split betweenness if that is above every edge's betweenness, and
 * otherwise deletes the top edge, until there are `clusters` components or no edges. Only vertices
 * of four neighbours or more are split, and ties go to the lowest. The result lives in `arena`.
 *
 * There are O(m) steps. Each costs O(n m) at worst, or with a horizon the searches near the change.
 */
horo_status horo_conga(const horo_graph *graph, horo_conga_options options, horo_vertex clusters,
                       horo_run *run, horo_arena *arena, horo_conga_result *result);

/* Makes, in `arena`, the table of one vertex of the intact graph, and the list of its `neighbors`.
 * O(n (n + m)) at worst.
 */
horo_status horo_pair_betweenness(const horo_graph *graph, horo_vertex v,
                                  horo_conga_options options, horo_run *run, horo_arena *arena,
                                  horo_pair_table *table, horo_vertex **neighbors);

#endif
