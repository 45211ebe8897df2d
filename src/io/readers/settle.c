/* From what a file lists to the graph that it means. */
#include "core/number.h"
#include "io/lookalikes.h"
#include "io/readers/draft.h"

#include <math.h>
#include <stdio.h>

/* Sets `fault` to the first vertex whose name is empty or a repeat, or to -1. */
static horo_status find_faulty_name(const horo_span *names, horo_vertex count, horo_vertex *fault)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_strings seen = {0};
    for (*fault = 0; *fault < count; ++*fault)
        if (horo_strings_add(&seen, &scratch, names[*fault]) != *fault || names[*fault].length == 0)
            return scratch.failed ? HORO_NO_MEMORY : HORO_OK;
    *fault = -1;
    return HORO_OK;
}

/* Ids that are no longer the names become an attribute. */
static horo_status keep_ids(horo_draft *draft, const horo_span *names)
{
    const horo_graph *graph = &draft->graph;
    const horo_span key = horo_span_of("id");
    bool same = true;
    for (horo_vertex v = 0; v < graph->names.count; v++)
        same &= horo_span_equal(names[v], horo_strings_get(&graph->names, v));
    if (same || horo_strings_find(&graph->vertex_attributes.keys, key) >= 0)
        return HORO_OK;
    for (horo_vertex v = 0; v < graph->names.count; v++)
        HORO_TRY(
            horo_draft_set(draft, v, key, horo_bare_value(horo_strings_get(&graph->names, v)), 0));
    return HORO_OK;
}

static void list_names(const horo_graph *graph, int32_t key, horo_span *names)
{
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        names[v] = horo_attribute_get(&graph->vertex_attributes, key, v).text;
}

/* Labels are the names if they tell all nodes apart; otherwise the ids are. */
static horo_status settle_names(horo_draft *draft, horo_selection *selection)
{
    const horo_graph *graph = &draft->graph;
    const char *chosen = draft->options->name_key, *name_key = chosen ? chosen : draft->name_key;
    if (!name_key || horo_span_is(horo_span_of(name_key), "id") || graph->vertex_count == 0)
        return HORO_OK;
    const int32_t key = horo_attribute_find(&graph->vertex_attributes, name_key);
    if (key < 0)
        return chosen
                   ? horo_text_fail_at(draft->text, 0, "no node has a '%s' to name it by", chosen)
                   : HORO_OK;
    horo_span *names = horo_take(&draft->text->arena, (size_t)graph->vertex_count, sizeof *names);
    if (!names)
        return HORO_NO_MEMORY;
    horo_vertex fault = -1;
    list_names(graph, key, names);
    HORO_TRY(find_faulty_name(names, graph->vertex_count, &fault));
    if (fault < 0) {
        HORO_TRY(keep_ids(draft, names));
        list_names(graph, key, names); /* the texts have moved */
        selection->names = names;
        return HORO_OK;
    }
    horo_name_space space;
    const int64_t line = draft->mentions ? draft->mentions[fault].line : 0;
    const horo_span id = horo_vertex_name(graph, fault, &space);
    const char *cause = names[fault].length == 0 ? "missing" : "a repeat";
    if (chosen)
        return horo_text_fail_at(draft->text, line,
                                 "the %s of node '%.*s' is %s, so it cannot be a name", name_key,
                                 HORO_SHOW(id), cause);
    horo_text_notify_at(draft->text, line,
                        "the %s of node '%.*s' is %s, so vertices are named by id", name_key,
                        HORO_SHOW(id), cause);
    return HORO_OK;
}

static horo_status add_reverse_arcs(horo_draft *draft)
{
    horo_graph *graph = &draft->graph;
    horo_run *run = draft->text->run;
    for (horo_edge edge = 0, left = draft->two_way; left > 0; edge++) {
        left -= draft->is_two_way[edge];
        if (!draft->is_two_way[edge] || graph->tail[edge] == graph->head[edge])
            continue;
        HORO_TRY(horo_graph_add_edge(graph, graph->head[edge], graph->tail[edge], run));
        if (graph->weight)
            HORO_TRY(horo_graph_weigh_last(graph, graph->weight[edge]));
        HORO_TRY(horo_attributes_copy(&graph->edge_attributes, edge, &graph->edge_attributes,
                                      graph->edge_count - 1, &graph->arena, run));
    }
    return HORO_OK;
}

static horo_status settle_mixture(horo_draft *draft)
{
    const horo_read_options *options = draft->options;
    if (draft->one_way + draft->two_way == 0)
        return HORO_OK;
    draft->directed = draft->one_way > 0 ? HORO_YES : HORO_NO;
    draft->direction_is_hint = false;
    if (draft->one_way == 0 || draft->two_way == 0 || options->directed == HORO_NO)
        return HORO_OK;
    if (options->both_ways == HORO_UNSTATED)
        horo_text_notify_at(
            draft->text, 0,
            "%d of %d edges are undirected, and each is read as one arc from its source; "
            "mixed = \"both\" adds the reverse arcs, and directed = false drops all directions",
            draft->two_way, draft->graph.edge_count);
    return options->both_ways == HORO_YES ? add_reverse_arcs(draft) : HORO_OK;
}

static bool looks_like_timestamps(const horo_graph *graph)
{
    for (horo_edge edge = 0; edge < graph->edge_count; edge++)
        if (graph->weight[edge] < 5e8 || graph->weight[edge] != floor(graph->weight[edge]))
            return false;
    return true;
}

/* A column that cannot be lengths, and differs between the two listings of each pair, is a code
 * such as as-caida's kind of relationship. As weights it would keep every edge twice.
 */
static horo_status is_code_column(const horo_draft *draft, horo_run *run, bool *is_code)
{
    bool weights_mirrored = false;
    *is_code = false;
    if (!draft->weights_are_guess || !draft->has_bad_length)
        return HORO_OK;
    HORO_TRY(horo_is_mirrored(&draft->graph, NULL, run, is_code));
    HORO_TRY(horo_is_mirrored(&draft->graph, draft->graph.weight, run, &weights_mirrored));
    *is_code &= !weights_mirrored;
    return HORO_OK;
}

static horo_status settle_weights(const horo_text *text, const horo_draft *draft,
                                  horo_selection *selection)
{
    const char *key = draft->options->weight_name;
    if (draft->options->weighted == HORO_YES && draft->graph.edge_count > 0 && !selection->weighted)
        return key ? horo_text_fail_at(text, 0, "no edge has the key '%s'", key)
                   : horo_text_fail_at(text, 0, "weight = true, but no edge has a weight");
    bool is_code = false;
    HORO_TRY(is_code_column(draft, text->run, &is_code));
    if (is_code) {
        selection->weight = NULL;
        selection->weighted = false;
    }
    if (draft->has_bad_length)
        horo_text_notify_at(
            text, draft->bad_length_line, "%s holds %s, which cannot be a length; %s",
            draft->weight_source, horo_format_number(draft->bad_length).text,
            is_code ? "the column is left out, as with weight = false (weight = true keeps it)"
                    : "path methods will refuse these weights, and weight = false leaves them out");
    else if (draft->weights_are_guess && selection->weight && looks_like_timestamps(&draft->graph))
        horo_text_notify_at(
            text, 0,
            "%s looks like timestamps but is read as weights; weight = false leaves it out",
            draft->weight_source);
    return HORO_OK;
}

/* SNAP lists its undirected graphs in both directions under the comment "Directed graph". */
static horo_status settle_direction(const horo_read_options *options, const horo_draft *draft,
                                    horo_run *run, horo_selection *selection, bool *overruled)
{
    const bool stated = options->directed != HORO_UNSTATED;
    selection->directed = (stated ? options->directed : draft->directed) == HORO_YES;
    if (stated || !selection->directed || !draft->direction_is_hint)
        return HORO_OK;
    HORO_TRY(horo_is_mirrored(&draft->graph, selection->weight, run, overruled));
    selection->directed = !*overruled;
    return HORO_OK;
}

static void add_clause(horo_buffer *notice, horo_edge count, const char *noun, const char *rest)
{
    char clause[256];
    snprintf(clause, sizeof clause, "; %d %s%s%s", count, noun, count == 1 ? "" : "s", rest);
    horo_buffer_add(notice, horo_span_of(clause));
}

static horo_status notice_repeats(horo_text *text, horo_repeats rule, horo_repeat_counts counts,
                                  bool overruled)
{
    horo_buffer notice = {.arena = &text->arena};
    if (overruled)
        horo_buffer_add(&notice,
                        horo_span_of("; read as undirected, since every pair is listed both ways"));
    if (counts.merged > 0)
        add_clause(&notice, counts.merged, "repeated edge",
                   rule == HORO_REPEATS_SUM ? " merged by adding weights"
                                            : " merged (repeats = \"keep\" keeps them)");
    if (counts.parallel > 0)
        add_clause(&notice, counts.parallel, "parallel edge",
                   rule == HORO_REPEATS_MERGE ? " kept, as the weights differ" : " kept");
    if (notice.length > 0 || counts.loops > 0) {
        add_clause(&notice, counts.loops, "loop", "");
        if (text->arena.failed)
            return HORO_NO_MEMORY;
        horo_notify(text->run, "%s:%s", text->path, notice.bytes + 1);
    }
    return HORO_OK;
}

horo_status horo_settle_draft(horo_draft *draft, horo_graph *graph, horo_read_report *report)
{
    horo_text *text = draft->text;
    const horo_read_options *options = draft->options;
    if (!draft->as_stored)
        HORO_TRY(horo_notice_lookalikes(text, &draft->graph.names));
    HORO_TRY(settle_mixture(draft));
    horo_selection selection = horo_select_all(&draft->graph);
    selection.vertices = draft->order;
    bool overruled = false;
    HORO_TRY(settle_names(draft, &selection));
    HORO_TRY(settle_weights(text, draft, &selection));
    HORO_TRY(settle_direction(options, draft, text->run, &selection, &overruled));

    const horo_repeats by_default = draft->as_stored ? HORO_REPEATS_KEEP : HORO_REPEATS_MERGE;
    const horo_repeats rule = options->has_repeats ? options->repeats : by_default;
    report->format = draft->format;
    HORO_TRY(horo_merge_repeats(&draft->graph, rule, false, text->run, &text->arena, &selection,
                                &report->repeats));
    HORO_TRY(notice_repeats(text, rule, report->repeats, overruled));
    return horo_graph_move(&draft->graph, &selection, text->run, graph);
}
