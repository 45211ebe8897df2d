#include "io/read.h"

#include "io/headings.h"
#include "io/readers/readers.h"

#include <stdio.h>

static horo_status read_table(horo_draft *draft)
{
    const horo_read_options *options = draft->options;
    horo_rows rows;
    HORO_TRY(horo_rows_start_edges(&rows, draft->text, options->separator));
    if (options->header != HORO_NO &&
        !horo_span_starts(horo_text_peek(draft->text), HORO_EDGE_LIST_MARK))
        HORO_TRY(horo_skip_title(&rows, options->header == HORO_YES));
    if (draft->format == HORO_FORMAT_CSV && !options->weight_name && options->weight_column == 0) {
        if (horo_looks_like_matrix(&rows, options->header))
            draft->format = HORO_FORMAT_MATRIX;
        else if (options->header == HORO_UNSTATED && !options->nodes &&
                 horo_looks_like_nodes(&rows))
            draft->format = HORO_FORMAT_NODES;
    }
    if (draft->format == HORO_FORMAT_MATRIX)
        return horo_read_matrix(draft, &rows);
    if (draft->format != HORO_FORMAT_NODES) {
        draft->format = HORO_FORMAT_EDGE_LIST;
        return horo_read_edge_list(draft, &rows);
    }
    if (options->format != HORO_FORMAT_NODES)
        horo_text_notify_at(
            draft->text, 0,
            "read as a table of nodes, which gives no edges; pass it as "
            "nodes = ... beside the table of edges, or header = true if it is that");
    return horo_read_nodes(draft, draft->text, rows.separator);
}

static horo_status (*const readers[HORO_FORMATS])(horo_draft *draft) = {
    [HORO_FORMAT_EDGE_LIST] = read_table,
    [HORO_FORMAT_NCOL] = read_table,
    [HORO_FORMAT_CSV] = read_table,
    [HORO_FORMAT_GML] = horo_read_gml,
    [HORO_FORMAT_GRAPHML] = horo_read_graphml,
    [HORO_FORMAT_GEXF] = horo_read_gexf,
    [HORO_FORMAT_PAJEK] = horo_read_pajek,
    [HORO_FORMAT_DOT] = horo_read_dot,
    [HORO_FORMAT_MATRIX_MARKET] = horo_read_matrix_market,
    [HORO_FORMAT_JSON] = horo_read_node_link,
    [HORO_FORMAT_MATRIX] = read_table,
    [HORO_FORMAT_METIS] = horo_read_metis,
    [HORO_FORMAT_DIMACS] = horo_read_dimacs,
    [HORO_FORMAT_KONECT] = horo_read_konect,
    [HORO_FORMAT_TNTP] = horo_read_tntp,
    [HORO_FORMAT_ADJACENCY_LIST] = horo_read_neighbor_lists,
    [HORO_FORMAT_SIF] = horo_read_neighbor_lists,
    [HORO_FORMAT_NODES] = read_table,
};

static horo_status check_options(const horo_draft *draft)
{
    const horo_read_options *options = draft->options;
    const horo_format format = draft->format;
    const bool is_table = readers[format] == read_table;
    if (options->flows.path && format != HORO_FORMAT_TNTP)
        return horo_text_fail_at(draft->text, 0, "only a TNTP network has a file of flows");
    if (options->coordinates.path && format != HORO_FORMAT_TNTP && format != HORO_FORMAT_DIMACS)
        return horo_text_fail_at(draft->text, 0,
                                 "only DIMACS and TNTP networks have a file of coordinates");
    if (options->nodes &&
        (format == HORO_FORMAT_NODES || (!is_table && readers[format] != horo_read_neighbor_lists)))
        return horo_text_fail_at(draft->text, 0,
                                 "%s lists its own nodes, so it takes no table of them",
                                 horo_format_titles[format]);
    if (options->weight_column > 0 && format >= HORO_FORMAT_GML && format <= HORO_FORMAT_JSON)
        return horo_text_fail_at(draft->text, 0,
                                 "%s has no columns; give weight as the name of a key",
                                 horo_format_titles[format]);
    return HORO_OK;
}

static horo_status open_text(horo_text *text, const char *path, const horo_read_options *options,
                             horo_run *run)
{
    HORO_TRY(horo_text_open(text, path, run));
    text->has_no_comments = options->comments == HORO_NO;
    return options->encoding ? horo_text_set_encoding(text, horo_span_of(options->encoding))
                             : HORO_OK;
}

static horo_status read_draft(horo_draft *draft)
{
    horo_run *run = draft->text->run;
    bool by_name = false;
    if (draft->format == HORO_FORMAT_UNSTATED)
        HORO_TRY(horo_format_to_read(draft->text, &draft->format, &by_name));
    HORO_TRY(check_options(draft));
    const horo_status status = readers[draft->format](draft);
    const size_t length = strlen(run->message);
    if (status == HORO_FAILED && by_name)
        snprintf(run->message + length, sizeof run->message - length,
                 " (the name suggests %s; format = \"edgelist\" or another overrules that)",
                 horo_format_titles[draft->format]);
    return status;
}

static void release_draft(horo_draft *draft)
{
    horo_graph_release(&draft->graph);
}

static horo_status read_unfinished(const char *path, const horo_read_options *options,
                                   horo_run *run, horo_graph *graph, horo_read_report *report)
{
    horo_text text HORO_SCOPED_TEXT = {0}, nodes HORO_SCOPED_TEXT = {0};
    horo_draft draft __attribute__((cleanup(release_draft))) = {
        &text, options, options->format, .weight_source = "the edge's weight"};
    HORO_TRY(open_text(&text, path, options, run));
    HORO_TRY(read_draft(&draft));
    if (options->nodes) {
        HORO_TRY(open_text(&nodes, options->nodes, options, run));
        HORO_TRY(horo_read_nodes(&draft, &nodes, '\0'));
    }
    return horo_settle_draft(&draft, graph, report);
}

/* The draft is freed before the adjacency arrays are built, which lowers the peak. */
horo_status horo_read_graph(const char *path, const horo_read_options *options, horo_run *run,
                            horo_graph *graph, horo_read_report *report)
{
    HORO_TRY(read_unfinished(path, options, run, graph, report));
    return horo_graph_finish(graph, run);
}
