#include "clustering/multilevel/steps.h"

horo_status horo_compact_labels(int32_t *label, int32_t items, int32_t *count)
{
    horo_arena scratch HORO_SCOPED = {0};
    int32_t *number = horo_take(&scratch, (size_t)items, sizeof *number);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    *count = 0;
    for (int32_t i = 0; i < items; i++) {
        if (number[label[i]] == 0)
            number[label[i]] = ++*count;
        label[i] = number[label[i]] - 1;
    }
    return HORO_OK;
}

static void link_group(const horo_network *fine, const int32_t *label, const horo_sets *groups,
                       int32_t group, horo_tally *links, horo_network *coarse)
{
    double out = 0, in = 0;
    for (size_t i = groups->first[group]; i < groups->first[group + 1]; i++) {
        const horo_vertex v = groups->member[i];
        horo_look_ahead(fine, groups->member, i, groups->member_count);
        horo_tally_links(fine, v, label, links);
        out += fine->out[v];
        in += fine->in[v];
    }
    coarse->out[group] = out;
    coarse->in[group] = in;
    size_t arc = coarse->first[group];
    for (size_t i = 0; i < links->count; i++) {
        const int32_t other = links->label[i];
        coarse->target[arc] = other;
        coarse->weight[arc] = links->sum[other];
        arc += other != group;
    }
    coarse->first[group + 1] = arc;
    horo_tally_clear(links);
}

horo_status horo_contract(const horo_network *fine, const int32_t *label, int32_t count,
                          const horo_climb *climb, horo_arena *arena, horo_network *coarse)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_sets groups = {.arena = &scratch};
    HORO_TRY(horo_sets_group(label, fine->count, count, &groups));
    const size_t n = (size_t)count, most = fine->first[fine->count] + 1;
    horo_tally links = horo_tally_new(&scratch, n);
    *coarse = (horo_network){
        .count = count,
        .first = horo_take(arena, n + 1, sizeof(size_t)),
        .target = horo_take(arena, most, sizeof(horo_vertex)),
        .weight = horo_take(arena, most, sizeof(double)),
        .out = horo_take(arena, n, sizeof(double)),
        .total = fine->total,
        .scale = fine->scale,
    };
    coarse->in = fine->in == fine->out ? coarse->out : horo_take(arena, n, sizeof(double));
    if (scratch.failed || arena->failed)
        return HORO_NO_MEMORY;
    for (int32_t group = 0; group < count; group++) {
        HORO_TRY(horo_progress(climb->run, climb->task, -1));
        link_group(fine, label, &groups, group, &links, coarse);
    }
    return HORO_OK;
}
