#ifndef HORO_CLUSTERING_DIVISIVE_PAIRS_H
#define HORO_CLUSTERING_DIVISIVE_PAIRS_H

#include "clustering/divisive/blocks.h"
#include "clustering/divisive/pair_table.h"
#include "clustering/divisive/stage.h"

/* Fills the zeroed tables of some vertices of the component whose blocks these are. It searches
 * once from each vertex of the blocks that they lie in.
 */
horo_status horo_fill_pairs(const horo_blocks *blocks, horo_stage *stage,
                            const horo_pair_table *tables, size_t count);

#endif
