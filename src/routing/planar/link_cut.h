/* The dual tree as a link-cut forest (Sleator and Tarjan, Self-Adjusting Binary Search Trees,
 * 1985). Every operation takes amortised O(log n).
 *
 * Faces and edges are both nodes, so that turning a path over moves no data between nodes. An edge
 * holds the slacks of both its darts. Node 0 stands for none.
 */
#ifndef HORO_ROUTING_PLANAR_LINK_CUT_H
#define HORO_ROUTING_PLANAR_LINK_CUT_H

#include "routing/planar/length.h"
#include "routing/planar/map.h"

typedef int32_t horo_node_number;

/* A path is a splay tree with its rootward end first. Index 0 is for the dart that has the root on
 * its left, and 1 for the twin.
 */
typedef struct {
    horo_node_number child[2];
    horo_node_number parent; /* or, at the top of a splay tree, the node that its path hangs from */
    bool turned;             /* the children are yet to be turned over, and then shifted */
    horo_length shift;
    horo_length least[2]; /* in the subtree */
    horo_length slack[2];
    horo_dart dart[2];
} horo_node;

/* A node on its own, with no darts. Node 0 must be one too. */
horo_node horo_face_node(void);

/* A node on its own. `span` is the sum of both darts' lengths, and so of their slacks. */
horo_node horo_edge_node(horo_dart dart, horo_dart twin, horo_length slack, horo_length span);

/* Hangs the root of one tree under a node of another. */
void horo_link(horo_node *nodes, horo_node_number root, horo_node_number parent);

/* Parts a node from its parent. */
void horo_cut(horo_node *nodes, horo_node_number node);

/* Joins `upper` to `lower`, which is in another tree, by the lone `edge`. On the path from the one
 * root to the other it finds the dart 0 of least slack, and of those the farthest from upper's
 * root. It takes that slack from every dart 0 on the path and adds it to the twins. Then it removes
 * that dart's edge, and returns it. Both roots stay roots.
 */
horo_node_number horo_exchange(horo_node *nodes, horo_node_number upper, horo_node_number edge,
                               horo_node_number lower);

#endif
