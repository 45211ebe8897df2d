#include "clustering/sets.h"

#include "core/sort.h"

#include <stdlib.h>

static horo_status make_room(horo_sets *sets, size_t members)
{
    horo_vertex *member =
        horo_grow(sets->arena, sets->member, sets->member_count + members, sizeof *member);
    if (!member)
        return HORO_NO_MEMORY;
    sets->member = member;
    return HORO_OK;
}

horo_status horo_sets_put(horo_sets *sets, horo_vertex v)
{
    HORO_TRY(make_room(sets, 1));
    sets->member[sets->member_count++] = v;
    return HORO_OK;
}

horo_status horo_sets_close(horo_sets *sets)
{
    HORO_TRY(make_room(sets, 0));
    size_t *first = horo_grow(sets->arena, sets->first, (size_t)sets->count + 2, sizeof *first);
    if (!first)
        return HORO_NO_MEMORY;
    sets->first = first;
    if (sets->count == INT32_MAX)
        return HORO_NO_MEMORY;
    first[++sets->count] = sets->member_count;
    return HORO_OK;
}

horo_status horo_sets_add(horo_sets *sets, const horo_vertex *members, size_t size)
{
    HORO_TRY(make_room(sets, size));
    for (size_t i = 0; i < size; i++)
        sets->member[sets->member_count++] = members[i];
    return horo_sets_close(sets);
}

/* A counting sort has three steps: this one, counting each set's size into first[set + 2] and
 * calling sum_sizes, and placing each member at first[set + 1]++.
 */
static horo_status start_counting(horo_sets *sets, int32_t count, size_t members)
{
    sets->count = count;
    sets->first = horo_take(sets->arena, (size_t)count + 2, sizeof *sets->first);
    sets->member = horo_take(sets->arena, members, sizeof *sets->member);
    return sets->arena->failed ? HORO_NO_MEMORY : HORO_OK;
}

static void sum_sizes(horo_sets *sets)
{
    for (size_t set = 0; set < (size_t)sets->count; set++)
        sets->first[set + 2] += sets->first[set + 1];
    sets->member_count = sets->first[(size_t)sets->count + 1];
}

horo_status horo_sets_group(const int32_t *label, int32_t items, int32_t count, horo_sets *groups)
{
    HORO_TRY(start_counting(groups, count, (size_t)items));
    for (int32_t item = 0; item < items; item++)
        if (label[item] >= 0)
            groups->first[(size_t)label[item] + 2]++;
    sum_sizes(groups);
    for (int32_t item = 0; item < items; item++)
        if (label[item] >= 0)
            groups->member[groups->first[label[item] + 1]++] = item;
    return HORO_OK;
}

horo_status horo_sets_invert(const horo_sets *sets, horo_vertex vertex_count, horo_sets *holders)
{
    horo_arena scratch HORO_SCOPED = {0};
    int32_t *latest = horo_take(&scratch, (size_t)vertex_count, sizeof *latest);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(start_counting(holders, vertex_count, sets->member_count));
    for (int32_t set = 0; set < sets->count; set++)
        for (size_t i = sets->first[set]; i < sets->first[set + 1]; i++) {
            const horo_vertex v = sets->member[i];
            holders->first[(size_t)v + 2] += latest[v] != set + 1;
            latest[v] = set + 1;
        }
    sum_sizes(holders);
    for (int32_t set = 0; set < sets->count; set++)
        for (size_t i = sets->first[set]; i < sets->first[set + 1]; i++) {
            const horo_vertex v = sets->member[i];
            if (latest[v] != -set - 1)
                holders->member[holders->first[v + 1]++] = set;
            latest[v] = -set - 1;
        }
    return HORO_OK;
}

static int compare_sets(const void *left, const void *right, void *context)
{
    const horo_sets *sets = context;
    const int32_t a = *(const int32_t *)left, b = *(const int32_t *)right;
    const size_t size_a = horo_set_size(sets, a), size_b = horo_set_size(sets, b);
    const horo_vertex *in_a = horo_set_members(sets, a), *in_b = horo_set_members(sets, b);
    for (size_t i = 0; i < size_a && i < size_b; i++)
        if (in_a[i] != in_b[i])
            return in_a[i] < in_b[i] ? -1 : 1;
    if (size_a != size_b)
        return size_a < size_b ? -1 : 1;
    return (a > b) - (a < b);
}

void horo_sets_order(const horo_sets *sets, int32_t *order)
{
    horo_sets borrowed = *sets;
    horo_identity(order, (size_t)sets->count);
    qsort_r(order, (size_t)sets->count, sizeof *order, compare_sets, &borrowed);
}

static uint64_t label_key(const void *given, int32_t item)
{
    return horo_double_key(((const double *)given)[item]);
}

horo_status horo_number_labels(const double *given, int32_t items, int32_t *label, int32_t *count)
{
    horo_arena scratch HORO_SCOPED = {0};
    int32_t *order = horo_take(&scratch, (size_t)items, sizeof *order);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_identity(order, (size_t)items);
    HORO_TRY(horo_sort(order, (size_t)items, label_key, given));
    /* Each item first points to the earliest with its label, which is numbered before it. */
    for (int32_t i = 0; i < items; i++)
        label[order[i]] =
            i > 0 && given[order[i]] == given[order[i - 1]] ? label[order[i - 1]] : order[i];
    *count = 0;
    for (int32_t item = 0; item < items; item++)
        label[item] = label[item] == item ? (*count)++ : label[label[item]];
    return HORO_OK;
}
