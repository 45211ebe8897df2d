#include "core/span.h"

int horo_span_shown_length(horo_span span)
{
    int length = 80;
    if (span.length <= (size_t)length)
        return (int)span.length;
    while (length > 0 && ((unsigned char)span.bytes[length] & 0xC0) == 0x80)
        length--;
    return length;
}

horo_span horo_span_trim(horo_span span)
{
    size_t start = 0, end = span.length;
    while (start < end && (span.bytes[start] == ' ' || span.bytes[start] == '\t'))
        start++;
    while (start < end && (span.bytes[end - 1] == ' ' || span.bytes[end - 1] == '\t'))
        end--;
    return horo_span_slice(span, start, end);
}

horo_span horo_span_skip_white_space(horo_span span)
{
    size_t start = 0;
    while (start < span.length && span.bytes[start] && strchr(" \t\r\n", span.bytes[start]))
        start++;
    return horo_span_slice(span, start, span.length);
}

bool horo_span_has_any(horo_span span, const char *characters)
{
    for (; *characters; characters++)
        if (memchr(span.bytes, *characters, span.length))
            return true;
    return false;
}

/* Not tolower, whose answer depends on the locale. */
static int lower_case(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool horo_span_starts(horo_span span, const char *word)
{
    for (size_t i = 0; word[i]; i++) {
        if (i == span.length)
            return false;
        if (lower_case(span.bytes[i]) != lower_case(word[i]))
            return false;
    }
    return true;
}

bool horo_span_is(horo_span span, const char *word)
{
    return span.length == strlen(word) && horo_span_starts(span, word);
}

bool horo_span_is_one_of(horo_span span, const char *const *words)
{
    while (*words && !horo_span_is(span, *words))
        words++;
    return *words != NULL;
}

bool horo_span_ends(horo_span span, const char *word)
{
    const size_t length = strlen(word);
    return span.length >= length &&
           horo_span_is(horo_span_slice(span, span.length - length, span.length), word);
}

void horo_buffer_add(horo_buffer *buffer, horo_span text)
{
    char *bytes = horo_grow(buffer->arena, buffer->bytes, buffer->length + text.length + 1, 1);
    if (!bytes)
        return;
    memcpy(bytes + buffer->length, text.bytes, text.length);
    buffer->bytes = bytes;
    buffer->length += text.length;
    bytes[buffer->length] = '\0';
}
