#ifndef HORO_CENTRALITY_FLOW_BATCHES_H
#define HORO_CENTRALITY_FLOW_BATCHES_H

#include "centrality/flow/network.h"

/* Reorders `sources` so that each run of HORO_LANES lies close together. A sweep visits a vertex
 * once for each different distance from the batch, so near sources share most of their work.
 * It costs less than searching from the sources does; scratch O(n).
 */
horo_status horo_batch_sources(const horo_flow_network *network, horo_vertex *sources, size_t count,
                               horo_run *run);

#endif
