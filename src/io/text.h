/* The one text decoder, under every reader. It yields lines of UTF-8 from a file that may be
 * gzipped; in UTF-8, UTF-16, UTF-32 or Windows-1252; with or without a byte-order mark; and with
 * any line ends. It streams, so its memory is that of the longest line.
 */
#ifndef HORO_IO_TEXT_H
#define HORO_IO_TEXT_H

#include "io/source.h"

#include <iconv.h>

typedef struct {
    horo_run *run;
    const char *path;    /* as messages show it */
    int64_t line_number; /* of the line last returned */
    horo_source source;
    horo_arena arena;     /* readers may keep their scratch here too */
    bool has_no_comments; /* a row may start with # or % */
    bool had_mark; /* the line last returned started with a byte-order mark, which was dropped */
    /* The rest is private. */
    bool is_wide, has_legacy_decoder, is_inside_line;
    iconv_t wide_decoder, legacy_decoder;
    char legacy_name[40];
    char *chunk;
    size_t chunk_length;
    horo_buffer decoded, recoded;
    size_t start;
} horo_text;

#define HORO_SCOPED_TEXT __attribute__((cleanup(horo_text_close)))

/* Opens `path`, or standard input for "-", into a `text` that is {0}. */
horo_status horo_text_open(horo_text *text, const char *path, horo_run *run);

/* Safe on {0}, and after a failure. */
void horo_text_close(horo_text *text);

/* Names the encoding, as iconv does, of the lines that are not UTF-8. Fails if it is unknown. */
horo_status horo_text_set_encoding(horo_text *text, horo_span name);

/* The start of the unread text, for telling formats and dialects apart: at least 256 KiB of a file
 * just opened, or all of it. Valid until the next line is read.
 */
horo_span horo_text_peek(const horo_text *text);

/* Whether that is all of the unread text. */
static inline bool horo_text_peeks_all(const horo_text *text)
{
    return text->source.exhausted;
}

/* Sets `line` to the next line without its end, or line->bytes to NULL when there is none.
 * The line is valid until the next call. Shows progress. O(length).
 */
horo_status horo_text_line(horo_text *text, horo_span *line);

/* Appends every unread line to `buffer`, each ended by '\n'. O(length). */
horo_status horo_text_read_all(horo_text *text, horo_buffer *buffer);

/* For formats whose lines may be of any length. Appends the next line, ended by '\n', or the next
 * piece of a long one, to `buffer`. Appends nothing at the end of the text.
 */
horo_status horo_text_append(horo_text *text, horo_buffer *buffer);

/* Moves past `lines` whole lines of ASCII, of `length` bytes in all, that the caller has read by
 * peeking. A NUL follows what horo_text_peek gives.
 */
static inline void horo_text_skip(horo_text *text, size_t length, int64_t lines)
{
    text->start += length;
    text->line_number += lines;
}

/* Cuts the first line off `rest`, a span such as horo_text_peek gives. */
horo_span horo_cut_line(horo_span *rest);

/* These set the run's message, or give a notice, after the file's name and the line's number.
 * Line 0 stands for the file as a whole.
 */
void horo_text_message(const horo_text *text, int64_t line, const char *format, ...) HORO_PRINTF(3);
void horo_text_notify_at(const horo_text *text, int64_t line, const char *format, ...)
    HORO_PRINTF(3);
#define horo_text_notify(text, ...) horo_text_notify_at(text, (text)->line_number, __VA_ARGS__)

/* Like horo_fail, for a fault on a given line or on the current one. */
#define horo_text_fail_at(text, line, ...) (horo_text_message(text, line, __VA_ARGS__), HORO_FAILED)
#define horo_text_fail(text, ...) horo_text_fail_at(text, (text)->line_number, __VA_ARGS__)

#endif
