/* Algorithm 9 of Tsironi, Shortest Paths in Time-Dependent Networks (2013), as it is printed. */
#include "routing/planar/rules.h"

/* Renews the distances below `top`, which is given its own. */
static void measure_below(horo_planar_tree *tree, horo_vertex top, horo_length distance,
                          horo_vertex *queue)
{
    const horo_map *map = tree->map;
    tree->distance[top] = distance;
    queue[0] = top;
    for (size_t next = 0, count = 1; next < count; next++) {
        const horo_vertex u = queue[next];
        for (size_t dart = map->first[u]; dart < map->first[u + 1]; dart++)
            if (tree->parent[map->head[dart]] == (horo_dart)dart) {
                tree->distance[map->head[dart]] = tree->distance[u] + tree->length[dart];
                queue[count++] = map->head[dart];
            }
    }
}

/* Spans the dual tree from the outer face. While the old root hangs by its endless arc, that arc
 * shuts the wedge between the two roots off from the rest.
 */
static size_t span_from_outside(horo_planar_tree *tree, horo_face stage)
{
    const horo_map *map = tree->map;
    const horo_vertex old_root = horo_stage_root(map, stage - 1), c = map->component[old_root];
    size_t roots = 0;
    for (horo_face wedge = map->first_wedge[c]; wedge < map->first_wedge[c + 1]; wedge++)
        if (wedge != stage - 1 || tree->parent[old_root] >= 0) {
            tree->entry[wedge] = -1;
            tree->faces[roots++] = wedge;
        }
    return horo_span_dual(tree, roots);
}

/* The deepest or shallowest unrelaxed dart, or -1. */
static horo_dart find_unrelaxed(horo_planar_tree *tree, horo_face stage, bool deepest)
{
    const size_t count = span_from_outside(tree, stage);
    for (size_t i = 0; i < count; i++) {
        const horo_dart dart = tree->entry[tree->faces[deepest ? count - 1 - i : i]];
        if (dart >= 0 && horo_slack(tree, dart) < 0)
            return dart;
        if (dart >= 0 && horo_slack(tree, tree->map->twin[dart]) < 0)
            return tree->map->twin[dart];
    }
    return -1;
}

static horo_status jump_root(horo_planar_tree *tree, horo_face stage, bool deepest,
                             horo_vertex *queue)
{
    const horo_map *map = tree->map;
    const double done = (double)stage / map->first_wedge[map->component_count];
    tree->parent[horo_stage_root(map, stage)] = -1;
    measure_below(tree, horo_stage_root(map, stage), 0, queue);
    measure_below(tree, horo_stage_root(map, stage - 1), HORO_ENDLESS, queue);
    for (horo_dart dart; (dart = find_unrelaxed(tree, stage, deepest)) >= 0;) {
        const horo_vertex v = map->head[dart];
        HORO_TRY(horo_progress(tree->run, "pivots", done));
        HORO_TRY(horo_pivot_in(tree, stage, dart));
        measure_below(tree, v, tree->distance[v] + horo_slack(tree, dart), queue);
    }
    return HORO_OK;
}

horo_status horo_pivot_by_depth(horo_planar_tree *tree, bool deepest)
{
    const horo_map *map = tree->map;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *queue = horo_take(&scratch, (size_t)map->vertex_count, sizeof *queue);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_vertex c = 0; c < map->component_count; c++)
        for (horo_face stage = map->first_wedge[c] + 1; stage < map->first_wedge[c + 1]; stage++)
            HORO_TRY(jump_root(tree, stage, deepest, queue));
    return HORO_OK;
}
