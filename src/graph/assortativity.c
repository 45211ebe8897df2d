#include "graph/assortativity.h"

#include <math.h>

/* Values on the scale of the greatest and about the first, so that squares cannot overflow and a
 * constant has no spread at all.
 */
typedef struct {
    const double *values;
    double scale, origin, mean;
} centred;

static double deviation(const centred *side, horo_vertex v)
{
    return (side->values[v] / side->scale - side->origin) - side->mean;
}

static centred centre(const horo_arcs *arcs, const double *values)
{
    centred side = {values, 0, 0, 0};
    horo_vertex greatest = 0;
    for (horo_vertex v = 0; v < arcs->vertex_count; v++) {
        if (horo_arc_count(arcs, v) > 0 && fabs(values[v]) > side.scale) {
            side.scale = fabs(values[v]);
            greatest = v;
        }
    }
    side.origin = copysign(1, values[greatest]);
    double total = 0;
    for (horo_vertex v = 0; v < arcs->vertex_count; v++)
        if (horo_arc_count(arcs, v) > 0)
            total += (double)horo_arc_count(arcs, v) * deviation(&side, v);
    side.mean = total / (double)arcs->first[arcs->vertex_count];
    return side;
}

double horo_assortativity(const horo_graph *graph, const double *of_tail, const double *of_head)
{
    if (graph->edge_count == 0)
        return NAN;
    const centred tails = centre(&graph->out, of_tail), heads = centre(&graph->in, of_head);
    double products = 0, tail_squares = 0, head_squares = 0;
    for (horo_vertex u = 0; u < graph->vertex_count; u++) {
        for (size_t arc = graph->out.first[u]; arc < graph->out.first[u + 1]; arc++) {
            const double tail = deviation(&tails, u),
                         head = deviation(&heads, graph->out.target[arc]);
            products += tail * head;
            tail_squares += tail * tail;
            head_squares += head * head;
        }
    }
    return tail_squares > 0 && head_squares > 0 ? products / sqrt(tail_squares * head_squares)
                                                : NAN;
}

horo_status horo_class_assortativity(const horo_graph *graph, const double *class_of,
                                     double *result)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    double *leaving = horo_take(&scratch, n + 1, sizeof *leaving);
    double *entering = horo_take(&scratch, n + 1, sizeof *entering);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    const double arcs = (double)graph->out.first[n];
    double within = 0, by_chance = 0;
    for (size_t u = 0; u < n; u++) {
        leaving[(size_t)class_of[u]] += (double)horo_arc_count(&graph->out, (horo_vertex)u);
        entering[(size_t)class_of[u]] += (double)horo_arc_count(&graph->in, (horo_vertex)u);
        for (size_t arc = graph->out.first[u]; arc < graph->out.first[u + 1]; arc++)
            within += class_of[graph->out.target[arc]] == class_of[u];
    }
    for (size_t label = 1; label <= n; label++)
        by_chance += leaving[label] / arcs * (entering[label] / arcs);
    *result = arcs > 0 && by_chance < 1 ? (within / arcs - by_chance) / (1 - by_chance) : NAN;
    return HORO_OK;
}
