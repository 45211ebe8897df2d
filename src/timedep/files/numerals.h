/* Rationals as text. Each function takes O(length) operations of GMP at most. */
#ifndef HORO_TIMEDEP_FILES_NUMERALS_H
#define HORO_TIMEDEP_FILES_NUMERALS_H

#include "core/span.h"

#include <gmp.h>

/* Reads what fills the whole span: a fraction of two integers, or a decimal as horo_parse_number
 * takes it. Returns false for anything else, past HORO_MAX_FRACTION_DIGITS, and if memory ran out.
 */
bool horo_parse_rational(horo_span text, char point, horo_arena *scratch, mpq_ptr value);

/* The nearest double, where mpq_get_d would truncate. */
double horo_nearest_double(mpq_srcptr value);

/* Appends a short decimal that is exactly `value` if there is one, and otherwise its fraction. */
void horo_spell_rational(mpq_srcptr value, horo_buffer *text);

#endif
