#include "core/number.h"
#include "timedep/files/settings.h"

horo_span horo_unguarded(const horo_network_settings *settings, horo_span field)
{
    return horo_span_slice(field, settings->is_marked && horo_span_starts(field, "'"),
                           field.length);
}

static horo_span after(horo_span line, size_t length)
{
    return horo_span_slice(line, length, line.length);
}

static horo_status read_mark(horo_network_settings *settings, horo_span rest)
{
    horo_text *text = settings->table->text;
    const size_t length = strlen(HORO_NETWORK_VERSION);
    if (!horo_span_starts(rest, HORO_NETWORK_VERSION) ||
        (rest.length > length && !strchr("\" \t,;", rest.bytes[length])))
        return horo_text_fail(text, "a newer horo wrote this file; upgrade to read it");
    if (settings->is_marked)
        return HORO_OK;
    settings->is_marked = true;
    HORO_TRY(horo_rows_start(&settings->rows, text, ','));
    settings->rows.keep_empty = settings->rows.keep_guards = true;
    return HORO_OK;
}

static horo_status read_choice(horo_network_settings *settings, horo_choice *choice)
{
    const horo_span value = settings->rows.field[0];
    if (!horo_span_is(value, "true") && !horo_span_is(value, "false"))
        return horo_text_fail(settings->table->text, "expected true or false, not '%.*s'",
                              HORO_SHOW(value));
    if (*choice == HORO_UNSTATED)
        *choice = horo_span_is(value, "true") ? HORO_YES : HORO_NO;
    return HORO_OK;
}

static horo_status read_exact(horo_network_settings *settings)
{
    return read_choice(settings, &settings->table->options.exact);
}

static horo_status read_waiting(horo_network_settings *settings)
{
    return read_choice(settings, &settings->table->options.waiting);
}

static horo_status read_period(horo_network_settings *settings)
{
    horo_timetable *table = settings->table;
    if (table->options.period && table->period_line == 0)
        return HORO_OK;
    horo_buffer kept = {.arena = &table->text->arena};
    horo_buffer_add(&kept, settings->rows.field[0]);
    table->options.period = kept.bytes;
    table->period_line = table->text->line_number;
    return kept.bytes ? HORO_OK : HORO_NO_MEMORY;
}

static horo_status read_unit(horo_network_settings *settings)
{
    const horo_span value = settings->rows.field[0];
    double unit = 0;
    if (!horo_parse_number(value, horo_span_has_any(value, ",") ? ',' : '.', &unit) || unit <= 0)
        return horo_text_fail(settings->table->text,
                              "the unit must be a number of seconds above 0, not '%.*s'",
                              HORO_SHOW(value));
    if (settings->table->options.unit == 0)
        settings->table->options.unit = unit;
    return HORO_OK;
}

static horo_status read_keys(horo_network_settings *settings)
{
    horo_text *text = settings->table->text;
    settings->keys = (horo_strings){0};
    for (size_t i = 0; i < settings->rows.count; i++) {
        const horo_span key = horo_unguarded(settings, settings->rows.field[i]);
        const int32_t number = horo_strings_add(&settings->keys, &text->arena, key);
        if (number < 0)
            return HORO_NO_MEMORY;
        if ((size_t)number != i || key.length == 0)
            return horo_text_fail(text, "attribute %zu needs a name of its own", i + 1);
    }
    return HORO_OK;
}

static horo_status read_value(horo_network_settings *settings, horo_vertex v, size_t column)
{
    horo_graph *graph = &settings->table->draft;
    const horo_span field = settings->rows.field[column], text = horo_unguarded(settings, field);
    horo_value value =
        text.length < field.length ? (horo_value){HORO_VALUE_TEXT, text} : horo_bare_value(text);
    /* A spreadsheet may have given a coordinate a decimal comma. */
    char pointed[64];
    double number = 0;
    const char *comma = memchr(field.bytes, ',', field.length);
    if (comma && field.length <= sizeof pointed && horo_parse_number(field, ',', &number)) {
        memcpy(pointed, field.bytes, field.length);
        pointed[comma - field.bytes] = '.';
        value = (horo_value){HORO_VALUE_NUMBER, {pointed, field.length}};
    }
    if (value.kind == HORO_VALUE_MISSING)
        return HORO_OK;
    return horo_attribute_set(&graph->vertex_attributes, &graph->arena,
                              horo_strings_get(&settings->keys, (int32_t)column - 1), v, value,
                              settings->table->text->run);
}

static horo_status read_vertex(horo_network_settings *settings)
{
    horo_text *text = settings->table->text;
    const horo_span name = horo_unguarded(settings, settings->rows.field[0]);
    if (name.length == 0 || settings->rows.count > (size_t)settings->keys.count + 1)
        return horo_text_fail(text, "a vertex line must hold a name, and at most %d values",
                              settings->keys.count);
    horo_vertex v = 0;
    HORO_TRY(horo_graph_add_named(&settings->table->draft, name, text->run, &v));
    if (v != settings->listed_vertices++)
        return horo_text_fail(text, "the vertex '%.*s' is listed twice", HORO_SHOW(name));
    for (size_t column = 1; column < settings->rows.count; column++)
        HORO_TRY(read_value(settings, v, column));
    return HORO_OK;
}

typedef struct {
    const char *start;
    horo_status (*read)(horo_network_settings *settings);
    bool is_list;
} setting;

static const setting known_settings[] = {
    {"# vertex", read_vertex, true},  {"# attributes", read_keys, true},
    {"# period", read_period, false}, {"# unit", read_unit, false},
    {"# exact", read_exact, false},   {"# waiting", read_waiting, false},
};

/* Whether `rest`, which follows a setting's name, starts with a separator; if so it is cut off. */
static bool cut_separator(horo_span *rest, char *separator)
{
    *rest = after(*rest, horo_span_starts(*rest, "\""));
    while (horo_span_starts(*rest, " "))
        *rest = after(*rest, 1);
    if (rest->length == 0 || !strchr(",;\t:=", rest->bytes[0]))
        return false;
    *separator = (char)(strchr(":=", rest->bytes[0]) ? ',' : rest->bytes[0]);
    *rest = after(*rest, 1);
    return true;
}

static horo_status read_known(horo_network_settings *settings, const setting *known, horo_span rest,
                              bool too_late)
{
    horo_text *text = settings->table->text;
    if (too_late)
        return horo_text_fail(text, "'%s' must come before the rows", known->start);
    HORO_TRY(horo_rows_split_exactly(&settings->rows, rest));
    if (settings->rows.count == 0 || (settings->rows.count > 1 && !known->is_list))
        return horo_text_fail(text, "'%s' must be followed by %s", known->start,
                              known->is_list ? "a name" : "one value");
    return known->read(settings);
}

horo_status horo_read_setting(horo_network_settings *settings, horo_span line, bool too_late,
                              bool *is_comment)
{
    line = horo_span_trim(line);
    const horo_span bare = after(line, horo_span_starts(line, "\"")); /* a spreadsheet's quote */
    const bool is_mark = !too_late && horo_span_starts(bare, HORO_NETWORK_MARK);
    *is_comment =
        is_mark || horo_is_comment(line) || (settings->is_marked && horo_span_starts(bare, "#"));
    if (is_mark)
        return read_mark(settings, after(bare, strlen(HORO_NETWORK_MARK)));
    const size_t count = sizeof known_settings / sizeof *known_settings;
    for (size_t i = 0; *is_comment && settings->is_marked && i < count; i++) {
        if (!horo_span_starts(bare, known_settings[i].start))
            continue;
        horo_span rest = after(bare, strlen(known_settings[i].start));
        if (cut_separator(&rest, &settings->rows.separator))
            return read_known(settings, &known_settings[i], rest, too_late);
    }
    return HORO_OK;
}
