/* The arcs into a vertex play a knockout tournament, so that each match has a single rival and a
 * change costs the logarithm of the in-degree. That is the in-degree reduction: a match is an added
 * vertex, whose line is that of its winner.
 *
 * With k arcs, the places of a tournament are 1 .. 2k - 1. Place i < k is a match between places 2i
 * and 2i + 1, and the rest are the arcs.
 */
#define HORO_BUILD_EXACT
#include "timedep/kinetic.h"

#include "timedep/search.h"

typedef struct {
    horo_number slope, intercept;
} line;

typedef struct {
    line through;    /* the arrival at its head, against the departure from the source */
    line piece;      /* the same against the time of entry, on its current piece */
    horo_number end; /* of that piece */
} arc_state;

/* Certificates are numbered: first the arcs, so that their events go first, then the places. */
typedef struct {
    const horo_timed_network *network;
    const horo_graph *graph;
    const horo_profile_query *query;
    horo_profiles *profiles;
    horo_number *now, *spare;
    line *identity;
    arc_state *arcs;
    bool *is_endless;     /* by arc: whether it is on its last piece */
    size_t *leaf;         /* by arc: its place in its head's tournament */
    horo_edge *winner;    /* by place, from twice the vertex's first arc in; -1 for nobody */
    horo_number *failure; /* by certificate */
    horo_queue queue;
    horo_vertex *changed; /* a stack of vertices whose line is new */
    size_t changed_count;
} sweep;

static bool precedes(const void *context, int32_t a, int32_t b)
{
    const horo_number *failure = context;
    const int order = horo_compare(&failure[a], &failure[b]);
    return order != 0 ? order < 0 : a < b;
}

static horo_edge *tournament(const sweep *self, horo_vertex v)
{
    return self->winner + 2 * self->graph->in.first[v];
}

static const line *line_of(const sweep *self, horo_vertex v)
{
    return v == self->query->source ? self->identity : &self->arcs[tournament(self, v)[1]].through;
}

static void evaluate(const line *f, const horo_number *time, horo_number *value)
{
    horo_multiply(value, &f->slope, time);
    horo_add(value, value, &f->intercept);
}

/* Queues a certificate whose failure is set, if it `fails` within the window. */
static void schedule(sweep *self, int32_t certificate, bool fails)
{
    const horo_number *failure = &self->failure[certificate];
    fails = fails && horo_less(failure, self->query->to);
    self->profiles->counts.heap_operations += fails || self->queue.place[certificate] > 0;
    if (fails)
        horo_queue_set(&self->queue, certificate, horo_to_double(failure));
    else
        horo_queue_remove(&self->queue, certificate);
}

static void certify_match(sweep *self, horo_vertex v, size_t match)
{
    const horo_edge *winner = tournament(self, v);
    const horo_edge best = winner[match], rival = winner[2 * match + (winner[2 * match] == best)];
    if (rival < 0)
        return;
    const int32_t certificate = self->graph->edge_count + (int32_t)(winner + match - self->winner);
    const line *ahead = &self->arcs[best].through, *behind = &self->arcs[rival].through;
    horo_number *failure = &self->failure[certificate];
    const bool fails = horo_less(&behind->slope, &ahead->slope);
    if (fails) {
        horo_subtract(failure, &behind->intercept, &ahead->intercept);
        horo_subtract(self->spare, &ahead->slope, &behind->slope);
        horo_divide(failure, failure, self->spare);
    }
    schedule(self, certificate, fails);
}

/* Renews the matches above a place whose line has changed, and that `former` used to hold. */
static void climb(sweep *self, horo_vertex v, size_t place, horo_edge former)
{
    horo_edge *winner = tournament(self, v);
    for (; place > 1; place /= 2) {
        const bool had_won = winner[place / 2] == former;
        if (had_won)
            winner[place / 2] = winner[place];
        certify_match(self, v, place / 2);
        if (!had_won)
            return;
    }
    self->changed[self->changed_count++] = v;
}

/* Moves an arc to the piece just after the time at which it is now entered. */
static void find_piece(sweep *self, horo_edge arc)
{
    arc_state *state = &self->arcs[arc];
    const horo_pwl delay = horo_edge_delay(self->network, arc);
    horo_number *entry = self->spare;
    evaluate(line_of(self, self->graph->tail[arc]), self->now, entry);
    self->is_endless[arc] = delay.count == 1 || !horo_pwl_next(&delay, entry, &state->end);
    horo_pwl_slope(&delay, entry, HORO_RIGHT, &state->piece.slope);
    horo_pwl_at(&delay, entry, &state->piece.intercept);
    horo_multiply(entry, entry, &state->piece.slope);
    horo_subtract(&state->piece.intercept, &state->piece.intercept, entry);
    horo_add(&state->piece.slope, &state->piece.slope, &self->identity->slope);
}

static void certify_arc(sweep *self, horo_edge arc, const line *tail)
{
    const bool fails = !self->is_endless[arc] && horo_sign(&tail->slope) > 0;
    if (fails) {
        horo_subtract(&self->failure[arc], &self->arcs[arc].end, &tail->intercept);
        horo_divide(&self->failure[arc], &self->failure[arc], &tail->slope);
    }
    schedule(self, arc, fails);
}

/* Follows a change of the arc's piece or of its tail's line. */
static void renew_arc(sweep *self, horo_edge arc)
{
    arc_state *state = &self->arcs[arc];
    const line *tail = line_of(self, self->graph->tail[arc]);
    certify_arc(self, arc, tail);
    horo_multiply(self->spare, &state->piece.slope, &tail->slope);
    if (horo_equal(self->spare, &state->through.slope)) /* arrivals are continuous */
        return;
    horo_swap(self->spare, &state->through.slope);
    evaluate(&state->piece, &tail->intercept, &state->through.intercept);
    self->profiles->counts.arc_updates++;
    climb(self, self->graph->head[arc], self->leaf[arc], arc);
}

/* Notes v's parent and its delay at the present time, in place of any earlier note of this time. */
static horo_status record(sweep *self, horo_vertex v, bool with_parent)
{
    horo_profile_label *label = &self->profiles->labels[v];
    if (with_parent) {
        self->profiles->counts.points -= label->parents.count;
        HORO_TRY(horo_change_parent(&label->parents, self->now, tournament(self, v)[1]));
        self->profiles->counts.points += label->parents.count;
    }
    horo_pwl_buffer *delay = &label->delay;
    if ((self->query->target >= 0 && v != self->query->target) ||
        (delay->count > 0 && horo_equal(&delay->points[delay->count - 1].time, self->now)))
        return HORO_OK;
    evaluate(line_of(self, v), self->now, self->spare);
    horo_subtract(self->spare, self->spare, self->now);
    HORO_TRY(horo_pwl_append(delay, self->now, self->spare));
    horo_profiles_count(self->profiles, delay, delay->count - 1, 1);
    return HORO_OK;
}

static horo_status propagate(sweep *self)
{
    const horo_arcs *out = &self->graph->out;
    while (self->changed_count > 0) {
        const horo_vertex v = self->changed[--self->changed_count];
        HORO_TRY(horo_interrupted() ? HORO_INTERRUPTED : record(self, v, true));
        for (size_t slot = out->first[v]; slot < out->first[v + 1]; slot++)
            if (self->leaf[out->edge[slot]] > 0)
                renew_arc(self, out->edge[slot]);
    }
    return HORO_OK;
}

/* Handles a failed certificate, and returns the event as `horo_profiles.events` lists it. */
static int32_t handle(sweep *self, int32_t certificate)
{
    if (certificate < self->graph->edge_count) {
        self->profiles->counts.arc_events++;
        find_piece(self, certificate);
        renew_arc(self, certificate);
        return certificate;
    }
    self->profiles->counts.vertex_events++;
    horo_edge *held = &self->winner[certificate - self->graph->edge_count];
    const horo_edge former = *held;
    const horo_vertex v = self->graph->head[former];
    const horo_edge *winner = tournament(self, v);
    const size_t match = (size_t)(held - winner);
    *held = winner[2 * match + (winner[2 * match] == former)];
    climb(self, v, match, former);
    return -1 - v;
}

static horo_edge better(sweep *self, horo_edge a, horo_edge b, horo_edge parent)
{
    if (a < 0 || b == parent)
        return b;
    if (b < 0 || a == parent)
        return a;
    HORO_NUMBER(other);
    evaluate(&self->arcs[a].through, self->now, self->spare);
    evaluate(&self->arcs[b].through, self->now, &other);
    return horo_less(&other, self->spare) ? b : a;
}

static void play_tournament(sweep *self, horo_vertex v, horo_edge parent)
{
    const horo_arcs *in = &self->graph->in;
    const size_t count = horo_arc_count(in, v);
    horo_edge *winner = tournament(self, v);
    for (size_t i = 0; i < count; i++) {
        const horo_edge arc = in->edge[in->first[v] + i];
        winner[count + i] = self->leaf[arc] > 0 ? arc : -1;
        self->leaf[arc] *= count + i;
    }
    for (size_t match = count; match-- > 1;) {
        winner[match] = better(self, winner[2 * match], winner[2 * match + 1], parent);
        certify_match(self, v, match);
    }
}

/* Gives a line to each arc out of u that a best path could use, and marks it with a leaf of 1. */
static void start_arcs(sweep *self, horo_vertex u)
{
    const horo_arcs *out = &self->graph->out;
    const line *tail = line_of(self, u);
    for (size_t slot = out->first[u]; slot < out->first[u + 1]; slot++) {
        const horo_edge arc = out->edge[slot];
        if (out->target[slot] == u || out->target[slot] == self->query->source)
            continue;
        arc_state *state = &self->arcs[arc];
        self->leaf[arc] = 1;
        find_piece(self, arc);
        certify_arc(self, arc, tail);
        horo_multiply(&state->through.slope, &state->piece.slope, &tail->slope);
        evaluate(&state->piece, &tail->intercept, &state->through.intercept);
        self->profiles->counts.arc_updates++;
    }
}

static horo_status start(sweep *self, horo_timed_search *search)
{
    const horo_vertex source = self->query->source;
    horo_set(self->now, self->query->from);
    horo_set_double(&self->identity->slope, 1);
    const horo_timed_query first = {source, .goal = -1, .time = self->now, .side = HORO_RIGHT};
    HORO_TRY(horo_timed_search_run(search, first));
    for (size_t i = 0; i < search->settled; i++) {
        const horo_vertex v = search->order[i];
        if (v != source)
            tournament(self, v)[1] = search->via[v];
        if (horo_may_pass(self->network, v, source))
            start_arcs(self, v);
        HORO_TRY(horo_interrupted() ? HORO_INTERRUPTED : HORO_OK);
    }
    for (size_t i = 1; i < search->settled; i++) {
        play_tournament(self, search->order[i], search->via[search->order[i]]);
        HORO_TRY(horo_interrupted() ? HORO_INTERRUPTED : record(self, search->order[i], true));
    }
    return HORO_OK;
}

static horo_status run_events(sweep *self, horo_run *run)
{
    horo_profiles *profiles = self->profiles;
    const double from = horo_to_double(self->query->from), to = horo_to_double(self->query->to);
    while (self->queue.count > 0) {
        const double done = to > from ? (self->queue.entries[0].key - from) / (to - from) : -1;
        HORO_TRY(horo_progress(run, "sweeping", done));
        const int32_t certificate = horo_queue_pop(&self->queue);
        profiles->counts.heap_operations++;
        horo_set(self->now, &self->failure[certificate]);
        const int32_t event = handle(self, certificate);
        if (self->query->trace) {
            horo_set_double(self->spare, event);
            HORO_TRY(horo_pwl_append(&profiles->events, self->now, self->spare));
            horo_profiles_count(profiles, &profiles->events, profiles->events.count - 1, 1);
        }
        HORO_TRY(propagate(self));
        HORO_TRY(horo_profiles_check_size(profiles, self->query, run));
    }
    return HORO_OK;
}

horo_status horo_kinetic_profiles(const horo_timed_network *network,
                                  const horo_profile_query *query, horo_run *run,
                                  horo_profiles *profiles)
{
    const size_t n = (size_t)network->graph->vertex_count, m = (size_t)network->graph->edge_count;
    if (3 * m > INT32_MAX)
        return horo_fail(run, "the kinetic algorithm takes at most %d arcs", INT32_MAX / 3);
    HORO_TRY(horo_profiles_start(network, query, run, profiles));
    horo_arena scratch HORO_SCOPED = {0};
    sweep self = {.network = network,
                  .graph = network->graph,
                  .query = query,
                  .profiles = profiles,
                  .now = horo_take_numbers(&scratch, 1),
                  .spare = horo_take_numbers(&scratch, 1),
                  .identity = horo_grow_numbers(&scratch, NULL, 1, sizeof(line)),
                  .arcs = horo_grow_numbers(&scratch, NULL, m, sizeof(arc_state)),
                  .is_endless = horo_take(&scratch, m, sizeof(bool)),
                  .leaf = horo_take(&scratch, m, sizeof(size_t)),
                  .winner = horo_take(&scratch, 2 * m, sizeof(horo_edge)),
                  .failure = horo_take_numbers(&scratch, 3 * m),
                  .changed = horo_take(&scratch, n, sizeof(horo_vertex))};
    self.queue = horo_queue_new(&scratch, 3 * m, precedes, self.failure);
    horo_timed_search *search = horo_timed_search_new(network, &scratch);
    if (!search)
        return HORO_NO_MEMORY;
    HORO_TRY(start(&self, search));
    HORO_TRY(run_events(&self, run));
    horo_set(self.now, query->to);
    for (size_t i = 1; i < search->settled; i++) {
        HORO_TRY(horo_interrupted() ? HORO_INTERRUPTED : record(&self, search->order[i], false));
        horo_pwl_tidy(&profiles->labels[search->order[i]].delay);
    }
    return horo_profiles_check_size(profiles, query, run);
}
