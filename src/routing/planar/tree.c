#include "routing/planar/tree.h"

horo_status horo_pivot_in(horo_planar_tree *tree, horo_face stage, horo_dart dart)
{
    tree->log = horo_grow(tree->arena, tree->log, tree->pivots + 1, sizeof *tree->log);
    if (!tree->log)
        return HORO_NO_MEMORY;
    tree->log[tree->pivots++] = (horo_pivot){stage, dart};
    tree->parent[tree->map->head[dart]] = dart;
    return HORO_OK;
}

/* The heap of graph/heap.h holds doubles, which would round these lengths. */
typedef struct {
    horo_length distance;
    horo_vertex vertex;
} offer;

static void push_offer(offer *heap, size_t *count, offer item)
{
    size_t place = (*count)++;
    for (; place > 0 && heap[(place - 1) / 2].distance > item.distance; place = (place - 1) / 2)
        heap[place] = heap[(place - 1) / 2];
    heap[place] = item;
}

static offer pop_offer(offer *heap, size_t *count)
{
    const offer least = heap[0], last = heap[--*count];
    size_t place = 0;
    for (size_t child = 1; child < *count; child = 2 * place + 1) {
        child += child + 1 < *count && heap[child + 1].distance < heap[child].distance;
        if (heap[child].distance >= last.distance)
            break;
        heap[place] = heap[child];
        place = child;
    }
    heap[place] = last;
    return least;
}

static horo_status measure_from(horo_planar_tree *tree, horo_vertex root, offer *heap)
{
    const horo_map *map = tree->map;
    size_t count = 0;
    tree->distance[root] = 0;
    push_offer(heap, &count, (offer){0, root});
    for (size_t step = 0; count > 0; step++) {
        HORO_TRY(horo_step(tree->run, "the first tree", step, 0));
        const offer nearest = pop_offer(heap, &count);
        const horo_vertex u = nearest.vertex;
        if (nearest.distance > tree->distance[u])
            continue;
        for (size_t dart = map->first[u]; dart < map->first[u + 1]; dart++) {
            const offer next = {nearest.distance + tree->length[dart], map->head[dart]};
            if (next.distance < tree->distance[next.vertex]) {
                tree->distance[next.vertex] = next.distance;
                push_offer(heap, &count, next);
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
    offer *heap = horo_take(&scratch, (size_t)map->dart_count + 1, sizeof *heap);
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
        HORO_TRY(measure_from(tree, horo_stage_root(map, stage), heap));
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
