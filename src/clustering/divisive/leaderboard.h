/* Scores that keep changing, under a tournament tree that always knows the highest. */
#ifndef HORO_CLUSTERING_DIVISIVE_LEADERBOARD_H
#define HORO_CLUSTERING_DIVISIVE_LEADERBOARD_H

#include "core/arena.h"

#include <stdint.h>

typedef struct {
    size_t leaves; /* a power of two; node k holds the higher of nodes 2k and 2k + 1 */
    double *node;
} horo_leaderboard;

/* Whether `high` exceeds `low` by more than rounding can explain. Otherwise they tie. */
static inline bool horo_clearly_above(double high, double low)
{
    return low < high * (1 - 1e-9);
}

/* Scores of 0 for the items below `capacity`. A failure shows in arena->failed. */
static inline horo_leaderboard horo_leaderboard_new(horo_arena *arena, size_t capacity)
{
    size_t leaves = 1;
    while (leaves <= capacity)
        leaves *= 2;
    return (horo_leaderboard){leaves, horo_take(arena, 2 * leaves, sizeof(double))};
}

static inline double horo_score_of(const horo_leaderboard *board, int32_t item)
{
    return board->node[board->leaves + (size_t)item];
}

static inline double horo_top_score(const horo_leaderboard *board)
{
    return board->node[1];
}

/* O(log capacity), and mostly O(1). */
static inline void horo_set_score(horo_leaderboard *board, int32_t item, double score)
{
    for (size_t k = board->leaves + (size_t)item; k > 0 && board->node[k] != score; k /= 2) {
        board->node[k] = score;
        score = score > board->node[k ^ 1] ? score : board->node[k ^ 1];
    }
}

/* The first item from `item` on that ties with `score` or beats it, or -1. O(log capacity). */
static inline int32_t horo_next_leader(const horo_leaderboard *board, int32_t item, double score)
{
    size_t k = board->leaves + (size_t)item;
    while (horo_clearly_above(score, board->node[k])) {
        while (k % 2 == 1)
            k /= 2;
        if (k++ == 0)
            return -1;
    }
    while (k < board->leaves)
        k = 2 * k + horo_clearly_above(score, board->node[2 * k]);
    return (int32_t)(k - board->leaves);
}

#endif
