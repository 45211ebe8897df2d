/* Writing a file whole or not at all: to a temporary name beside it, renamed at the end.
 * A name that ends in ".gz" is compressed. A device or pipe is written directly.
 */
#ifndef HORO_IO_OUTPUT_H
#define HORO_IO_OUTPUT_H

#include "core/run.h"
#include "core/span.h"

#include <zlib.h>

typedef struct {
    horo_run *run;
    const char *path;
    horo_arena arena;
    horo_buffer destination, temporary; /* the latter is empty if there is none to remove */
    gzFile file;
    int descriptor, error; /* the latter is an errno, or -1 once the run has a message */
} horo_output;

#define HORO_SCOPED_OUTPUT __attribute__((cleanup(horo_output_discard)))

/* Starts a file in an `output` that is {0}. */
horo_status horo_output_open(horo_output *output, const char *path, horo_run *run);

/* These append. A failure is kept for horo_output_commit to report. */
void horo_output_span(horo_output *output, horo_span text);
void horo_output_text(horo_output *output, const char *text);
void horo_output_format(horo_output *output, const char *format, ...)
    HORO_PRINTF(2); /* up to 255 bytes */

/* Makes the file fail, for a `cause` that the offending `text` completes. */
void horo_output_refuse(horo_output *output, const char *cause, horo_span text);

/* Puts the finished file in place, or fails and leaves any earlier file whole. */
horo_status horo_output_commit(horo_output *output);

/* Removes whatever was not committed. Safe on {0}. */
void horo_output_discard(horo_output *output);

/* Writes `bytes` as the whole of a file. O(length). */
horo_status horo_write_file(const char *path, horo_span bytes, horo_run *run);

#endif
