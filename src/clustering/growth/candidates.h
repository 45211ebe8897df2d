/* The vertices that could join a community, or those that could leave it, grouped by degree.
 *
 * A vertex's gain is the change that its move makes to the edges inside. Of one degree, the vertex
 * of most gain is the best, so a step looks at each degree and not at each vertex.
 */
#ifndef HORO_CLUSTERING_GROWTH_CANDIDATES_H
#define HORO_CLUSTERING_GROWTH_CANDIDATES_H

#include "graph/graph.h"

typedef struct {
    int32_t degree, gain;
    horo_vertex previous, next; /* in its group, or -1 */
} horo_candidate;

typedef struct {
    horo_vertex first; /* -1 if the group is empty */
    int32_t ceiling;   /* no gain is higher */
    horo_vertex best;  /* the lowest vertex whose gain that is; -1 if the ceiling may be too high */
    bool listed;
} horo_degree_group;

typedef struct {
    horo_candidate *vertices;  /* shared by the joiners and the leavers */
    horo_degree_group *groups; /* by degree */
    int32_t *degrees;          /* of the listed groups, some of which may be empty */
    size_t degree_count;
} horo_candidates;

/* Call this after changing the gain of a candidate. O(1). */
static inline void horo_note_gain(horo_candidates *candidates, horo_vertex v)
{
    const horo_candidate vertex = candidates->vertices[v];
    horo_degree_group *group = &candidates->groups[vertex.degree];
    if (vertex.gain > group->ceiling || (vertex.gain == group->ceiling && v < group->best)) {
        group->ceiling = vertex.gain;
        group->best = v;
    } else if (v == group->best) {
        group->best = -1;
    }
}

/* O(1). */
static inline void horo_add_candidate(horo_candidates *candidates, horo_vertex v)
{
    horo_candidate *vertex = &candidates->vertices[v];
    horo_degree_group *group = &candidates->groups[vertex->degree];
    if (!group->listed)
        candidates->degrees[candidates->degree_count++] = vertex->degree;
    if (!group->listed || group->first < 0)
        *group = (horo_degree_group){-1, INT32_MIN, -1, true};
    else
        candidates->vertices[group->first].previous = v;
    vertex->previous = -1;
    vertex->next = group->first;
    group->first = v;
    horo_note_gain(candidates, v);
}

/* O(1). */
static inline void horo_remove_candidate(horo_candidates *candidates, horo_vertex v)
{
    const horo_candidate vertex = candidates->vertices[v];
    horo_degree_group *group = &candidates->groups[vertex.degree];
    *(vertex.previous < 0 ? &group->first : &candidates->vertices[vertex.previous].next) =
        vertex.next;
    if (vertex.next >= 0)
        candidates->vertices[vertex.next].previous = vertex.previous;
    if (group->best == v)
        group->best = -1;
}

/* Finds the best of a group that is not empty, and makes its ceiling exact. O(its size). */
static inline void horo_find_best(const horo_candidates *candidates, horo_degree_group *group)
{
    group->ceiling = INT32_MIN;
    for (horo_vertex v = group->first; v >= 0; v = candidates->vertices[v].next) {
        const int32_t gain = candidates->vertices[v].gain;
        if (gain > group->ceiling || (gain == group->ceiling && v < group->best)) {
            group->ceiling = gain;
            group->best = v;
        }
    }
}

/* O(degrees listed). */
static inline void horo_clear_candidates(horo_candidates *candidates)
{
    while (candidates->degree_count > 0)
        candidates->groups[candidates->degrees[--candidates->degree_count]].listed = false;
}

#endif
