#include "routing/query/goal.h"

#include "core/number.h"
#include "routing/query/frontier.h"

/* What a user's own square roots and quotients may be off by. */
static const double rounding = 1e-12;

static double landmark_bound(const horo_goal *goal, horo_vertex v)
{
    const horo_landmarks *landmarks = goal->guide.landmarks;
    const float *row = landmarks->rows + (size_t)v * landmarks->width;
    float best[HORO_LANDMARK_GROUP] = {0};
    for (size_t group = 0; group < goal->width; group += HORO_LANDMARK_GROUP) {
        for (size_t i = 0; i < HORO_LANDMARK_GROUP; i++) {
            const float term = goal->row[group + i] - goal->sign * row[group + i];
            best[i] = term > best[i] ? term : best[i];
        }
    }
    for (size_t i = 1; i < HORO_LANDMARK_GROUP; i++)
        best[0] = best[i] > best[0] ? best[i] : best[0];
    return best[0] * landmarks->unit;
}

static double bound(const horo_goal *goal, horo_vertex v)
{
    if (goal->guide.kind == HORO_BY_GIVEN)
        return goal->guide.given[v];
    const double raw = goal->guide.kind == HORO_BY_LANDMARKS
                           ? landmark_bound(goal, v)
                           : horo_straight_line(goal->guide.positions, v, goal->target);
    return raw > goal->slack ? raw - goal->slack : 0;
}

double horo_potential(const horo_goal *goal, horo_vertex v)
{
    return goal->opposite ? (bound(goal, v) - bound(goal->opposite, v)) / 2 : bound(goal, v);
}

static void copy_target_row(horo_goal *goal)
{
    const horo_landmarks *landmarks = goal->guide.landmarks;
    const float *row = landmarks->rows + (size_t)goal->target * landmarks->width;
    const int32_t wanted = goal->guide.landmark_count;
    const int32_t count = wanted < landmarks->count ? wanted : landmarks->count;
    goal->width = horo_landmark_width(count);
    for (size_t i = 0; i < goal->width; i++)
        goal->row[i] = i < 2 * (size_t)count ? goal->sign * row[i] : -INFINITY;
}

void horo_aim(horo_goal *goal, horo_guide guide, horo_vertex target, bool against,
              const horo_arcs *arriving)
{
    *goal = (horo_goal){.guide = guide, .target = target, .sign = against ? -1 : 1};
    if (guide.kind == HORO_BY_LANDMARKS)
        copy_target_row(goal);
    if (!arriving)
        return;
    double slack = 0;
    for (size_t arc = arriving->first[target]; arc < arriving->first[target + 1]; arc++)
        slack = fmax(slack, bound(goal, arriving->target[arc]) - horo_arc_length(arriving, arc));
    goal->slack = slack;
}

static horo_status refuse_fall(const horo_graph *graph, const double *given, horo_vertex u,
                               horo_vertex v, double length, horo_run *run)
{
    horo_name_space u_space, v_space;
    const horo_span from = horo_vertex_name(graph, u, &u_space);
    const horo_span to = horo_vertex_name(graph, v, &v_space);
    return horo_fail(run,
                     "the potential is not consistent: it falls from %s at %.*s to %s at %.*s, "
                     "though that step can take as little as %s",
                     horo_format_number(given[u]).text, HORO_SHOW(from),
                     horo_format_number(given[v]).text, HORO_SHOW(to),
                     horo_format_number(length).text);
}

horo_status horo_check_potential(const horo_graph *graph, const horo_arcs *arcs,
                                 const double *given, horo_vertex target, horo_run *run)
{
    for (horo_vertex v = 0; v < arcs->vertex_count; v++)
        if (!(given[v] >= 0))
            return horo_fail(run, "potential[%d] must be a number of at least 0", v + 1);
    if (given[target] != 0)
        return horo_fail(run, "the potential must be 0 where the search ends, not %s",
                         horo_format_number(given[target]).text);
    for (horo_vertex u = 0; u < arcs->vertex_count; u++) {
        for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++) {
            const horo_vertex v = arcs->target[arc];
            const double length = horo_arc_length(arcs, arc);
            if (given[u] * (1 - rounding) > length + given[v])
                return refuse_fall(graph, given, u, v, length, run);
        }
    }
    return HORO_OK;
}
