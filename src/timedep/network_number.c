#include "timedep/network.h"

#include "core/limits.h"
#include "core/number.h"
#include "timedep/fifo.h"

typedef struct {
    const horo_timed_plan *plan;
    horo_timed_network *network;
    horo_run *run;
    horo_pwl_buffer raw, accepted, closed; /* of one arc */
    horo_pwl_buffer delays, given;         /* of all */
} builder;

static horo_status mark_zones(const horo_graph *graph, horo_timed_network *network)
{
    const int32_t key = horo_strings_find(&graph->vertex_attributes.keys, horo_span_of("zone"));
    if (key < 0)
        return HORO_OK;
    network->is_zone = horo_take(&network->arena, (size_t)graph->vertex_count, sizeof(bool));
    if (!network->is_zone)
        return HORO_NO_MEMORY;
    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        const horo_value value = horo_attribute_get(&graph->vertex_attributes, key, v);
        double number = 0;
        network->is_zone[v] = horo_parse_number(value.text, '.', &number) && number == 1;
    }
    return HORO_OK;
}

static horo_status add_arc(builder *self, horo_edge edge)
{
    horo_timed_network *network = self->network;
    self->accepted.count = self->closed.count = 0;
    const horo_pwl raw = {self->raw.count, self->raw.points, network->period};
    HORO_TRY(horo_pwl_accept(raw, true, self->run, &self->accepted));
    horo_pwl delay = {self->accepted.count, self->accepted.points, network->period};
    if (!network->waiting) {
        HORO_TRY(horo_pwl_check_fifo(delay, "; waiting = true lets travellers wait for that start",
                                     self->run));
    } else {
        HORO_TRY(horo_pwl_extend(&self->given, delay));
        if (horo_pwl_overtaking(delay) < delay.count) {
            horo_set_message(self->run, "there are too many points");
            HORO_TRY(horo_pwl_close(delay, &self->closed));
            delay = horo_pwl_of(&self->closed);
        }
    }
    if (network->jumping < 0 && horo_pwl_has_jump(delay))
        network->jumping = edge;
    return horo_pwl_extend(&self->delays, delay);
}

static horo_status add_arcs(builder *self)
{
    const horo_graph *graph = self->plan->graph;
    horo_timed_network *network = self->network;
    for (int32_t slot = 0; slot < graph->edge_count; slot++) {
        HORO_TRY(horo_step(self->run, "adding arcs", (size_t)slot, (size_t)graph->edge_count));
        const horo_edge edge = network->refused = graph->out.edge[slot];
        self->raw.count = 0;
        HORO_TRY(self->plan->source(self->plan->context, edge, &self->raw));
        const horo_status status = add_arc(self, edge);
        if (status == HORO_FAILED)
            return horo_fail_at_arc(graph, edge, self->run->message, self->run);
        HORO_TRY(status);
        network->slot[edge] = slot;
        network->given.first[slot + 1] = self->given.count;
        network->delays.first[slot + 1] = self->delays.count;
    }
    network->refused = -1;
    network->delays.points = self->delays.points;
    network->given.points = network->waiting ? self->given.points : self->delays.points;
    return HORO_OK;
}

static horo_status start(const horo_timed_plan *plan, horo_run *run, horo_timed_network *network)
{
    horo_arena *arena = &network->arena;
    const size_t m = (size_t)plan->graph->edge_count;
    network->exact = HORO_EXACT;
    network->waiting = plan->waiting;
    network->unit = plan->unit;
    network->jumping = network->refused = -1;
    if (!plan->graph->directed)
        return horo_fail(run, "a network needs a directed graph");
    if (plan->period &&
        (horo_sign(plan->period) <= 0 || horo_magnitude(plan->period) > HORO_MAX_COORDINATE))
        return horo_fail(run, "the period must be above 0 and at most %g", HORO_MAX_COORDINATE);
    network->period = plan->period ? horo_take_numbers(arena, 1) : NULL;
    network->slot = horo_take(arena, m, sizeof *network->slot);
    network->delays.first = horo_take(arena, m + 1, sizeof(size_t));
    network->given.first =
        plan->waiting ? horo_take(arena, m + 1, sizeof(size_t)) : network->delays.first;
    if (arena->failed)
        return HORO_NO_MEMORY;
    if (plan->period)
        horo_set(network->period, plan->period);
    return mark_zones(plan->graph, network);
}

horo_status horo_timed_build(const horo_timed_plan *plan, horo_run *run,
                             horo_timed_network *network)
{
    HORO_TRY(start(plan, run, network));
    const horo_pwl_buffer empty = {.arena = &network->arena};
    builder self = {plan, network, run, empty, empty, empty, empty, empty};
    HORO_TRY(horo_pwl_reserve(&self.delays, plan->expected_points));
    HORO_TRY(add_arcs(&self));
    horo_give_back(&network->arena, self.raw.points);
    horo_give_back(&network->arena, self.accepted.points);
    horo_give_back(&network->arena, self.closed.points);
    network->graph = plan->graph;
    return HORO_OK;
}
