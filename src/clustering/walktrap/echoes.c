#include "clustering/walktrap/echoes.h"

#include "core/parallel.h"
#include "core/sort.h"

enum {
    MOST_WANTED = HORO_ECHO_BLOCKS * HORO_LANES,
    OFFERS_READ = 1024,
    ENTRY_BYTES = sizeof(horo_vertex) + sizeof(double)
};

/* The communities whose echoes are to be worked out, from the most urgent down. */
typedef struct {
    horo_echoes *echoes;
    size_t count, most;
    horo_vertex community[MOST_WANTED];
    double cost[MOST_WANTED];
} wish_list;

horo_status horo_echoes_start(const horo_walk *walk, size_t room, const horo_run *run,
                              horo_arena *arena, horo_echoes *echoes)
{
    const size_t n = (size_t)walk->network.count;
    *echoes = (horo_echoes){
        .walk = walk,
        .community = horo_take(arena, n, sizeof(horo_vertex)),
        .next = horo_take(arena, n, sizeof(horo_vertex)),
        .size = horo_take(arena, n, sizeof(int32_t)),
        .echo = horo_take(arena, n, sizeof(horo_echo)),
        .room = room < horo_machine_memory() / 2 ? room : horo_machine_memory() / 2,
        .heard = {horo_tally_new(arena, n), horo_tally_new(arena, n)},
    };
    for (size_t worker = 0; worker < horo_worker_count(run, HORO_ECHO_BLOCKS); worker++)
        echoes->walkers[worker] = horo_walker_new(walk, arena);
    if (arena->failed)
        return HORO_NO_MEMORY;
    horo_identity(echoes->community, n);
    horo_identity(echoes->next, n);
    for (size_t v = 0; v < n; v++)
        echoes->size[v] = 1;
    return HORO_OK;
}

static void forget(horo_echoes *echoes, horo_vertex community)
{
    horo_echo *echo = &echoes->echo[community];
    echoes->bytes -= echo->count * ENTRY_BYTES;
    horo_arena_release(&echo->arena);
    echo->count = 0;
}

void horo_echoes_release(horo_echoes *echoes)
{
    for (horo_vertex v = 0; v < echoes->walk->network.count; v++)
        forget(echoes, v);
}

static horo_status make_room(horo_echo *echo, size_t entries)
{
    echo->vertex = horo_take(&echo->arena, entries, sizeof *echo->vertex);
    echo->sum = horo_take(&echo->arena, entries, sizeof *echo->sum);
    return echo->arena.failed ? HORO_NO_MEMORY : HORO_OK;
}

static void start_from(const horo_echoes *echoes, horo_vertex community, double sign, size_t lane,
                       horo_walker *walker)
{
    const double share = sign / echoes->size[community];
    horo_vertex v = community;
    do {
        horo_walker_add(walker, v, lane, share / echoes->walk->degree[v]);
        v = echoes->next[v];
    } while (v != community);
}

static void go_twice(const horo_walk *walk, horo_walker *walker)
{
    horo_walker_go(walk, walker);
    horo_walker_go(walk, walker);
}

static horo_status keep_lanes(const horo_walker *walker, const horo_vertex *community, size_t lanes,
                              horo_echo *echoes)
{
    size_t entries[HORO_LANES] = {0};
    for (size_t i = 0; i < walker->count; i++)
        for (size_t lane = 0; lane < HORO_LANES; lane++)
            entries[lane] += walker->value[walker->reached[i]].lane[lane] > 0;
    for (size_t lane = 0; lane < lanes; lane++)
        HORO_TRY(make_room(&echoes[community[lane]], entries[lane] + 1));
    /* A stretch of rows stays in the cache while each lane is copied from it. */
    const size_t stretch = 128;
    for (size_t block = 0; block < horo_block_count(walker->count, stretch); block++)
        for (size_t lane = 0; lane < lanes; lane++) {
            horo_echo echo = echoes[community[lane]];
            for (size_t i = block * stretch; i < horo_block_end(walker->count, stretch, block);
                 i++) {
                const horo_vertex v = walker->reached[i];
                const double value = walker->value[v].lane[lane];
                echo.vertex[echo.count] = v;
                echo.sum[echo.count] = value;
                if (value > 0)
                    echo.count++;
            }
            echoes[community[lane]].count = echo.count;
        }
    return HORO_OK;
}

static horo_status work_out_block(void *context, size_t worker, size_t block)
{
    const wish_list *wishes = context;
    const horo_echoes *echoes = wishes->echoes;
    const horo_vertex *community = wishes->community + block * HORO_LANES;
    const size_t lanes = horo_block_end(wishes->count, HORO_LANES, block) - block * HORO_LANES;
    horo_walker walker = echoes->walkers[worker];
    for (size_t lane = 0; lane < lanes; lane++)
        start_from(echoes, community[lane], 1, lane, &walker);
    go_twice(echoes->walk, &walker);
    const horo_status status = keep_lanes(&walker, community, lanes, echoes->echo);
    horo_walker_clear(&walker);
    return status;
}

/* Ties go as in the queue. Otherwise rounding picks among a hub's leaves, and seldom the next. */
static bool is_more_urgent(const wish_list *wishes, horo_vertex community, double cost,
                           size_t place)
{
    return horo_costs_tie(cost, wishes->cost[place]) ? community < wishes->community[place]
                                                     : cost < wishes->cost[place];
}

static void wish_for(wish_list *wishes, horo_vertex community, double cost)
{
    const bool is_full = wishes->count == wishes->most;
    if ((is_full && !is_more_urgent(wishes, community, cost, wishes->most - 1)) ||
        wishes->echoes->size[community] == 0 || wishes->echoes->echo[community].count > 0)
        return;
    for (size_t i = 0; i < wishes->count; i++)
        if (wishes->community[i] == community)
            return;
    size_t place = is_full ? wishes->most - 1 : wishes->count++;
    for (; place > 0 && is_more_urgent(wishes, community, cost, place - 1); place--) {
        wishes->community[place] = wishes->community[place - 1];
        wishes->cost[place] = wishes->cost[place - 1];
    }
    wishes->community[place] = community;
    wishes->cost[place] = cost;
}

/* The spare lanes go to the communities that are likely to merge next. */
static horo_status work_out(horo_echoes *echoes, const horo_vertex parts[2],
                            const horo_agglomeration *state, const horo_run *run)
{
    const size_t block_bytes = (size_t)echoes->walk->network.count * ENTRY_BYTES * HORO_LANES;
    const bool has_room = HORO_ECHO_BLOCKS * block_bytes <= echoes->room / 2;
    if (echoes->bytes > echoes->room)
        horo_echoes_release(echoes);
    wish_list wishes = {.echoes = echoes, .most = has_room ? MOST_WANTED : HORO_LANES};
    wish_for(&wishes, parts[0], -1);
    wish_for(&wishes, parts[1], -1);
    for (size_t i = 0; i < state->queued && i < OFFERS_READ; i++) {
        wish_for(&wishes, state->queue[i].low, state->queue[i].cost);
        wish_for(&wishes, state->queue[i].high, state->queue[i].cost);
    }
    for (size_t i = 0; i < state->contact_count; i++)
        wish_for(&wishes, state->contacts[i].pair->other, state->contacts[i].pair->cost);

    /* The progress that is shown is that of the merges. */
    horo_run silent = {.threads = run->threads};
    const size_t blocks = horo_block_count(wishes.count, HORO_LANES);
    HORO_TRY(horo_parallel_checked(&silent, "", blocks, work_out_block, &wishes));
    for (size_t i = 0; i < wishes.count; i++)
        echoes->bytes += echoes->echo[wishes.community[i]].count * ENTRY_BYTES;
    return HORO_OK;
}

static void add_up(const horo_echoes *echoes, horo_echo echo, horo_tally *heard)
{
    const horo_vertex *community = echoes->community;
    horo_tally_clear(heard);
    horo_tally local = *heard;
    for (size_t i = 0; i < echo.count; i++)
        horo_tally_add(&local, community[echo.vertex[i]], echo.sum[i]);
    heard->count = local.count;
}

static horo_status keep_mean(horo_echoes *echoes, const horo_vertex parts[2])
{
    const horo_tally *heard = echoes->heard;
    const double size = (double)echoes->size[parts[0]] + echoes->size[parts[1]];
    const double share[] = {echoes->size[parts[0]] / size, echoes->size[parts[1]] / size};
    size_t entries = heard[0].count;
    for (size_t i = 0; i < heard[1].count; i++)
        entries += heard[0].sum[heard[1].label[i]] == 0;
    horo_echo *echo = &echoes->echo[parts[0]];
    HORO_TRY(make_room(echo, entries + 1));
    size_t count = 0;
    for (size_t side = 0; side < 2 && count < entries; side++)
        for (size_t i = 0; i < heard[side].count; i++) {
            const horo_vertex v = heard[side].label[i];
            if (side == 1 && heard[0].sum[v] > 0)
                continue;
            const double sum = share[0] * heard[0].sum[v] + share[1] * heard[1].sum[v];
            echo->vertex[count] = v;
            echo->sum[count] = sum;
            if (sum > 0)
                count++;
        }
    echo->count = count;
    echoes->bytes += count * ENTRY_BYTES;
    return HORO_OK;
}

horo_status horo_echoes_listen(horo_echoes *echoes, const horo_vertex parts[2],
                               const horo_agglomeration *state, const horo_run *run)
{
    if (echoes->echo[parts[0]].count == 0 || echoes->echo[parts[1]].count == 0)
        HORO_TRY(work_out(echoes, parts, state, run));
    for (size_t side = 0; side < 2; side++) {
        add_up(echoes, echoes->echo[parts[side]], &echoes->heard[side]);
        forget(echoes, parts[side]);
    }
    return keep_mean(echoes, parts);
}

void horo_echoes_listen_closely(horo_echoes *echoes, const horo_vertex parts[2])
{
    horo_walker walker = echoes->walkers[0];
    for (size_t side = 0; side < 2; side++) {
        horo_tally_clear(&echoes->heard[side]);
        start_from(echoes, parts[side], side == 0 ? -1 : 1, 0, &walker);
    }
    go_twice(echoes->walk, &walker);
    for (size_t i = 0; i < walker.count; i++) {
        const horo_vertex v = walker.reached[i];
        const double value = walker.value[v].lane[0];
        if (value != 0)
            horo_tally_add(&echoes->heard[value > 0], echoes->community[v], fabs(value));
    }
    horo_walker_clear(&walker);
}

void horo_echoes_merge(horo_echoes *echoes, const horo_vertex parts[2])
{
    for (horo_vertex v = parts[1]; echoes->community[v] != parts[0]; v = echoes->next[v])
        echoes->community[v] = parts[0];
    const horo_vertex after_first = echoes->next[parts[0]];
    echoes->next[parts[0]] = echoes->next[parts[1]];
    echoes->next[parts[1]] = after_first;
    echoes->size[parts[0]] += echoes->size[parts[1]];
    echoes->size[parts[1]] = 0;
}
