#include "clustering/cliques/percolation.h"

#include "clustering/cliques/faces.h"
#include "clustering/cliques/maximal.h"
#include "clustering/cliques/overlap.h"

horo_status horo_maximal_cliques(const horo_graph *graph, size_t k, horo_run *run,
                                 horo_listing *cliques)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_ordered_core core;
    HORO_TRY(horo_order_core(graph, k, run, &scratch, &core));
    HORO_TRY(horo_list_cliques(&core, k, run, cliques));
    return cliques->overflowed ? horo_fail_listing(run, "cliques", cliques->limit) : HORO_OK;
}

static horo_status percolate_maximal(const horo_ordered_core *core, size_t k, size_t limit,
                                     horo_run *run, horo_sets *communities, bool *done)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_listing cliques = {.sets.arena = &scratch, .limit = limit};
    HORO_TRY(horo_list_cliques(core, k, run, &cliques));
    *done = !cliques.overflowed;
    const horo_link_rule rule = {core->graph_size, .shared = {k - 1, 0}};
    return *done ? horo_join_linked(&cliques.sets, rule, run, communities) : HORO_OK;
}

horo_status horo_percolate_cliques(const horo_graph *graph, size_t k, size_t limit, horo_run *run,
                                   horo_sets *communities)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_ordered_core core;
    HORO_TRY(horo_order_core(graph, k, run, &scratch, &core));
    /* One large clique has countless faces, and a nearly complete part has countless maximal
     * cliques. So each way is tried in turn, on a budget that starts at the size of the core.
     */
    const size_t edges = core.arcs.first[core.arcs.vertex_count] / 2;
    for (size_t budget = 0, wanted = edges + 1; budget < limit; wanted *= 4) {
        budget = wanted < limit ? wanted : limit;
        bool done = false;
        HORO_TRY(percolate_maximal(&core, k, budget, run, communities, &done));
        if (!done)
            HORO_TRY(
                horo_percolate_faces(&core, k, horo_listing_room(budget), run, communities, &done));
        if (done)
            return HORO_OK;
    }
    return horo_fail(run,
                     "there are too many cliques, both maximal ones and those of under %zu "
                     "vertices, for limit = %zu; try a smaller k, or raise the option limit",
                     k, limit);
}
