/* Lines of numbers between blanks, as formats that number their vertices have them. */
#ifndef HORO_IO_WORDS_H
#define HORO_IO_WORDS_H

#include "io/text.h"

/* Cuts the first run of other bytes than spaces and tabs off `rest`. It is empty if none is left.
 */
horo_span horo_cut_word(horo_span *rest);

/* The value of a word of up to 18 digits, and otherwise -1. */
int64_t horo_natural_value(horo_span word);

/* horo_text_line for the next line that is neither blank nor a comment, trimmed. */
horo_status horo_next_content(horo_text *text, horo_span *line);

/* Each cuts a word off `rest`, which is part of the text's current line. A failure names that line,
 * and calls the word `what`. `low` must not be negative. O(length of the word).
 */
horo_status horo_cut_number(horo_text *text, horo_span *rest, const char *what, double *value);
horo_status horo_cut_integer(horo_text *text, horo_span *rest, const char *what, int64_t low,
                             int64_t high, int64_t *value);

/* Fails if a word is left in `rest`, which follows the word called `what`. */
horo_status horo_expect_end(horo_text *text, horo_span rest, const char *what);

/* Fails unless the file, read to its end, held as many of `what` as it declared. */
horo_status horo_expect_count(horo_text *text, const char *what, int64_t declared, int64_t found);

#endif
