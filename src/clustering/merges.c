#include "clustering/merges.h"

#include "core/sort.h"
#include "graph/components.h"

void horo_apply_merges(const horo_merge *merges, int32_t count, horo_vertex leaves,
                       horo_vertex *group)
{
    horo_identity(group, (size_t)leaves);
    for (int32_t i = 0; i < count; i++)
        horo_unite(group, merges[i].a, merges[i].b);
    for (horo_vertex leaf = 0; leaf < leaves; leaf++)
        group[leaf] = group[group[leaf]];
}

/* Union by size without compression, so that the forest remembers when any two vertices met. */
typedef struct {
    horo_vertex parent, size;
    int32_t level; /* the number of merges after which it has a parent */
} link;

enum {
    NEVER = INT32_MAX
};

static horo_vertex root_of(const link *forest, horo_vertex v)
{
    while (forest[v].level != NEVER)
        v = forest[v].parent;
    return v;
}

static int32_t meeting_level(const link *forest, horo_vertex u, horo_vertex v)
{
    int32_t level = 0;
    while (u != v && level != NEVER) {
        horo_vertex *earlier = forest[u].level < forest[v].level ? &u : &v;
        level = forest[*earlier].level;
        *earlier = forest[*earlier].parent;
    }
    return level;
}

/* Makes the merge that leads to `level`, and returns the rise in the sum of out * in. */
static double join(link *forest, horo_strengths *strengths, horo_merge merge, int32_t level)
{
    const horo_vertex a = root_of(forest, merge.a), b = root_of(forest, merge.b);
    if (a == b)
        return 0;
    const horo_vertex large = forest[a].size < forest[b].size ? b : a, small = large == a ? b : a;
    const double rise = strengths->out[a] * strengths->in[b] + strengths->out[b] * strengths->in[a];
    forest[small].parent = large;
    forest[small].level = level;
    forest[large].size += forest[small].size;
    strengths->out[large] += strengths->out[small];
    strengths->in[large] += strengths->in[small];
    return rise;
}

horo_status horo_modularity_by_level(const horo_graph *graph, horo_modularity_options options,
                                     const horo_merge *merges, int32_t count, horo_run *run,
                                     double *modularity)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_strengths strengths;
    HORO_TRY(horo_measure_strengths(graph, options, run, &scratch, &strengths));
    link *forest = horo_take(&scratch, (size_t)graph->vertex_count, sizeof *forest);
    double *expected = horo_take(&scratch, (size_t)count + 1, sizeof *expected);
    double *enclosed = horo_take(&scratch, (size_t)count + 1, sizeof *enclosed);
    if (scratch.failed)
        return HORO_NO_MEMORY;

    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        forest[v] = (link){v, 1, NEVER};
        expected[0] += strengths.out[v] * strengths.in[v];
    }
    for (int32_t i = 0; i < count; i++)
        expected[i + 1] = expected[i] + join(forest, &strengths, merges[i], i + 1);
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        HORO_TRY(horo_step(run, "modularity", (size_t)edge, (size_t)graph->edge_count));
        const int32_t level = meeting_level(forest, graph->tail[edge], graph->head[edge]);
        if (level != NEVER)
            enclosed[level] += horo_scaled_weight(&strengths, edge);
    }
    double inside = 0;
    for (size_t level = 0; level <= (size_t)count; level++) {
        inside += enclosed[level];
        modularity[level] = horo_modularity_of(inside, expected[level], strengths.total, options);
    }
    return HORO_OK;
}
