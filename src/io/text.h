/* The one text decoder, under every reader. It yields lines of UTF-8 from a file that may be
 * gzipped; in UTF-8, UTF-16, UTF-32 or Windows-1252; with or without a byte-order mark; and with
 * any line ends. It streams, so its memory is that of the longest line.
 */
#ifndef HORO_IO_TEXT_H
#define HORO_IO_TEXT_H

#include "core/run.h"
#include "core/span.h"

#include <iconv.h>
#include <stdint.h>
#include <zlib.h>

typedef struct {
    horo_run *run;
    const char *path;    /* as messages show it */
    int64_t line_number; /* of the line last returned */
    horo_arena arena;    /* readers may keep their scratch here too */
    /* The rest is private. */
    gzFile file;
    int64_t file_size, bytes_read;
    bool is_wide, exhausted, noticed_legacy;
    iconv_t wide_decoder;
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

/* The start of the unread text, for telling formats and dialects apart: at least 16 KiB of a file
 * just opened, or all of it. Valid until the next line is read.
 */
horo_span horo_text_peek(const horo_text *text);

/* Sets `line` to the next line without its end, or line->bytes to NULL when there is none.
 * The line is valid until the next call. Shows progress. O(length).
 */
horo_status horo_text_line(horo_text *text, horo_span *line);

/* Cuts the first line off `rest`, a span such as horo_text_peek gives. */
horo_span horo_cut_line(horo_span *rest);

/* Sets the run's message, after the file's name and the line's number. */
void horo_text_message(horo_text *text, int64_t line, const char *format, ...) HORO_PRINTF(3);

/* Like horo_fail, for a fault on a given line or on the current one. */
#define horo_text_fail_at(text, line, ...) (horo_text_message(text, line, __VA_ARGS__), HORO_FAILED)
#define horo_text_fail(text, ...) horo_text_fail_at(text, (text)->line_number, __VA_ARGS__)

#endif
