/* Flow along shortest paths: the engine of betweenness, edge betweenness and traffic load.
 *
 * All three search from each source, then pass flow back from the farthest vertex. They differ in
 * how a vertex splits its flow among its predecessors: by their numbers of paths, or equally.
 * For load the "source" of a search is the traffic's destination.
 *
 *   pendant_trees.c   folds away trees that hang off the graph, whose flows have a formula
 *   batches.c         groups the sources that lie close together
 *   sweep_simd.c      16 sources at once, for unit lengths
 *   single.c          one source at a time, for weights and for path counts past a double
 */
#ifndef HORO_CENTRALITY_FLOW_FLOW_H
#define HORO_CENTRALITY_FLOW_FLOW_H

#include "centrality/sample.h"

typedef enum {
    HORO_VERTEX_BETWEENNESS,
    HORO_EDGE_BETWEENNESS,
    HORO_TRAFFIC_LOAD
} horo_flow_measure;

typedef struct {
    bool use_weights; /* as lengths, if the graph has them */
    double cutoff;    /* the longest path that counts; INFINITY for all */
    horo_sample sample;
} horo_path_options;

/* Sets `score`, by vertex or by edge, to the flow summed over ordered pairs. The bits depend on
 * neither the thread count, the SIMD path nor the run's share of the sources. Fails on a length
 * that is not positive.
 * Time O(n (n + m)), times log n with weights; scratch O(n + m) per thread.
 */
horo_status horo_flow(const horo_graph *graph, horo_flow_measure measure, horo_path_options options,
                      horo_run *run, double *score);

#endif
