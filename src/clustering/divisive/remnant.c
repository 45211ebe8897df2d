#include "clustering/divisive/remnant.h"

#include "graph/arcs.h"
#include "graph/components.h"
#include "graph/search.h"

#include <string.h>

/* `number` is scratch, by edge of the graph. */
static void copy_arcs(horo_remnant *remnant, const horo_arcs *arcs, horo_edge *number)
{
    for (horo_vertex v = 0; v < arcs->vertex_count; v++) {
        remnant->vertices[v] =
            (horo_remnant_vertex){remnant->arcs + arcs->first[v], horo_arc_count(arcs, v), v};
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++) {
            const horo_vertex target = arcs->target[arc];
            if (v < target) {
                number[arcs->edge[arc]] = remnant->edge_count;
                remnant->edges[remnant->edge_count++] =
                    (horo_remnant_edge){v, target, arcs->edge[arc]};
            }
            remnant->arcs[arc] = (horo_half_edge){target, number[arcs->edge[arc]]};
        }
    }
    remnant->edges_left = remnant->edge_count;
}

horo_status horo_remnant_new(const horo_graph *graph, horo_remnant_choice choice, horo_run *run,
                             horo_arena *arena, horo_remnant *remnant)
{
    *remnant = (horo_remnant){graph, graph->vertex_count,
                              .has_lengths = choice.use_weights && graph->weight};
    if (remnant->has_lengths) {
        HORO_TRY(horo_check_lengths(graph, false, run));
        remnant->tolerance = horo_length_tolerance(graph);
    }
    horo_arena scratch HORO_SCOPED = {0};
    horo_arcs arcs;
    const horo_arc_choice arc_choice = {HORO_BOTH, .keep_parallel = !choice.splittable};
    HORO_TRY(horo_build_arcs(graph, arc_choice, run, &scratch, &arcs));

    const size_t arc_count = arcs.first[graph->vertex_count];
    const size_t capacity = (size_t)graph->vertex_count + (choice.splittable ? arc_count : 0);
    remnant->vertex_capacity = capacity;
    remnant->vertices = horo_take(arena, capacity, sizeof *remnant->vertices);
    remnant->edges = horo_take(arena, arc_count / 2, sizeof *remnant->edges);
    remnant->scores = horo_leaderboard_new(arena, arc_count / 2);
    remnant->reached_from = horo_take(arena, capacity, sizeof *remnant->reached_from);
    for (size_t end = 0; end < 2; end++)
        remnant->queues[end] = horo_take(arena, capacity, sizeof(horo_vertex));
    remnant->arcs = horo_take(arena, arc_count, sizeof *remnant->arcs);
    horo_edge *number = horo_take(&scratch, (size_t)graph->edge_count, sizeof *number);
    if (arena->failed || scratch.failed)
        return HORO_NO_MEMORY;
    copy_arcs(remnant, &arcs, number);
    remnant->component_count = horo_components(graph, remnant->queues[0]);
    return HORO_OK;
}

/* Searches from u and v in turns, and counts a new component unless the searches meet. */
static bool note_if_apart(horo_remnant *remnant, horo_vertex u, horo_vertex v)
{
    size_t next[2] = {0, 0}, queued[2] = {1, 1}, scanned[2] = {0, 0};
    remnant->queues[0][0] = u;
    remnant->queues[1][0] = v;
    remnant->reached_from[u] = 1;
    remnant->reached_from[v] = 2;
    bool met = false;
    while (!met && next[0] < queued[0] && next[1] < queued[1]) {
        const size_t end = scanned[1] < scanned[0];
        const horo_remnant_vertex from = remnant->vertices[remnant->queues[end][next[end]++]];
        scanned[end] += from.degree;
        for (size_t i = 0; i < from.degree; i++) {
            const horo_vertex target = from.arcs[i].target;
            if (remnant->reached_from[target] == 0) {
                remnant->reached_from[target] = (uint8_t)(end + 1);
                remnant->queues[end][queued[end]++] = target;
            }
            met |= remnant->reached_from[target] != end + 1;
        }
    }
    for (size_t end = 0; end < 2; end++)
        for (size_t i = 0; i < queued[end]; i++)
            remnant->reached_from[remnant->queues[end][i]] = 0;
    remnant->component_count += !met;
    return !met;
}

size_t horo_remnant_place(const horo_remnant *remnant, horo_vertex v, horo_vertex neighbor)
{
    size_t low = 0, high = remnant->vertices[v].degree;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (remnant->vertices[v].arcs[middle].target < neighbor)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void remove_arc(horo_remnant *remnant, horo_vertex v, horo_half_edge arc)
{
    horo_remnant_vertex *from = &remnant->vertices[v];
    size_t place = horo_remnant_place(remnant, v, arc.target);
    while (from->arcs[place].edge != arc.edge)
        place++;
    memmove(from->arcs + place, from->arcs + place + 1, (--from->degree - place) * sizeof arc);
}

bool horo_remnant_delete(horo_remnant *remnant, horo_edge edge)
{
    const horo_remnant_edge ends = remnant->edges[edge];
    remove_arc(remnant, ends.low, (horo_half_edge){ends.high, edge});
    remove_arc(remnant, ends.high, (horo_half_edge){ends.low, edge});
    horo_set_score(&remnant->scores, edge, 0);
    remnant->edges_left--;
    return note_if_apart(remnant, ends.low, ends.high);
}

/* Takes the end at v of an arc's edge to `copy`, the highest vertex there is. */
static void move_end(horo_remnant *remnant, horo_vertex v, horo_half_edge arc, horo_vertex copy)
{
    horo_remnant_vertex *neighbor = &remnant->vertices[arc.target];
    remove_arc(remnant, arc.target, (horo_half_edge){v, arc.edge});
    neighbor->arcs[neighbor->degree++] = (horo_half_edge){copy, arc.edge};
    remnant->edges[arc.edge].low = arc.target;
    remnant->edges[arc.edge].high = copy;
}

bool horo_remnant_split(horo_remnant *remnant, horo_vertex v, const bool *moves)
{
    const horo_vertex copy = remnant->vertex_count++;
    const horo_remnant_vertex whole = remnant->vertices[v];
    horo_edge *moved = remnant->queues[0];
    size_t kept = 0;
    for (size_t i = 0; i < whole.degree; i++) {
        if (moves[i]) {
            move_end(remnant, v, whole.arcs[i], copy);
            moved[i - kept] = whole.arcs[i].edge;
        } else {
            whole.arcs[kept++] = whole.arcs[i];
        }
    }
    for (size_t i = kept; i < whole.degree; i++)
        whole.arcs[i] = (horo_half_edge){remnant->edges[moved[i - kept]].low, moved[i - kept]};
    remnant->vertices[v].degree = kept;
    remnant->vertices[copy] =
        (horo_remnant_vertex){whole.arcs + kept, whole.degree - kept, whole.original};
    return note_if_apart(remnant, v, copy);
}

/* A split only raises an edge's ends, so no edge after one that is unchanged can come before it. */
horo_edge horo_remnant_top_edge(const horo_remnant *remnant)
{
    const double top = horo_top_score(&remnant->scores);
    horo_edge best = horo_next_leader(&remnant->scores, 0, top);
    for (horo_edge edge = best; edge >= 0;
         edge = horo_next_leader(&remnant->scores, edge + 1, top)) {
        const horo_remnant_edge ends = remnant->edges[edge], least = remnant->edges[best];
        if (ends.low < least.low || (ends.low == least.low && ends.high < least.high))
            best = edge;
        if (ends.high < remnant->graph->vertex_count)
            break;
    }
    return best;
}
