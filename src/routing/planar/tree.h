/* The shortest-path tree whose root goes around an outer face, and the dual tree between its
 * branches. Stage w is the time when the root is at the tail of wedge w's dart.
 */
#ifndef HORO_ROUTING_PLANAR_TREE_H
#define HORO_ROUTING_PLANAR_TREE_H

#include "routing/planar/length.h"
#include "routing/planar/map.h"

/* From this stage on, the dart leads to its head in the tree. */
typedef struct {
    horo_face stage;
    horo_dart dart;
} horo_pivot;

typedef struct {
    const horo_map *map;
    horo_arena *arena;
    horo_run *run;
    horo_length *length;   /* by dart */
    horo_length *distance; /* by vertex; of the first tree, unless a rule renews it */
    horo_dart *parent;     /* by vertex; -1 at the root */
    horo_face *faces;      /* as horo_span_dual lists them */
    horo_dart *entry;      /* by face: the dart that has it on the right, and its parent left */
    horo_pivot *log;
    size_t pivots;
} horo_planar_tree;

static inline horo_vertex horo_stage_root(const horo_map *map, horo_face stage)
{
    return horo_dart_tail(map, map->border[stage]);
}

/* How much longer the way to the dart's head is through the dart than through the tree. */
static inline horo_length horo_slack(const horo_planar_tree *tree, horo_dart dart)
{
    return tree->distance[horo_dart_tail(tree->map, dart)] + tree->length[dart] -
           tree->distance[tree->map->head[dart]];
}

/* Makes the dart its head's parent, and logs that. Amortised O(1). */
horo_status horo_pivot_in(horo_planar_tree *tree, horo_face stage, horo_dart dart);

/* Sets `distance` and `parent` to each component's rightmost shortest-path tree at its first stage.
 * Time O(m log n); scratch O(n).
 */
horo_status horo_plant_trees(horo_planar_tree *tree);

/* Grows the dual tree across the edges that the tree lacks, from the first `roots` of `faces`.
 * Lists the faces by depth, sets their `entry`, and returns how many there are. O(their darts).
 */
size_t horo_span_dual(horo_planar_tree *tree, size_t roots);

#endif
