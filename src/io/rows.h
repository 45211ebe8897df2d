/* Rows of fields over the text decoder, for edge lists and tables.
 *
 * Tabs, semicolons, commas or blanks separate fields, whichever the start of the file uses, so a
 * name may hold the others. A field in double quotes may hold anything, with "" for a quote.
 */
#ifndef HORO_IO_ROWS_H
#define HORO_IO_ROWS_H

#include "core/limits.h"
#include "io/text.h"

typedef struct {
    horo_text *text;
    char separator;   /* '\t', ';', ',', or ' ' for any run of spaces and tabs */
    bool keep_empty;  /* an empty field between tabs holds a place, as under a header */
    size_t count;     /* without empty fields at the end */
    horo_span *field; /* valid until the next line is read */
    /* The rest is private. */
    char *unquoted;
    bool saw_spaced_name, noticed_separator;
} horo_rows;

/* Prepares to split the lines of a text just opened. A `separator` of 0 detects it. */
horo_status horo_rows_start(horo_rows *rows, horo_text *text, char separator);

/* Whether a line is a comment: # or % before anything but blanks. */
bool horo_is_comment(horo_span line);

/* Whether a field is a number, with a decimal point or a decimal comma. */
bool horo_looks_like_number(horo_span field);

/* Splits one line. A line that the file's separator leaves whole is tried with the others, where
 * that cannot be a name cut in two. O(length).
 */
horo_status horo_rows_split(horo_rows *rows, horo_span line);

/* The same with the file's separator alone, for a line that may well hold one field. */
horo_status horo_rows_split_exactly(horo_rows *rows, horo_span line);

#endif
