/* Breadth-first search from 512 sources at once, with one bit for each at every vertex. */
#ifndef HORO_GRAPH_SHELLS_BIT_SWEEP_H
#define HORO_GRAPH_SHELLS_BIT_SWEEP_H

#include "graph/graph.h"

enum {
    HORO_BIT_WORDS = 16,
    HORO_BIT_SOURCES = 32 * HORO_BIT_WORDS,
    HORO_BIT_PADDING = 8 /* rows that counting may write past the frontier */
};

/* Source i is bit i / HORO_BIT_WORDS of word i % HORO_BIT_WORDS. */
typedef struct {
    _Alignas(64) uint32_t word[HORO_BIT_WORDS];
} horo_bit_row;

typedef struct {
    horo_arcs along, against;     /* away from a source, and towards it */
    const horo_vertex *by_degree; /* in `against`; loops of equal length in a row are predictable */
} horo_bit_network;

/* One thread's state. */
typedef struct {
    horo_bit_row everyone; /* the sources of this sweep */
    uint32_t *shell;       /* by source: the size of its newest shell */
    horo_bit_row *seen;    /* by vertex: the sources that have reached it */
    horo_bit_row *offered; /* by vertex; zero between levels */
    horo_bit_row *news;    /* by place in the frontier: the sources that just did */
    horo_vertex *frontier, *touched, *unfinished, *dirty;
    uint8_t *is_touched, *is_dirty;
    size_t frontier_size, frontier_arcs, unfinished_count, unfinished_arcs, dirty_count;
    bool has_pulled; /* `unfinished` is in use, and `dirty` no longer lists all that was seen */
} horo_bit_sweep;

/* A failure shows in arena->failed. */
static inline horo_bit_sweep horo_bit_sweep_new(size_t n, horo_arena *arena)
{
    return (horo_bit_sweep){
        .shell = horo_take(arena, HORO_BIT_SOURCES, sizeof(uint32_t)),
        .seen = horo_take(arena, n, sizeof(horo_bit_row)),
        .offered = horo_take(arena, n, sizeof(horo_bit_row)),
        .news = horo_take(arena, n + HORO_BIT_PADDING, sizeof(horo_bit_row)),
        .frontier = horo_take(arena, n + 1, sizeof(horo_vertex)),
        .touched = horo_take(arena, n + 1, sizeof(horo_vertex)),
        .unfinished = horo_take(arena, n, sizeof(horo_vertex)),
        .dirty = horo_take(arena, n + 1, sizeof(horo_vertex)),
        .is_touched = horo_take(arena, n, sizeof(uint8_t)),
        .is_dirty = horo_take(arena, n, sizeof(uint8_t)),
    };
}

/* Starts from up to HORO_BIT_SOURCES different sources. It costs what the last sweep touched. */
typedef void horo_bit_start_function(const horo_bit_network *network, horo_bit_sweep *sweep,
                                     const horo_vertex *sources, size_t count);
HORO_SIMD_DECLARE(horo_bit_start_function, horo_bit_sweep_start);

/* Goes one hop further and sets `shell`. Returns false if no source found anything. O(n + m), or
 * the frontier's arcs if those are few.
 */
typedef bool horo_bit_level_function(const horo_bit_network *network, horo_bit_sweep *sweep);
HORO_SIMD_DECLARE(horo_bit_level_function, horo_bit_sweep_level);

#endif
