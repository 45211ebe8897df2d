#include "io/read.h"

#include "core/number.h"
#include "io/draft.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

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
    if (!draft->weights_are_guess || draft->bad_length_line == 0)
        return HORO_OK;
    HORO_TRY(horo_is_mirrored(&draft->graph, NULL, run, is_code));
    HORO_TRY(horo_is_mirrored(&draft->graph, draft->graph.weight, run, &weights_mirrored));
    *is_code &= !weights_mirrored;
    return HORO_OK;
}

static horo_status settle_weights(const horo_text *text, const horo_draft *draft,
                                  horo_selection *selection)
{
    bool is_code = false;
    HORO_TRY(is_code_column(draft, text->run, &is_code));
    if (is_code) {
        selection->weight = NULL;
        selection->weighted = false;
    }
    if (draft->bad_length_line > 0)
        horo_notify(
            text->run, "%s:%" PRId64 ": %s holds %s, which cannot be a length; %s", text->path,
            draft->bad_length_line, draft->weight_source,
            horo_format_number(draft->bad_length).text,
            is_code ? "the column is left out, as with weight = false (weight = true keeps it)"
                    : "path methods will refuse these weights, and weight = false leaves them out");
    else if (draft->weights_are_guess && selection->weight && looks_like_timestamps(&draft->graph))
        horo_notify(
            text->run,
            "%s: %s looks like timestamps but is read as weights; weight = false leaves it out",
            text->path, draft->weight_source);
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

static horo_status report(horo_text *text, horo_repeats rule, horo_repeat_counts counts,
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

static horo_status assemble(horo_text *text, const horo_read_options *options,
                            const horo_draft *draft, horo_graph *graph)
{
    horo_selection selection = horo_select_all(&draft->graph);
    selection.vertices = draft->order;
    selection.names = draft->names;
    bool overruled = false;
    HORO_TRY(settle_weights(text, draft, &selection));
    HORO_TRY(settle_direction(options, draft, text->run, &selection, &overruled));

    const horo_repeats by_default = draft->as_stored ? HORO_REPEATS_KEEP : HORO_REPEATS_MERGE;
    const horo_repeats rule = options->has_repeats ? options->repeats : by_default;
    horo_repeat_counts counts;
    HORO_TRY(horo_merge_repeats(&draft->graph, rule, false, text->run, &text->arena, &selection,
                                &counts));
    HORO_TRY(report(text, rule, counts, overruled));
    return horo_graph_copy(&draft->graph, &selection, text->run, graph);
}

static horo_status read_draft(horo_text *text, horo_format format, const horo_read_options *options,
                              horo_draft *draft)
{
    if (format == HORO_FORMAT_TNTP)
        return horo_read_tntp(text, options, draft);
    if (options->flows.path)
        return horo_fail(text->run, "%s: only a TNTP network has a file of flows", text->path);
    if (format == HORO_FORMAT_DIMACS)
        return horo_read_dimacs(text, options, draft);
    if (options->coordinates.path)
        return horo_fail(text->run, "%s: only DIMACS and TNTP networks have a file of coordinates",
                         text->path);
    return format == HORO_FORMAT_GML ? horo_read_gml(text, options, draft)
                                     : horo_read_edge_list(text, options, draft);
}

static void release_draft(horo_draft *draft)
{
    horo_graph_release(&draft->graph);
}

static horo_status read_unfinished(const char *path, const horo_read_options *options,
                                   horo_run *run, horo_graph *graph)
{
    horo_text text HORO_SCOPED_TEXT = {0};
    horo_draft draft __attribute__((cleanup(release_draft))) = {0};
    HORO_TRY(horo_text_open(&text, path, run));
    horo_format format = options->format;
    if (format == HORO_FORMAT_UNSTATED)
        HORO_TRY(horo_format_to_read(text.path, horo_text_peek(&text), run, &format));
    HORO_TRY(read_draft(&text, format, options, &draft));
    return assemble(&text, options, &draft, graph);
}

/* The draft is freed before the adjacency arrays are built, which lowers the peak. */
horo_status horo_read_graph(const char *path, const horo_read_options *options, horo_run *run,
                            horo_graph *graph)
{
    HORO_TRY(read_unfinished(path, options, run, graph));
    return horo_graph_finish(graph, run);
}
