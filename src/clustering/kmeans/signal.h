/* Signal similarity (Hu, Li, Zhang, Fan and Di, Community Detection by Signaling on Complex
 * Networks, 2008). With B = A + I, vertex v is the point x_v: row v of B^tau, scaled to length 1.
 *
 * No point is stored. B is symmetric, so the products of any mean of points c = B^tau u with all
 * points are the entries of B^tau c, each over the length of its row. That takes 2 tau sparse
 * products, and a wave does them for 16 such centres at once, one per lane.
 */
#ifndef HORO_CLUSTERING_KMEANS_SIGNAL_H
#define HORO_CLUSTERING_KMEANS_SIGNAL_H

#include "clustering/sets.h"

/* A squared distance below this is rounding error, and counts as 0. */
#define HORO_LEAST_SQUARE 1e-12

typedef struct {
    horo_arcs arcs; /* simple and undirected, with the weights as `length` */
    int32_t tau;
    const double *row_length; /* by vertex; for what works with points */
} horo_signal_space;

/* One thread's scratch. While it is sparse, both arrays are zero but at the vertices touched. */
typedef struct {
    horo_row *value, *spare;
    bool dense;
    bool *is_touched;
    horo_vertex *touched;
    size_t touched_count;
    horo_row squares; /* the squared length of each lane after tau steps */
} horo_wave;

/* Fills all but `row_length`, from a simple, undirected graph without negative weights. Vertex v
 * becomes number[v], unless that is NULL. Fails if signals could outgrow a double. O(n + m).
 */
horo_status horo_signal_space_new(const horo_graph *graph, int32_t tau, const horo_vertex *number,
                                  horo_run *run, horo_arena *arena, horo_signal_space *space);

/* A wave for each worker, of 261 bytes a vertex. A failure shows in arena->failed. */
horo_wave *horo_waves_new(const horo_signal_space *space, size_t workers, horo_arena *arena);

/* Starts lane i with a unit signal at vertex first + i, as far as there are vertices. */
void horo_wave_from_vertices(const horo_signal_space *space, size_t first, horo_wave *wave);

/* Spreads the means of the sets from `first` on, one per lane, and leaves in wave->value the
 * squared distances from each point to each. No set is empty. Returns the lanes used.
 * Time O(tau (n + m)).
 */
size_t horo_measure_from_means(const horo_signal_space *space, const horo_sets *sets, size_t first,
                               horo_simd simd, horo_wave *wave);

/* The same for the points of the vertices from `first` on. */
size_t horo_measure_from_points(const horo_signal_space *space, size_t first, horo_simd simd,
                                horo_wave *wave);

/* Sets `row` to row v of B^tau. O(tau (n + m)). */
horo_status horo_signal_row(const horo_signal_space *space, horo_vertex v, horo_run *run,
                            double *row);

/* Sets the length of every row of B^tau. Time O(tau n (n + m)) at worst. */
horo_status horo_row_lengths(const horo_signal_space *space, horo_run *run, double *row_length);

#endif
