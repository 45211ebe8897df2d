#include "routing/planar/map.h"

#include "graph/components.h"
#include "routing/planar/darts.h"

typedef struct {
    int64_t vertices, darts, faces;
    horo_dart outer;      /* where the walk around its outer face starts */
    int64_t outer_length; /* of the longest face so far */
} component;

/* Gives a label to every dart of the face on the left of `start`, and returns how many they are. */
static int64_t label_face(horo_map *map, horo_dart start, horo_face label)
{
    int64_t length = 0;
    horo_dart dart = start;
    do {
        map->left[dart] = label;
        dart = horo_dart_after(map, dart);
        length++;
    } while (dart != start);
    return length;
}

/* Counts each component's parts, and takes its longest face for the outer one. */
static horo_status survey(horo_map *map, horo_run *run, component *components)
{
    for (horo_vertex v = 0; v < map->vertex_count; v++)
        components[map->component[v]].vertices++;
    for (horo_dart dart = 0; dart < map->dart_count; dart++) {
        HORO_TRY(horo_step(run, "tracing faces", (size_t)dart, (size_t)map->dart_count));
        if (map->left[dart] < 0)
            continue;
        component *part = &components[map->component[map->head[dart]]];
        const int64_t length = label_face(map, dart, -1);
        part->faces++;
        part->darts += length;
        if (length > part->outer_length) {
            part->outer = dart;
            part->outer_length = length;
        }
    }
    return HORO_OK;
}

static horo_status check_euler(const horo_graph *graph, const horo_plane *plane,
                               const horo_map *map, const component *components, horo_run *run)
{
    for (horo_vertex v = 0; v < map->vertex_count; v++) {
        const component *part = &components[map->component[v]];
        const long long edges = part->darts / 2, wanted = 2 - part->vertices + edges;
        if (edges == 0 || part->faces == wanted)
            continue;
        horo_name_space space;
        const horo_span name = horo_vertex_name(graph, v, &space);
        return horo_fail(run,
                         "%s: the component of vertex %.*s has %lld vertices and %lld pairs of "
                         "neighbours, so Euler's formula wants %lld faces, but there are %lld",
                         plane->x ? "the drawing is not planar, as edges cross or overlap"
                                  : "the rotation system is not planar",
                         HORO_SHOW(name), (long long)part->vertices, edges, wanted,
                         (long long)part->faces);
    }
    return HORO_OK;
}

/* Nothing lies west of the leftmost vertex, so its first dart has the outside on its left. */
static void start_leftmost(const horo_plane *plane, const horo_map *map, component *components)
{
    for (horo_vertex v = 0; v < map->vertex_count; v++) {
        component *part = &components[map->component[v]];
        if (part->darts == 0)
            continue;
        const horo_vertex best = horo_dart_tail(map, part->outer);
        if (plane->x[v] < plane->x[best] ||
            (plane->x[v] == plane->x[best] && plane->y[v] >= plane->y[best]))
            part->outer = (horo_dart)map->first[v];
    }
}

static horo_status start_as_asked(const horo_plane *plane, const horo_map *map,
                                  component *components, horo_run *run)
{
    const horo_vertex u = plane->outer_tail;
    for (size_t dart = map->first[u]; dart < map->first[u + 1]; dart++)
        if (map->head[dart] == plane->outer_head) {
            components[map->component[u]].outer = (horo_dart)dart;
            return HORO_OK;
        }
    return horo_fail(run, "outer must be two different vertices that an edge joins");
}

/* Needs every dart unlabelled, as survey leaves them. */
static void number_faces(horo_map *map, const component *components)
{
    for (horo_vertex c = 0; c < map->component_count; c++) {
        horo_dart dart = components[c].outer;
        while (components[c].darts > 0 && map->left[dart] < 0) {
            map->border[map->face_count] = dart;
            map->left[dart] = map->face_count++;
            dart = horo_dart_after(map, dart);
        }
        map->first_wedge[c + 1] = map->face_count;
    }
    for (horo_dart dart = 0; dart < map->dart_count; dart++)
        if (map->left[dart] < 0) {
            map->border[map->face_count] = dart;
            label_face(map, dart, map->face_count++);
        }
}

horo_status horo_build_map(const horo_graph *graph, const horo_plane *plane, horo_run *run,
                           horo_arena *arena, horo_map *map)
{
    *map = (horo_map){0};
    HORO_TRY(horo_order_darts(graph, plane, run, arena, map));
    map->component = horo_take(arena, (size_t)map->vertex_count, sizeof *map->component);
    if (arena->failed)
        return HORO_NO_MEMORY;
    map->component_count = horo_components(graph, map->component);
    horo_arena scratch HORO_SCOPED = {0};
    component *components = horo_take(&scratch, (size_t)map->component_count, sizeof *components);
    map->first_wedge = horo_take(arena, (size_t)map->component_count + 1, sizeof(horo_face));
    map->left = horo_take(arena, (size_t)map->dart_count, sizeof *map->left);
    map->border = horo_take(arena, (size_t)map->dart_count, sizeof *map->border);
    if (scratch.failed || arena->failed)
        return HORO_NO_MEMORY;
    HORO_TRY(survey(map, run, components));
    HORO_TRY(check_euler(graph, plane, map, components, run));
    if (plane->x)
        start_leftmost(plane, map, components);
    if (plane->outer_tail >= 0)
        HORO_TRY(start_as_asked(plane, map, components, run));
    number_faces(map, components);
    return HORO_OK;
}
