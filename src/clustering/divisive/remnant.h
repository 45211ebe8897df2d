/* What a divisive method has left of a graph: edges go, and vertices split into copies.
 *
 * It is undirected and has no loops. Edges are numbered afresh, in the lexicographic order of their
 * (low, high) ends, and each has a score for its keeper to maintain.
 */
#ifndef HORO_CLUSTERING_DIVISIVE_REMNANT_H
#define HORO_CLUSTERING_DIVISIVE_REMNANT_H

#include "clustering/divisive/leaderboard.h"
#include "graph/graph.h"

typedef struct {
    horo_vertex target;
    horo_edge edge;
} horo_half_edge;

typedef struct {
    horo_half_edge *arcs; /* by ascending target */
    size_t degree;
    horo_vertex original; /* the graph's vertex that this one is, or is a copy of */
} horo_remnant_vertex;

typedef struct {
    horo_vertex low, high;
    horo_edge original;
} horo_remnant_edge;

typedef struct {
    const horo_graph *graph;
    horo_vertex vertex_count, component_count;
    size_t vertex_capacity;
    horo_edge edge_count, edges_left;
    horo_remnant_vertex *vertices;
    horo_remnant_edge *edges;
    horo_half_edge *arcs; /* two per edge; each vertex's list lies in here */
    bool has_lengths;     /* the graph's weights */
    double tolerance;     /* between equal sums of them */
    horo_leaderboard scores;
    uint8_t *reached_from; /* scratch, by vertex: zero, or which of two searches came there */
    horo_vertex *queues[2];
} horo_remnant;

typedef struct {
    bool use_weights; /* as lengths, if the graph has them */
    bool splittable;  /* leave room for copies, and keep only the shortest of parallel edges */
} horo_remnant_choice;

/* Starts from the whole graph, with scores of 0. Fails on a length that is not positive.
 * Time and space O(n + m).
 */
horo_status horo_remnant_new(const horo_graph *graph, horo_remnant_choice choice, horo_run *run,
                             horo_arena *arena, horo_remnant *remnant);

/* Deletes an edge, and zeroes its score. Returns whether its component fell in two.
 * It costs a search of the smaller part, or from both ends until they meet.
 */
bool horo_remnant_delete(horo_remnant *remnant, horo_edge edge);

/* Gives the next unused number to a copy of v, which takes the arcs that `moves` marks: some, but
 * not all. Returns and costs as horo_remnant_delete does.
 */
bool horo_remnant_split(horo_remnant *remnant, horo_vertex v, const bool *moves);

/* Where v lists its first arc to `neighbor`. O(log degree). */
size_t horo_remnant_place(const horo_remnant *remnant, horo_vertex v, horo_vertex neighbor);

/* The edge of highest score. Ties go to the lowest (low, high) ends, as they are numbered now. */
horo_edge horo_remnant_top_edge(const horo_remnant *remnant);

#endif
