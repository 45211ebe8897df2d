#include "io/rows.h"

#include "core/number.h"
#include "io/separator.h"
#include "io/words.h"

static bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static bool separates(char c, char separator)
{
    return separator == ' ' ? is_blank(c) : c == separator;
}

bool horo_is_comment(horo_span line)
{
    size_t at = 0;
    while (at < line.length && is_blank(line.bytes[at]))
        at++;
    return at < line.length && (line.bytes[at] == '#' || line.bytes[at] == '%');
}

bool horo_looks_like_number(horo_span field)
{
    double value = 0;
    return horo_parse_number(field, '.', &value) || horo_parse_number(field, ',', &value);
}

bool horo_needs_guard(horo_span text)
{
    size_t at = 0;
    while (at < text.length && text.bytes[at] == '\'')
        at++;
    while (at < text.length && text.bytes[at] == ' ')
        at++;
    return at < text.length && strchr("=+-@\t\r", text.bytes[at]) && !horo_is_plain_integer(text);
}

/* Excel takes a first line such as sep=; for the separator. */
static horo_status read_stated_separator(horo_text *text, char *separator)
{
    horo_span rest = horo_text_peek(text), line = horo_cut_line(&rest);
    if (line.length != strlen("sep=;") || !horo_span_starts(line, "sep=") ||
        !strchr("\t;,|", line.bytes[line.length - 1]))
        return HORO_OK;
    if (!*separator)
        *separator = line.bytes[line.length - 1];
    return horo_text_line(text, &line);
}

static horo_status start(horo_rows *rows, horo_text *text, char separator, bool of_edges)
{
    if (text->line_number == 0)
        HORO_TRY(read_stated_separator(text, &separator));
    if (!separator)
        separator = horo_detect_separator(horo_text_peek(text), !text->has_no_comments, of_edges);
    *rows = (horo_rows){text, separator, .joined = {.arena = &text->arena},
                        .number = {.arena = &text->arena}};
    return HORO_OK;
}

horo_status horo_rows_start(horo_rows *rows, horo_text *text, char separator)
{
    return start(rows, text, separator, false);
}

horo_status horo_rows_start_edges(horo_rows *rows, horo_text *text, char separator)
{
    return start(rows, text, separator, true);
}

static size_t skip_padding(horo_span line, size_t at, char separator)
{
    while (at < line.length && is_blank(line.bytes[at]) &&
           (separator != '\t' || line.bytes[at] != '\t'))
        at++;
    return at;
}

/* Whether the line ends inside a quoted field, given whether it starts inside one. */
static bool ends_quoted(horo_span line, char separator, bool quoted)
{
    if (!memchr(line.bytes, '"', line.length))
        return quoted;
    bool may_open = true;
    for (size_t i = 0; i < line.length; i++)
        if (line.bytes[i] == '"')
            quoted = !quoted && may_open;
        else if (!quoted)
            may_open = line.bytes[i] == separator || (may_open && is_blank(line.bytes[i]));
    return quoted;
}

/* Between blanks, a quote that stays open is more likely a slip than a name of two lines. */
static bool runs_on(const horo_rows *rows, horo_span line)
{
    return rows->separator != ' ' && !horo_rows_skips(rows, line) &&
           ends_quoted(line, rows->separator, false);
}

horo_status horo_rows_line(horo_rows *rows, horo_span *line)
{
    HORO_TRY(horo_text_line(rows->text, line));
    rows->line = rows->text->line_number;
    if (!line->bytes || !runs_on(rows, *line))
        return HORO_OK;
    rows->joined.length = 0;
    horo_buffer_add(&rows->joined, *line);
    do {
        HORO_TRY(horo_text_line(rows->text, line));
        if (!line->bytes || rows->joined.length > (size_t)HORO_MAX_LINE_BYTES)
            return horo_text_fail_at(rows->text, rows->line, "a quote opens here and never closes");
        horo_buffer_add(&rows->joined,
                        horo_span_of(rows->text->had_mark ? "\n\xEF\xBB\xBF" : "\n"));
        horo_buffer_add(&rows->joined, *line);
    } while (ends_quoted(*line, rows->separator, true));
    *line = horo_buffer_span(&rows->joined);
    return rows->text->arena.failed ? HORO_NO_MEMORY : HORO_OK;
}

/* The field is never longer than its quoted form, so it fits at the same offset of `unquoted`. */
static horo_status cut_quoted(horo_rows *rows, horo_span line, char separator, size_t *at,
                              horo_span *field)
{
    rows->unquoted = horo_grow(&rows->text->arena, rows->unquoted, line.length, 1);
    if (!rows->unquoted)
        return HORO_NO_MEMORY;
    char *bytes = rows->unquoted + *at;
    size_t length = 0, i = *at + 1;
    for (;; bytes[length++] = line.bytes[i++]) {
        if (i == line.length)
            return horo_text_fail(rows->text, "a quote opens and does not close on this line");
        if (line.bytes[i] == '"' && (++i == line.length || line.bytes[i] != '"'))
            break;
    }
    *field = (horo_span){bytes, length};
    *at = separator == ' ' ? i : skip_padding(line, i, separator);
    if (*at < line.length && !separates(line.bytes[*at], separator))
        return horo_text_fail_at(
            rows->text, horo_span_has_any(line, "\n") ? rows->line : rows->text->line_number,
            "text follows the closing quote of \"%.*s\"; write a quote inside quotes as \"\"",
            HORO_SHOW(*field));
    return HORO_OK;
}

/* Text pasted from the web brings no-break spaces, which would make a second vertex of one name. */
static horo_span trim_padding(horo_span field)
{
    const char *const no_break = "\xC2\xA0";
    for (field = horo_span_trim(field); horo_span_starts(field, no_break);)
        field = horo_span_trim(horo_span_slice(field, strlen(no_break), field.length));
    while (horo_span_ends(field, no_break))
        field = horo_span_trim(horo_span_slice(field, 0, field.length - strlen(no_break)));
    return field;
}

static horo_span cut_bare(horo_span line, char separator, size_t *at)
{
    const size_t start = *at;
    while (*at < line.length && !separates(line.bytes[*at], separator))
        ++*at;
    return trim_padding(horo_span_slice(line, start, *at));
}

/* '@ann' is left alone: some programs quote names in that way. */
static bool is_guarded(const horo_rows *rows, horo_span field, bool is_quoted)
{
    return horo_span_starts(field, "'") && !rows->keep_guards && rows->separator != ' ' &&
           horo_needs_guard(field) && (is_quoted || !horo_span_ends(field, "'"));
}

static horo_status make_room(horo_rows *rows, size_t place)
{
    if (place == HORO_MAX_COLUMNS)
        return horo_text_fail(rows->text, "the row exceeds the limit of %d fields",
                              HORO_MAX_COLUMNS);
    if (place >= rows->room) {
        horo_arena *arena = &rows->text->arena;
        rows->field = horo_grow(arena, rows->field, 2 * place + 8, sizeof *rows->field);
        rows->is_quoted = horo_grow(arena, rows->is_quoted, 2 * place + 8, sizeof(bool));
        if (arena->failed)
            return HORO_NO_MEMORY;
        rows->room = 2 * place + 8;
    }
    return HORO_OK;
}

static horo_status place_field(horo_rows *rows, size_t place, horo_span field, bool is_quoted)
{
    HORO_TRY(make_room(rows, place));
    const bool guarded = is_guarded(rows, field, is_quoted);
    rows->field[place] = horo_span_slice(field, guarded, field.length);
    rows->is_quoted[place] = is_quoted || guarded;
    if (field.length > 0)
        rows->count = place + 1;
    return HORO_OK;
}

static bool is_all_quoted(const horo_rows *rows)
{
    for (size_t column = 0; column < rows->count; column++)
        if (!rows->is_quoted[column] && rows->field[column].length > 0)
            return false;
    return true;
}

static horo_status split_by(horo_rows *rows, horo_span line, char separator)
{
    rows->count = 0;
    for (size_t at = 0, place = 0; (at = skip_padding(line, at, separator)) < line.length; at++) {
        const bool is_quoted = line.bytes[at] == '"';
        horo_span field;
        if (is_quoted)
            HORO_TRY(cut_quoted(rows, line, separator, &at, &field));
        else
            field = cut_bare(line, separator, &at);
        if (field.length > 0 || is_quoted || separator != '\t' || rows->keep_empty)
            HORO_TRY(place_field(rows, place++, field, is_quoted));
    }
    rows->quotes_all = rows->header_is_quoted && is_all_quoted(rows);
    return HORO_OK;
}

/* `New York` alone on a row is one field, unless this file gives no sign of names with spaces. */
static bool may_split_at_blanks(const horo_rows *rows, horo_span line)
{
    const horo_span first = horo_cut_word(&line), second = horo_cut_word(&line);
    return (rows->separator == '\t' && !rows->saw_spaced_name && !rows->keep_empty) ||
           (horo_looks_like_number(first) && horo_looks_like_number(second));
}

static horo_status try_other_separators(horo_rows *rows, horo_span line)
{
    for (const char *other = HORO_SEPARATORS; *other && rows->count == 1; other++)
        if (*other != rows->separator && horo_has_outside_quotes(line, *other) &&
            (*other != ' ' || may_split_at_blanks(rows, line)))
            HORO_TRY(split_by(rows, line, *other));
    if (rows->count > 1 && !rows->noticed_separator) {
        rows->noticed_separator = true;
        horo_text_notify(rows->text, "split at another separator than the other rows");
    }
    return HORO_OK;
}

horo_status horo_rows_split_exactly(horo_rows *rows, horo_span line)
{
    return split_by(rows, line, rows->separator);
}

horo_status horo_rows_split(horo_rows *rows, horo_span line)
{
    HORO_TRY(split_by(rows, line, rows->separator));
    if (rows->count == 1)
        return try_other_separators(rows, horo_span_trim(line));
    for (size_t i = 0; i < rows->count && rows->separator == '\t'; i++)
        rows->saw_spaced_name |= horo_span_has_any(rows->field[i], " ");
    return HORO_OK;
}

horo_preview horo_preview_of(const horo_rows *rows)
{
    return (horo_preview){
        {rows->text, rows->separator, rows->keep_empty, .keep_guards = rows->keep_guards},
        .rest = horo_text_peek(rows->text)};
}

static horo_span cut_previewed_row(horo_preview *preview)
{
    const char separator = preview->rows.separator, *start = preview->rest.bytes;
    horo_span line = horo_cut_line(&preview->rest);
    preview->lines++;
    for (bool open = runs_on(&preview->rows, line); open && preview->rest.length > 0;
         preview->lines++) {
        line = horo_cut_line(&preview->rest);
        open = ends_quoted(line, separator, true);
    }
    return (horo_span){start, (size_t)(line.bytes - start) + line.length};
}

bool horo_preview_next(horo_preview *preview)
{
    horo_rows *rows = &preview->rows;
    preview->after_blank = false;
    while (preview->rest.length > 0) {
        const horo_span line = cut_previewed_row(preview);
        if (horo_rows_skips(rows, line))
            continue;
        const bool may_be_cut = preview->rest.length == 0 && !horo_text_peeks_all(rows->text);
        if (may_be_cut || split_by(rows, line, rows->separator) != HORO_OK)
            break;
        if (rows->count > 0)
            return true;
        preview->after_blank = true;
    }
    rows->count = preview->rest.length = 0;
    return false;
}

horo_status horo_rows_add_corner(horo_rows *rows)
{
    HORO_TRY(make_room(rows, rows->count));
    memmove(rows->field + 1, rows->field, rows->count * sizeof *rows->field);
    memmove(rows->is_quoted + 1, rows->is_quoted, rows->count++ * sizeof *rows->is_quoted);
    rows->field[0] = horo_span_of("");
    return HORO_OK;
}

horo_status horo_rows_take_header(horo_rows *rows, horo_span **names)
{
    horo_arena *arena = &rows->text->arena;
    rows->keep_empty = true;
    rows->header_is_quoted = is_all_quoted(rows);
    *names = horo_take(arena, rows->count, sizeof **names);
    for (size_t column = 0; column < rows->count && !arena->failed; column++) {
        horo_buffer name = {.arena = arena};
        horo_buffer_add(&name, rows->field[column]);
        (*names)[column] = horo_buffer_span(&name);
    }
    return arena->failed ? HORO_NO_MEMORY : HORO_OK;
}

bool horo_rows_marks_text(const horo_rows *rows, size_t column)
{
    return column < rows->count && rows->is_quoted[column] && !rows->quotes_all;
}

horo_value horo_rows_value(horo_rows *rows, size_t column)
{
    const horo_span field = horo_rows_field(rows, column);
    if (field.length > 0 && horo_rows_marks_text(rows, column))
        return (horo_value){HORO_VALUE_TEXT, field};
    const char *comma = memchr(field.bytes, ',', field.length);
    double number = 0;
    if (!comma || rows->separator != ';' || !horo_parse_number(field, ',', &number))
        return horo_bare_value(field);
    rows->number.length = 0;
    horo_buffer_add(&rows->number, field);
    if (rows->number.length > 0)
        rows->number.bytes[comma - field.bytes] = '.';
    return horo_bare_value(horo_buffer_span(&rows->number));
}

horo_status horo_rows_note_decimal_point(horo_rows *rows, horo_span weight)
{
    const char point = horo_span_has_any(weight, ",") ? ',' : '.';
    if (rows->decimal_point == point || !horo_span_has_any(weight, ".,"))
        return HORO_OK;
    if (rows->decimal_point)
        return horo_text_fail(rows->text,
                              "the weight '%.*s' has '%c' where earlier ones have '%c'; use one "
                              "decimal mark, and none between thousands",
                              HORO_SHOW(weight), point, rows->decimal_point);
    rows->decimal_point = point;
    if (point == ',' && rows->separator != ';')
        horo_text_notify(rows->text, "the comma in '%.*s' is read as a decimal mark",
                         HORO_SHOW(weight));
    return HORO_OK;
}
