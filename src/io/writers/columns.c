/* Which attributes are written, under which names and types. */
#include "core/number.h"
#include "io/writers/writers.h"

int horo_column_type_of(const horo_attributes *attributes, int32_t key, int32_t count)
{
    bool has_text = false, has_number = false, has_fraction = false;
    for (int32_t item = 0; item < count; item++) {
        const horo_value value = horo_attribute_get(attributes, key, item);
        has_text |= value.kind == HORO_VALUE_TEXT;
        has_number |= value.kind == HORO_VALUE_NUMBER;
        has_fraction |= value.kind == HORO_VALUE_NUMBER && !horo_is_plain_integer(value.text);
    }
    if (has_text)
        return has_number ? HORO_COLUMN_MIXED : HORO_COLUMN_TEXT;
    return has_fraction ? HORO_COLUMN_REAL : has_number ? HORO_COLUMN_INTEGER : -1;
}

static bool repeats_names(const horo_graph *graph, int32_t key)
{
    bool same = true;
    for (horo_vertex v = 0; v < graph->vertex_count && same; v++) {
        horo_name_space space;
        same = horo_span_equal(horo_attribute_get(&graph->vertex_attributes, key, v).text,
                               horo_vertex_name(graph, v, &space));
    }
    return same;
}

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/* A key of GML starts with a letter, and holds letters, digits and underscores. */
static void spell_plainly(horo_span key, horo_buffer *spelling)
{
    horo_buffer_add(spelling, horo_span_of(is_letter(key.bytes[0]) ? "" : "x"));
    for (size_t i = 0; i < key.length; i++) {
        const bool allowed =
            is_letter(key.bytes[i]) || (key.bytes[i] >= '0' && key.bytes[i] <= '9');
        horo_buffer_add(spelling, allowed ? horo_span_slice(key, i, i + 1) : horo_span_of("_"));
    }
}

static bool is_taken(const horo_columns *columns, horo_span name, horo_span own)
{
    bool taken =
        !horo_span_equal(name, own) && horo_strings_find(&columns->attributes->keys, name) >= 0;
    for (size_t column = 0; column < columns->count; column++)
        taken |= horo_span_equal(columns->list[column].name, name);
    return taken;
}

static horo_span spell(const horo_writer *writer, const horo_columns *columns, horo_span key,
                       const char *const *reserved)
{
    horo_output *output = writer->output;
    horo_buffer spelling = {.arena = &output->arena};
    if (writer->format == HORO_FORMAT_GML)
        spell_plainly(key, &spelling);
    else
        horo_buffer_add(&spelling, key);
    while (!output->arena.failed && (horo_span_is_one_of(horo_buffer_span(&spelling), reserved) ||
                                     is_taken(columns, horo_buffer_span(&spelling), key)))
        horo_buffer_add(&spelling, horo_span_of("_"));
    const horo_span name = horo_buffer_span(&spelling);
    if (!horo_span_equal(key, name))
        horo_notify(output->run, "%s: the attribute '%.*s' is written as '%.*s'", output->path,
                    HORO_SHOW(key), HORO_SHOW(name));
    return name;
}

horo_status horo_plan_columns(horo_writer *writer, bool of_edges, const char *const *reserved,
                              const int32_t *skipped, size_t skipped_count)
{
    const horo_graph *graph = writer->graph;
    const horo_attributes *attributes =
        of_edges ? &graph->edge_attributes : &graph->vertex_attributes;
    horo_arena *arena = &writer->output->arena;
    horo_columns *columns = of_edges ? &writer->edges : &writer->nodes;
    *columns = (horo_columns){
        attributes, .list = horo_take(arena, (size_t)attributes->keys.count, sizeof(horo_column))};
    for (int32_t key = 0; key < attributes->keys.count && !arena->failed; key++) {
        const horo_span name = horo_strings_get(&attributes->keys, key);
        const int type = horo_column_type_of(attributes, key,
                                             of_edges ? graph->edge_count : graph->vertex_count);
        bool is_skipped = type < 0 || (!of_edges && horo_span_is_one_of(name, reserved) &&
                                       repeats_names(graph, key));
        for (size_t i = 0; i < skipped_count; i++)
            is_skipped |= skipped[i] == key;
        if (is_skipped)
            continue;
        const horo_column column = {key, spell(writer, columns, name, reserved),
                                    (horo_column_type)type};
        columns->list[columns->count++] = column;
    }
    return arena->failed ? HORO_NO_MEMORY : HORO_OK;
}

const char *horo_xml_type(const horo_writer *writer, const horo_column *column)
{
    if (column->type == HORO_COLUMN_MIXED)
        horo_notify(writer->output->run,
                    "%s: '%.*s' has both numbers and text, and is written as text",
                    writer->output->path, HORO_SHOW(column->name));
    return column->type == HORO_COLUMN_INTEGER ? "long"
           : column->type == HORO_COLUMN_REAL  ? "double"
                                               : "string";
}
