/* The rules that choose the next pivot. Each takes planted trees through all later stages. */
#ifndef HORO_ROUTING_PLANAR_RULES_H
#define HORO_ROUTING_PLANAR_RULES_H

#include "routing/planar/tree.h"

/* The root slides along each outer edge, and darts come in as their slack runs out, the leafmost
 * first. No dart comes in twice. Amortised O(log n) a pivot; scratch O(m).
 */
horo_status horo_pivot_by_slack(horo_planar_tree *tree);

/* The root jumps, and then the unrelaxed dart that is deepest in the dual tree comes in, or the
 * shallowest, until there is none. Both trees are measured afresh each time: O(n) a pivot.
 */
horo_status horo_pivot_by_depth(horo_planar_tree *tree, bool deepest);

#endif
