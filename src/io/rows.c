#include "io/rows.h"

#include "core/number.h"
#include "io/words.h"

#include <inttypes.h>

enum {
    SAMPLE_ROWS = 100
};

/* In order of preference: a file with semicolons may well have commas in its numbers. */
static const char separators[] = "\t;, ";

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
    line = horo_span_trim(line);
    return line.length > 0 && (line.bytes[0] == '#' || line.bytes[0] == '%');
}

bool horo_looks_like_number(horo_span field)
{
    double value = 0;
    return horo_parse_number(field, '.', &value) || horo_parse_number(field, ',', &value);
}

/* Whether a space parts two names and a weight follows, as in `a b 0,5` or `1 2<tab>3`, so that the
 * comma or tab is not the row's separator. `Ann Lee<tab>3` is a name and a number.
 */
static bool is_spaced_edge(horo_span line)
{
    const horo_span first = horo_cut_word(&line);
    const bool spaced = line.length > 0 && line.bytes[0] == ' ';
    const horo_span second = horo_cut_word(&line);
    const bool tab_follows = line.length > 0 && line.bytes[0] == '\t';
    const horo_span third = horo_cut_word(&line);
    if (!spaced || horo_span_has_any(first, ",;\"") || horo_span_has_any(second, ",;\""))
        return false;
    if (horo_span_starts(third, "{"))
        return true;
    if (!horo_looks_like_number(third) || (tab_follows && line.length > 0))
        return false;
    return !tab_follows || (horo_looks_like_number(first) && horo_looks_like_number(second)) ||
           !horo_is_plain_integer(third);
}

/* Whether the row is numbers with both tabs and spaces between them. */
static bool is_spaced_numbers(horo_span line)
{
    size_t words = 0;
    const bool has_space = horo_span_has_any(line, " ");
    for (horo_span word = horo_cut_word(&line); word.length > 0;
         word = horo_cut_word(&line), words++)
        if (!horo_looks_like_number(word) || (words < 2 && horo_span_has_any(word, ",")))
            return false;
    return has_space && words > 2;
}

static bool has_outside_quotes(horo_span line, char wanted)
{
    bool quoted = false;
    for (size_t i = 0; i < line.length; i++) {
        quoted ^= line.bytes[i] == '"';
        if (!quoted && line.bytes[i] == wanted)
            return true;
    }
    return false;
}

/* The separator that most of the first rows hold, if half of them do; otherwise blanks. */
static char detect_separator(horo_span sample)
{
    size_t rows = 0, votes[3] = {0}, best = 0;
    while (sample.length > 0 && rows < SAMPLE_ROWS) {
        const horo_span line = horo_span_trim(horo_cut_line(&sample));
        if (line.length == 0 || horo_is_comment(line))
            continue;
        rows++;
        for (size_t i = 0; i < 3 && !is_spaced_edge(line) && !is_spaced_numbers(line); i++)
            votes[i] += has_outside_quotes(line, separators[i]);
    }
    for (size_t i = 1; i < 3; i++)
        if (votes[i] > votes[best])
            best = i;
    return separators[votes[best] > 0 && 2 * votes[best] >= rows ? best : 3];
}

horo_status horo_rows_start(horo_rows *rows, horo_text *text, char separator)
{
    if (!separator)
        separator = detect_separator(horo_text_peek(text));
    *rows = (horo_rows){text, separator,
                        .field = horo_take(&text->arena, HORO_MAX_COLUMNS, sizeof(horo_span))};
    return rows->field ? HORO_OK : HORO_NO_MEMORY;
}

static size_t skip_padding(horo_span line, size_t at, char separator)
{
    while (at < line.length && is_blank(line.bytes[at]) &&
           (separator != '\t' || line.bytes[at] != '\t'))
        at++;
    return at;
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
        return horo_text_fail(
            rows->text,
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

static horo_status split_by(horo_rows *rows, horo_span line, char separator)
{
    rows->count = 0;
    for (size_t at = 0, place = 0; (at = skip_padding(line, at, separator)) < line.length; at++) {
        horo_span field;
        if (line.bytes[at] == '"')
            HORO_TRY(cut_quoted(rows, line, separator, &at, &field));
        else
            field = cut_bare(line, separator, &at);
        if (field.length == 0 && separator == '\t' && !rows->keep_empty)
            continue;
        if (place == HORO_MAX_COLUMNS)
            return horo_text_fail(rows->text, "the row exceeds the limit of %d fields",
                                  HORO_MAX_COLUMNS);
        rows->field[place++] = field;
        if (field.length > 0)
            rows->count = place;
    }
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
    for (const char *other = separators; *other && rows->count == 1; other++)
        if (*other != rows->separator && has_outside_quotes(line, *other) &&
            (*other != ' ' || may_split_at_blanks(rows, line)))
            HORO_TRY(split_by(rows, line, *other));
    if (rows->count > 1 && !rows->noticed_separator) {
        rows->noticed_separator = true;
        horo_notify(rows->text->run,
                    "%s:%" PRId64 ": split at another separator than the other rows",
                    rows->text->path, rows->text->line_number);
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
