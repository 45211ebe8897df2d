/* The tree has no nodes: the middle site of a range splits it, by x and y in turn. */
#include "generate/planted/nearest.h"

#include "core/parallel.h"

#include <math.h>

enum {
    BLOCK_SIZE = 64,
    MAX_DEPTH = 64
};

typedef struct {
    size_t low, high;
    int axis;
    double gap; /* no site in the range is nearer than this, squared */
} subtree;

typedef struct {
    double distance; /* squared */
    horo_vertex vertex;
} candidate;

typedef struct {
    const horo_site *sites;
    size_t count, k;
    candidate *heaps; /* k for each worker, the farthest first */
    horo_pair *pairs;
} search;

static size_t middle_of(subtree tree)
{
    return tree.low + (tree.high - tree.low) / 2;
}

/* Hoare's selection. */
static void split(horo_site *sites, subtree tree)
{
    const int64_t middle = (int64_t)middle_of(tree);
    for (int64_t low = (int64_t)tree.low, high = (int64_t)tree.high - 1; low < high;) {
        const double pivot = sites[middle].at[tree.axis];
        int64_t i = low, j = high;
        while (i <= j) {
            while (sites[i].at[tree.axis] < pivot)
                i++;
            while (sites[j].at[tree.axis] > pivot)
                j--;
            if (i <= j) {
                const horo_site site = sites[i];
                sites[i++] = sites[j];
                sites[j--] = site;
            }
        }
        low = j < middle ? i : low;
        high = middle < i ? j : high;
    }
}

static horo_status build_tree(horo_site *sites, size_t count)
{
    subtree stack[MAX_DEPTH] = {{0, count, 0, 0}};
    for (size_t depth = 1; depth > 0;) {
        const subtree tree = stack[--depth];
        if (tree.high - tree.low < 2)
            continue;
        if (horo_interrupted())
            return HORO_INTERRUPTED;
        split(sites, tree);
        stack[depth++] = (subtree){tree.low, middle_of(tree), !tree.axis, 0};
        stack[depth++] = (subtree){middle_of(tree) + 1, tree.high, !tree.axis, 0};
    }
    return HORO_OK;
}

static bool is_nearer(candidate a, candidate b)
{
    return a.distance < b.distance || (a.distance == b.distance && a.vertex < b.vertex);
}

static void replace_farthest(candidate *heap, size_t k, candidate newcomer)
{
    size_t hole = 0;
    for (size_t child = 1; child < k; child = 2 * hole + 1) {
        child += child + 1 < k && is_nearer(heap[child], heap[child + 1]);
        if (!is_nearer(newcomer, heap[child]))
            break;
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = newcomer;
}

static void find_nearest(const search *job, horo_site from, candidate *heap)
{
    for (size_t i = 0; i < job->k; i++)
        heap[i] = (candidate){INFINITY, 0};
    subtree stack[MAX_DEPTH] = {{0, job->count, 0, 0}};
    for (size_t depth = 1; depth > 0;) {
        const subtree tree = stack[--depth];
        if (tree.low == tree.high || tree.gap > heap[0].distance)
            continue;
        const size_t middle = middle_of(tree);
        const horo_site site = job->sites[middle];
        const double offset[] = {from.at[0] - site.at[0], from.at[1] - site.at[1]};
        const candidate found = {offset[0] * offset[0] + offset[1] * offset[1], site.vertex};
        if (site.vertex != from.vertex && is_nearer(found, heap[0]))
            replace_farthest(heap, job->k, found);

        const subtree below = {tree.low, middle, !tree.axis, tree.gap};
        const subtree above = {middle + 1, tree.high, !tree.axis, tree.gap};
        const double across = offset[tree.axis];
        stack[depth] = across < 0 ? above : below;
        stack[depth++].gap = fmax(tree.gap, across * across);
        stack[depth++] = across < 0 ? below : above;
    }
}

static void search_block(void *context, size_t worker, size_t block)
{
    const search *job = context;
    candidate *heap = job->heaps + worker * job->k;
    for (size_t i = block * BLOCK_SIZE; i < horo_block_end(job->count, BLOCK_SIZE, block); i++) {
        find_nearest(job, job->sites[i], heap);
        for (size_t j = 0; j < job->k; j++)
            job->pairs[i * job->k + j] = horo_pair_of(job->sites[i].vertex, heap[j].vertex);
    }
}

horo_status horo_nearest_pairs(horo_site *sites, size_t count, size_t k, horo_run *run,
                               horo_pair *pairs)
{
    const size_t blocks = horo_block_count(count, BLOCK_SIZE);
    horo_arena scratch HORO_SCOPED = {0};
    search job = {sites, count, k,
                  horo_take(&scratch, horo_worker_count(run, blocks) * k, sizeof(candidate)), NULL};
    job.pairs = pairs;
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(build_tree(sites, count));
    return horo_parallel(run, "nearest neighbours", blocks, search_block, &job);
}
