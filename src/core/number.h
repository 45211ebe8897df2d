/* Numbers as text, the same in every locale. */
#ifndef HORO_CORE_NUMBER_H
#define HORO_CORE_NUMBER_H

#include "core/span.h"

typedef struct {
    char text[32];
} horo_number_text;

/* Reads a finite decimal number that fills the whole span: sign, digits, `point`, exponent.
 * Returns false for anything else, such as "0x10", "inf" or "1e999". O(length).
 */
bool horo_parse_number(horo_span text, char point, double *value);

/* Whether the span is an integer as programs print one: no '+', no leading zero. Any length. */
bool horo_is_plain_integer(horo_span text);

/* The fewest of 15, 16 or 17 digits that read back as exactly `value`. O(1). */
horo_number_text horo_format_number(double value);

#endif
