/* What routing and hyperbolic load need from an embedding, whatever its model and precision. */
#ifndef HORO_EMBEDDING_EMBEDDING_H
#define HORO_EMBEDDING_EMBEDDING_H

#include "graph/graph.h"

typedef struct horo_embedding horo_embedding;

/* All of these are safe to call from several threads at once. */
typedef struct {
    const char *name;
    /* Sets key[v] >= 0 for every vertex so that keys compare as the distances to `target` do.
     * `key` comes from an arena, and has room for a whole number of horo_rows.
     */
    void (*keys)(const horo_embedding *embedding, horo_vertex target, horo_simd simd, double *key);
    double (*distance)(const horo_embedding *embedding, horo_vertex u, horo_vertex v);
    double (*coordinate)(const horo_embedding *embedding, horo_vertex v, size_t axis);
} horo_embedding_model;

/* Start from {0}. Whoever fills one may fail half way; the caller releases `arena` either way. */
struct horo_embedding {
    horo_arena arena; /* owns the points */
    const horo_embedding_model *model;
    horo_vertex vertex_count;
    size_t dimension;
    const void *points; /* laid out as the model likes */
};

#endif
