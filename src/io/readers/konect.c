/* KONECT (Kunegis, Handbook of Network Analysis): `% sym unweighted`, perhaps `% edges n1 n2`, and
 * then rows of two vertices, a weight and a time, of which the last two are optional.
 */
#include "core/limits.h"
#include "io/readers/companions.h"
#include "io/readers/readers.h"
#include "io/words.h"

typedef struct {
    horo_draft *draft;
    horo_text *text;
    bool has_two_modes, counts_repeats; /* the third column is then the number of parallel edges */
    int64_t edges;                      /* as declared, or -1 */
    int64_t most[2];                    /* of each end, as declared */
    int64_t highest[2];                 /* as found */
    double total;                       /* of the third column */
} reader;

static horo_span after_sign(horo_span line)
{
    return horo_span_slice(line, horo_span_starts(line, "%"), line.length);
}

static horo_status read_kind(reader *state, horo_span line)
{
    static const char *const kinds[] = {"sym", "asym", "bip", NULL};
    line = after_sign(line);
    const horo_span kind = horo_cut_word(&line), weights = horo_cut_word(&line);
    if (!horo_span_is_one_of(kind, kinds))
        return horo_text_fail(state->text,
                              "a KONECT file starts with '%% sym', '%% asym' or '%% bip'");
    state->draft->directed = horo_span_is(kind, "asym") ? HORO_YES : HORO_NO;
    state->has_two_modes = horo_span_is(kind, "bip");
    state->counts_repeats =
        horo_span_is(weights, "unweighted") || horo_span_is(weights, "positive");
    if (horo_span_is(weights, "dynamic"))
        horo_text_notify(
            state->text,
            "each addition and removal of an edge is read as an edge, of weight 1 or -1");
    return HORO_OK;
}

static horo_status read_sizes(reader *state, horo_span line)
{
    line = after_sign(line);
    state->edges = horo_natural_value(horo_cut_word(&line));
    if (state->edges < 0 || horo_span_trim(line).length == 0)
        return HORO_OK;
    HORO_TRY(horo_cut_integer(state->text, &line, "the number of vertices", 0, HORO_MAX_VERTICES,
                              &state->most[0]));
    state->most[1] = state->most[0];
    if (horo_span_trim(line).length > 0)
        HORO_TRY(horo_cut_integer(state->text, &line, "the number of vertices", 0,
                                  HORO_MAX_VERTICES, &state->most[1]));
    if (!state->has_two_modes && state->most[0] != state->most[1])
        state->most[0] = state->most[1] = state->most[state->most[1] > state->most[0]];
    memcpy(state->highest, state->most, sizeof state->highest);
    return horo_draft_reserve(state->draft,
                              state->most[0] + (state->has_two_modes ? state->most[1] : 0));
}

static horo_status read_edge(reader *state, horo_span line)
{
    horo_text *text = state->text;
    horo_graph *graph = &state->draft->graph;
    int64_t end[2];
    for (size_t side = 0; side < 2; side++) {
        HORO_TRY(horo_cut_integer(text, &line, "a vertex", 1, state->most[side], &end[side]));
        if (end[side] > state->highest[side])
            state->highest[side] = end[side];
    }
    HORO_TRY(horo_draft_join(state->draft, end[0], end[1]));
    if (horo_span_trim(line).length == 0)
        return HORO_OK;
    double weight = 0;
    HORO_TRY(horo_cut_number(text, &line, "the weight", &weight));
    state->total += weight;
    if (weight != 1 || !state->counts_repeats)
        HORO_TRY(horo_draft_weigh(state->draft, weight, text->line_number));
    if (horo_span_trim(line).length > 0)
        HORO_TRY(horo_cut_attribute(text, &line, "time", graph, &graph->edge_attributes,
                                    graph->edge_count - 1));
    return horo_expect_end(text, line, "the time");
}

/* Each mode counts from 1, so the second is placed once the size of the first is known. */
static horo_status place_vertices(const reader *state)
{
    horo_graph *graph = &state->draft->graph;
    if (!state->has_two_modes)
        return horo_draft_reserve(state->draft,
                                  state->highest[state->highest[1] > state->highest[0]]);
    HORO_TRY(horo_draft_reserve(state->draft, state->highest[0] + state->highest[1]));
    for (horo_edge edge = 0; edge < graph->edge_count; edge++)
        graph->head[edge] += (horo_vertex)state->highest[0];
    return horo_draft_split_modes(state->draft, (horo_vertex)state->highest[0], true);
}

horo_status horo_read_konect(horo_draft *draft)
{
    reader state = {draft, draft->text, .edges = -1,
                    .most = {HORO_MAX_VERTICES, HORO_MAX_VERTICES}};
    HORO_TRY(horo_draft_expect_one_weight(draft));
    for (int64_t filled = 0;;) {
        horo_span line;
        HORO_TRY(horo_text_line(state.text, &line));
        if (!line.bytes)
            break;
        line = horo_span_trim(line);
        if (line.length == 0)
            continue;
        if (++filled == 1)
            HORO_TRY(read_kind(&state, line));
        else if (!horo_is_comment(line))
            HORO_TRY(read_edge(&state, line));
        else if (filled == 2)
            HORO_TRY(read_sizes(&state, line));
    }
    if (state.edges >= 0 && !(state.counts_repeats && state.total == (double)state.edges))
        HORO_TRY(horo_expect_count(state.text, "edges", state.edges, draft->graph.edge_count));
    if (!state.counts_repeats)
        horo_draft_notice_unweighed(draft, "weight");
    return place_vertices(&state);
}
