/* No split of a vertex carries more than its betweenness. So that stands in for its split
 * betweenness, which is worked out only once the stand-in would win the step.
 */
#include "clustering/divisive/conga.h"

#include "clustering/divisive/edge_flow.h"
#include "clustering/divisive/local_pairs.h"
#include "clustering/divisive/pairs.h"
#include "clustering/divisive/splits.h"

enum {
    LEAST_SPLIT_DEGREE = 4,
    CELLS_AT_ONCE = 1 << 22
};

typedef struct {
    horo_conga_options options;
    horo_remnant *remnant;
    horo_stage stage;
    horo_edge_flow whole;  /* without a horizon */
    horo_local_flow local; /* with one */
    horo_leaderboard splits;
    bool *settled; /* by vertex: whether its score is more than a stand-in */
    bool *moves;   /* by arc of the remnant: the best split of a settled vertex */
} division;

static horo_status new_remnant(const horo_graph *graph, horo_conga_options options, horo_run *run,
                               horo_arena *arena, horo_remnant *remnant)
{
    const horo_remnant_choice choice = {options.use_weights && options.horizon == 0, true};
    return horo_remnant_new(graph, choice, run, arena, remnant);
}

static horo_status new_table(const horo_remnant *remnant, horo_vertex v, horo_conga_options options,
                             horo_run *run, horo_arena *arena, horo_pair_table *table)
{
    const size_t degree = remnant->vertices[v].degree;
    if (degree > (size_t)options.max_degree) {
        horo_name_space space;
        const horo_span name =
            horo_vertex_name(remnant->graph, remnant->vertices[v].original, &space);
        return horo_fail(run, "vertex %.*s has %zu neighbours, and max_degree is %d; raise that%s",
                         HORO_SHOW(name), degree, options.max_degree,
                         options.exact ? ", or pass split = \"greedy\"" : "");
    }
    *table = (horo_pair_table){v, degree, horo_take(arena, degree * degree, sizeof(double))};
    return table->cell ? HORO_OK : HORO_NO_MEMORY;
}

static bool *moves_of(const division *state, horo_vertex v)
{
    return state->moves + (state->remnant->vertices[v].arcs - state->remnant->arcs);
}

static void unsettle(division *state, horo_vertex v, double betweenness)
{
    const bool can_split = state->remnant->vertices[v].degree >= LEAST_SPLIT_DEGREE;
    horo_set_score(&state->splits, v, can_split ? betweenness : 0);
    state->settled[v] = false;
}

static void unsettle_region(division *state)
{
    const horo_local_flow *local = &state->local;
    for (size_t i = 0; i < local->region_size; i++)
        unsettle(state, local->region[i], horo_local_betweenness(local, local->region[i]));
}

/* Gregory's equation 1 gives a vertex's betweenness from that of its edges. */
static void unsettle_component(division *state, horo_vertex v)
{
    horo_blocks *blocks = &state->whole.blocks;
    horo_find_blocks(blocks, v);
    for (size_t i = 0; i < blocks->member_count; i++) {
        const horo_remnant_vertex member = state->remnant->vertices[blocks->members[i]];
        double flow = 0;
        for (size_t arc = 0; arc < member.degree; arc++)
            flow += horo_score_of(&state->remnant->scores, member.arcs[arc].edge);
        unsettle(state, blocks->members[i], flow / 2 - (double)(blocks->member_count - 1));
    }
}

static horo_status settle_from(division *state, const horo_pair_table *table, double *score)
{
    HORO_TRY(horo_split_neighbors(table, state->options.exact, &state->stage.run,
                                  moves_of(state, table->vertex), score));
    horo_set_score(&state->splits, table->vertex, *score);
    state->settled[table->vertex] = true;
    return HORO_OK;
}

static horo_status settle_locally(division *state, horo_vertex v)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_pair_table table;
    double score = 0;
    HORO_TRY(new_table(state->remnant, v, state->options, state->stage.outer, &scratch, &table));
    HORO_TRY(horo_fill_local_pairs(&state->local, &table));
    return settle_from(state, &table, &score);
}

/* The searches that v needs serve the other candidates of its component too. */
static horo_status settle_component(division *state, horo_vertex v)
{
    horo_blocks *blocks = &state->whole.blocks;
    horo_find_blocks(blocks, v);
    horo_arena scratch HORO_SCOPED = {0};
    horo_pair_table *tables = horo_take(&scratch, blocks->member_count, sizeof *tables);
    if (!tables)
        return HORO_NO_MEMORY;
    double to_beat = horo_top_score(&state->remnant->scores);
    size_t count = 0, cells = 0;
    for (size_t i = 0; i < blocks->member_count; i++) {
        const horo_vertex u = blocks->members[i];
        const size_t degree = state->remnant->vertices[u].degree;
        const bool fits =
            degree <= (size_t)state->options.max_degree && cells + degree * degree <= CELLS_AT_ONCE;
        if (u == v || (fits && !state->settled[u] && horo_score_of(&state->splits, u) > to_beat)) {
            HORO_TRY(new_table(state->remnant, u, state->options, state->stage.outer, &scratch,
                               &tables[count++]));
            cells += degree * degree;
        }
    }
    HORO_TRY(horo_fill_pairs(blocks, &state->stage, tables, count));
    for (size_t i = 0; i < count; i++) {
        double score = 0;
        if (!horo_clearly_above(to_beat, horo_score_of(&state->splits, tables[i].vertex)))
            HORO_TRY(settle_from(state, &tables[i], &score));
        to_beat = score > to_beat ? score : to_beat;
    }
    return HORO_OK;
}

/* Sets `winner` to the vertex to split, or to -1 if an edge is to go. */
static horo_status choose_split(division *state, horo_vertex *winner)
{
    for (;;) {
        const double top = horo_top_score(&state->splits);
        *winner = horo_clearly_above(top, horo_top_score(&state->remnant->scores))
                      ? horo_next_leader(&state->splits, 0, top)
                      : -1;
        if (*winner < 0 || state->settled[*winner])
            return HORO_OK;
        HORO_TRY(state->options.horizon > 0 ? settle_locally(state, *winner)
                                            : settle_component(state, *winner));
    }
}

static horo_status start(division *state, horo_arena *arena)
{
    horo_remnant *remnant = state->remnant;
    state->splits = horo_leaderboard_new(arena, remnant->vertex_capacity);
    state->settled = horo_take(arena, remnant->vertex_capacity, sizeof(bool));
    state->moves = horo_take(arena, 2 * (size_t)remnant->edge_count, sizeof(bool));
    if (state->options.horizon > 0)
        state->local = horo_local_flow_new(remnant, &state->stage, state->options.horizon, arena);
    else
        state->whole.blocks = horo_blocks_new(remnant, arena);
    if (arena->failed)
        return HORO_NO_MEMORY;
    if (state->options.horizon > 0) {
        HORO_TRY(horo_local_start(&state->local));
        unsettle_region(state);
        return HORO_OK;
    }
    memset(state->settled, true, (size_t)remnant->vertex_count * sizeof(bool));
    for (horo_vertex v = 0; v < remnant->vertex_count; v++) {
        if (state->settled[v]) {
            HORO_TRY(horo_score_component(&state->whole, v));
            unsettle_component(state, v);
        }
    }
    return HORO_OK;
}

static horo_status delete_top_edge(division *state, horo_conga_step *step)
{
    const horo_edge edge = horo_remnant_top_edge(state->remnant);
    const horo_remnant_edge ends = state->remnant->edges[edge];
    *step = (horo_conga_step){false, ends.low, ends.high,
                              .betweenness = horo_score_of(&state->remnant->scores, edge)};
    return state->options.horizon > 0 ? horo_local_delete(&state->local, edge)
                                      : horo_delete_and_score(&state->whole, edge);
}

static horo_status split_vertex(division *state, horo_vertex v, horo_conga_step *step,
                                horo_sets *moved)
{
    const horo_vertex copy = state->remnant->vertex_count;
    *step = (horo_conga_step){true, v, copy, .betweenness = horo_score_of(&state->splits, v)};
    if (state->options.horizon > 0) {
        HORO_TRY(horo_local_split(&state->local, v, moves_of(state, v)));
    } else {
        if (horo_remnant_split(state->remnant, v, moves_of(state, v)))
            HORO_TRY(horo_score_component(&state->whole, copy));
        HORO_TRY(horo_score_component(&state->whole, v));
    }
    for (size_t i = 0; i < state->remnant->vertices[copy].degree; i++)
        HORO_TRY(horo_sets_put(moved, state->remnant->vertices[copy].arcs[i].target));
    return horo_sets_close(moved);
}

static horo_status take_step(division *state, horo_conga_step *step, horo_sets *moved)
{
    const horo_vertex before = state->remnant->component_count;
    horo_vertex v = -1;
    HORO_TRY(choose_split(state, &v));
    HORO_TRY(v < 0 ? delete_top_edge(state, step) : split_vertex(state, v, step, moved));
    step->components = state->remnant->component_count;
    if (state->options.horizon > 0) {
        unsettle_region(state);
    } else {
        unsettle_component(state, step->u);
        if (step->components > before)
            unsettle_component(state, step->v);
    }
    return HORO_OK;
}

horo_status horo_conga(const horo_graph *graph, horo_conga_options options, horo_vertex clusters,
                       horo_run *run, horo_arena *arena, horo_conga_result *result)
{
    *result = (horo_conga_result){.moved = {.arena = arena}};
    horo_remnant *remnant = &result->remnant;
    HORO_TRY(new_remnant(graph, options, run, arena, remnant));
    horo_arena scratch HORO_SCOPED = {0}, searching HORO_SCOPED = {0};
    division state = {options, remnant,
                      horo_stage_new(run, options.horizon > 0 ? "CONGO" : "CONGA"),
                      .whole = {remnant, &state.stage, .searchers = {.arena = &searching}}};
    if (remnant->component_count >= clusters)
        return HORO_OK;
    HORO_TRY(start(&state, &scratch));
    while (remnant->edges_left > 0 && remnant->component_count < clusters) {
        HORO_TRY(horo_stage_advance(&state.stage, remnant->component_count - 1, clusters - 1));
        result->steps =
            horo_grow(arena, result->steps, result->step_count + 1, sizeof *result->steps);
        if (!result->steps)
            return HORO_NO_MEMORY;
        HORO_TRY(take_step(&state, &result->steps[result->step_count++], &result->moved));
    }
    return HORO_OK;
}

horo_status horo_pair_betweenness(const horo_graph *graph, horo_vertex v,
                                  horo_conga_options options, horo_run *run, horo_arena *arena,
                                  horo_pair_table *table, horo_vertex **neighbors)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_remnant remnant;
    HORO_TRY(new_remnant(graph, options, run, &scratch, &remnant));
    HORO_TRY(new_table(&remnant, v, options, run, arena, table));
    *neighbors = horo_take(arena, table->degree, sizeof **neighbors);
    if (!*neighbors)
        return HORO_NO_MEMORY;
    for (size_t i = 0; i < table->degree; i++)
        (*neighbors)[i] = remnant.vertices[v].arcs[i].target;
    horo_stage stage = horo_stage_new(run, "pair betweenness");
    if (options.horizon > 0) {
        const horo_local_flow flow =
            horo_local_flow_new(&remnant, &stage, options.horizon, &scratch);
        return scratch.failed ? HORO_NO_MEMORY : horo_fill_local_pairs(&flow, table);
    }
    horo_blocks blocks = horo_blocks_new(&remnant, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_find_blocks(&blocks, v);
    return horo_fill_pairs(&blocks, &stage, table, 1);
}
