#include "core/number.h"
#include "io/write.h"
#include "timedep/files/settings.h"

static horo_status write_text(horo_output *output, horo_span text, bool guarded)
{
    if (horo_span_has_any(text, "\r\n"))
        return horo_fail(
            output->run,
            "the text that starts '%.*s' has a line break, which this file cannot hold",
            HORO_SHOW(horo_span_slice(text, 0, strcspn(text.bytes, "\r\n"))));
    if (!guarded) {
        horo_write_field(output, text);
        return HORO_OK;
    }
    horo_arena scratch HORO_SCOPED = {0};
    horo_buffer field = {.arena = &scratch};
    horo_buffer_add(&field, horo_span_of("'"));
    horo_buffer_add(&field, text);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_write_field(output, horo_buffer_span(&field));
    return HORO_OK;
}

static bool needs_guard(horo_span text)
{
    return text.length == 0 || (strchr("=+-@#' \t", text.bytes[0]) && !horo_is_plain_integer(text));
}

horo_status horo_write_guarded(horo_output *output, horo_span text)
{
    return write_text(output, text, needs_guard(text));
}

static horo_status write_value(horo_output *output, horo_value value)
{
    horo_output_text(output, ",");
    if (value.kind == HORO_VALUE_TEXT)
        return write_text(output, value.text,
                          needs_guard(value.text) || horo_looks_like_number(value.text));
    horo_output_span(output, value.text);
    return HORO_OK;
}

static horo_status write_vertex(const horo_graph *graph, horo_vertex v, horo_output *output)
{
    const horo_attributes *attributes = &graph->vertex_attributes;
    horo_name_space space;
    horo_output_text(output, "# vertex,");
    HORO_TRY(horo_write_guarded(output, horo_vertex_name(graph, v, &space)));
    for (int32_t key = 0; key < attributes->keys.count; key++)
        HORO_TRY(write_value(output, horo_attribute_get(attributes, key, v)));
    horo_output_text(output, "\n");
    return HORO_OK;
}

horo_status horo_write_vertex_lines(const horo_graph *graph, horo_output *output)
{
    const horo_strings *keys = &graph->vertex_attributes.keys;
    bool suffice = false;
    if (keys->count == 0)
        HORO_TRY(horo_edges_suffice(graph, &suffice));
    for (int32_t key = 0; key < keys->count; key++) {
        horo_output_text(output, key == 0 ? "# attributes," : ",");
        HORO_TRY(horo_write_guarded(output, horo_strings_get(keys, key)));
    }
    horo_output_text(output, keys->count > 0 ? "\n" : "");
    for (horo_vertex v = 0; v < graph->vertex_count && !suffice; v++) {
        HORO_TRY(horo_step(output->run, "writing", (size_t)v, 0));
        HORO_TRY(write_vertex(graph, v, output));
    }
    return HORO_OK;
}
