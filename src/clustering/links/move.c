/* A group's anchor is its vertex of most links. Groups take their turns anchor by anchor. */
#include "clustering/links/move.h"

#include "clustering/links/presence.h"
#include "clustering/sets.h"
#include "core/sort.h"

enum {
    /* Of the communities that a group meets only at its anchor, it tries at most this many. */
    MOST_TRIED = 64,
    GROUPS_PER_LAST_MOVE = 256
};

/* A gain must pass this share of its terms, or rounding could move a group to and fro for ever. */
static const double least_gain = 1e-10;

typedef struct {
    const horo_links *links;
    horo_link_climb *climb;
    horo_presence presence;
    horo_sets members;  /* the links of each group */
    horo_sets anchored; /* the groups of each vertex */
    horo_vertex *order; /* of the anchors */
    int32_t *community; /* by group */
    double *strength;   /* by community */
    int32_t *size;      /* by community, in groups */
    int32_t *unused;    /* a stack of the empty communities */
    size_t unused_count;
    /* Of the group whose turn it is: */
    double own_strength;
    horo_tally ends;  /* by vertex, its links there */
    horo_tally reach; /* by vertex, its entries with any one link there, over the vertex's factor */
    horo_tally entries; /* by community, its entries that the anchor has no part in */
} mover;

static void take_up(mover *state, int32_t group)
{
    const horo_links *links = state->links;
    horo_tally_clear(&state->ends);
    state->own_strength = 0;
    for (size_t i = state->members.first[group]; i < state->members.first[group + 1]; i++) {
        const int32_t link = state->members.member[i];
        horo_tally_add(&state->ends, links->ends[link][0], 1);
        horo_tally_add(&state->ends, links->ends[link][1], 1);
        state->own_strength += links->strength[link];
    }
}

static void enter(mover *state, int32_t community, int32_t sign)
{
    state->size[community] += sign;
    state->strength[community] += sign * state->own_strength;
    for (size_t i = 0; i < state->ends.count; i++) {
        const horo_vertex v = state->ends.label[i];
        horo_add_presence(&state->presence, v, community, sign * (int32_t)state->ends.sum[v]);
    }
}

static const horo_tally *find_reach(mover *state)
{
    const horo_links *links = state->links;
    if (links->kind != HORO_LINE_E1)
        return &state->ends;
    horo_tally_clear(&state->reach);
    for (size_t i = 0; i < state->ends.count; i++) {
        const horo_vertex v = state->ends.label[i];
        const double share = state->ends.sum[v] * links->factor[v];
        if (v != state->presence.anchor)
            for (size_t arc = links->arcs.first[v]; arc < links->arcs.first[v + 1]; arc++)
                horo_tally_add(&state->reach, links->arcs.target[arc], share);
    }
    return &state->reach;
}

static void tally_entries(mover *state, const horo_tally *reach)
{
    horo_tally_clear(&state->entries);
    horo_tally entries = state->entries;
    for (size_t i = 0; i < reach->count; i++) {
        const horo_vertex v = reach->label[i];
        const horo_share *share = horo_shares_at(&state->presence, v);
        const double entry = reach->sum[v] * state->links->factor[v];
        const int32_t length = v == state->presence.anchor ? 0 : state->presence.length[v];
        for (int32_t j = 0; j < length; j++)
            horo_tally_add(&entries, share[j].community, entry * share[j].links);
    }
    state->entries.count = entries.count;
}

/* The rise in modularity if the group joins a community, times half the squared total. */
static inline double gain_of(const mover *state, const horo_tally *reach, int32_t community)
{
    const horo_presence *presence = &state->presence;
    const horo_vertex anchor = presence->anchor;
    const double by_anchor = reach->sum[anchor] * horo_links_at_anchor(presence, community) +
                             state->ends.sum[anchor] * presence->beside[community];
    const double entries = state->entries.sum[community] + by_anchor * state->links->factor[anchor];
    return entries * state->links->total - state->own_strength * state->strength[community];
}

/* Where the group, which has left the community `old`, does best; -1 if alone. */
static int32_t best_community(mover *state, int32_t old)
{
    const horo_tally *reach = find_reach(state);
    tally_entries(state, reach);
    const horo_share *share = horo_shares_at(&state->presence, state->presence.anchor);
    size_t tried = (size_t)state->presence.length[state->presence.anchor];
    if (tried > MOST_TRIED) {
        share += horo_random_below(&state->climb->random, tried - MOST_TRIED + 1);
        tried = MOST_TRIED;
    }
    double highest =
        gain_of(state, reach, old) + least_gain * state->own_strength * state->links->total;
    int32_t best = highest < 0 ? -1 : old;
    highest = highest < 0 ? 0 : highest;
    for (size_t i = 0; i < tried + state->entries.count; i++) {
        const int32_t other = i < tried ? share[i].community : state->entries.label[i - tried];
        const double gain = gain_of(state, reach, other);
        best = gain > highest ? other : best;
        highest = gain > highest ? gain : highest;
    }
    return best;
}

static bool move(mover *state, int32_t group)
{
    const int32_t old = state->community[group];
    take_up(state, group);
    enter(state, old, -1);
    const int32_t best = best_community(state, old);
    state->community[group] = best >= 0 ? best : state->unused[--state->unused_count];
    enter(state, state->community[group], 1);
    if (state->size[old] == 0)
        state->unused[state->unused_count++] = old;
    return best != old;
}

static horo_status sweep(mover *state, size_t *moves)
{
    const size_t n = (size_t)state->anchored.count;
    horo_link_climb *climb = state->climb;
    *moves = 0;
    horo_random_choose(&climb->random, state->order, n, n);
    for (size_t i = 0; i < n; i++) {
        const horo_vertex v = state->order[i];
        int32_t *groups = state->anchored.member + state->anchored.first[v];
        const size_t count = horo_set_size(&state->anchored, v);
        if (count > 0)
            horo_set_anchor(&state->presence, v);
        horo_random_choose(&climb->random, groups, count, count);
        for (size_t j = 0; j < count; j++) {
            HORO_TRY(horo_progress(climb->run, climb->task, climb->done));
            *moves += move(state, groups[j]);
        }
    }
    return HORO_OK;
}

static horo_status place_groups(mover *state, const int32_t *label)
{
    const int32_t groups = state->members.count;
    horo_vertex *anchor = horo_take(state->members.arena, (size_t)groups, sizeof *anchor);
    if (!anchor)
        return HORO_NO_MEMORY;
    for (int32_t group = 0; group < groups; group++) {
        const int32_t community = label[*horo_set_members(&state->members, group)];
        take_up(state, group);
        state->community[group] = community;
        state->size[community]++;
        state->strength[community] += state->own_strength;
        anchor[group] = state->ends.label[0];
        for (size_t i = 1; i < state->ends.count; i++)
            if (horo_outranks(state->links, state->ends.label[i], anchor[group]))
                anchor[group] = state->ends.label[i];
    }
    for (int32_t community = 0; community < groups; community++)
        if (state->size[community] == 0)
            state->unused[state->unused_count++] = community;
    return horo_sets_group(anchor, groups, state->links->arcs.vertex_count, &state->anchored);
}

horo_status horo_move_link_groups(const horo_links *links, const int32_t *group, int32_t groups,
                                  horo_link_climb *climb, int32_t *label)
{
    const size_t n = (size_t)links->arcs.vertex_count, count = (size_t)groups;
    horo_arena scratch HORO_SCOPED = {0};
    mover state = {
        .links = links,
        .climb = climb,
        .members = {.arena = &scratch},
        .anchored = {.arena = &scratch},
        .order = horo_take(&scratch, n, sizeof(horo_vertex)),
        .community = horo_take(&scratch, count, sizeof(int32_t)),
        .strength = horo_take(&scratch, count, sizeof(double)),
        .size = horo_take(&scratch, count, sizeof(int32_t)),
        .unused = horo_take(&scratch, count, sizeof(int32_t)),
        .ends = horo_tally_new(&scratch, n),
        .reach = horo_tally_new(&scratch, n),
        .entries = horo_tally_new(&scratch, count),
    };
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_presence_of(links, label, groups, &scratch, &state.presence));
    HORO_TRY(horo_sets_group(group, links->count, groups, &state.members));
    HORO_TRY(place_groups(&state, label));
    horo_identity(state.order, n);
    for (size_t moves = count; moves > count / GROUPS_PER_LAST_MOVE;)
        HORO_TRY(sweep(&state, &moves));
    for (int32_t link = 0; link < links->count; link++)
        label[link] = state.community[group[link]];
    return HORO_OK;
}
