/* Finding a table's header: what its words mean, and the title that may stand above it. */
#ifndef HORO_IO_HEADINGS_H
#define HORO_IO_HEADINGS_H

#include "io/rows.h"

#define HORO_NO_COLUMN SIZE_MAX

/* The column of the current row that holds the earliest of `names`, or HORO_NO_COLUMN. The names
 * end in NULL, and are in lower case without spaces, which do not count; nor do '_', '-' and '.'.
 */
size_t horo_find_heading(const horo_rows *rows, const char *const *names);

/* The same for the usual names of an edge's ends. */
size_t horo_find_source_heading(const horo_rows *rows);
size_t horo_find_target_heading(const horo_rows *rows);

/* Whether a field of the current row is a number, and whether none is. */
bool horo_has_number(const horo_rows *rows, size_t column);
bool horo_has_only_words(const horo_rows *rows);

/* Reads past the first rows, with a notice, if they are a title: a header follows them, and they do
 * not fit under it. A header names both ends of an edge, or has words above numbers; or, if one is
 * `expected`, it is the first row with several fields. Call it before any row is read.
 */
horo_status horo_skip_title(horo_rows *rows, bool expected);

/* Fails if the current row, a header, has a name twice. O(length). */
horo_status horo_check_headings(const horo_rows *rows);

/* Whether the current row, a header, has one field less than the rows under it, as R writes it
 * above row names. O(length of the rows looked at).
 */
bool horo_lacks_first_heading(const horo_rows *rows);

/* Gives such a header its first field, an empty one, and says so. */
horo_status horo_add_first_heading(horo_rows *rows);

#endif
