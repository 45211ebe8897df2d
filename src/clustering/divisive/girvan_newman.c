#include "clustering/divisive/girvan_newman.h"

#include "clustering/divisive/edge_flow.h"

typedef struct {
    horo_edge_flow flow;
    int32_t round;
    int32_t *scored_before; /* by vertex: the round for which its component was scored afresh */
    horo_deletion *deletions;
    size_t count;
} division;

static horo_status score_once(division *state, horo_vertex v)
{
    if (state->scored_before[v] > state->round)
        return HORO_OK;
    HORO_TRY(horo_score_component(&state->flow, v));
    for (size_t i = 0; i < state->flow.blocks.member_count; i++)
        state->scored_before[state->flow.blocks.members[i]] = state->round + 1;
    return HORO_OK;
}

static horo_deletion *record(division *state, horo_edge edge)
{
    const horo_remnant *remnant = state->flow.remnant;
    state->deletions[state->count] =
        (horo_deletion){remnant->edges[edge].original, state->round,
                        .betweenness = horo_score_of(&remnant->scores, edge) / 2};
    return &state->deletions[state->count++];
}

static horo_status delete_one(division *state, horo_edge edge)
{
    horo_deletion *deletion = record(state, edge);
    HORO_TRY(horo_delete_and_score(&state->flow, edge));
    deletion->components = state->flow.remnant->component_count;
    return HORO_OK;
}

static horo_status delete_all(division *state, horo_edge edge, double top)
{
    horo_remnant *remnant = state->flow.remnant;
    const size_t first = state->count;
    for (; edge >= 0; edge = horo_next_leader(&remnant->scores, edge + 1, top)) {
        HORO_TRY(horo_progress(&state->flow.stage->run, state->flow.stage->task, -1));
        horo_deletion *deletion = record(state, edge);
        horo_remnant_delete(remnant, edge);
        deletion->components = remnant->component_count;
    }
    for (size_t i = first; i < state->count; i++) {
        HORO_TRY(score_once(state, remnant->graph->tail[state->deletions[i].edge]));
        HORO_TRY(score_once(state, remnant->graph->head[state->deletions[i].edge]));
    }
    return HORO_OK;
}

horo_status horo_girvan_newman(const horo_graph *graph, horo_girvan_newman_options options,
                               horo_run *run, horo_deletion *deletions, size_t *count)
{
    horo_arena scratch HORO_SCOPED = {0}, searching HORO_SCOPED = {0};
    horo_remnant remnant;
    const horo_remnant_choice choice = {.use_weights = options.use_weights};
    HORO_TRY(horo_remnant_new(graph, choice, run, &scratch, &remnant));
    horo_stage stage = horo_stage_new(run, "Girvan-Newman");
    division state = {
        {&remnant, &stage, horo_blocks_new(&remnant, &scratch), .searchers = {.arena = &searching}},
        .scored_before = horo_take(&scratch, (size_t)graph->vertex_count, sizeof(int32_t)),
        .deletions = deletions};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_vertex v = 0; v < graph->vertex_count && remnant.component_count < options.clusters;
         v++)
        HORO_TRY(score_once(&state, v));

    while (remnant.edges_left > 0 && remnant.component_count < options.clusters) {
        HORO_TRY(horo_stage_advance(&stage, (double)state.count, remnant.edge_count));
        state.round++;
        const double top = horo_top_score(&remnant.scores);
        const horo_edge edge = horo_remnant_top_edge(&remnant);
        const bool several =
            options.all_ties && horo_next_leader(&remnant.scores, edge + 1, top) >= 0;
        HORO_TRY(several ? delete_all(&state, edge, top) : delete_one(&state, edge));
    }
    *count = state.count;
    return HORO_OK;
}
