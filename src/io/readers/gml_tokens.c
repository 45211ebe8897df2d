#include "io/readers/gml_tokens.h"

#include "core/limits.h"
#include "io/readers/entities.h"

static void advance(horo_gml_tokens *tokens, size_t count)
{
    tokens->rest = horo_span_slice(tokens->rest, count, tokens->rest.length);
}

static horo_status read_string(horo_gml_tokens *tokens)
{
    const int64_t first_line = tokens->text->line_number;
    horo_buffer *string = &tokens->string;
    *string = (horo_buffer){&tokens->text->arena, string->bytes, 0};
    for (advance(tokens, 1);; horo_buffer_add(string, horo_span_of("\n"))) {
        const char *quote = memchr(tokens->rest.bytes, '"', tokens->rest.length);
        const size_t length = quote ? (size_t)(quote - tokens->rest.bytes) : tokens->rest.length;
        horo_add_decoded(string, horo_span_slice(tokens->rest, 0, length));
        if (quote) {
            advance(tokens, length + 1);
            tokens->token = horo_buffer_span(string);
            return string->arena->failed ? HORO_NO_MEMORY : HORO_OK;
        }
        HORO_TRY(horo_text_line(tokens->text, &tokens->rest));
        if (!tokens->rest.bytes || string->length > (size_t)HORO_MAX_LINE_BYTES)
            return horo_text_fail_at(tokens->text, first_line,
                                     "a string opens here and never closes");
    }
}

/* Leaves `rest` at a token, or with NULL bytes at the end of the file. */
static horo_status skip_blanks(horo_gml_tokens *tokens)
{
    for (;;) {
        while (tokens->rest.length > 0 && strchr(" \t\f", tokens->rest.bytes[0]))
            advance(tokens, 1);
        if (tokens->rest.length > 0 && tokens->rest.bytes[0] != '#')
            return HORO_OK;
        HORO_TRY(horo_text_line(tokens->text, &tokens->rest));
        if (!tokens->rest.bytes)
            return HORO_OK;
    }
}

horo_status horo_gml_next(horo_gml_tokens *tokens)
{
    HORO_TRY(skip_blanks(tokens));
    if (!tokens->rest.bytes) {
        tokens->kind = HORO_GML_END;
        return HORO_OK;
    }
    const char first = tokens->rest.bytes[0];
    if (first == '"') {
        tokens->kind = HORO_GML_STRING;
        return read_string(tokens);
    }
    tokens->kind = first == '[' ? HORO_GML_OPEN : first == ']' ? HORO_GML_CLOSE : HORO_GML_WORD;
    size_t length = 1;
    while (tokens->kind == HORO_GML_WORD && length < tokens->rest.length &&
           !strchr(" \t\f[]\"", tokens->rest.bytes[length]))
        length++;
    tokens->token = horo_span_slice(tokens->rest, 0, length);
    advance(tokens, length);
    return HORO_OK;
}
