/* Finding what separates the fields of a table. */
#ifndef HORO_IO_SEPARATOR_H
#define HORO_IO_SEPARATOR_H

#include "core/span.h"

/* In order of preference: a file with semicolons may well have commas in its numbers. */
#define HORO_SEPARATORS "\t;, "

/* Whether `wanted` is in the line, other than between double quotes. O(length). */
bool horo_has_outside_quotes(horo_span line, char wanted);

/* The separator that most of the first rows hold, if half of them do; otherwise ' '. In rows that
 * are `of_edges`, `a b<tab>0.5` has three fields, and in others two.
 */
char horo_detect_separator(horo_span sample, bool has_comments, bool of_edges);

#endif
