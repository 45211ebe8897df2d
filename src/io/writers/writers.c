#include "io/writers/writers.h"

#include "core/number.h"
#include "core/utf8.h"

#include <stdio.h>

horo_status horo_write_each(const horo_writer *writer, int32_t count, horo_item_writer *write)
{
    for (int32_t item = 0; item < count && writer->output->error == 0; item++) {
        HORO_TRY(horo_step(writer->output->run, "writing", (size_t)item, (size_t)count));
        write(writer, item);
    }
    return HORO_OK;
}

void horo_write_escaped(const horo_writer *writer, horo_span text, horo_escape *escape)
{
    size_t written = 0;
    for (size_t at = 0; at < text.length;) {
        const size_t start = at;
        horo_spare spare;
        const int32_t code = horo_utf8_next(text, &at);
        const char *spelling = escape(code, &spare);
        if (!spelling)
            continue;
        if (!*spelling) {
            char cause[80];
            snprintf(cause, sizeof cause, "%s cannot hold the character U+%04X in",
                     horo_format_titles[writer->format], (unsigned)code);
            horo_output_refuse(writer->output, cause, text);
        }
        horo_output_span(writer->output, horo_span_slice(text, written, start));
        horo_output_text(writer->output, spelling);
        written = at;
    }
    horo_output_span(writer->output, horo_span_slice(text, written, text.length));
}

void horo_write_string(const horo_writer *writer, horo_span text, horo_escape *escape)
{
    horo_output_text(writer->output, "\"");
    horo_write_escaped(writer, text, escape);
    horo_output_text(writer->output, "\"");
}

void horo_write_name(const horo_writer *writer, horo_vertex v, horo_escape *escape)
{
    horo_name_space space;
    horo_write_string(writer, horo_vertex_name(writer->graph, v, &space), escape);
}

const char *horo_numeric_entity(int32_t code, horo_spare *spare)
{
    snprintf(spare->text, sizeof spare->text, "&#%d;", code);
    return spare->text;
}

const char *horo_escape_xml(int32_t code, horo_spare *spare)
{
    if (code == '\t' || code == '\n' || code == '\r')
        return horo_numeric_entity(code, spare);
    if (code < ' ' || code == 0xFFFE || code == 0xFFFF)
        return "";
    return code == '&'   ? "&amp;"
           : code == '<' ? "&lt;"
           : code == '>' ? "&gt;"
           : code == '"' ? "&quot;"
                         : NULL;
}

void horo_write_real(horo_output *output, double value)
{
    horo_output_text(output, horo_format_number(value).text);
}

void horo_write_number(horo_output *output, horo_span number)
{
    double value = 0;
    if (horo_is_plain_integer(number) || !horo_parse_number(number, '.', &value))
        horo_output_span(output, number);
    else
        horo_write_real(output, value);
}

bool horo_has_parallel_edges(const horo_graph *graph)
{
    const horo_arcs *arcs = &graph->out;
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        for (size_t arc = arcs->first[v] + 1; arc < arcs->first[v + 1]; arc++)
            if (arcs->target[arc] == arcs->target[arc - 1] &&
                arcs->edge[arc] != arcs->edge[arc - 1])
                return true;
    return false;
}

void horo_notice_lost_attributes(const horo_writer *writer)
{
    if (writer->graph->vertex_attributes.keys.count + writer->graph->edge_attributes.keys.count > 0)
        horo_notify(writer->output->run,
                    "%s: %s holds no attributes; a .graphml or .gml file keeps them",
                    writer->output->path, horo_format_titles[writer->format]);
}

horo_status horo_notice_lost_vertices(const horo_writer *writer, const char *remedy)
{
    const horo_graph *graph = writer->graph;
    const horo_output *output = writer->output;
    horo_vertex isolated = 0;
    bool suffice = false;
    HORO_TRY(horo_edges_suffice(graph, &suffice));
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        isolated += horo_degree(graph, v, HORO_BOTH) == 0;
    if (remedy && isolated > 0)
        horo_notify(output->run, "%s: the edges leave out %d of the %d vertices; %s", output->path,
                    isolated, graph->vertex_count, remedy);
    else if (remedy && !suffice)
        horo_notify(output->run, "%s: the edges do not give the order of the vertices; %s",
                    output->path, remedy);
    if (horo_has_parallel_edges(graph))
        horo_notify(output->run, "%s: it has parallel edges; read it with repeats = \"keep\"",
                    output->path);
    return HORO_OK;
}
