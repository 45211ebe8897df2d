/* The fast way through an edge list: rows of two ASCII names and perhaps a weight, with one
 * separator between them and nothing else. Any other row is left to the general reader, and gives
 * the same.
 */
#ifndef HORO_IO_READERS_PLAIN_ROWS_H
#define HORO_IO_READERS_PLAIN_ROWS_H

#include "io/readers/edge_columns.h"
#include "io/readers/ends.h"

/* Start from {0}, which takes no row. */
typedef struct {
    horo_ends *ends;
    const horo_rows *rows;
    const horo_edge_columns *columns;
    unsigned char kind[256]; /* of each byte */
} horo_plain_rows;

/* Prepares for the rows after the first, if the columns allow it. */
void horo_plain_rows_start(horo_plain_rows *plain, horo_ends *ends, const horo_rows *rows,
                           const horo_edge_columns *columns);

/* Reads on for as long as the rows are plain and already decoded. O(their length). */
horo_status horo_read_plain_rows(const horo_plain_rows *plain);

#endif
