#include "clustering/growth/natural.h"

#include "core/random.h"

horo_growth horo_growth_new(const horo_graph *graph, horo_fitness_rule rule, horo_arena *arena)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_candidate *vertices = horo_take(arena, n, sizeof *vertices);
    horo_candidates sides[2];
    for (size_t side = 0; side < 2; side++)
        sides[side] = (horo_candidates){vertices, horo_take(arena, n, sizeof(horo_degree_group)),
                                        horo_take(arena, n, sizeof(int32_t)), 0};
    return (horo_growth){.members = horo_take(arena, n, sizeof(horo_vertex)),
                         .standing = horo_take(arena, n, sizeof(uint8_t)),
                         .progress = -1,
                         .rule = rule,
                         .arena = arena,
                         .neighbors = horo_neighbors_new(graph, arena),
                         .scale = horo_fitness_scale_new(graph, rule.alpha, arena),
                         .joiners = sides[0],
                         .leavers = sides[1],
                         .touched = horo_take(arena, n, sizeof(horo_vertex))};
}

static void touch(horo_growth *growth, horo_vertex v)
{
    growth->touched[growth->touched_count++] = v;
    growth->standing[v] = HORO_OUTSIDE;
    growth->joiners.vertices[v] =
        (horo_candidate){.degree = horo_neighbors_of(&growth->neighbors, v).count};
    horo_add_candidate(&growth->joiners, v);
}

static horo_fitness fitness_after(const horo_growth *growth, int32_t gain, int32_t degree_change)
{
    return horo_fitness_of(&growth->scale, growth->fitness.inside + 2 * (int64_t)gain,
                           growth->fitness.total + degree_change);
}

/* Takes v in or out. */
static void move(horo_growth *growth, horo_vertex v)
{
    const bool joins = growth->standing[v] == HORO_OUTSIDE;
    const int32_t sign = joins ? 1 : -1;
    horo_candidate *vertices = growth->joiners.vertices;
    growth->fitness = fitness_after(growth, vertices[v].gain, sign * vertices[v].degree);
    growth->hash ^= horo_mix((uint64_t)v + 1);
    growth->standing[v] = joins ? HORO_INSIDE : HORO_OUTSIDE;
    horo_remove_candidate(joins ? &growth->joiners : &growth->leavers, v);
    vertices[v].gain = -vertices[v].gain;
    horo_add_candidate(joins ? &growth->leavers : &growth->joiners, v);

    const horo_neighbor_list list = horo_neighbors_of(&growth->neighbors, v);
    for (int32_t i = 0; i < list.count; i++) {
        const horo_vertex u = list.vertices[i];
        if (growth->standing[u] == HORO_UNTOUCHED)
            touch(growth, u);
        if (growth->standing[u] == HORO_KEPT)
            continue;
        const bool outside = growth->standing[u] == HORO_OUTSIDE;
        vertices[u].gain += outside ? sign : -sign;
        horo_note_gain(outside ? &growth->joiners : &growth->leavers, u);
    }
}

/* The candidate whose move raises the fitness most, or -1 if none does. Sets `best` to the result.
 */
static horo_vertex best_move(horo_growth *growth, horo_candidates *side, horo_fitness *best)
{
    const int32_t sign = side == &growth->joiners ? 1 : -1;
    horo_vertex chosen = -1;
    *best = growth->fitness;
    for (size_t i = 0; i < side->degree_count; i++) {
        horo_degree_group *group = &side->groups[side->degrees[i]];
        while (group->first >= 0) {
            const horo_fitness hope =
                fitness_after(growth, group->ceiling, sign * side->degrees[i]);
            const int order = horo_compare_fitness(&growth->scale, hope, *best);
            if (order < 0 || (order == 0 && chosen < 0))
                break;
            if (group->best < 0) {
                horo_find_best(side, group);
                continue;
            }
            if (order > 0 || group->best < chosen) {
                chosen = group->best;
                *best = hope;
            }
            break;
        }
    }
    return chosen;
}

/* Whether a joiner would do as well as the `best` one, or a leaver would help at all. */
static bool goes_along(const horo_growth *growth, int32_t gain, int32_t degree_change,
                       horo_fitness best)
{
    const horo_fitness after = fitness_after(growth, gain, degree_change);
    return degree_change > 0 ? horo_compare_fitness(&growth->scale, after, best) >= 0
                             : horo_compare_fitness(&growth->scale, after, growth->fitness) > 0;
}

static void move_all(horo_growth *growth, const horo_candidates *side, horo_fitness best)
{
    const bool joining = side == &growth->joiners;
    size_t count = 0;
    for (size_t i = 0; i < side->degree_count; i++) {
        const horo_degree_group group = side->groups[side->degrees[i]];
        const int32_t change = joining ? side->degrees[i] : -side->degrees[i];
        if (group.first < 0 || !goes_along(growth, group.ceiling, change, best))
            continue;
        for (horo_vertex v = group.first; v >= 0; v = side->vertices[v].next)
            if (goes_along(growth, side->vertices[v].gain, change, best))
                growth->members[count++] = v;
    }
    for (size_t i = 0; i < count; i++)
        move(growth, growth->members[i]);
}

/* Returns whether any candidate of this side was worth moving. */
static bool improve(horo_growth *growth, horo_candidates *side)
{
    horo_fitness best;
    const horo_vertex v = best_move(growth, side, &best);
    if (v >= 0 && growth->rule.all_ties)
        move_all(growth, side, best);
    else if (v >= 0)
        move(growth, v);
    return v >= 0;
}

static void restart(horo_growth *growth, horo_vertex seed)
{
    while (growth->touched_count > 0)
        growth->standing[growth->touched[--growth->touched_count]] = HORO_UNTOUCHED;
    horo_clear_candidates(&growth->joiners);
    horo_clear_candidates(&growth->leavers);
    growth->fitness = (horo_fitness){0};
    touch(growth, seed);
    move(growth, seed);
    if (growth->rule.keep_seed) {
        horo_remove_candidate(&growth->leavers, seed);
        growth->standing[seed] = HORO_KEPT;
    }
}

/* Records the set that begins a round, and sets `seen` to whether an earlier one began with it. */
static horo_status remember(horo_growth *growth, size_t round, bool *seen)
{
    growth->history = horo_grow(growth->arena, growth->history, round + 1, sizeof(uint64_t));
    if (!growth->history)
        return HORO_NO_MEMORY;
    growth->history[round] = growth->hash;
    for (size_t earlier = 0; earlier < round; earlier++)
        *seen |= growth->history[earlier] == growth->hash;
    return HORO_OK;
}

horo_status horo_grow_naturally(horo_growth *growth, horo_vertex seed, horo_run *run)
{
    restart(growth, seed);
    for (size_t round = 0;; round++) {
        bool seen = false;
        /* Single moves only ever raise the fitness, so they cannot come round again. */
        if (growth->rule.all_ties)
            HORO_TRY(remember(growth, round, &seen));
        if (seen || !improve(growth, &growth->joiners))
            break;
        do
            HORO_TRY(horo_progress(run, "growing communities", growth->progress));
        while (improve(growth, &growth->leavers));
    }
    growth->size = 0;
    for (size_t i = 0; i < growth->touched_count; i++)
        if (growth->standing[growth->touched[i]] >= HORO_INSIDE)
            growth->members[growth->size++] = growth->touched[i];
    return HORO_OK;
}
