#include "core/number.h"

#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    LONGEST_NUMBER = 400,
    EXACT_DIGITS = 15
};

static size_t skip_digits(horo_span text, size_t at)
{
    while (at < text.length && text.bytes[at] >= '0' && text.bytes[at] <= '9')
        at++;
    return at;
}

static size_t skip_one_of(horo_span text, size_t at, char first, char second)
{
    return at + (at < text.length && (text.bytes[at] == first || text.bytes[at] == second));
}

static bool is_decimal(horo_span text, char point)
{
    const size_t whole = skip_one_of(text, 0, '+', '-');
    const size_t whole_end = skip_digits(text, whole);
    const size_t fraction = skip_one_of(text, whole_end, point, point);
    const size_t fraction_end = skip_digits(text, fraction);
    if (whole == whole_end && fraction == fraction_end)
        return false;
    const size_t after_e = skip_one_of(text, fraction_end, 'e', 'E');
    if (after_e == fraction_end)
        return fraction_end == text.length;
    const size_t exponent = skip_one_of(text, after_e, '+', '-');
    return exponent < text.length && skip_digits(text, exponent) == text.length;
}

/* strtod and printf use this, and a script may change it with os.setlocale. */
static char locale_point(void)
{
    return localeconv()->decimal_point[0];
}

static void replace_point(char *text, char from, char to)
{
    char *point = strchr(text, from);
    if (point)
        *point = to;
}

/* Up to 15 digits and their power of ten are both exact in a double, so one division rounds rightly
 * (Clinger, How to Read Floating Point Numbers Accurately, 1990).
 */
static bool parse_short(horo_span text, char point, double *value)
{
    const size_t first = skip_one_of(text, 0, '-', '-');
    int64_t digits = 0, scale = 0, count = 0;
    for (size_t at = first; at < text.length; at++) {
        const char c = text.bytes[at];
        if (c == point && scale == 0) {
            scale = 1;
        } else if (c >= '0' && c <= '9' && ++count <= EXACT_DIGITS) {
            digits = 10 * digits + (c - '0');
            scale *= 10;
        } else {
            return false;
        }
    }
    if (count > 0)
        *value = (first > 0 ? -(double)digits : (double)digits) / (double)(scale > 0 ? scale : 1);
    return count > 0;
}

bool horo_parse_number(horo_span text, char point, double *value)
{
    if (parse_short(text, point, value))
        return true;
    if (text.length > LONGEST_NUMBER || !is_decimal(text, point))
        return false;
    char copy[LONGEST_NUMBER + 1];
    memcpy(copy, text.bytes, text.length);
    copy[text.length] = '\0';
    replace_point(copy, point, locale_point());
    *value = strtod(copy, NULL);
    return isfinite(*value);
}

bool horo_is_plain_integer(horo_span text)
{
    const size_t first = skip_one_of(text, 0, '-', '-');
    if (first == text.length || skip_digits(text, first) != text.length)
        return false;
    return text.bytes[first] != '0' || text.length == 1;
}

horo_number_text horo_format_number(double value)
{
    horo_number_text number;
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(number.text, sizeof number.text, "%.*g", digits, value);
        if (strtod(number.text, NULL) == value)
            break;
    }
    replace_point(number.text, locale_point(), '.');
    return number;
}
