/* Deciding, from the first rows of a table, whether it is a matrix and where its names are. */
#ifndef HORO_IO_READERS_MATRIX_SHAPE_H
#define HORO_IO_READERS_MATRIX_SHAPE_H

#include "io/readers/readers.h"

typedef struct {
    bool has_header, has_row_names;
    bool has_corner; /* the header has a field above the row names */
    bool is_likely;  /* to be a matrix at all */
    bool is_certain; /* no other reading makes sense */
} horo_matrix_shape;

/* Looks at the unread rows. `header` is what the caller says of the first. */
horo_matrix_shape horo_find_matrix_shape(const horo_rows *rows, horo_choice header);

/* Whether a cell is empty, or has a word for that such as NA. */
bool horo_is_blank_cell(horo_span cell);

/* Whether a row and a column have one name, or names that look alike. R turns `Ann Lee` into
 * Ann.Lee and 7 into X7, in the header alone. */
bool horo_names_same_vertex(horo_span row, horo_span column);

#endif
