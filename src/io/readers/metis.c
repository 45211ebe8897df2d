/* METIS (Karypis, METIS manual, version 5): a line for each vertex, which lists its neighbours. An
 * edge is listed at both ends, and an empty line is a vertex without any.
 */
#include "core/limits.h"
#include "core/random.h"
#include "core/sort.h"
#include "io/readers/companions.h"
#include "io/readers/readers.h"
#include "io/words.h"

#include <stdio.h>

typedef struct {
    horo_draft *draft;
    horo_text *text;
    int64_t edges, vertex_weights;
    bool has_sizes, has_weights;
    uint64_t *owed; /* by vertex: the sum of the hashes of the edges that earlier lines gave it */
} reader;

static horo_status read_header(reader *state)
{
    horo_text *text = state->text;
    horo_span line;
    int64_t vertices = 0, code = 0;
    HORO_TRY(horo_next_content(text, &line));
    if (!line.bytes)
        return horo_text_fail_at(text, 0,
                                 "the file has no line with its numbers of vertices and edges");
    HORO_TRY(
        horo_cut_integer(text, &line, "the number of vertices", 0, HORO_MAX_VERTICES, &vertices));
    HORO_TRY(
        horo_cut_integer(text, &line, "the number of edges", 0, HORO_MAX_EDGES, &state->edges));
    if (horo_span_trim(line).length > 0)
        HORO_TRY(horo_cut_integer(text, &line, "the format code", 0, 111, &code));
    if (code % 10 > 1 || code / 10 % 10 > 1)
        return horo_text_fail(text, "the format code must have only the digits 0 and 1, not %d",
                              (int)code);
    state->has_weights = code % 10 == 1;
    state->vertex_weights = code / 10 % 10;
    state->has_sizes = code >= 100;
    if (horo_span_trim(line).length > 0)
        HORO_TRY(horo_cut_integer(text, &line, "the number of vertex weights", 0,
                                  HORO_MAX_ATTRIBUTES - 1, &state->vertex_weights));
    HORO_TRY(horo_expect_end(text, line, "the number of vertex weights"));
    HORO_TRY(horo_draft_reserve(state->draft, vertices));
    state->owed = horo_take(&text->arena, (size_t)vertices, sizeof *state->owed);
    return state->owed ? HORO_OK : HORO_NO_MEMORY;
}

static horo_status read_vertex_values(const reader *state, horo_vertex v, horo_span *line)
{
    horo_graph *graph = &state->draft->graph;
    if (state->has_sizes)
        HORO_TRY(
            horo_cut_attribute(state->text, line, "size", graph, &graph->vertex_attributes, v));
    for (int index = 1; index <= state->vertex_weights; index++) {
        char key[32] = "weight";
        if (state->vertex_weights > 1)
            snprintf(key, sizeof key, "weight_%d", index);
        HORO_TRY(horo_cut_attribute(state->text, line, key, graph, &graph->vertex_attributes, v));
    }
    return HORO_OK;
}

static uint64_t edge_hash(int64_t lower_end, double weight)
{
    return horo_mix(horo_mix((uint64_t)lower_end) + horo_double_key(weight));
}

static horo_status read_vertex(const reader *state, int64_t number, horo_span line)
{
    horo_text *text = state->text;
    HORO_TRY(read_vertex_values(state, (horo_vertex)(number - 1), &line));
    while (horo_span_trim(line).length > 0) {
        int64_t neighbor = 0;
        double weight = 1;
        HORO_TRY(horo_cut_integer(text, &line, "a neighbour", 1, state->draft->graph.vertex_count,
                                  &neighbor));
        if (state->has_weights)
            HORO_TRY(horo_cut_number(text, &line, "the edge's weight", &weight));
        if (neighbor < number) {
            state->owed[number - 1] -= edge_hash(neighbor, weight);
            continue;
        }
        state->owed[neighbor - 1] += neighbor > number ? edge_hash(number, weight) : 0;
        HORO_TRY(horo_draft_join(state->draft, number, neighbor));
        if (state->has_weights)
            HORO_TRY(horo_draft_weigh(state->draft, weight, text->line_number));
    }
    if (state->owed[number - 1] != 0)
        return horo_text_fail(
            text,
            "the edges of vertex %d are not those that earlier lines give it; METIS lists "
            "each at both ends, and takes an empty line for a vertex",
            (int)number);
    return HORO_OK;
}

horo_status horo_read_metis(horo_draft *draft)
{
    reader state = {draft, .text = draft->text};
    HORO_TRY(horo_draft_expect_one_weight(draft));
    HORO_TRY(read_header(&state));
    const int64_t vertices = draft->graph.vertex_count;
    for (int64_t found = 0;;) {
        horo_span line;
        HORO_TRY(horo_text_line(state.text, &line));
        /* Editors drop the empty line of a last vertex that has no edges. */
        if (!line.bytes && found + 1 == vertices && state.owed[found] == 0)
            break;
        if (!line.bytes) {
            HORO_TRY(horo_expect_count(state.text, "vertices", vertices, found));
            break;
        }
        if (horo_is_comment(line) || (found == vertices && horo_span_trim(line).length == 0))
            continue;
        if (found == vertices)
            return horo_text_fail(state.text, "the file declares %d vertices, and here is one more",
                                  (int)vertices);
        HORO_TRY(read_vertex(&state, ++found, line));
    }
    return horo_expect_count(state.text, "edges", state.edges, draft->graph.edge_count);
}
