#include "clustering/divisive/blocks.h"

#include "core/sort.h"
#include "graph/arcs.h"

#include <math.h>

struct horo_block_visit {
    horo_vertex time;     /* from 1; 0 if not reached */
    horo_vertex earliest; /* the least time that an edge from its subtree leads to */
    horo_vertex mass;     /* itself, and all in the blocks that were entered by it */
    horo_half_edge parent;
    uint32_t next_arc;
};

horo_blocks horo_blocks_new(const horo_remnant *remnant, horo_arena *arena)
{
    const size_t n = remnant->vertex_capacity, m = (size_t)remnant->edge_count;
    return (horo_blocks){remnant,
                         .list = horo_take(arena, m, sizeof(horo_block)),
                         .members = horo_take(arena, n, sizeof(horo_vertex)),
                         .visits = horo_take(arena, n, sizeof(horo_block_visit)),
                         .open_edges = horo_take(arena, m, sizeof(horo_edge)),
                         .closed_edges = horo_take(arena, m, sizeof(horo_edge)),
                         .number = horo_take(arena, n, sizeof(horo_vertex))};
}

static void enter(horo_blocks *blocks, horo_vertex v, horo_half_edge parent)
{
    blocks->members[blocks->member_count++] = v;
    const horo_vertex time = (horo_vertex)blocks->member_count;
    blocks->visits[v] = (horo_block_visit){time, time, 1, parent, 0};
}

/* Returns from v to its parent, closing a block if nothing below v leads further back. */
static void leave(horo_blocks *blocks, horo_vertex v, size_t *open, size_t *closed)
{
    const horo_block_visit child = blocks->visits[v];
    horo_block_visit *parent = &blocks->visits[child.parent.target];
    if (child.earliest < parent->earliest)
        parent->earliest = child.earliest;
    if (child.earliest < parent->time)
        return;
    const size_t first = *closed;
    do
        blocks->closed_edges[(*closed)++] = blocks->open_edges[--*open];
    while (blocks->open_edges[*open] != child.parent.edge);
    const horo_vertex beyond = (horo_vertex)blocks->member_count - child.time + 1;
    blocks->list[blocks->count++] =
        (horo_block){blocks->closed_edges + first, *closed - first, child.parent.target, beyond};
    parent->mass += beyond;
}

void horo_find_blocks(horo_blocks *blocks, horo_vertex v)
{
    for (size_t i = 0; i < blocks->member_count; i++)
        blocks->visits[blocks->members[i]].time = 0;
    blocks->count = blocks->member_count = 0;
    size_t open = 0, closed = 0;
    enter(blocks, v, (horo_half_edge){-1, -1});
    while (v >= 0) {
        horo_block_visit *visit = &blocks->visits[v];
        if (visit->next_arc == blocks->remnant->vertices[v].degree) {
            if (visit->parent.target >= 0)
                leave(blocks, v, &open, &closed);
            v = visit->parent.target;
            continue;
        }
        const horo_half_edge arc = blocks->remnant->vertices[v].arcs[visit->next_arc++];
        const horo_vertex time = blocks->visits[arc.target].time;
        if (time > visit->time || arc.edge == visit->parent.edge)
            continue;
        blocks->open_edges[open++] = arc.edge;
        if (time == 0) {
            enter(blocks, arc.target, (horo_half_edge){v, arc.edge});
            v = arc.target;
        } else if (time < visit->earliest) {
            visit->earliest = time;
        }
    }
}

/* Hubs first, as the grouping of sources expects. */
static uint64_t hub_key(const void *context, horo_vertex v)
{
    const horo_remnant *remnant = context;
    return UINT32_MAX - remnant->vertices[v].degree;
}

/* Lists the ends of a block's edges once each, and returns how many there are. */
static horo_vertex list_vertices(const horo_blocks *blocks, const horo_block *block,
                                 horo_vertex *vertices)
{
    horo_vertex count = 0;
    for (size_t end = 0; end < 2 * block->edge_count; end++) {
        const horo_remnant_edge edge = blocks->remnant->edges[block->edges[end / 2]];
        const horo_vertex v = end % 2 == 0 ? edge.low : edge.high;
        if (blocks->number[v] >= count || vertices[blocks->number[v]] != v) {
            blocks->number[v] = count;
            vertices[count++] = v;
        }
    }
    return count;
}

static horo_status build_arcs(const horo_blocks *blocks, const horo_block *block,
                              horo_vertex vertex_count, horo_run *run, horo_arena *arena,
                              horo_arcs *arcs)
{
    const horo_remnant *remnant = blocks->remnant;
    const size_t m = block->edge_count;
    const horo_graph part = {.vertex_count = vertex_count,
                             .edge_count = (horo_edge)m,
                             .tail = horo_take(arena, m, sizeof(horo_vertex)),
                             .head = horo_take(arena, m, sizeof(horo_vertex)),
                             .weight =
                                 remnant->has_lengths ? horo_take(arena, m, sizeof(double)) : NULL};
    if (arena->failed)
        return HORO_NO_MEMORY;
    for (size_t i = 0; i < m; i++) {
        const horo_remnant_edge edge = remnant->edges[block->edges[i]];
        part.tail[i] = blocks->number[edge.low];
        part.head[i] = blocks->number[edge.high];
        if (part.weight)
            part.weight[i] = remnant->graph->weight[edge.original];
    }
    const horo_arc_choice choice = {.keep_parallel = true, .with_lengths = true};
    return horo_build_arcs(&part, choice, run, arena, arcs);
}

horo_status horo_build_block(const horo_blocks *blocks, const horo_block *block, horo_run *run,
                             horo_arena *arena, horo_block_network *network)
{
    horo_vertex *vertices = horo_take(arena, block->edge_count + 1, sizeof *vertices);
    if (!vertices)
        return HORO_NO_MEMORY;
    const horo_vertex count = list_vertices(blocks, block, vertices);
    HORO_TRY(horo_sort(vertices, (size_t)count, hub_key, blocks->remnant));
    double *mass = horo_take(arena, (size_t)count, sizeof *mass);
    if (!mass)
        return HORO_NO_MEMORY;
    for (horo_vertex i = 0; i < count; i++) {
        blocks->number[vertices[i]] = i;
        mass[i] = blocks->visits[vertices[i]].mass;
    }
    mass[blocks->number[block->entry]] = (double)blocks->member_count - block->beyond;

    horo_arcs arcs;
    HORO_TRY(build_arcs(blocks, block, count, run, arena, &arcs));
    *network = (horo_block_network){{HORO_EDGE_BETWEENNESS, arcs, arcs, mass, .cutoff = INFINITY,
                                     .tolerance = blocks->remnant->tolerance,
                                     .score_count = block->edge_count},
                                    vertices};
    return HORO_OK;
}
