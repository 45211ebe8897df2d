#include "io/words.h"

#include "core/number.h"
#include "io/rows.h"

#include <inttypes.h>

horo_span horo_cut_word(horo_span *rest)
{
    *rest = horo_span_trim(*rest);
    size_t end = 0;
    while (end < rest->length && rest->bytes[end] != ' ' && rest->bytes[end] != '\t')
        end++;
    const horo_span word = horo_span_slice(*rest, 0, end);
    *rest = horo_span_slice(*rest, end, rest->length);
    return word;
}

horo_status horo_cut_number(horo_text *text, horo_span *rest, const char *what, double *value)
{
    const horo_span word = horo_cut_word(rest);
    if (word.length == 0)
        return horo_text_fail(text, "the line ends before %s", what);
    if (!horo_parse_number(word, '.', value))
        return horo_text_fail(text, "%s must be a number, not '%.*s'%s", what, HORO_SHOW(word),
                              horo_parse_number(word, ',', value) ? "; write a decimal point" : "");
    return HORO_OK;
}

int64_t horo_natural_value(horo_span word)
{
    int64_t value = word.length > 0 ? 0 : -1;
    for (size_t i = 0; i < word.length; i++) {
        if (i == 18 || word.bytes[i] < '0' || word.bytes[i] > '9')
            return -1;
        value = 10 * value + (word.bytes[i] - '0');
    }
    return value;
}

horo_status horo_cut_integer(horo_text *text, horo_span *rest, const char *what, int64_t low,
                             int64_t high, int64_t *value)
{
    const horo_span word = horo_cut_word(rest);
    if (word.length == 0)
        return horo_text_fail(text, "the line ends before %s", what);
    *value = horo_natural_value(word);
    if (*value < low || *value > high)
        return horo_text_fail(text,
                              "%s must be an integer from %" PRId64 " to %" PRId64 ", not '%.*s'",
                              what, low, high, HORO_SHOW(word));
    return HORO_OK;
}

horo_status horo_next_content(horo_text *text, horo_span *line)
{
    do {
        HORO_TRY(horo_text_line(text, line));
        if (!line->bytes)
            return HORO_OK;
        *line = horo_span_trim(*line);
    } while (line->length == 0 || horo_is_comment(*line));
    return HORO_OK;
}

horo_status horo_expect_end(horo_text *text, horo_span rest, const char *what)
{
    rest = horo_span_trim(rest);
    if (rest.length > 0)
        return horo_text_fail(text, "the line should end after %s, but '%.*s' follows", what,
                              HORO_SHOW(rest));
    return HORO_OK;
}

horo_status horo_expect_count(horo_text *text, const char *what, int64_t declared, int64_t found)
{
    if (found != declared)
        return horo_text_fail(
            text, "the file declares %" PRId64 " %s but ends after %" PRId64 "; %s", declared, what,
            found, found < declared ? "it may be cut short" : "correct the count");
    return HORO_OK;
}
