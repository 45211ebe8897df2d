/* Telling file formats apart. One that horo does not handle is refused by name, because most of
 * them would pass for an edge list and be misread.
 */
#ifndef HORO_IO_FORMAT_H
#define HORO_IO_FORMAT_H

#include "io/text.h"

typedef enum {
    HORO_FORMAT_UNSTATED,
    HORO_FORMAT_EDGE_LIST,
    HORO_FORMAT_NCOL, /* read as an edge list, and written without its comments */
    HORO_FORMAT_CSV,  /* read as whichever table it is: of edges, of nodes, or a matrix */
    HORO_FORMAT_GML,
    HORO_FORMAT_GRAPHML,
    HORO_FORMAT_GEXF,
    HORO_FORMAT_PAJEK,
    HORO_FORMAT_DOT,
    HORO_FORMAT_MATRIX_MARKET,
    HORO_FORMAT_JSON,
    HORO_FORMAT_MATRIX, /* this and those after it are only read */
    HORO_FORMAT_METIS,
    HORO_FORMAT_DIMACS,
    HORO_FORMAT_KONECT,
    HORO_FORMAT_TNTP,
    HORO_FORMAT_ADJACENCY_LIST,
    HORO_FORMAT_SIF,
    HORO_FORMAT_NODES,
    HORO_FORMATS
} horo_format;

/* By format: the value of the option `format`, with NULL after the last; and a name for messages.
 */
extern const char *const horo_format_options[HORO_FORMATS + 1];
extern const char *const horo_format_titles[HORO_FORMATS];

/* The first line of an edge list that horo wrote, up to its version. */
#define HORO_EDGE_LIST_MARK "# horo edge list "
#define HORO_EDGE_LIST_VERSION "1"
/* In such a file, the start of a line that lists one vertex. */
#define HORO_VERTEX_MARK "# vertex\t"
/* The creator of a GEXF file whose ids are the names, whatever its labels say. */
#define HORO_GEXF_CREATOR "horo"

/* Decides by the start of a text just opened, and failing that by the extension before any ".gz",
 * which sets `by_name`.
 */
horo_status horo_format_to_read(const horo_text *text, horo_format *format, bool *by_name);

/* Decides by the extension before any ".gz". */
horo_status horo_format_to_write(const char *path, horo_run *run, horo_format *format);

/* Whether `path`, without any ".gz", ends in `extension`, which is in lower case. */
bool horo_has_extension(const char *path, const char *extension);

#endif
