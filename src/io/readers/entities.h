/* The entities of HTML, such as &quot; and &#233;, which GML and Pajek use in their strings. */
#ifndef HORO_IO_READERS_ENTITIES_H
#define HORO_IO_READERS_ENTITIES_H

#include "core/span.h"

/* Appends text with its entities decoded. An ampersand that starts none stands for itself, as in
 * Newman's TexasA&M. O(length).
 */
void horo_add_decoded(horo_buffer *string, horo_span text);

#endif
