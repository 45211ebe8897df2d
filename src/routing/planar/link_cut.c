#include "routing/planar/link_cut.h"

horo_node horo_face_node(void)
{
    return (horo_node){.least = {HORO_ENDLESS, HORO_ENDLESS},
                       .slack = {HORO_ENDLESS, HORO_ENDLESS}};
}

horo_node horo_edge_node(horo_dart dart, horo_dart twin, horo_length slack, horo_length span)
{
    return (horo_node){
        .least = {slack, span - slack}, .slack = {slack, span - slack}, .dart = {dart, twin}};
}

static inline void turn_over(horo_node *node)
{
    const horo_node old = *node;
    for (int side = 0; side < 2; side++) {
        node->child[side] = old.child[!side];
        node->least[side] = old.least[!side];
        node->slack[side] = old.slack[!side];
        node->dart[side] = old.dart[!side];
    }
    node->shift = -old.shift;
    node->turned = !old.turned;
}

static inline void shift(horo_node *node, horo_length amount)
{
    node->shift += amount;
    node->least[0] -= amount;
    node->slack[0] -= amount;
    node->least[1] += amount;
    node->slack[1] += amount;
}

static inline void hand_down(horo_node *nodes, horo_node *node)
{
    if (!node->turned && node->shift == 0)
        return;
    for (int side = 0; side < 2; side++) {
        if (!node->child[side])
            continue;
        horo_node *child = &nodes[node->child[side]];
        if (node->turned)
            turn_over(child);
        shift(child, node->shift);
    }
    node->turned = false;
    node->shift = 0;
}

static inline horo_length lesser(horo_length a, horo_length b)
{
    return a < b ? a : b;
}

static inline void gather(const horo_node *nodes, horo_node *node)
{
    const horo_node *before = &nodes[node->child[0]], *after = &nodes[node->child[1]];
    for (int side = 0; side < 2; side++)
        node->least[side] =
            lesser(node->slack[side], lesser(before->least[side], after->least[side]));
}

static inline bool is_top(const horo_node *nodes, horo_node_number x)
{
    const horo_node *parent = &nodes[nodes[x].parent];
    return parent->child[0] != x && parent->child[1] != x;
}

/* Lifts x above its parent. The least slacks of x are left stale. */
static inline void rotate(horo_node *nodes, horo_node_number x)
{
    const horo_node_number parent = nodes[x].parent, above = nodes[parent].parent;
    const int side = nodes[parent].child[1] == x;
    const horo_node_number middle = nodes[x].child[!side];
    if (!is_top(nodes, parent))
        nodes[above].child[nodes[above].child[1] == parent] = x;
    nodes[x].parent = above;
    nodes[x].child[!side] = parent;
    nodes[parent].parent = x;
    nodes[parent].child[side] = middle;
    nodes[middle].parent = parent;
    gather(nodes, &nodes[parent]);
}

/* Brings x to the top of its splay tree, leaving its least slacks stale. What nodes farther up have
 * yet to hand down applies to whole subtrees, so rotations below them do no harm.
 */
static void splay(horo_node *nodes, horo_node_number x)
{
    while (!is_top(nodes, x)) {
        const horo_node_number parent = nodes[x].parent, above = nodes[parent].parent;
        const bool twice = !is_top(nodes, parent);
        if (twice)
            hand_down(nodes, &nodes[above]);
        hand_down(nodes, &nodes[parent]);
        hand_down(nodes, &nodes[x]);
        if (twice) {
            const bool in_line = (nodes[parent].child[1] == x) == (nodes[above].child[1] == parent);
            rotate(nodes, in_line ? parent : x);
        }
        rotate(nodes, x);
    }
    hand_down(nodes, &nodes[x]);
}

/* Makes one splay tree of the path from the root to x, with x on top. */
static void expose(horo_node *nodes, horo_node_number x)
{
    for (horo_node_number below = 0, y = x; y; below = y, y = nodes[y].parent) {
        splay(nodes, y);
        nodes[y].child[1] = below;
        gather(nodes, &nodes[y]);
    }
    splay(nodes, x);
    gather(nodes, &nodes[x]);
}

void horo_link(horo_node *nodes, horo_node_number root, horo_node_number parent)
{
    expose(nodes, root);
    expose(nodes, parent);
    nodes[root].parent = parent;
}

void horo_cut(horo_node *nodes, horo_node_number node)
{
    expose(nodes, node);
    nodes[nodes[node].child[0]].parent = 0;
    nodes[node].child[0] = 0;
    gather(nodes, &nodes[node]);
}

/* The last node under `top` whose dart 0 has the least slack. */
static horo_node_number find_least(horo_node *nodes, horo_node_number top)
{
    const horo_length least = nodes[top].least[0];
    for (horo_node_number x = top;;) {
        horo_node *node = &nodes[x];
        hand_down(nodes, node);
        if (nodes[node->child[1]].least[0] == least)
            x = node->child[1];
        else if (node->slack[0] == least)
            return x;
        else
            x = node->child[0];
    }
}

horo_node_number horo_exchange(horo_node *nodes, horo_node_number upper, horo_node_number edge,
                               horo_node_number lower)
{
    expose(nodes, upper);
    expose(nodes, lower);
    turn_over(&nodes[lower]);
    nodes[edge].child[0] = upper;
    nodes[edge].child[1] = lower;
    nodes[upper].parent = nodes[lower].parent = edge;
    gather(nodes, &nodes[edge]);
    const horo_node_number found = find_least(nodes, edge);
    splay(nodes, found);
    for (int side = 0; side < 2; side++) {
        horo_node *half = &nodes[nodes[found].child[side]];
        half->parent = 0;
        shift(half, nodes[found].slack[0]);
    }
    turn_over(&nodes[nodes[found].child[1]]);
    return found;
}
