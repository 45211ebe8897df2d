/* The adjacency matrix as an operator, for the centralities that count walks. */
#ifndef HORO_CENTRALITY_SPECTRAL_MATRIX_H
#define HORO_CENTRALITY_SPECTRAL_MATRIX_H

#include "graph/graph.h"

/* What a user says about an iteration. */
typedef struct {
    bool use_weights; /* as strengths, if the graph has them */
    double tolerance; /* of the defining equation, relative to the size of the solution */
    size_t max_rounds;
} horo_iteration;

/* Row v holds the arcs into v. Parallel edges add up, and an undirected loop counts twice. */
typedef struct {
    horo_arcs rows; /* `length` holds the weights over `scale`, so that no product overflows */
    size_t size;
    double scale;
    bool symmetric;
    const char *task;
} horo_matrix;

/* Fails on a negative weight. O(m) with weights, and otherwise O(1). */
horo_status horo_matrix_of(const horo_graph *graph, bool use_weights, const char *task,
                           horo_run *run, horo_arena *arena, horo_matrix *matrix);

/* Sets product[v] to the sum of weight(u, v) x[u] over the arcs into v, on threads. O(n + m). */
horo_status horo_matrix_apply(const horo_matrix *matrix, const double *x, horo_run *run,
                              double *product);

/* The scalar product. O(size). */
double horo_dot(const double *a, const double *b, size_t size);

/* Multiplies x by `factor`. O(size). */
void horo_rescale(double *x, size_t size, double factor);

/* Fails, saying that the iteration ran out of rounds while `residual` off. */
horo_status horo_fail_to_converge(horo_iteration iteration, double residual, horo_run *run);

#endif
