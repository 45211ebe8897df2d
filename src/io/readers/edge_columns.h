/* Deciding, from the first rows of an edge list, whether it has a header and what each column is.
 */
#ifndef HORO_IO_READERS_EDGE_COLUMNS_H
#define HORO_IO_READERS_EDGE_COLUMNS_H

#include "io/headings.h"
#include "io/read.h"

typedef struct {
    int64_t line;     /* of the first row */
    size_t count;     /* of its fields */
    horo_span *names; /* NULL without a header */
    size_t source, target, weight, direction;
    bool weight_is_guess;
    bool has_dictionary; /* rows end as NetworkX writes them, in {'weight': 3} */
} horo_edge_columns;

/* Fills `columns` from the current row, which is the file's first, and the unread text after it.
 * Names are copied to the text's arena. O(length of two rows).
 */
horo_status horo_find_edge_columns(horo_rows *rows, const horo_read_options *options,
                                   horo_edge_columns *columns);

#endif
