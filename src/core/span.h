/* Spans of borrowed text, and buffers that grow. */
#ifndef HORO_CORE_SPAN_H
#define HORO_CORE_SPAN_H

#include "core/arena.h"

#include <string.h>

/* Borrowed text, not always followed by a NUL. */
typedef struct {
    const char *bytes;
    size_t length;
} horo_span;

/* The arguments for "%.*s" that show a span in a message, cut to a readable length. */
#define HORO_SHOW(span) horo_span_shown_length(span), (span).bytes

static inline horo_span horo_span_of(const char *text)
{
    return (horo_span){text, strlen(text)};
}

static inline bool horo_span_equal(horo_span a, horo_span b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.bytes, b.bytes, a.length) == 0);
}

/* The bytes from `start` up to, but without, `end`. */
static inline horo_span horo_span_slice(horo_span span, size_t start, size_t end)
{
    return (horo_span){span.bytes + start, end - start};
}

/* At most 80, and never inside a UTF-8 character. */
int horo_span_shown_length(horo_span span);

/* Without spaces and tabs at either end. */
horo_span horo_span_trim(horo_span span);

/* Without spaces, tabs and line breaks at its start. */
horo_span horo_span_skip_white_space(horo_span span);

/* Whether any byte of the span is one of `characters`. */
bool horo_span_has_any(horo_span span, const char *characters);

/* These three ignore ASCII letter case. */
bool horo_span_is(horo_span span, const char *word);
bool horo_span_starts(horo_span span, const char *word);
bool horo_span_ends(horo_span span, const char *word);

/* horo_span_is for any of `words`, which end in NULL. */
bool horo_span_is_one_of(horo_span span, const char *const *words);

/* Text being assembled. Start from {.arena = arena}; a failure shows in arena->failed. */
typedef struct {
    horo_arena *arena;
    char *bytes;
    size_t length;
} horo_buffer;

/* Appends text, and keeps a NUL after it. Amortised O(length). */
void horo_buffer_add(horo_buffer *buffer, horo_span text);

static inline horo_span horo_buffer_span(const horo_buffer *buffer)
{
    return (horo_span){buffer->bytes ? buffer->bytes : "", buffer->length};
}

#endif
