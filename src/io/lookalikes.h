/* Names that a reader would take for one: they differ only in letter case, accents, the width of
 * their letters, their kind of space, or a final full stop. They stay different vertices.
 */
#ifndef HORO_IO_LOOKALIKES_H
#define HORO_IO_LOOKALIKES_H

#include "core/string_table.h"
#include "io/text.h"

/* Whether two names are equal or look alike. O(length). */
bool horo_look_alike(horo_span a, horo_span b);

/* Tells of the first two names that look alike, if there are any. O(their length in all). */
horo_status horo_notice_lookalikes(const horo_text *text, const horo_strings *names);

#endif
