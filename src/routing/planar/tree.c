#include "routing/planar/tree.h"

#include "core/queue.h"

horo_status horo_pivot_in(horo_planar_tree *tree, horo_face stage, horo_dart dart)
{
    tree->log = horo_grow(tree->arena, tree->log, tree->pivots + 1, sizeof *tree->log);
    if (!tree->log)
        return HORO_NO_MEMORY;
    tree->log[tree->pivots++] = (horo_pivot){stage, dart};
    tree->parent[tree->map->head[dart]] = dart;
    return HORO_OK;
}

/* Doubles round these lengths, so the queue asks where two look the same. */
static bool is_nearer(const void *distances, int32_t u, int32_t v)
{
    const horo_length *distance = distances;
    return distance[u] < distance[v];
}

static horo_status measure_from(horo_planar_tree *tree, horo_vertex root, horo_queue *queue)
{
    const horo_map *map = tree->map;
    tree->distance[root] = 0;
    horo_queue_set(queue, root, 0);
    for (size_t step = 0; queue->count > 0; step++) {
        HORO_TRY(horo_step(tree->run, "the first tree", step, 0));
        const horo_vertex u = horo_queue_pop(queue);
        for (size_t dart = map->first[u]; dart < map->first[u + 1]; dart++) {
            const horo_length offer = tree->distance[u] + tree->length[dart];
            if (offer < tree->distance[map->head[dart]]) {
                tree->distance[map->head[dart]] = offer;
                horo_queue_set(queue, map->head[dart], (double)offer);
            }
        }
    }
    return HORO_OK;
}

/* A depth-first search over tight darts that turns as far right as it can. It keeps no stack: it
 * goes round each vertex anticlockwise, and leaves by the dart that it came by.
 */
static horo_status search_rightmost(horo_planar_tree *tree, horo_dart outer)
{
    const horo_map *map = tree->map;
    const horo_vertex root = horo_dart_tail(map, outer);
    horo_dart dart = outer;
    size_t step = 0;
    do {
        HORO_TRY(horo_step(tree->run, "the first tree", step++, 0));
        const horo_vertex u = horo_dart_tail(map, dart);
        dart = ((size_t)dart > map->first[u] ? dart : (horo_dart)map->first[u + 1]) - 1;
        const horo_vertex v = map->head[dart];
        if (v != root && tree->parent[v] < 0 && horo_slack(tree, dart) == 0)
            tree->parent[v] = dart;
        if (tree->parent[v] == dart || tree->parent[u] == map->twin[dart])
            dart = map->twin[dart];
    } while (dart != outer);
    return HORO_OK;
}

horo_status horo_plant_trees(horo_planar_tree *tree)
{
    const horo_map *map = tree->map;
    horo_arena scratch HORO_SCOPED = {0};
    horo_queue queue =
        horo_queue_new(&scratch, (size_t)map->vertex_count, is_nearer, tree->distance);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_vertex v = 0; v < map->vertex_count; v++) {
        tree->distance[v] = HORO_ENDLESS;
        tree->parent[v] = -1;
    }
    for (horo_vertex c = 0; c < map->component_count; c++) {
        const horo_face stage = map->first_wedge[c];
        if (stage == map->first_wedge[c + 1])
            continue;
        HORO_TRY(measure_from(tree, horo_stage_root(map, stage), &queue));
        HORO_TRY(search_rightmost(tree, map->border[stage]));
    }
    return HORO_OK;
}

size_t horo_span_dual(horo_planar_tree *tree, size_t roots)
{
    const horo_map *map = tree->map;
    size_t count = roots;
    for (size_t i = 0; i < count; i++) {
        const horo_face face = tree->faces[i];
        const horo_dart back = i < roots ? -1 : map->twin[tree->entry[face]];
        horo_dart dart = map->border[face];
        do {
            const horo_dart twin = map->twin[dart];
            if (dart != back && tree->parent[map->head[dart]] != dart &&
                tree->parent[map->head[twin]] != twin) {
                tree->entry[map->left[twin]] = dart;
                tree->faces[count++] = map->left[twin];
            }
            dart = horo_dart_after(map, dart);
        } while (dart != map->border[face] && map->left[dart] == face);
    }
    return count;
}
