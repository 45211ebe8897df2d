#include "timedep/label_correction.h"

#include "core/limits.h"
#include "core/queue.h"
#include "graph/heap.h"
#include "timedep/combine.h"
#include "timedep/thin.h"

#include <float.h>

/* Bounds are doubles in both arithmetics. This covers their rounding over any path. */
#define SAFETY (1 + 0x1p-20)

typedef struct {
    const horo_timed_network *network;
    const horo_profile_query *query;
    horo_run *run;
    horo_profiles *profiles;
    horo_queue queue;
    double *remaining; /* by vertex: no trip from it to the target is quicker */
    double *pending;   /* by queued vertex: its least delay that has not been passed on */
    double worst;      /* the target's greatest delay so far */
    horo_pwl_buffer scratch, linked, gains, least, parents;
} corrector;

static bool precedes(const void *context, int32_t a, int32_t b)
{
    (void)context;
    return a < b;
}

static double extreme(horo_pwl f, bool greatest)
{
    return horo_to_double(horo_pwl_extreme(f, greatest));
}

static bool is_open(const corrector *self, horo_edge arc)
{
    return !self->query->is_open || self->query->is_open[arc];
}

static horo_status bound_remaining(corrector *self, horo_arena *arena)
{
    const horo_timed_network *network = self->network;
    const horo_arcs *in = &network->graph->in;
    const horo_vertex target = self->query->target;
    horo_heap heap = horo_heap_new(arena, (size_t)in->vertex_count);
    if (arena->failed)
        return HORO_NO_MEMORY;
    double *remaining = self->remaining;
    for (horo_vertex v = 0; v < in->vertex_count; v++)
        remaining[v] = v == target ? 0 : INFINITY;
    horo_heap_offer(&heap, target, 0, true);
    for (size_t step = 0; heap.count > 0; step++) {
        HORO_TRY(horo_step(self->run, "bounding trips", step, (size_t)in->vertex_count));
        const horo_vertex v = horo_heap_pop(&heap);
        for (size_t arc = in->first[v]; arc < in->first[v + 1]; arc++) {
            const horo_vertex u = in->target[arc];
            if (remaining[u] <= remaining[v] || !is_open(self, in->edge[arc]) ||
                !horo_may_pass(network, u, self->query->source))
                continue;
            const double least = extreme(horo_edge_delay(network, in->edge[arc]), false);
            const double offer = fmin(remaining[v] + least, HORO_MAX_COORDINATE);
            if (offer < remaining[u]) {
                horo_heap_offer(&heap, u, offer, remaining[u] == INFINITY);
                remaining[u] = offer;
            }
        }
    }
    return HORO_OK;
}

/* The least delay of the linked function where it gains. */
static double least_gained(const corrector *self)
{
    const horo_pwl_buffer *gains = &self->gains, *linked = &self->linked;
    double least = extreme(horo_pwl_of(gains), false);
    for (size_t i = 0, gain = 0; i < linked->count; i++) {
        const horo_pwl_point *point = &linked->points[i];
        while (gain < gains->count && horo_less(&gains->points[gain + 1].time, &point->time))
            gain += 2;
        if (gain < gains->count && !horo_less(&point->time, &gains->points[gain].time))
            least = fmin(least, horo_to_double(&point->value));
    }
    return least;
}

/* Sets self->parents to `old`, with `arc` as the parent wherever it gains. */
static horo_status merge_parents(corrector *self, const horo_pwl_buffer *old, horo_edge arc)
{
    const horo_pwl_buffer *gains = &self->gains;
    self->parents.count = 0;
    horo_edge former = arc;
    for (size_t i = 0, j = 0; i < old->count || j < gains->count;) {
        const bool is_old =
            j == gains->count ||
            (i < old->count && !horo_less(&gains->points[j].time, &old->points[i].time));
        const horo_pwl_point *change = is_old ? &old->points[i++] : &gains->points[j++];
        former = is_old ? horo_parent_arc(change) : former;
        if (!is_old && j % 2 == 0 && !horo_less(&change->time, self->query->to))
            break;
        HORO_TRY(horo_change_parent(&self->parents, &change->time, j % 2 == 1 ? arc : former));
    }
    return HORO_OK;
}

static horo_status store(corrector *self, horo_pwl_buffer *kept, const horo_pwl_buffer *points)
{
    horo_profiles_count(self->profiles, kept, 0, -1);
    kept->count = 0;
    HORO_TRY(horo_pwl_extend(kept, horo_pwl_of(points)));
    horo_profiles_count(self->profiles, kept, 0, 1);
    return horo_profiles_check_size(self->profiles, self->query, self->run);
}

static void enqueue(corrector *self, horo_vertex v, double delay)
{
    if (self->queue.place[v] > 0 && self->pending[v] <= delay)
        return;
    self->pending[v] = delay;
    horo_queue_set(&self->queue, v, delay + self->remaining[v]);
    self->profiles->counts.heap_operations++;
}

/* Merges the linked function into v's label. */
static horo_status offer(corrector *self, horo_vertex v, horo_edge arc)
{
    horo_profile_label *label = &self->profiles->labels[v];
    const horo_pwl linked = horo_pwl_of(&self->linked);
    const bool is_new = label->delay.count == 0;
    self->gains.count = self->least.count = 0;
    if (is_new) {
        HORO_TRY(horo_pwl_append(&self->gains, self->query->from, &linked.points[0].value));
        HORO_TRY(horo_pwl_append(&self->gains, self->query->to, &horo_pwl_last(linked)->value));
    } else {
        HORO_TRY(horo_pwl_minimum(horo_pwl_of(&label->delay), linked, &self->gains, &self->least));
    }
    if (self->gains.count == 0)
        return HORO_OK;
    HORO_TRY(merge_parents(self, &label->parents, arc));
    HORO_TRY(store(self, &label->parents, &self->parents));
    HORO_TRY(store(self, &label->delay, is_new ? &self->linked : &self->least));
    if (v == self->query->target)
        self->worst = extreme(horo_pwl_of(&label->delay), true);
    else if (horo_may_pass(self->network, v, self->query->source))
        enqueue(self, v, least_gained(self));
    return HORO_OK;
}

/* Whether `low`, raised by `lift`, lies above `high` at all of the points of one of them. */
static bool is_above_at_points(horo_pwl low, double lift, horo_pwl high, bool of_low)
{
    const horo_pwl own = of_low ? low : high, other = of_low ? high : low;
    HORO_NUMBER(value);
    for (size_t i = 0, j = 1; i < own.count; i++) {
        while (j + 1 < other.count && horo_less(&other.points[j].time, &own.points[i].time))
            j++;
        horo_pwl_between(&other.points[j - 1], &other.points[j], &own.points[i].time, &value);
        const double here = horo_to_double(&own.points[i].value), there = horo_to_double(&value);
        if (!((of_low ? here : there) + lift > (of_low ? there : here) * SAFETY))
            return false;
    }
    return true;
}

/* Whether a trip through u is sure to be slower, at every departure time, than the best so far. */
static bool is_hopeless(const corrector *self, horo_vertex u)
{
    if (self->worst == INFINITY || !horo_less(self->query->from, self->query->to))
        return false;
    const horo_profile_label *labels = self->profiles->labels;
    const horo_pwl here = horo_pwl_of(&labels[u].delay);
    const horo_pwl best = horo_pwl_of(&labels[self->query->target].delay);
    return is_above_at_points(here, self->remaining[u], best, true) &&
           is_above_at_points(here, self->remaining[u], best, false);
}

static horo_status scan(corrector *self, horo_vertex u)
{
    const horo_arcs *out = &self->network->graph->out;
    const horo_profile_label *labels = self->profiles->labels;
    self->profiles->counts.scans++;
    for (size_t slot = out->first[u]; slot < out->first[u + 1]; slot++) {
        const horo_vertex v = out->target[slot];
        if (v == u || v == self->query->source || self->remaining[v] == INFINITY ||
            !is_open(self, out->edge[slot]))
            continue;
        /* Going straight back helps nobody, and most labels have just one parent. */
        const horo_pwl_buffer *parents = &labels[u].parents;
        if (parents->count == 1 &&
            self->network->graph->tail[horo_parent_arc(parents->points)] == v)
            continue;
        HORO_TRY(horo_progress(self->run, "correcting labels", -1));
        const horo_pwl delay = horo_slot_delay(self->network, slot);
        self->linked.count = 0;
        self->profiles->counts.links++;
        const horo_status status =
            horo_pwl_link(horo_pwl_of(&labels[u].delay), &delay, &self->scratch, &self->linked);
        if (status == HORO_FAILED)
            return horo_fail(self->run, "an arc has over %d points in so long a window",
                             HORO_MAX_PWL_POINTS);
        HORO_TRY(status);
        if (self->query->slack != 0)
            horo_pwl_thin(&self->linked, self->query->slack * extreme(delay, false));
        HORO_TRY(offer(self, v, out->edge[slot]));
    }
    return HORO_OK;
}

static void keep_only_target(horo_profiles *profiles, horo_vertex target)
{
    for (horo_vertex v = 0; v < profiles->network->graph->vertex_count; v++) {
        horo_pwl_buffer *delay = &profiles->labels[v].delay;
        if (v != target) {
            horo_give_back(&profiles->arena, delay->points);
            *delay = (horo_pwl_buffer){.arena = &profiles->arena};
        }
    }
}

horo_status horo_correct_labels(const horo_timed_network *network, const horo_profile_query *query,
                                horo_run *run, horo_profiles *profiles)
{
    HORO_TRY(horo_profiles_start(network, query, run, profiles));
    if (query->source == query->target)
        return HORO_OK;
    horo_arena scratch HORO_SCOPED = {0};
    const size_t n = (size_t)network->graph->vertex_count;
    corrector self = {.network = network,
                      .query = query,
                      .run = run,
                      .profiles = profiles,
                      .queue = horo_queue_new(&scratch, n, precedes, NULL),
                      .remaining = horo_take(&scratch, n, sizeof(double)),
                      .pending = horo_take(&scratch, n, sizeof(double)),
                      .worst = INFINITY};
    self.scratch = self.linked = self.gains = self.least = self.parents =
        (horo_pwl_buffer){.arena = &scratch};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    if (query->target >= 0)
        HORO_TRY(bound_remaining(&self, &scratch));
    enqueue(&self, query->source, 0);
    while (self.queue.count > 0 && self.queue.entries[0].key <= self.worst * SAFETY + DBL_MIN) {
        const horo_vertex u = horo_queue_pop(&self.queue);
        profiles->counts.heap_operations++;
        if (!is_hopeless(&self, u))
            HORO_TRY(scan(&self, u));
    }
    if (query->target >= 0)
        keep_only_target(profiles, query->target);
    return HORO_OK;
}
