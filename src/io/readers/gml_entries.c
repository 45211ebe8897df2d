#include "io/readers/gml_entries.h"

#include <inttypes.h>

static bool is_key(const horo_gml_tokens *tokens)
{
    return tokens->kind == HORO_GML_WORD && !strchr("0123456789+-.", tokens->token.bytes[0]) &&
           !horo_span_has_any(tokens->token, "\\");
}

static horo_status fail_unclosed(horo_gml_tokens *tokens, int64_t opened)
{
    return horo_text_fail(
        tokens->text,
        "the file ends before the '[' of line %" PRId64 " is closed; is it truncated?", opened);
}

horo_status horo_gml_pair(horo_gml_tokens *tokens, int64_t opened, horo_buffer *key)
{
    HORO_TRY(horo_gml_next(tokens));
    if (tokens->kind == (opened > 0 ? HORO_GML_CLOSE : HORO_GML_END))
        return HORO_OK;
    if (tokens->kind == HORO_GML_END)
        return fail_unclosed(tokens, opened);
    if (!is_key(tokens))
        return horo_text_fail(
            tokens->text,
            "expected a GML key, but found '%.*s'; a quote inside a string is written &quot;",
            HORO_SHOW(tokens->token));
    horo_buffer_add(key, tokens->token);
    if (key->arena->failed)
        return HORO_NO_MEMORY;
    const size_t length = tokens->token.length;
    HORO_TRY(horo_gml_next(tokens));
    if (tokens->kind == HORO_GML_END && opened > 0)
        return fail_unclosed(tokens, opened);
    if (horo_gml_list_ended(tokens)) {
        const horo_span name = {key->bytes + key->length - length, length};
        return horo_text_fail(tokens->text, "the key '%.*s' has no value", HORO_SHOW(name));
    }
    return HORO_OK;
}

horo_status horo_gml_skip(horo_gml_tokens *tokens)
{
    const int64_t opened = tokens->text->line_number;
    for (int depth = tokens->kind == HORO_GML_OPEN; depth > 0;) {
        HORO_TRY(horo_gml_next(tokens));
        depth += (tokens->kind == HORO_GML_OPEN) - (tokens->kind == HORO_GML_CLOSE);
        if (tokens->kind == HORO_GML_END)
            return fail_unclosed(tokens, opened);
        if (depth > HORO_MAX_NESTING)
            return horo_text_fail(tokens->text, "lists nest deeper than the limit of %d",
                                  HORO_MAX_NESTING);
    }
    return HORO_OK;
}

/* The key has been written to the entry's bytes, from offset `key`. */
static horo_status add_pair(const horo_gml_tokens *tokens, horo_gml_entry *entry, size_t key)
{
    if (entry->count == HORO_MAX_ATTRIBUTES)
        return horo_text_fail(tokens->text, "the entry exceeds the limit of %d keys",
                              HORO_MAX_ATTRIBUTES);
    const size_t index = entry->count++;
    entry->pairs[index].key = key;
    entry->pairs[index].value = entry->bytes.length;
    horo_buffer_add(&entry->bytes, tokens->token);
    entry->pairs[index].end = entry->bytes.length;
    entry->pairs[index].quoted = tokens->kind == HORO_GML_STRING;
    return entry->bytes.arena->failed ? HORO_NO_MEMORY : HORO_OK;
}

static horo_status collect_inner(horo_gml_tokens *tokens, horo_gml_entry *entry, size_t outer_key)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_buffer prefix = {.arena = &scratch};
    horo_buffer_add(
        &prefix, horo_span_slice(horo_buffer_span(&entry->bytes), outer_key, entry->bytes.length));
    horo_buffer_add(&prefix, horo_span_of("_"));
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (const int64_t opened = tokens->text->line_number;;) {
        const size_t key = entry->bytes.length;
        horo_buffer_add(&entry->bytes, horo_buffer_span(&prefix));
        HORO_TRY(horo_gml_pair(tokens, opened, &entry->bytes));
        if (horo_gml_list_ended(tokens))
            return HORO_OK;
        if (tokens->kind == HORO_GML_OPEN) {
            entry->bytes.length = key;
            HORO_TRY(horo_gml_skip(tokens));
        } else {
            HORO_TRY(add_pair(tokens, entry, key));
        }
    }
}

horo_status horo_gml_collect(horo_gml_tokens *tokens, horo_gml_entry *entry)
{
    entry->line = tokens->text->line_number;
    entry->count = 0;
    entry->bytes = (horo_buffer){&tokens->text->arena, entry->bytes.bytes, 0};
    for (;;) {
        const size_t key = entry->bytes.length;
        HORO_TRY(horo_gml_pair(tokens, entry->line, &entry->bytes));
        if (horo_gml_list_ended(tokens))
            return HORO_OK;
        HORO_TRY(tokens->kind == HORO_GML_OPEN ? collect_inner(tokens, entry, key)
                                               : add_pair(tokens, entry, key));
    }
}

horo_span horo_gml_key(const horo_gml_entry *entry, size_t index)
{
    return horo_span_slice(horo_buffer_span(&entry->bytes), entry->pairs[index].key,
                           entry->pairs[index].value);
}

horo_value horo_gml_value(const horo_gml_entry *entry, size_t index)
{
    const horo_span text = horo_span_slice(horo_buffer_span(&entry->bytes),
                                           entry->pairs[index].value, entry->pairs[index].end);
    return entry->pairs[index].quoted ? (horo_value){HORO_VALUE_TEXT, text} : horo_bare_value(text);
}
