/* Pair betweenness (Gregory, An Algorithm to Find Overlapping Community Structure in Networks,
 * 2007): for two neighbours u and w of v, the weight of the shortest paths, over ordered pairs,
 * that run u-v-w in either direction. It needs a remnant without parallel edges.
 */
#ifndef HORO_CLUSTERING_DIVISIVE_PAIR_TABLE_H
#define HORO_CLUSTERING_DIVISIVE_PAIR_TABLE_H

#include "graph/graph.h"

enum {
    HORO_PAIR_SOURCES = 512 /* threads search from this many; then they are added in order */
};

typedef struct {
    horo_vertex vertex;
    size_t degree;
    double *cell; /* row by row, in the order of the vertex's arcs */
} horo_pair_table;

/* Adds the paths of one source, given its flow on each arc: negative where it comes in. Of what
 * leaves for any one neighbour, each brought the same share as it brought of the whole.
 */
static inline void horo_add_pair_source(const horo_pair_table *table, const double *flows)
{
    double arriving = 0;
    for (size_t u = 0; u < table->degree; u++)
        arriving -= flows[u] < 0 ? flows[u] : 0;
    for (size_t u = 0; u < table->degree; u++) {
        if (flows[u] >= 0)
            continue;
        const double share = -flows[u] / arriving;
        double *row = table->cell + u * table->degree;
        for (size_t w = 0; w < table->degree; w++)
            row[w] += share * (flows[w] > 0 ? flows[w] : 0);
    }
}

/* Ends the adding: each cell gains the paths that run the other way. */
static inline void horo_join_pair_directions(const horo_pair_table *table)
{
    const size_t degree = table->degree;
    for (size_t u = 0; u < degree; u++)
        for (size_t w = 0; w < u; w++)
            table->cell[w * degree + u] = table->cell[u * degree + w] +=
                table->cell[w * degree + u];
}

#endif
