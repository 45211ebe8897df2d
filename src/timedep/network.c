#include "timedep/network.h"

horo_status horo_fail_at_arc(const horo_graph *graph, horo_edge edge, const char *cause,
                             horo_run *run)
{
    const horo_run before = *run;
    horo_name_space tail_space, head_space;
    const horo_span tail = horo_vertex_name(graph, graph->tail[edge], &tail_space);
    const horo_span head = horo_vertex_name(graph, graph->head[edge], &head_space);
    return horo_fail(run, "arc %d (%.*s > %.*s): %s", edge + 1, HORO_SHOW(tail), HORO_SHOW(head),
                     cause == run->message ? before.message : cause);
}
