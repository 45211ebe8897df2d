#ifndef HORO_CENTRALITY_PAGERANK_H
#define HORO_CENTRALITY_PAGERANK_H

#include "centrality/spectral/matrix.h"

/* PageRank (Brin and Page, The Anatomy of a Large-Scale Hypertextual Web Search Engine, 1998).
 *
 * Sets score[v] to the share of its time that a walker spends at v, if it follows an arc, chosen by
 * weight, with probability `damping`, and otherwise restarts. It always restarts from a vertex with
 * no way out. `restart` weighs the vertices to restart at, or is NULL for all alike; its entries
 * are finite, not negative and not all zero. Needs 0 <= damping < 1. Fails on a negative weight, or
 * if it does not converge. A round takes O(n + m); scratch O(n).
 */
horo_status horo_pagerank(const horo_graph *graph, double damping, const double *restart,
                          horo_iteration iteration, horo_run *run, double *score);

#endif
