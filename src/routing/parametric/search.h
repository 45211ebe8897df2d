/* One shortest path of a parametric problem, at one value of the parameter, in exact integers. */
#ifndef HORO_ROUTING_PARAMETRIC_SEARCH_H
#define HORO_ROUTING_PARAMETRIC_SEARCH_H

#include "core/queue.h"
#include "graph/search.h"
#include "routing/parametric/costs.h"

typedef struct {
    const horo_parametric_problem *problem;
    horo_run *run;
    horo_arena arena;
    horo_integer_line *lines; /* by edge */
    mpz_t *label, offer;
    horo_last_step *last;
    unsigned char *state;
    /* The vertices that lead to the target, each after its predecessors if there is no cycle. */
    horo_vertex *order, count;
    horo_vertex *rank; /* the place in that order, or -1 */
    bool nearest_first;
    horo_queue queue;
    horo_vertex waiting; /* how many have a label to pass on */
    horo_vertex *mark;   /* the walk that came by in a hunt for cycles */
} horo_exact_search;

/* Prepares a search that starts as {0}. Release it also after a failure. O(n + m) operations. */
horo_status horo_exact_search_prepare(horo_exact_search *search,
                                      const horo_parametric_problem *problem, horo_run *run);

void horo_exact_search_release(horo_exact_search *search);

static inline bool horo_leads_to_target(const horo_exact_search *search, horo_vertex v)
{
    return search->rank[v] >= 0;
}

/* Finds a best path at x, in `arena`. The source must lead to the target. It fails on a negative
 * cycle, which shows first at an end of the range: `end` is what the message calls x.
 */
horo_status horo_best_path_at(horo_exact_search *search, mpq_srcptr x, const char *end,
                              horo_arena *arena, horo_edge_path *path);

#endif
