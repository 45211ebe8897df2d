/* A graph as it lies in the plane: the order of the edges about each vertex, and the faces.
 *
 * Loops are dropped, and all edges and arcs between two vertices become one pair of darts, one each
 * way. Each component has an outer face of its own, as if it lay apart from the others.
 */
#ifndef HORO_ROUTING_PLANAR_MAP_H
#define HORO_ROUTING_PLANAR_MAP_H

#include "graph/graph.h"

typedef int32_t horo_dart;
typedef int32_t horo_face;

/* How the user says where the edges lie: by `x` and `y`, or else by `first` and `neighbor`. */
typedef struct {
    const double *x, *y; /* finite, by vertex; edges are straight */
    const size_t *first; /* v's neighbours, clockwise, start at neighbor[first[v]] */
    const horo_vertex *neighbor;
    /* The outer face is on the left of this edge. Without one (-1), and in other components, it is
     * the face that coordinates leave unbounded, or else the first of the longest. */
    horo_vertex outer_tail, outer_head;
} horo_plane;

/* The darts that leave v are first[v] .. first[v + 1] - 1, clockwise.
 *
 * An outer face is cut into wedges, one for each of its darts, as if by spokes from a point inside
 * it. Those of component c are the faces first_wedge[c] .. first_wedge[c + 1] - 1, clockwise.
 */
typedef struct {
    horo_vertex vertex_count, component_count;
    horo_dart dart_count;
    horo_face face_count; /* wedges, then inner faces */
    const size_t *first;
    horo_vertex *head, *component;
    horo_dart *twin;
    horo_edge *edge; /* the lightest that leads along the dart, or -1 */
    horo_face *left, *first_wedge;
    horo_dart *border; /* by face: a dart that has it on the left */
} horo_map;

static inline horo_vertex horo_dart_tail(const horo_map *map, horo_dart dart)
{
    return map->head[map->twin[dart]];
}

/* The next dart around the face on the left; an outer face counts as one. */
static inline horo_dart horo_dart_after(const horo_map *map, horo_dart dart)
{
    const horo_vertex v = map->head[dart];
    const size_t next = (size_t)map->twin[dart] + 1;
    return (horo_dart)(next < map->first[v + 1] ? next : map->first[v]);
}

/* Builds the map in `arena`. Fails if a rotation does not list a vertex's neighbours, or if Euler's
 * formula shows that edges cross. Time O(n + m log n); space O(n + m).
 */
horo_status horo_build_map(const horo_graph *graph, const horo_plane *plane, horo_run *run,
                           horo_arena *arena, horo_map *map);

#endif
