/* The bytes of a file or of standard input, unpacked if they are gzipped. */
#ifndef HORO_IO_SOURCE_H
#define HORO_IO_SOURCE_H

#include "core/run.h"
#include "core/span.h"

#include <stdint.h>
#include <zlib.h>

typedef struct {
    horo_run *run;
    const char *path;            /* as messages show it */
    int64_t size;                /* of the file, or 0 if that is unknown */
    int64_t packed_bytes, bytes; /* read so far, before and after unpacking */
    bool is_packed, exhausted;
    /* The rest is private. */
    int descriptor;
    bool is_open, is_inside_member;
    z_stream stream; /* its input is the unread part of `input`, packed or not */
    unsigned char *input;
} horo_source;

/* Opens `path`, or standard input for "-", into a `source` that is {0}. */
horo_status horo_source_open(horo_source *source, const char *path, horo_arena *arena,
                             horo_run *run);

/* Fills `bytes`, unless the file ends first, and sets `count`. Shows progress, and holds the file
 * to the limits. O(room).
 */
horo_status horo_source_read(horo_source *source, char *bytes, size_t room, size_t *count);

/* Safe on {0}, and after a failure. */
void horo_source_close(horo_source *source);

#endif
