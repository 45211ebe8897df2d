#include "io/write.h"

horo_status horo_write_graph(const horo_graph *graph, const char *path, horo_format format,
                             horo_run *run)
{
    if (format == HORO_FORMAT_UNSTATED)
        HORO_TRY(horo_format_to_write(path, run, &format));
    horo_output output HORO_SCOPED_OUTPUT = {0};
    HORO_TRY(horo_output_open(&output, path, run));
    HORO_TRY(format == HORO_FORMAT_GML ? horo_write_gml(graph, &output)
                                       : horo_write_edge_list(graph, &output));
    return horo_output_commit(&output);
}

void horo_write_field(horo_output *output, horo_span text)
{
    /* A comment sign, a byte-order mark or a no-break space would be dropped on reading. */
    const bool could_be_skipped = strchr("#%\xEF", text.bytes[0]) || strstr(text.bytes, "\xC2\xA0");
    if (!could_be_skipped && !horo_span_has_any(text, " \t,;\"")) {
        horo_output_span(output, text);
        return;
    }
    horo_output_text(output, "\"");
    for (size_t i = 0; i < text.length; i++)
        horo_output_span(output, text.bytes[i] == '"' ? horo_span_of("\"\"")
                                                      : horo_span_slice(text, i, i + 1));
    horo_output_text(output, "\"");
}
