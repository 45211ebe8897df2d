/* A flood over the sets. Two things keep it far from comparing all pairs: a set that has been
 * reached leaves the index, and a set that shares s vertices with this one must hold one of them
 * even when the s - 1 busiest are passed over.
 */
#include "clustering/cliques/overlap.h"

#include <stdlib.h>

typedef struct {
    const horo_sets *sets;
    horo_link_rule rule;
    horo_sets holders;
    int32_t *waiting;  /* by vertex: how many at the front of its holders may be unreached */
    int32_t *marked;   /* by vertex: the last set, plus 1, that held it while flooding */
    int32_t *compared; /* by set: the last set, plus 1, that it was compared with */
    int32_t *label;    /* by set; -1 until it is reached */
    int32_t *stack;    /* going deep empties the index several times sooner than going wide */
    size_t height;
    horo_vertex *keys[2]; /* by class: the vertices whose holders are to be looked at */
} flood;

typedef struct {
    const horo_vertex *keys;
    size_t count, cost;
} lookup;

static size_t class_of(const flood *state, horo_vertex v)
{
    return state->rule.second_class && state->rule.second_class[v];
}

static int compare_waiting(const void *left, const void *right, void *waiting)
{
    const int32_t *counts = waiting;
    return counts[*(const horo_vertex *)left] - counts[*(const horo_vertex *)right];
}

/* The vertices of one class that lead to every set linked to this one. */
static lookup plan_lookup(const flood *state, int32_t set, size_t class)
{
    if (state->rule.shared[class] == 0)
        return (lookup){.cost = SIZE_MAX};
    horo_vertex *keys = state->keys[class];
    size_t count = 0, cost = 0;
    for (size_t i = state->sets->first[set]; i < state->sets->first[set + 1]; i++) {
        const horo_vertex v = state->sets->member[i];
        if (class_of(state, v) == class && state->waiting[v] > 0)
            keys[count++] = v;
    }
    if (count < state->rule.shared[class])
        return (lookup){.cost = 0};
    qsort_r(keys, count, sizeof *keys, compare_waiting, state->waiting);
    count -= state->rule.shared[class] - 1;
    for (size_t i = 0; i < count; i++)
        cost += (size_t)state->waiting[keys[i]];
    return (lookup){keys, count, cost};
}

static bool is_linked(const flood *state, int32_t set, int32_t other)
{
    size_t shared = 0, of_second = 0;
    for (size_t i = state->sets->first[other]; i < state->sets->first[other + 1]; i++) {
        const horo_vertex v = state->sets->member[i];
        const size_t in_both = state->marked[v] == set + 1;
        shared += in_both;
        of_second += in_both & class_of(state, v);
    }
    return shared - of_second >= state->rule.shared[0] && of_second >= state->rule.shared[1];
}

static void reach_holders(flood *state, int32_t set, horo_vertex v)
{
    int32_t *holder = state->holders.member + state->holders.first[v], kept = 0;
    for (int32_t i = 0; i < state->waiting[v]; i++) {
        const int32_t other = holder[i];
        if (state->label[other] >= 0)
            continue;
        if (state->compared[other] != set + 1 && is_linked(state, set, other)) {
            state->label[other] = state->label[set];
            state->stack[state->height++] = other;
        } else {
            state->compared[other] = set + 1;
            holder[kept++] = other;
        }
    }
    state->waiting[v] = kept;
}

static void reach_from(flood *state, int32_t set)
{
    for (size_t i = state->sets->first[set]; i < state->sets->first[set + 1]; i++)
        state->marked[state->sets->member[i]] = set + 1;
    const lookup first = plan_lookup(state, set, 0), second = plan_lookup(state, set, 1);
    const lookup cheaper = first.cost <= second.cost ? first : second;
    for (size_t i = 0; i < cheaper.count; i++)
        reach_holders(state, set, cheaper.keys[i]);
}

static horo_status label_groups(flood *state, horo_run *run, int32_t *count)
{
    const horo_sets *sets = state->sets;
    for (horo_vertex v = 0; v < state->rule.vertex_count; v++)
        state->waiting[v] = (int32_t)horo_set_size(&state->holders, v);
    memset(state->label, 0xFF, (size_t)sets->count * sizeof *state->label);
    size_t done = 0;
    for (int32_t start = 0; start < sets->count; start++) {
        if (state->label[start] >= 0)
            continue;
        state->label[start] = (*count)++;
        state->stack[state->height++] = start;
        while (state->height > 0) {
            HORO_TRY(horo_progress(run, "linking cliques", (double)done++ / sets->count));
            reach_from(state, state->stack[--state->height]);
        }
    }
    return HORO_OK;
}

horo_status horo_join_linked(const horo_sets *sets, horo_link_rule rule, horo_run *run,
                             horo_sets *communities)
{
    const size_t n = (size_t)rule.vertex_count, count = (size_t)sets->count, size = sizeof(int32_t);
    horo_arena scratch HORO_SCOPED = {0};
    flood state = {sets,
                   rule,
                   .holders.arena = &scratch,
                   .waiting = horo_take(&scratch, n, size),
                   .marked = horo_take(&scratch, n, size),
                   .compared = horo_take(&scratch, count, size),
                   .label = horo_take(&scratch, count, size),
                   .stack = horo_take(&scratch, count, size),
                   .keys = {horo_take(&scratch, n, size), horo_take(&scratch, n, size)}};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    int32_t groups = 0;
    if (rule.shared[0] + rule.shared[1] == 0) {
        groups = count > 0;
    } else {
        HORO_TRY(horo_sets_invert(sets, rule.vertex_count, &state.holders));
        HORO_TRY(label_groups(&state, run, &groups));
    }
    return horo_join_labelled(sets, state.label, groups, rule.vertex_count, communities);
}

horo_status horo_join_labelled(const horo_sets *sets, const int32_t *label, int32_t count,
                               horo_vertex vertex_count, horo_sets *unions)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_sets groups = {.arena = &scratch};
    int32_t *latest = horo_take(&scratch, (size_t)vertex_count, sizeof *latest);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_sets_group(label, sets->count, count, &groups));
    for (int32_t group = 0; group < count; group++) {
        for (size_t place = groups.first[group]; place < groups.first[group + 1]; place++) {
            const int32_t set = groups.member[place];
            for (size_t i = sets->first[set]; i < sets->first[set + 1]; i++) {
                if (latest[sets->member[i]] != group + 1)
                    HORO_TRY(horo_sets_put(unions, sets->member[i]));
                latest[sets->member[i]] = group + 1;
            }
        }
        HORO_TRY(horo_sets_close(unions));
    }
    return HORO_OK;
}
