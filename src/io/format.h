/* Telling file formats apart. One that horo does not handle is refused by name, because most of
 * them would pass for an edge list and be misread.
 */
#ifndef HORO_IO_FORMAT_H
#define HORO_IO_FORMAT_H

#include "core/run.h"
#include "core/span.h"

typedef enum {
    HORO_FORMAT_UNSTATED,
    HORO_FORMAT_EDGE_LIST,
    HORO_FORMAT_GML,
    HORO_FORMAT_DIMACS, /* this and the next are only read */
    HORO_FORMAT_TNTP
} horo_format;

/* The first line of an edge list that horo wrote, up to its version. */
#define HORO_EDGE_LIST_MARK "# horo edge list "
#define HORO_EDGE_LIST_VERSION "1"
/* In such a file, the start of a line that lists one vertex. */
#define HORO_VERTEX_MARK "# vertex\t"

/* Decides by the start of the text, then by the extension before any ".gz". */
horo_status horo_format_to_read(const char *path, horo_span start, horo_run *run,
                                horo_format *format);

/* Decides by the extension before any ".gz". */
horo_status horo_format_to_write(const char *path, horo_run *run, horo_format *format);

/* Whether `path`, without any ".gz", ends in `extension`, which is in lower case. */
bool horo_has_extension(const char *path, const char *extension);

#endif
