/* While the root slides from r to the next corner s, the tree is in two parts: what hangs from s,
 * which grows, and what still hangs from r, which gets farther away. Only darts from the first part
 * to the second lose slack. They are the dual path between the wedges on either side of r, so a
 * pivot is one operation on one path, and the primal tree needs no more than its parents.
 *
 * The wedges are chained in the dual tree, each under the next, across the spokes that part them.
 * The chain ends at the root's spoke, and the wedge before that is the dual root.
 */
#include "routing/planar/link_cut.h"
#include "routing/planar/rules.h"

static horo_node_number face_node(horo_face face)
{
    return 2 * face + 1;
}

/* The node that first holds the edge from a face to its parent. A wedge's is spare. */
static horo_node_number edge_node(horo_face face)
{
    return 2 * face + 2;
}

static horo_length span(const horo_planar_tree *tree, horo_dart dart)
{
    return tree->length[dart] + tree->length[tree->map->twin[dart]];
}

static void build_dual(horo_planar_tree *tree, horo_face first, horo_face end, horo_node *nodes)
{
    const horo_map *map = tree->map;
    for (horo_face wedge = first; wedge < end; wedge++) {
        tree->faces[wedge - first] = wedge;
        nodes[face_node(wedge)] = horo_face_node();
        nodes[face_node(wedge)].parent = wedge + 1 < end ? face_node(wedge + 1) : 0;
    }
    const size_t roots = (size_t)(end - first), count = horo_span_dual(tree, roots);
    for (size_t i = roots; i < count; i++) {
        const horo_face face = tree->faces[i];
        const horo_dart dart = tree->entry[face];
        nodes[face_node(face)] = horo_face_node();
        nodes[face_node(face)].parent = edge_node(face);
        nodes[edge_node(face)] =
            horo_edge_node(dart, map->twin[dart], horo_slack(tree, dart), span(tree, dart));
        nodes[edge_node(face)].parent = face_node(map->left[dart]);
    }
}

/* Each edge that leaves the tree takes over the node of the last that entered it. */
static horo_status slide_root(horo_planar_tree *tree, horo_face stage, horo_node *nodes)
{
    const horo_map *map = tree->map;
    const horo_vertex root = horo_stage_root(map, stage);
    horo_node_number spare = edge_node(stage);
    horo_dart leaving = tree->parent[root];
    tree->parent[root] = -1;
    while (leaving >= 0) {
        const horo_dart twin = map->twin[leaving];
        nodes[spare] = horo_edge_node(twin, leaving, span(tree, leaving), span(tree, leaving));
        spare =
            horo_exchange(nodes, face_node(map->left[twin]), spare, face_node(map->left[leaving]));
        const horo_dart entering = nodes[spare].dart[0];
        leaving = tree->parent[map->head[entering]];
        HORO_TRY(horo_pivot_in(tree, stage, entering));
        HORO_TRY(horo_step(tree->run, "pivots", tree->pivots, (size_t)map->dart_count));
    }
    return HORO_OK;
}

horo_status horo_pivot_by_slack(horo_planar_tree *tree)
{
    const horo_map *map = tree->map;
    horo_arena scratch HORO_SCOPED = {0};
    horo_node *nodes = horo_take(&scratch, 2 * (size_t)map->face_count + 1, sizeof *nodes);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    nodes[0] = horo_face_node();
    for (horo_vertex c = 0; c < map->component_count; c++) {
        const horo_face first = map->first_wedge[c], end = map->first_wedge[c + 1];
        build_dual(tree, first, end, nodes);
        horo_face dual_root = end - 1;
        for (horo_face stage = first + 1; stage < end; stage++) {
            horo_cut(nodes, face_node(stage - 1));
            HORO_TRY(slide_root(tree, stage, nodes));
            horo_link(nodes, face_node(dual_root), face_node(stage - 1));
            dual_root = stage - 1;
        }
    }
    return HORO_OK;
}
