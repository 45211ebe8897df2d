/* The signs by which a file's content shows its format. Each looks at a bounded part of the text.
 */
#ifndef HORO_IO_SIGNS_H
#define HORO_IO_SIGNS_H

#include "io/format.h"

/* The format of a text just opened, or HORO_FORMAT_UNSTATED if it shows none, as tables do not. */
horo_format horo_format_by_content(const horo_text *text);

/* The name of the format, if it is one that horo does not read; or NULL. */
const char *horo_foreign_by_content(horo_span start);

#endif
