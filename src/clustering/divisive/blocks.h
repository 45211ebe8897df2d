/* The blocks, or biconnected parts, of one component of a remnant.
 *
 * A shortest path enters and leaves a block once. So flow within it can be found from the block
 * alone, if each vertex stands for all that hang off it; and a deletion changes no other block's.
 */
#ifndef HORO_CLUSTERING_DIVISIVE_BLOCKS_H
#define HORO_CLUSTERING_DIVISIVE_BLOCKS_H

#include "centrality/flow/network.h"
#include "clustering/divisive/remnant.h"

typedef struct {
    const horo_edge *edges;
    size_t edge_count;
    horo_vertex entry;  /* by which the search came in */
    horo_vertex beyond; /* how many vertices it reached through the block */
} horo_block;

typedef struct horo_block_visit horo_block_visit;

typedef struct {
    const horo_remnant *remnant;
    size_t count, member_count;
    horo_block *list;
    horo_vertex *members; /* of the component */
    horo_block_visit *visits;
    horo_edge *open_edges, *closed_edges;
    horo_vertex *number; /* in the latest network, for its vertices */
} horo_blocks;

/* A block as the flow kernels take it. Its scores go by place in the block's list of edges. */
typedef struct {
    horo_flow_network flow;
    horo_vertex *vertices; /* the remnant's, by number */
} horo_block_network;

/* A failure shows in arena->failed. */
horo_blocks horo_blocks_new(const horo_remnant *remnant, horo_arena *arena);

/* Lists the blocks and members of v's component (Hopcroft and Tarjan, Efficient Algorithms for
 * Graph Manipulation, 1973), in time proportional to its size.
 */
void horo_find_blocks(horo_blocks *blocks, horo_vertex v);

/* Builds the network of one of those blocks in `arena`, in time proportional to its size. */
horo_status horo_build_block(const horo_blocks *blocks, const horo_block *block, horo_run *run,
                             horo_arena *arena, horo_block_network *network);

#endif
