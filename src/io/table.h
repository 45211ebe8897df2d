/* A table with a header, row by row, as spreadsheets, R and pandas save one. */
#ifndef HORO_IO_TABLE_H
#define HORO_IO_TABLE_H

#include "io/headings.h"

typedef struct {
    horo_rows rows;   /* the current row, which has no fields at the end */
    horo_span *names; /* of the columns; that of R's row names is empty */
    size_t width;
    int64_t header_line;
} horo_table;

/* Reads up to the header of a text just opened, and leaves that as the current row. A `separator`
 * of 0 detects it. Without `has_header`, the first row stands in for one, and no title is looked
 * for.
 */
horo_status horo_table_start(horo_table *table, horo_text *text, char separator, bool has_header);

/* Moves to the next row that is not blank, and fails if it is wider than the header. A line that
 * starts with # or % is a row, unless a space follows and it is narrower. O(length).
 */
horo_status horo_table_next(horo_table *table);

#endif
