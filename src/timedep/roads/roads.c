#include "timedep/roads/roads.h"

#include "core/number.h"
#include "core/random.h"
#include "graph/copy.h"
#include "timedep/network.h"

enum {
    DAY = HORO_DAY_SECONDS,
    LARGEST_SHIFT = 1800,
    USUAL_POWER = 4
};

/* A drawn peak flow is at least this share of the flow that doubles the arc's delay. */
static const double LEAST_PEAK = 0.4;

/* Leaves `value` as it is unless the arc has a number under this key. */
static horo_status read_attribute(const horo_graph *graph, horo_edge edge, const char *name,
                                  horo_run *run, double *value)
{
    const int32_t key = horo_strings_find(&graph->edge_attributes.keys, horo_span_of(name));
    const horo_value found = horo_attribute_get(&graph->edge_attributes, key, edge);
    if (found.kind == HORO_VALUE_MISSING ||
        (horo_parse_number(found.text, '.', value) && *value >= 0))
        return HORO_OK;
    horo_set_message(run, "%s must be a number of at least 0, not '%.*s'", name,
                     HORO_SHOW(found.text));
    return horo_fail_at_arc(graph, edge, run->message, run);
}

/* Sets `load` to the arc's flow over its capacity, if it has both. */
static horo_status read_load(const horo_graph *graph, horo_edge edge, horo_run *run, double *load)
{
    double flow = -1, capacity = 0;
    HORO_TRY(read_attribute(graph, edge, "flow", run, &flow));
    HORO_TRY(read_attribute(graph, edge, "capacity", run, &capacity));
    if (flow >= 0 && capacity > 0)
        *load = flow / capacity;
    return HORO_OK;
}

/* The first arc that leads the other way, or else the arc itself. */
static horo_edge opposite(const horo_graph *graph, horo_edge edge)
{
    const size_t arc = horo_find_arc(&graph->out, graph->head[edge], graph->tail[edge]);
    return arc == SIZE_MAX ? edge : graph->out.edge[arc];
}

static horo_random stream_of(const horo_traffic_model *model, horo_vertex from, horo_vertex to)
{
    return horo_random_stream(model->seed, (uint64_t)from << 32 | (uint64_t)to);
}

/* With b = 1, a flow of one capacity doubles the delay. */
static void draw_traffic(const horo_traffic_model *model, horo_edge edge, horo_road *road)
{
    const horo_vertex tail = model->graph->tail[edge], head = model->graph->head[edge];
    horo_random there = stream_of(model, tail, head), back = stream_of(model, head, tail);
    road->b = road->b > 0 ? 1 : 0;
    road->morning = LEAST_PEAK + (1 - LEAST_PEAK) * horo_random_unit(&there);
    road->evening = LEAST_PEAK + (1 - LEAST_PEAK) * horo_random_unit(&back);
    const uint64_t seconds = horo_random_below(&there, 2 * LARGEST_SHIFT + 1) + DAY - LARGEST_SHIFT;
    road->shift = (double)(seconds % DAY) * model->day.period / DAY;
}

horo_status horo_describe_road(const horo_traffic_model *model, horo_edge edge, horo_run *run,
                               horo_road *road)
{
    const horo_graph *graph = model->graph;
    const double weight = model->use_weights ? horo_edge_weight(graph, edge) : 1;
    if (weight < 0)
        return horo_fail_at_arc(graph, edge, "the weight is negative, so it is no travel time",
                                run);
    *road = (horo_road){weight * model->scale, .b = 0.15, .power = USUAL_POWER, .morning = -1};
    if (model->has_formula) {
        HORO_TRY(read_attribute(graph, edge, "b", run, &road->b));
        HORO_TRY(read_attribute(graph, edge, "power", run, &road->power));
        HORO_TRY(read_load(graph, edge, run, &road->morning));
    }
    road->evening = road->morning;
    if (road->morning < 0)
        draw_traffic(model, edge, road);
    else
        HORO_TRY(read_load(graph, opposite(graph, edge), run, &road->evening));
    road->morning *= model->traffic;
    road->evening *= model->traffic;
    return HORO_OK;
}

horo_status horo_both_ways(const horo_graph *graph, horo_run *run, horo_graph *directed)
{
    horo_selection selection = horo_select_all(graph);
    selection.directed = true;
    HORO_TRY(horo_graph_check_size(graph->vertex_count, 2.0 * graph->edge_count, run));
    HORO_TRY(horo_graph_copy(graph, &selection, run, directed));
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        HORO_TRY(horo_graph_add_edge(directed, graph->head[edge], graph->tail[edge], run));
        if (graph->weight)
            HORO_TRY(horo_graph_weigh_last(directed, graph->weight[edge]));
        HORO_TRY(horo_attributes_copy(&graph->edge_attributes, edge, &directed->edge_attributes,
                                      graph->edge_count + edge, &directed->arena, run));
    }
    return horo_graph_finish(directed, run);
}
