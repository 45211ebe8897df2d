/* Maximal bicliques are the closed sets of items, when one class is read as items and the other as
 * baskets of them. The search adds one item at a time, keeps the baskets that hold it, and takes in
 * every item that they all hold (Zhang, Phillips, Rogers, Baker, Chesler and Langston, On Finding
 * Bicliques in Bipartite Graphs, 2014).
 */
#include "clustering/cliques/bicliques.h"

#include "clustering/cliques/overlap.h"
#include "graph/arcs.h"

#include <stdlib.h>

/* A basket and how many items at the front of its arcs still matter, or an item and how many
 * baskets hold it.
 */
typedef struct {
    horo_vertex vertex;
    int32_t count;
} entry;

typedef struct {
    entry *baskets;    /* ascending */
    entry *candidates; /* rarest first, which keeps the search shallow */
    size_t basket_count, candidate_count, next;
    size_t item_count; /* this many at the front of `biclique` */
} level;

typedef struct {
    horo_arcs arcs;
    size_t least_items, least_baskets;
    horo_listing *bicliques;
    horo_arena *arena;
    int32_t *support; /* by item; zero between levels */
    bool *tried;      /* by item: every biclique from here that holds it is listed already */
    horo_vertex *touched, *biclique;
    size_t touched_count;
    level *levels;
} search;

static int compare_vertices(const void *left, const void *right)
{
    return *(const horo_vertex *)left - *(const horo_vertex *)right;
}

static int compare_candidates(const void *left, const void *right)
{
    const entry *a = left, *b = right;
    return a->count != b->count ? a->count - b->count : a->vertex - b->vertex;
}

static void count_support(search *state, const level *here)
{
    state->touched_count = 0;
    for (size_t i = 0; i < here->basket_count; i++) {
        const horo_vertex *item = state->arcs.target + state->arcs.first[here->baskets[i].vertex];
        for (int32_t place = 0; place < here->baskets[i].count; place++) {
            state->touched[state->touched_count] = item[place];
            state->touched_count += state->support[item[place]]++ == 0;
        }
    }
}

/* Takes in the items that all baskets hold, and returns whether none of them was tried before. One
 * that had no other baskets on the level above would only lead here again, so it counts as tried.
 */
static bool close_items(const search *state, const level *above, level *here)
{
    bool is_new = true;
    for (size_t i = 0; i < state->touched_count; i++) {
        const entry item = {state->touched[i], state->support[state->touched[i]]};
        if ((size_t)item.count < here->basket_count)
            continue;
        state->biclique[here->item_count++] = item.vertex;
        is_new &= !state->tried[item.vertex];
        if (above && bsearch(&item, above->candidates, above->candidate_count, sizeof item,
                             compare_candidates))
            state->tried[item.vertex] = true;
    }
    return is_new;
}

static bool still_matters(const search *state, const level *here, horo_vertex item)
{
    const size_t support = (size_t)state->support[item];
    return support >= state->least_baskets && support < here->basket_count;
}

static void shorten_baskets(const search *state, const level *here)
{
    for (size_t i = 0; i < here->basket_count; i++) {
        horo_vertex *item = state->arcs.target + state->arcs.first[here->baskets[i].vertex];
        int32_t kept = 0;
        for (int32_t place = 0; place < here->baskets[i].count; place++) {
            const horo_vertex moved = item[place];
            if (still_matters(state, here, moved)) {
                item[place] = item[kept];
                item[kept++] = moved;
            }
        }
        here->baskets[i].count = kept;
    }
}

static horo_status list_and_branch(const search *state, level *here)
{
    here->candidates =
        horo_grow(state->arena, here->candidates, state->touched_count, sizeof(entry));
    if (!here->candidates)
        return HORO_NO_MEMORY;
    for (size_t i = 0; i < state->touched_count; i++) {
        const horo_vertex item = state->touched[i];
        if (!state->tried[item] && still_matters(state, here, item))
            here->candidates[here->candidate_count++] = (entry){item, state->support[item]};
    }
    qsort(here->candidates, here->candidate_count, sizeof(entry), compare_candidates);
    if (here->candidate_count > 0)
        shorten_baskets(state, here);
    if (here->item_count < state->least_items)
        return HORO_OK;
    for (size_t i = 0; i < here->basket_count; i++)
        state->biclique[here->item_count + i] = here->baskets[i].vertex;
    return horo_listing_add(state->bicliques, state->biclique,
                            here->item_count + here->basket_count);
}

/* Works out a level from its baskets. `above` is NULL at the top. */
static horo_status enter(search *state, const level *above, level *here)
{
    here->item_count = above ? above->item_count : 0;
    here->candidate_count = here->next = 0;
    count_support(state, here);
    if (close_items(state, above, here))
        HORO_TRY(list_and_branch(state, here));
    for (size_t i = 0; i < state->touched_count; i++)
        state->support[state->touched[i]] = 0;
    return HORO_OK;
}

/* Gives the level below the baskets that hold the item, by searching in the longer list. */
static void keep_holders(const horo_arcs *arcs, horo_vertex item, const level *here, level *below)
{
    const horo_vertex *holders = arcs->target + arcs->first[item];
    const size_t holder_count = horo_arc_count(arcs, item);
    below->basket_count = 0;
    if (holder_count < here->basket_count) {
        for (size_t i = 0; i < holder_count; i++) {
            const entry *basket = bsearch(&holders[i], here->baskets, here->basket_count,
                                          sizeof *basket, compare_vertices);
            if (basket)
                below->baskets[below->basket_count++] = *basket;
        }
    } else {
        for (size_t i = 0; i < here->basket_count; i++)
            if (bsearch(&here->baskets[i], holders, holder_count, sizeof *holders,
                        compare_vertices))
                below->baskets[below->basket_count++] = here->baskets[i];
    }
}

static horo_status descend(search *state, size_t depth)
{
    state->levels = horo_grow(state->arena, state->levels, depth + 2, sizeof(level));
    if (!state->levels)
        return HORO_NO_MEMORY;
    level *here = &state->levels[depth], *below = here + 1;
    const entry item = here->candidates[here->next++];
    below->baskets = horo_grow(state->arena, below->baskets, (size_t)item.count, sizeof(entry));
    if (!below->baskets)
        return HORO_NO_MEMORY;
    keep_holders(&state->arcs, item.vertex, here, below);
    return enter(state, here, below);
}

/* Moves on to an untried candidate, and returns whether it can lead to enough items. */
static bool has_branch(const search *state, level *here)
{
    while (here->next < here->candidate_count && state->tried[here->candidates[here->next].vertex])
        here->next++;
    const size_t left = here->candidate_count - here->next;
    return left > 0 && here->item_count + left >= state->least_items;
}

static horo_status explore(search *state, horo_run *run)
{
    HORO_TRY(enter(state, NULL, state->levels));
    for (size_t depths = 1; depths > 0 && !state->bicliques->overflowed;) {
        level *here = &state->levels[depths - 1];
        if (has_branch(state, here)) {
            const double done =
                (double)state->levels->next / (double)state->levels->candidate_count;
            HORO_TRY(horo_progress(run, "listing bicliques", done));
            HORO_TRY(descend(state, depths++ - 1));
        } else {
            for (size_t i = 0; i < here->candidate_count; i++)
                state->tried[here->candidates[i].vertex] = false;
            depths--;
        }
    }
    return HORO_OK;
}

/* A basket is read once for each of its items, so the class with the smaller hubs is better. */
static bool baskets_are_in_y(const horo_arcs *arcs, const bool *in_y)
{
    double cost[2] = {0, 0};
    for (horo_vertex v = 0; v < arcs->vertex_count; v++)
        cost[in_y[v]] += (double)horo_arc_count(arcs, v) * (double)horo_arc_count(arcs, v);
    return cost[1] <= cost[0];
}

horo_status horo_maximal_bicliques(const horo_graph *graph, horo_biclique_shape shape,
                                   horo_run *run, horo_listing *bicliques)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    search state = {.bicliques = bicliques,
                    .arena = &scratch,
                    .support = horo_take(&scratch, n, sizeof(int32_t)),
                    .tried = horo_take(&scratch, n, sizeof(bool)),
                    .touched = horo_take(&scratch, n, sizeof(horo_vertex)),
                    .biclique = horo_take(&scratch, n, sizeof(horo_vertex)),
                    .levels = horo_take(&scratch, 1, sizeof(level))};
    level top = {.baskets = horo_take(&scratch, n, sizeof(entry))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    const horo_arc_choice simple = {.direction = HORO_BOTH};
    HORO_TRY(horo_build_arcs(graph, simple, run, &scratch, &state.arcs));

    const bool in_y = baskets_are_in_y(&state.arcs, shape.in_y);
    state.least_baskets = shape.least[in_y];
    state.least_items = shape.least[!in_y];
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        if (shape.in_y[v] == in_y && horo_arc_count(&state.arcs, v) >= state.least_items)
            top.baskets[top.basket_count++] = (entry){v, (int32_t)horo_arc_count(&state.arcs, v)};
    state.levels[0] = top;
    if (top.basket_count >= state.least_baskets)
        HORO_TRY(explore(&state, run));
    return bicliques->overflowed ? horo_fail_listing(run, "bicliques", bicliques->limit) : HORO_OK;
}

horo_status horo_percolate_bicliques(const horo_graph *graph, horo_biclique_shape shape,
                                     size_t limit, horo_run *run, horo_sets *communities)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_listing bicliques = {.sets.arena = &scratch, .limit = limit};
    HORO_TRY(horo_maximal_bicliques(graph, shape, run, &bicliques));
    const horo_link_rule rule = {
        graph->vertex_count, shape.in_y, {shape.least[0] - 1, shape.least[1] - 1}};
    return horo_join_linked(&bicliques.sets, rule, run, communities);
}
