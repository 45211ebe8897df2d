/* UTF-8, the encoding of all text inside horo. */
#ifndef HORO_CORE_UTF8_H
#define HORO_CORE_UTF8_H

#include "core/span.h"

#include <stdint.h>

/* Returns the character at byte `*at` and moves past it; or -1, moving one byte, if it is not well
 * formed. O(1).
 */
int32_t horo_utf8_next(horo_span text, size_t *at);

/* Whether the text is well formed and free of NUL. O(length). */
bool horo_is_text(horo_span text);

/* Appends a character. Returns false, adding nothing, for 0, a surrogate or a code past U+10FFFF.
 */
bool horo_utf8_add(horo_buffer *buffer, uint32_t code);

#endif
