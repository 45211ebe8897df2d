#include "io/write.h"

#include "io/rows.h"
#include "io/writers/writers.h"

static horo_status (*const writers[HORO_FORMATS])(horo_writer *writer) = {
    [HORO_FORMAT_EDGE_LIST] = horo_write_edge_list,
    [HORO_FORMAT_NCOL] = horo_write_ncol,
    [HORO_FORMAT_CSV] = horo_write_edge_table,
    [HORO_FORMAT_GML] = horo_write_gml,
    [HORO_FORMAT_GRAPHML] = horo_write_graphml,
    [HORO_FORMAT_GEXF] = horo_write_gexf,
    [HORO_FORMAT_PAJEK] = horo_write_pajek,
    [HORO_FORMAT_DOT] = horo_write_dot,
    [HORO_FORMAT_MATRIX_MARKET] = horo_write_matrix_market,
    [HORO_FORMAT_JSON] = horo_write_node_link,
};

horo_status horo_write_graph(const horo_graph *graph, const char *path, horo_format format,
                             const char *nodes, horo_run *run)
{
    if (format == HORO_FORMAT_UNSTATED)
        HORO_TRY(horo_format_to_write(path, run, &format));
    if (!writers[format])
        return horo_fail(run, "horo reads %s, but does not write it", horo_format_titles[format]);
    if (nodes && (format != HORO_FORMAT_CSV || strcmp(nodes, path) == 0))
        return horo_fail(run,
                         "a table of nodes goes beside a .csv file of edges, under another name");
    horo_output output HORO_SCOPED_OUTPUT = {0}, second HORO_SCOPED_OUTPUT = {0};
    HORO_TRY(horo_output_open(&output, path, run));
    HORO_TRY(
        writers[format](&(horo_writer){graph, &output, format, .has_node_table = nodes != NULL}));
    if (nodes && output.error == 0) {
        HORO_TRY(horo_output_open(&second, nodes, run));
        HORO_TRY(horo_write_node_table(&(horo_writer){graph, &second, .format = format}));
        HORO_TRY(horo_output_commit(&second));
    }
    return horo_output_commit(&output);
}

static void write_quoted(horo_output *output, const char *opening, horo_span text)
{
    horo_output_text(output, opening);
    for (const char *quote = NULL; (quote = memchr(text.bytes, '"', text.length));) {
        const size_t length = (size_t)(quote - text.bytes) + 1;
        horo_output_span(output, horo_span_slice(text, 0, length));
        horo_output_text(output, "\"");
        text = horo_span_slice(text, length, text.length);
    }
    horo_output_span(output, text);
    horo_output_text(output, "\"");
}

bool horo_needs_quotes(horo_span text)
{
    /* A comment sign, a byte-order mark or a no-break space would be dropped on reading. */
    return text.length == 0 || strchr("#%", text.bytes[0]) ||
           horo_span_starts(text, "\xEF\xBB\xBF") ||
           memmem(text.bytes, text.length, "\xC2\xA0", 2) || horo_span_has_any(text, " \t\n,;\"");
}

void horo_write_field(horo_output *output, horo_span text)
{
    if (horo_needs_quotes(text))
        write_quoted(output, "\"", text);
    else
        horo_output_span(output, text);
}

void horo_write_cell(horo_output *output, horo_span text, bool is_value)
{
    if (horo_span_has_any(text, "\r"))
        horo_output_refuse(output, "CSV cannot hold the carriage return in", text);
    if (horo_needs_guard(text))
        write_quoted(output, "\"'", text);
    else if (is_value && horo_looks_like_number(text))
        write_quoted(output, "\"", text);
    else
        horo_write_field(output, text);
}
