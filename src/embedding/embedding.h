/* What routing and hyperbolic load need from an embedding, whatever its model and precision.
 *
 * Both only ask which of two vertices is closer to a target. A key is a cheap stand-in for that
 * distance. Where two keys are within `key_error` of each other, `order_exactly` decides.
 */
#ifndef HORO_EMBEDDING_EMBEDDING_H
#define HORO_EMBEDDING_EMBEDDING_H

#include "graph/graph.h"

typedef struct horo_embedding horo_embedding;

typedef struct {
    double radius, angle;
} horo_polar;

/* Two arrays by vertex, from an arena. `key` has room for a whole number of horo_rows. */
typedef struct {
    double *key, *scratch;
} horo_key_room;

/* All but `release` are safe to call from several threads at once. */
typedef struct {
    const char *name;
    /* Sets the key of every vertex; none is negative, and the target's is 0. */
    void (*keys)(const horo_embedding *embedding, horo_vertex target, horo_simd simd,
                 horo_key_room room);
    double (*key)(const horo_embedding *embedding, horo_vertex v, horo_vertex target);
    /* Sorts vertices from the farthest to the nearest, and sets tied[i] to whether vertex i is as
     * far as the one before it. NULL if key_error is always 0.
     */
    horo_status (*order_exactly)(const horo_embedding *embedding, horo_vertex target,
                                 horo_vertex *vertices, size_t count, bool *tied);
    double (*distance)(const horo_embedding *embedding, horo_vertex u, horo_vertex v);
    /* Where v lies as seen from vertex `centre`, or from the origin for -1. Needs 2 dimensions. */
    horo_polar (*polar)(const horo_embedding *embedding, horo_vertex v, horo_vertex centre);
    /* Frees what the arena does not own. May be NULL. */
    void (*release)(const horo_embedding *embedding);
} horo_embedding_model;

/* Start from {0}. Whoever fills one may fail half way; the caller releases it either way. */
struct horo_embedding {
    horo_arena arena;
    const horo_embedding_model *model;
    horo_vertex vertex_count;
    size_t dimension;
    int64_t bits; /* of a coordinate; 0 if they are exact */
    double key_error;
    const horo_vertex *parent; /* in the embedded tree, with -1 at the root; or NULL */
    const void *points;        /* laid out as the model likes */
};

static inline void horo_embedding_release(horo_embedding *embedding)
{
    if (embedding->model && embedding->model->release)
        embedding->model->release(embedding);
    horo_arena_release(&embedding->arena);
    *embedding = (horo_embedding){0};
}

/* Fails unless the embedding has a point for each vertex of the graph. O(1). */
static inline horo_status horo_check_embedded(const horo_graph *graph,
                                              const horo_embedding *embedding, horo_run *run)
{
    if (embedding->vertex_count != graph->vertex_count)
        return horo_fail(
            run, "the embedding has %d points but the graph has %d vertices; embed this graph",
            embedding->vertex_count, graph->vertex_count);
    return HORO_OK;
}

#endif
