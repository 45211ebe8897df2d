#include "routing/planar/multi_source.h"

#include "core/number.h"
#include "graph/search.h"
#include "routing/planar/rules.h"

#include <math.h>

static const double most_rounding = 1e-9;

static horo_status scale_lengths(const horo_graph *graph, bool weighted, horo_planar_tree *tree)
{
    const horo_map *map = tree->map;
    double total = 0;
    for (horo_dart dart = 0; dart < map->dart_count; dart++)
        if (map->edge[dart] >= 0)
            total += weighted ? graph->weight[map->edge[dart]] : 1;
    int exponent = 0;
    frexp(total, &exponent);
    for (horo_dart dart = 0; dart < map->dart_count; dart++) {
        const horo_edge edge = map->edge[dart];
        const double weight = weighted && edge >= 0 ? graph->weight[edge] : 1;
        const double scaled = edge >= 0 ? ldexp(weight, HORO_LENGTH_BITS - exponent) : 1;
        if (weight > 0 && (scaled < 1 || scaled - floor(scaled) > most_rounding * scaled))
            return horo_fail(tree->run,
                             "edge %d has weight %s, which is too small to add exactly to weights "
                             "that total %.3g; round it to 0, or remove the heaviest edges",
                             edge + 1, horo_format_number(weight).text, total);
        tree->length[dart] = edge >= 0 ? (horo_length)scaled : HORO_NO_ARC;
    }
    return HORO_OK;
}

static horo_parent as_parent(const horo_map *map, horo_pivot pivot)
{
    if (pivot.dart < 0)
        return (horo_parent){pivot.stage, -1, -1};
    return (horo_parent){pivot.stage, horo_dart_tail(map, pivot.dart), map->edge[pivot.dart]};
}

/* Sorts the log by vertex, each vertex's part after its parent in the first tree. */
static horo_status file_pivots(const horo_planar_tree *tree, const horo_dart *planted,
                               horo_source_trees *trees)
{
    const horo_map *map = tree->map;
    const size_t n = (size_t)map->vertex_count;
    size_t *first = trees->first = horo_take(&trees->arena, n + 1, sizeof *first);
    trees->parents = horo_take(&trees->arena, n + tree->pivots, sizeof *trees->parents);
    if (trees->arena.failed)
        return HORO_NO_MEMORY;
    for (size_t i = 0; i < tree->pivots; i++)
        first[map->head[tree->log[i].dart]]++;
    for (size_t v = 0, end = 0; v < n; v++)
        first[v] = end += first[v] + 1;
    first[n] = n + tree->pivots;
    for (size_t i = tree->pivots; i-- > 0;)
        trees->parents[--first[map->head[tree->log[i].dart]]] = as_parent(map, tree->log[i]);
    for (size_t v = 0; v < n; v++)
        trees->parents[--first[v]] = as_parent(map, (horo_pivot){0, planted[v]});
    return HORO_OK;
}

static void add_source(horo_source_trees *trees, horo_vertex v, int32_t stage)
{
    if (trees->stage[v] >= 0)
        return;
    trees->stage[v] = stage;
    trees->sources[trees->source_count++] = v;
}

static horo_status list_sources(const horo_map *map, horo_source_trees *trees)
{
    const size_t n = (size_t)map->vertex_count;
    trees->sources = horo_take(&trees->arena, n, sizeof *trees->sources);
    trees->stage = horo_take(&trees->arena, n, sizeof *trees->stage);
    trees->component = horo_take(&trees->arena, n, sizeof *trees->component);
    if (trees->arena.failed)
        return HORO_NO_MEMORY;
    memcpy(trees->component, map->component, n * sizeof *trees->component);
    memset(trees->stage, -1, n * sizeof *trees->stage);
    for (horo_vertex v = 0, c = 0; v < map->vertex_count; v++) {
        if (map->component[v] != c)
            continue;
        if (map->first[v] == map->first[v + 1])
            add_source(trees, v, 0);
        for (horo_face stage = map->first_wedge[c]; stage < map->first_wedge[c + 1]; stage++)
            add_source(trees, horo_stage_root(map, stage), stage);
        c++;
    }
    return HORO_OK;
}

horo_status horo_planar_multi_source(const horo_graph *graph, const horo_plane *plane,
                                     bool use_weights, horo_pivot_rule rule, horo_run *run,
                                     horo_source_trees *trees)
{
    trees->graph = graph;
    trees->weighted = use_weights && graph->weight;
    if (trees->weighted)
        HORO_TRY(horo_check_lengths(graph, true, run));
    horo_arena scratch HORO_SCOPED = {0};
    horo_map map;
    HORO_TRY(horo_build_map(graph, plane, run, &scratch, &map));
    const size_t n = (size_t)map.vertex_count, faces = (size_t)map.face_count;
    horo_planar_tree tree = {.map = &map, .arena = &scratch, .run = run};
    tree.length = horo_take(&scratch, (size_t)map.dart_count, sizeof *tree.length);
    tree.distance = horo_take(&scratch, n, sizeof *tree.distance);
    tree.parent = horo_take(&scratch, n, sizeof *tree.parent);
    tree.faces = horo_take(&scratch, faces, sizeof *tree.faces);
    tree.entry = horo_take(&scratch, faces, sizeof *tree.entry);
    horo_dart *planted = horo_take(&scratch, n, sizeof *planted);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(scale_lengths(graph, trees->weighted, &tree));
    HORO_TRY(horo_plant_trees(&tree));
    memcpy(planted, tree.parent, n * sizeof *planted);
    HORO_TRY(rule == HORO_LEAST_SLACK ? horo_pivot_by_slack(&tree)
                                      : horo_pivot_by_depth(&tree, rule == HORO_LEAFMOST));
    HORO_TRY(file_pivots(&tree, planted, trees));
    return list_sources(&map, trees);
}
