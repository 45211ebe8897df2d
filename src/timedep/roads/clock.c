#include "timedep/roads/clock.h"

enum {
    SECOND = 1000,
    MINUTE = 60 * SECOND,
    HOUR = 60 * MINUTE,
    MOST_HOUR_DIGITS = 9 /* so that a double holds the milliseconds */
};

static bool cut_mark(horo_span *rest, const char *mark)
{
    if (!horo_span_starts(*rest, mark))
        return false;
    *rest = horo_span_slice(*rest, strlen(mark), rest->length);
    return true;
}

/* Cuts at most `most` digits, and returns how many there were. */
static size_t cut_digits(horo_span *rest, size_t most, int64_t *value)
{
    size_t count = 0;
    for (*value = 0; count < most && count < rest->length; count++) {
        const char digit = rest->bytes[count];
        if (digit < '0' || digit > '9')
            break;
        *value = 10 * *value + (digit - '0');
    }
    *rest = horo_span_slice(*rest, count, rest->length);
    return count;
}

static bool cut_sixtieths(horo_span *rest, int64_t *value)
{
    return cut_digits(rest, 2, value) == 2 && *value < 60;
}

static bool cut_seconds(horo_span *rest, int64_t *milliseconds)
{
    static const int64_t place[] = {0, 100, 10, 1};
    int64_t seconds = 0, fraction = 0;
    if (!cut_sixtieths(rest, &seconds))
        return false;
    *milliseconds = seconds * SECOND;
    if (!cut_mark(rest, "."))
        return true;
    const size_t digits = cut_digits(rest, 3, &fraction);
    *milliseconds += fraction * place[digits];
    return digits > 0;
}

bool horo_parse_clock(horo_span text, int64_t *milliseconds)
{
    int64_t hours = 0, minutes = 0, within_minute = 0;
    text = horo_span_trim(text);
    const bool negative = cut_mark(&text, "-");
    if (cut_digits(&text, MOST_HOUR_DIGITS, &hours) == 0 || !cut_mark(&text, ":") ||
        !cut_sixtieths(&text, &minutes) ||
        (cut_mark(&text, ":") && !cut_seconds(&text, &within_minute)))
        return false;
    text = horo_span_trim(text);
    if (text.length > 0) {
        const bool afternoon = horo_span_is(text, "pm");
        if (negative || hours < 1 || hours > 12 || !(afternoon || horo_span_is(text, "am")))
            return false;
        hours = hours % 12 + (afternoon ? 12 : 0);
    }
    *milliseconds = (negative ? -1 : 1) * (hours * HOUR + minutes * MINUTE + within_minute);
    return true;
}
