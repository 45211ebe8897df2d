#ifndef HORO_CLUSTERING_DIVISIVE_LOCAL_PAIRS_H
#define HORO_CLUSTERING_DIVISIVE_LOCAL_PAIRS_H

#include "clustering/divisive/local_flow.h"
#include "clustering/divisive/pair_table.h"

/* Fills a zeroed table from the paths within the horizon of `flow`, whose searches it borrows for
 * each vertex that is nearer than that.
 */
horo_status horo_fill_local_pairs(const horo_local_flow *flow, const horo_pair_table *table);

#endif
