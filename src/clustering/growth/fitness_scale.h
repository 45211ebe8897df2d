/* The fitness of a set of vertices: inside / total^alpha, or 0 if no edge lies inside it. */
#ifndef HORO_CLUSTERING_GROWTH_FITNESS_SCALE_H
#define HORO_CLUSTERING_GROWTH_FITNESS_SCALE_H

#include "graph/graph.h"

#include <gmp.h>

enum {
    HORO_MAX_FITNESS_ALPHA = 20 /* total^-alpha must fit a double */
};

typedef struct {
    int64_t inside, total; /* its members' edge ends: those within the set, and all */
    double value;
} horo_fitness;

typedef struct {
    mpq_srcptr alpha;
    double *power; /* total^-alpha by total; 0 until it is needed */
} horo_fitness_scale;

/* A failure shows in arena->failed. */
static inline horo_fitness_scale horo_fitness_scale_new(const horo_graph *graph, mpq_srcptr alpha,
                                                        horo_arena *arena)
{
    return (horo_fitness_scale){
        alpha, horo_take(arena, 2 * (size_t)graph->edge_count + 1, sizeof(double))};
}

/* The slow paths of the two functions below. */
double horo_fitness_power(const horo_fitness_scale *scale, int64_t total);
int horo_compare_close_fitness(const horo_fitness_scale *scale, horo_fitness a, horo_fitness b);

static inline horo_fitness horo_fitness_of(const horo_fitness_scale *scale, int64_t inside,
                                           int64_t total)
{
    if (inside == 0)
        return (horo_fitness){0, total, 0};
    if (scale->power[total] == 0)
        scale->power[total] = horo_fitness_power(scale, total);
    return (horo_fitness){inside, total, (double)inside * scale->power[total]};
}

/* Negative, zero or positive as a is less fit than b, exactly as fit, or fitter. */
static inline int horo_compare_fitness(const horo_fitness_scale *scale, horo_fitness a,
                                       horo_fitness b)
{
    const double shrink = 1 - 1e-11;
    if (a.value < b.value * shrink)
        return -1;
    return b.value < a.value * shrink ? 1 : horo_compare_close_fitness(scale, a, b);
}

#endif
