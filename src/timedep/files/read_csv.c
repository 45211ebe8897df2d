/* A table with a row for each point. The rows that agree in `from`, `to` and `arc` are one arc. */
#include "io/headings.h"
#include "io/integer_names.h"
#include "io/lookalikes.h"
#include "timedep/files/settings.h"
#include "timedep/roads/clock.h"

enum {
    FROM,
    TO,
    TIME,
    DELAY,
    ARC, /* optional */
    ROLES,
    MOST_HEADINGS = 4
};

static const char *const headings[ROLES][MOST_HEADINGS] = {
    {"from", "source", "tail", "u"},
    {"to", "target", "head", "v"},
    {"time", "departure", "t"},
    {"delay", "duration", "travel_time", "travel time"},
    {"arc"},
};

typedef struct {
    horo_timetable *table;
    horo_network_settings settings;
    horo_rows rows;
    size_t column[ROLES], width; /* SIZE_MAX where there is none; the width is 0 before any row */
    horo_strings arcs;           /* the two ends and the label of each */
    horo_buffer key;
} reader;

static size_t role_of(horo_span heading)
{
    for (size_t role = 0; role < ROLES; role++)
        for (size_t i = 0; i < MOST_HEADINGS && headings[role][i]; i++)
            if (horo_span_is(heading, headings[role][i]))
                return role;
    return ROLES;
}

static horo_status read_header(reader *state)
{
    const horo_rows *rows = &state->rows;
    for (size_t column = 0; column < rows->count; column++) {
        const size_t role = role_of(rows->field[column]);
        if (role < ROLES && state->column[role] != SIZE_MAX)
            return horo_text_fail(rows->text, "columns %zu and %zu are both headed as '%s'",
                                  state->column[role] + 1, column + 1, headings[role][0]);
        if (role < ROLES)
            state->column[role] = column;
    }
    for (size_t role = 0; role < ARC; role++)
        if (state->column[role] == SIZE_MAX)
            return horo_text_fail(rows->text,
                                  "no column is headed '%s'; the first row must be the header "
                                  "from,to,time,delay",
                                  headings[role][0]);
    return HORO_OK;
}

static horo_span field_of(const reader *state, size_t role)
{
    const size_t column = state->column[role];
    return column < state->rows.count ? state->rows.field[column] : horo_span_of("");
}

static horo_status find_arc(reader *state, horo_edge *arc)
{
    horo_timetable *table = state->table;
    horo_vertex end[2];
    for (size_t role = FROM; role <= TO; role++) {
        const horo_span name = horo_unguarded(&state->settings, field_of(state, role));
        if (name.length == 0)
            return horo_text_fail(table->text, "the row has no '%s'", headings[role][0]);
        HORO_TRY(horo_graph_add_named(&table->draft, name, table->text->run, &end[role]));
    }
    state->key.length = 0;
    horo_buffer_add(&state->key, (horo_span){(const char *)end, sizeof end});
    horo_buffer_add(&state->key, field_of(state, ARC));
    *arc = horo_strings_add(&state->arcs, &table->text->arena, horo_buffer_span(&state->key));
    if (*arc < 0 || table->text->arena.failed)
        return HORO_NO_MEMORY;
    return *arc < table->draft.edge_count ? HORO_OK
                                          : horo_timetable_add_arc(table, end[FROM], end[TO]);
}

static horo_status read_point(reader *state)
{
    horo_text *text = state->table->text;
    if (state->rows.count > state->width)
        return horo_text_fail(text,
                              "the row has %zu fields but the first has %zu; put names that hold "
                              "the separator in quotes, and write decimals with a point",
                              state->rows.count, state->width);
    for (size_t role = TO; role <= DELAY; role++)
        if (field_of(state, role).length == 0)
            return horo_text_fail(text, "the row has no '%s'", headings[role][0]);
    horo_edge arc = 0;
    HORO_TRY(find_arc(state, &arc));
    return horo_timetable_add_point(state->table, arc, field_of(state, TIME),
                                    field_of(state, DELAY));
}

static bool is_time(horo_span field)
{
    int64_t milliseconds = 0;
    return horo_looks_like_number(field) || horo_parse_clock(field, &milliseconds);
}

static horo_status read_first_row(reader *state)
{
    horo_rows *rows = &state->rows;
    const bool is_point = rows->count == ARC && is_time(rows->field[TIME]);
    if (!is_point && horo_lacks_first_heading(rows))
        HORO_TRY(horo_add_first_heading(rows));
    state->width = rows->count;
    for (size_t role = 0; role < ROLES; role++)
        state->column[role] = is_point && role < ARC ? role : SIZE_MAX;
    return is_point ? read_point(state) : read_header(state);
}

/* The vertex lines may fill all of the sample by which the separator was guessed. */
static void take_separator(reader *state, horo_span header)
{
    for (const char *separator = ",;\t"; *separator; separator++)
        if (memchr(header.bytes, *separator, header.length))
            state->rows.separator = *separator;
}

static horo_status read_line(reader *state, horo_span line)
{
    bool is_comment = false;
    HORO_TRY(horo_read_setting(&state->settings, line, state->width > 0, &is_comment));
    if (is_comment)
        return HORO_OK;
    if (state->width == 0 && state->settings.is_marked)
        take_separator(state, line);
    state->rows.keep_guards = state->settings.is_marked;
    state->table->allows_comma = state->rows.separator != ',';
    HORO_TRY(horo_rows_split(&state->rows, line));
    if (state->rows.count == 0)
        return HORO_OK;
    return state->width == 0 ? read_first_row(state) : read_point(state);
}

horo_status horo_read_network_csv(horo_timetable *table)
{
    horo_text *text = table->text;
    reader state = {table, {.table = table}, .key = {.arena = &text->arena}};
    HORO_TRY(horo_rows_start_edges(&state.rows, text, 0));
    /* Settings would pass for a title, above all once a spreadsheet has quoted them. */
    if (!horo_is_comment(horo_text_peek(text)) && !horo_span_starts(horo_text_peek(text), "\"#"))
        HORO_TRY(horo_skip_title(&state.rows, false));
    state.rows.keep_empty = table->allows_jumps = true;
    for (;;) {
        horo_span line;
        HORO_TRY(horo_text_line(text, &line));
        if (!line.bytes)
            break;
        HORO_TRY(read_line(&state, line));
    }
    if (state.width == 0)
        return horo_text_fail(text, "there is no row, not even the header from,to,time,delay");
    table->jumps_are_doubtful = !state.settings.is_marked && state.column[ARC] == SIZE_MAX;
    if (state.settings.listed_vertices > 0)
        return HORO_OK;
    HORO_TRY(horo_notice_lookalikes(text, &table->draft.names));
    return horo_order_by_integer_names(&table->draft, &text->arena, &table->order);
}
