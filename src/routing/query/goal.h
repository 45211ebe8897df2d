/* Potentials for A*: lower bounds on what is left of the way to a target.
 *
 * All are consistent, which is to say that none falls along an arc by more than the arc's length.
 * So A* settles each vertex once.
 */
#ifndef HORO_ROUTING_QUERY_GOAL_H
#define HORO_ROUTING_QUERY_GOAL_H

#include "core/limits.h"
#include "routing/query/landmarks.h"
#include "routing/query/straight_line.h"

typedef enum {
    HORO_UNGUIDED,
    HORO_BY_STRAIGHT_LINE,
    HORO_BY_LANDMARKS,
    HORO_BY_GIVEN
} horo_guide_kind;

/* Where potentials come from. Only the fields of its kind are read. */
typedef struct {
    horo_guide_kind kind;
    const horo_positions *positions;
    const horo_landmarks *landmarks;
    int32_t landmark_count; /* how many of them to use */
    const double *given;    /* by vertex */
} horo_guide;

/* A guide that has been aimed at one target. */
typedef struct horo_goal horo_goal;
struct horo_goal {
    horo_guide guide;
    horo_vertex target;
    const horo_goal *opposite; /* the other direction's in a bidirectional search, or NULL */
    double slack;              /* taken off every bound */
    float sign;
    size_t width;
    float row[2 * HORO_MAX_LANDMARKS]; /* the target's, times the sign */
};

/* Aims at `target`, for a search along the arcs or against them. `arriving` are the reverse of the
 * search's arcs if the target is closed, and otherwise NULL. Guides know nothing of arcs into a
 * closed vertex, so the bounds are lowered until they hold there too.
 * O(landmarks), times the number of those arcs.
 */
void horo_aim(horo_goal *goal, horo_guide guide, horo_vertex target, bool against,
              const horo_arcs *arriving);

/* The potential of v. With an opposite goal it is half the difference of the two bounds, so that
 * both directions see the same reduced lengths. O(landmarks).
 */
double horo_potential(const horo_goal *goal, horo_vertex v);

/* Fails, naming the first vertex or arc at fault, unless `given` is a consistent potential for
 * `target` on these arcs of the graph. O(n + m).
 */
horo_status horo_check_potential(const horo_graph *graph, const horo_arcs *arcs,
                                 const double *given, horo_vertex target, horo_run *run);

#endif
