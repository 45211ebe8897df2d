/* Parsing DOT with Graphviz's cgraph. That library keeps state between files, and does not survive
 * running out of memory, so it runs in a process of its own, and prints what it found.
 */
#ifndef HORO_IO_READERS_DOT_WORKER_H
#define HORO_IO_READERS_DOT_WORKER_H

#include "core/span.h"

/* A record is one of these, and then two strings that each end in NUL. */
enum {
    HORO_DOT_DIRECTED = 'd',
    HORO_DOT_NODE = 'n',     /* its name */
    HORO_DOT_EDGE = 'e',     /* those of its ends */
    HORO_DOT_ATTRIBUTE = 'a' /* a key and a value, of the node or edge before it */
};

/* For horo_run_apart. Parses the horo_span at `source`, and prints its records; or prints the
 * cause, perhaps with "in line N", to standard error and exits with 1.
 */
int horo_print_dot_records(void *source);

#endif
