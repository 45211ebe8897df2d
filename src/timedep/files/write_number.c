#include "core/number.h"
#include "timedep/files/numerals.h"
#include "timedep/files/settings.h"

typedef struct {
    const horo_timed_network *network;
    horo_output output;
    horo_buffer number;
    bool has_rounded;
} writer;

static void write_double(writer *self, const char *before, double value)
{
    horo_output_text(&self->output, before);
    horo_output_text(&self->output, horo_format_number(value).text);
}

#ifdef HORO_BUILD_EXACT

static void write_number(writer *self, const char *before, const horo_number *value,
                         bool allows_fraction)
{
    self->number.length = 0;
    horo_spell_rational(value, &self->number);
    if (!allows_fraction && horo_span_has_any(horo_buffer_span(&self->number), "/")) {
        self->has_rounded = true;
        write_double(self, before, horo_nearest_double(value));
        return;
    }
    horo_output_text(&self->output, before);
    horo_output_span(&self->output, horo_buffer_span(&self->number));
}

#else

static void write_number(writer *self, const char *before, const horo_number *value,
                         bool allows_fraction)
{
    (void)allows_fraction;
    write_double(self, before, *value);
}

#endif

static bool has_parallel_arcs(const horo_graph *graph)
{
    const horo_arcs *out = &graph->out;
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        for (size_t slot = out->first[v] + 1; slot < out->first[v + 1]; slot++)
            if (out->target[slot] == out->target[slot - 1])
                return true;
    return false;
}

static horo_status write_rows(writer *self, horo_edge edge, bool is_labelled)
{
    const horo_timed_network *network = self->network;
    const horo_graph *graph = network->graph;
    const horo_pwl delay = horo_delay_in(network, network->given, (size_t)network->slot[edge]);
    horo_name_space tail_space, head_space;
    const horo_span tail = horo_vertex_name(graph, graph->tail[edge], &tail_space);
    const horo_span head = horo_vertex_name(graph, graph->head[edge], &head_space);
    for (size_t i = 0; i < delay.count; i++) {
        HORO_TRY(horo_write_guarded(&self->output, tail));
        horo_output_text(&self->output, ",");
        HORO_TRY(horo_write_guarded(&self->output, head));
        write_number(self, ",", &delay.points[i].time, true);
        write_number(self, ",", &delay.points[i].value, true);
        if (is_labelled)
            write_double(self, ",", edge + 1);
        horo_output_text(&self->output, "\n");
    }
    return HORO_OK;
}

static horo_status report(const writer *self, horo_edge edge)
{
    return horo_progress(self->output.run, "writing",
                         (double)edge / self->network->graph->edge_count);
}

static horo_status write_csv(writer *self)
{
    const horo_timed_network *network = self->network;
    horo_output *output = &self->output;
    horo_output_text(output, HORO_NETWORK_MARK HORO_NETWORK_VERSION);
    horo_output_text(output, HORO_EXACT ? "\n# exact,true" : "");
    horo_output_text(output, network->waiting ? "\n# waiting,true" : "");
    if (network->period)
        write_number(self, "\n# period,", network->period, true);
    if (network->unit > 0)
        write_double(self, "\n# unit,", network->unit);
    horo_output_text(output, "\n");
    HORO_TRY(horo_write_vertex_lines(network->graph, output));
    const bool is_labelled = has_parallel_arcs(network->graph);
    horo_output_text(output, is_labelled ? "from,to,time,delay,arc\n" : "from,to,time,delay\n");
    for (horo_edge edge = 0; edge < network->graph->edge_count; edge++) {
        HORO_TRY(report(self, edge));
        HORO_TRY(write_rows(self, edge, is_labelled));
    }
    return HORO_OK;
}

static void notice_losses(const writer *self)
{
    const horo_timed_network *network = self->network;
    bool keeps_names = true, has_zones = false;
    for (horo_vertex v = 0; v < network->graph->vertex_count; v++) {
        horo_name_space space;
        keeps_names &= horo_span_equal(horo_vertex_name(network->graph, v, &space),
                                       horo_span_of(horo_format_number(v).text));
        has_zones |= network->is_zone && network->is_zone[v];
    }
    if (!keeps_names || has_zones || network->waiting || self->has_rounded)
        horo_notify(self->output.run, "%s: %s%s%s%sa .csv file keeps the network as it is",
                    self->output.path, keeps_names ? "" : "vertices are numbered from 0; ",
                    has_zones ? "zones are lost, so routes can pass through them; " : "",
                    network->waiting ? "waits become part of the delays; " : "",
                    self->has_rounded ? "fractions are rounded; " : "");
}

static horo_status write_tpgr(writer *self)
{
    const horo_timed_network *network = self->network;
    const horo_graph *graph = network->graph;
    if (!network->period)
        return horo_fail(self->output.run, "TPGR needs a network with a period; write a .csv file");
    if (network->jumping >= 0)
        return horo_fail_at_arc(graph, network->jumping,
                                "TPGR cannot hold a jump; write a .csv file", self->output.run);
    write_double(self, "", graph->vertex_count);
    write_double(self, " ", graph->edge_count);
    write_double(self, " ", (double)network->delays.first[graph->edge_count]);
    write_number(self, " ", network->period, false);
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        HORO_TRY(report(self, edge));
        const horo_pwl delay = horo_edge_delay(network, edge);
        write_double(self, "\n", graph->tail[edge]);
        write_double(self, " ", graph->head[edge]);
        write_double(self, " ", (double)delay.count);
        for (size_t i = 0; i < delay.count; i++) {
            write_number(self, " ", &delay.points[i].time, false);
            write_number(self, " ", &delay.points[i].value, false);
        }
    }
    horo_output_text(&self->output, "\n");
    notice_losses(self);
    return HORO_OK;
}

static void discard(writer *self)
{
    horo_output_discard(&self->output);
}

horo_status horo_write_network(const horo_timed_network *network, const char *path,
                               horo_network_format format, horo_run *run)
{
    writer self __attribute__((cleanup(discard))) = {.network = network};
    self.number.arena = &self.output.arena;
    HORO_TRY(horo_output_open(&self.output, path, run));
    HORO_TRY(format == HORO_NETWORK_TPGR ? write_tpgr(&self) : write_csv(&self));
    return self.output.arena.failed ? HORO_NO_MEMORY : horo_output_commit(&self.output);
}
