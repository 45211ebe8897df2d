/* Rows of fields over the text decoder, for edge lists and tables.
 *
 * Tabs, semicolons, commas or blanks separate fields, whichever the start of the file uses, so a
 * name may hold the others. A field in double quotes may hold anything, line breaks too, with ""
 * for a quote.
 */
#ifndef HORO_IO_ROWS_H
#define HORO_IO_ROWS_H

#include "core/limits.h"
#include "graph/attributes.h"
#include "io/text.h"

typedef struct {
    horo_text *text;
    char separator;   /* '\t', ';', ',', '|', or ' ' for any run of spaces and tabs */
    bool keep_empty;  /* an empty field between tabs holds a place, as under a header */
    bool keep_guards; /* otherwise '=x in CSV is =x, which a spreadsheet would have run */
    int64_t line;     /* on which the row starts */
    size_t count;     /* without empty fields at the end */
    horo_span *field; /* valid until the next line is read */
    bool *is_quoted;  /* by field */
    /* The rest is private. */
    size_t room;
    char decimal_point; /* 0 until a weight shows it */
    char *unquoted;
    horo_buffer joined, number;
    bool saw_spaced_name, noticed_separator, header_is_quoted, quotes_all;
} horo_rows;

/* Prepares to split the lines of a text just opened. A `separator` of 0 detects it. */
horo_status horo_rows_start(horo_rows *rows, horo_text *text, char separator);

/* The same for an edge list, whose rows may have both spaces and tabs between their fields. */
horo_status horo_rows_start_edges(horo_rows *rows, horo_text *text, char separator);

/* Reads the text's next line into `line`, with those that follow if it ends inside quotes. A line
 * that starts as a comment does is left as it is. line->bytes is NULL at the end. O(length).
 */
horo_status horo_rows_line(horo_rows *rows, horo_span *line);

/* Rows of the unread text, looked at without reading them. */
typedef struct {
    horo_rows rows;
    horo_span rest;
    int64_t lines;    /* that were passed, the current row's included */
    bool after_blank; /* a blank row lies just above the current one */
} horo_preview;

/* Starts a preview that splits as `rows` does. It lasts until the next line is read. */
horo_preview horo_preview_of(const horo_rows *rows);

/* Moves to the next row that is no comment. Returns false, with no fields, where the preview ends
 * or a row is faulty; that is reported when its turn comes. O(length).
 */
bool horo_preview_next(horo_preview *preview);

/* Whether a line is a comment: # or % before anything but blanks. */
bool horo_is_comment(horo_span line);

/* The same, in a text that has comments. */
static inline bool horo_rows_skips(const horo_rows *rows, horo_span line)
{
    return !rows->text->has_no_comments && horo_is_comment(line);
}

/* Whether a field is a number, with a decimal point or a decimal comma. */
bool horo_looks_like_number(horo_span field);

/* A field of the current row, which is empty past the last. */
static inline horo_span horo_rows_field(const horo_rows *rows, size_t column)
{
    return column < rows->count ? rows->field[column] : horo_span_of("");
}

/* Puts an empty field before the others. */
horo_status horo_rows_add_corner(horo_rows *rows);

/* Copies the current row, a header, to the text's arena. Later rows keep their empty fields. */
horo_status horo_rows_take_header(horo_rows *rows, horo_span **names);

/* Whether quotes say that a field is text. They do not where the header and the row are all quoted.
 */
bool horo_rows_marks_text(const horo_rows *rows, size_t column);

/* A field as an attribute, valid until the next call. Between semicolons, 1,5 is a number. */
horo_value horo_rows_value(horo_rows *rows, size_t column);

/* Fails if a weight has another decimal mark than earlier ones. A comma gets a notice, unless
 * semicolons separate the fields.
 */
horo_status horo_rows_note_decimal_point(horo_rows *rows, horo_span weight);

/* Whether a spreadsheet would run this text as a formula, now or once it has lost the apostrophes
 * that it starts with. Writers of CSV put one more before it, which this layer takes off.
 */
bool horo_needs_guard(horo_span text);

/* Splits one line. A line that the file's separator leaves whole is tried with the others, where
 * that cannot be a name cut in two. O(length).
 */
horo_status horo_rows_split(horo_rows *rows, horo_span line);

/* The same with the file's separator alone, for a line that may well hold one field. */
horo_status horo_rows_split_exactly(horo_rows *rows, horo_span line);

#endif
