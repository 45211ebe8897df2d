/* A vertex of any level is a connected set of the graph's. An iteration ends when each community
 * is one such vertex, and that is why communities are connected.
 */
#include "clustering/multilevel/multilevel.h"

#include "clustering/multilevel/steps.h"
#include "core/sort.h"

#include <string.h>

/* Sets the parts that become the next level's vertices, and their count. If that is the count of
 * this level's, no community has a link inside it.
 */
static horo_status choose_parts(const horo_network *network, int32_t *label, horo_climb *climb,
                                int32_t *part, int32_t *parts)
{
    int32_t communities = 0;
    HORO_TRY(horo_compact_labels(label, network->count, &communities));
    HORO_TRY(horo_refine(network, label, communities, climb, part));
    HORO_TRY(horo_compact_labels(part, network->count, parts));
    if (*parts < network->count)
        return HORO_OK;
    memcpy(part, label, (size_t)network->count * sizeof *part);
    HORO_TRY(horo_split_into_pieces(network, climb->run, part));
    return horo_compact_labels(part, network->count, parts);
}

/* Replaces a level, and the arena that holds it, by the level above. */
static horo_status go_up(const int32_t *part, int32_t parts, const horo_climb *climb,
                         horo_arena *arena, horo_network *network)
{
    const horo_network fine = *network;
    horo_arena fine_arena = *arena;
    *arena = (horo_arena){0};
    const horo_status status = horo_contract(&fine, part, parts, climb, arena, network);
    horo_arena_release(&fine_arena);
    return status;
}

static horo_status iterate(const horo_network *bottom, horo_climb *climb, int32_t *result)
{
    const size_t n = (size_t)bottom->count;
    horo_arena scratch HORO_SCOPED = {0}, current HORO_SCOPED = {0};
    int32_t *label = horo_take(&scratch, n, sizeof *label);
    int32_t *part = horo_take(&scratch, n, sizeof *part);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    memcpy(label, result, n * sizeof *label);
    horo_identity(result, n);
    for (horo_network network = *bottom;;) {
        int32_t parts = 0;
        HORO_TRY(horo_move_vertices(&network, climb, label));
        HORO_TRY(choose_parts(&network, label, climb, part, &parts));
        if (parts == network.count)
            return HORO_OK;
        for (size_t v = 0; v < n; v++)
            result[v] = part[result[v]];
        /* Parts are numbered as they first appear, so this overwrites no label that is to come. */
        for (horo_vertex v = 0; v < network.count; v++)
            label[part[v]] = label[v];
        HORO_TRY(go_up(part, parts, climb, &current, &network));
    }
}

horo_status horo_leiden(const horo_graph *graph, horo_modularity_options options,
                        int32_t iterations, uint64_t seed, horo_run *run, int32_t *label)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_climb climb = {"Leiden", options.resolution, horo_random_stream(seed, 0), run, 0};
    horo_network network;
    HORO_TRY(horo_network_of(graph, options, run, &scratch, &network));
    horo_identity(label, (size_t)network.count);
    for (int32_t iteration = 0; iteration < iterations; iteration++) {
        climb.moves = 0;
        HORO_TRY(iterate(&network, &climb, label));
        if (climb.moves == 0)
            break;
    }
    return HORO_OK;
}
