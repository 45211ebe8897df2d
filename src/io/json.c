#include "io/json.h"

#include "core/limits.h"
#include "core/number.h"

#include <errno.h>
#include <stdlib.h>

static const char white_space[] = " \t\r\n";

horo_json horo_json_of(horo_text *text)
{
    return (horo_json){text, .piece = {.arena = &text->arena}, .source = {.arena = &text->arena}};
}

void horo_json_release(horo_json *json)
{
    json_decref(json->value);
    json->value = NULL;
}

/* Sets `rest` to what is unread of the current piece, which a NUL follows. It is empty at the end.
 */
static horo_status unread(horo_json *json, horo_span *rest)
{
    if (json->at == json->piece.length) {
        json->at = json->piece.length = 0;
        HORO_TRY(horo_text_append(json->text, &json->piece));
    }
    *rest = horo_span_slice(horo_buffer_span(&json->piece), json->at, json->piece.length);
    if (rest->length == 0)
        *rest = horo_span_of("");
    return HORO_OK;
}

horo_status horo_json_peek(horo_json *json, char *next)
{
    for (;;) {
        horo_span rest;
        HORO_TRY(unread(json, &rest));
        const size_t blanks = strspn(rest.bytes, white_space);
        json->at += blanks;
        *next = rest.bytes[blanks];
        if (*next || rest.length == 0)
            return HORO_OK;
    }
}

static horo_status copy(horo_json *json, size_t length)
{
    horo_buffer_add(&json->source, (horo_span){json->piece.bytes + json->at, length});
    json->at += length;
    if (json->source.length > (size_t)HORO_MAX_LINE_BYTES)
        return horo_text_fail_at(json->text, json->line,
                                 "the JSON value exceeds the limit of %d MiB",
                                 (int)(HORO_MAX_LINE_BYTES >> 20));
    return json->text->arena.failed ? HORO_NO_MEMORY : HORO_OK;
}

/* Copies up to the first of `stops`, and sets `stop` to that, or to '\0' at the end of the text. */
static horo_status copy_until(horo_json *json, const char *stops, char *stop)
{
    for (*stop = '\0'; !*stop;) {
        horo_span rest;
        HORO_TRY(unread(json, &rest));
        if (rest.length == 0)
            break;
        const size_t length = strcspn(rest.bytes, stops);
        *stop = rest.bytes[length];
        HORO_TRY(copy(json, length));
    }
    return HORO_OK;
}

static horo_status copy_string(horo_json *json)
{
    for (char stop = '"';;) {
        HORO_TRY(copy(json, 1));
        horo_span rest;
        HORO_TRY(unread(json, &rest));
        if (stop == '\\' && rest.length > 0)
            HORO_TRY(copy(json, 1));
        HORO_TRY(copy_until(json, "\"\\\n", &stop));
        if (stop == '"')
            return copy(json, 1);
        if (stop != '\\')
            return horo_text_fail(json->text,
                                  "a string does not close on its line; is the file cut short?");
    }
}

static bool is_long_integer(horo_span word)
{
    if (word.length < 19 || !horo_is_plain_integer(word))
        return false;
    errno = 0;
    (void)strtoll(word.bytes, NULL, 10);
    return errno == ERANGE;
}

static horo_status copy_word(horo_json *json)
{
    horo_buffer *source = &json->source;
    const size_t start = source->length;
    char stop = '\0';
    HORO_TRY(copy_until(json, " \t\n\"[]{},:", &stop));
    const horo_span word = horo_span_slice(horo_buffer_span(source), start, source->length);
    if (horo_span_equal(word, horo_span_of("NaN"))) {
        source->length = start;
        horo_buffer_add(source, horo_span_of("null"));
    } else if (horo_span_is(word, "Infinity") || horo_span_is(word, "-Infinity") ||
               is_long_integer(word)) {
        horo_buffer_add(source, horo_span_of("\"\""));
        if (source->arena->failed)
            return HORO_NO_MEMORY;
        memmove(source->bytes + start + 1, source->bytes + start, word.length);
        source->bytes[start] = '"';
    }
    return HORO_OK;
}

/* Finds where the value ends, and holds it to the limits. The rest of the grammar is jansson's. */
static horo_status copy_value(horo_json *json)
{
    int depth = 0, items = 0;
    do {
        horo_span rest;
        HORO_TRY(unread(json, &rest));
        const char next = rest.bytes[0];
        if (!next)
            return horo_text_fail_at(json->text, json->line,
                                     "the file ends inside the JSON value that "
                                     "starts here; is it cut short?");
        depth += (next == '[' || next == '{') - (next == ']' || next == '}');
        items += next == ',' || next == '[' || next == '{';
        if (depth > HORO_MAX_NESTING)
            return horo_text_fail(json->text, "JSON nests deeper than the limit of %d",
                                  HORO_MAX_NESTING);
        if (items > HORO_MAX_JSON_ITEMS)
            return horo_text_fail_at(json->text, json->line,
                                     "the JSON value exceeds the limit of %d items",
                                     HORO_MAX_JSON_ITEMS);
        const size_t blanks = strspn(rest.bytes, white_space);
        HORO_TRY(next == '"'                            ? copy_string(json)
                 : blanks > 0 || strchr("[]{},:", next) ? copy(json, blanks > 0 ? blanks : 1)
                                                        : copy_word(json));
    } while (depth > 0);
    return HORO_OK;
}

horo_status horo_json_read(horo_json *json)
{
    char next = '\0';
    HORO_TRY(horo_json_peek(json, &next));
    horo_json_release(json);
    json->line = json->text->line_number;
    json->source.length = 0;
    const horo_status copied = copy_value(json);
    if (copied != HORO_OK && copied != HORO_FAILED)
        return copied;
    json_error_t error;
    const horo_span source = horo_buffer_span(&json->source);
    /* A missing bracket shows only at the end of the file, and jansson can tell where it belongs.
     */
    const bool ran_out = copied == HORO_FAILED && json->piece.length == 0;
    if (copied == HORO_OK || ran_out)
        json->value = json_loadb(source.bytes, source.length,
                                 JSON_DECODE_ANY | JSON_REJECT_DUPLICATES, &error);
    else
        return copied;
    if (json->value || (ran_out && json_error_code(&error) == json_error_premature_end_of_input))
        return copied;
    if (json_error_code(&error) == json_error_out_of_memory || error.line < 1)
        return HORO_NO_MEMORY;
    return horo_text_fail_at(json->text, json->line + error.line - 1, "the JSON is faulty: %s",
                             json_error_code(&error) == json_error_null_character
                                 ? "a string holds \\u0000"
                                 : error.text);
}

static horo_status expect(horo_json *json, char wanted, char other)
{
    char next = '\0';
    HORO_TRY(horo_json_peek(json, &next));
    if (next == wanted) {
        json->at++;
        return HORO_OK;
    }
    if (!next)
        return horo_text_fail(json->text, "the file ends before the JSON does; is it cut short?");
    const horo_span rest = {json->piece.bytes + json->at,
                            strcspn(json->piece.bytes + json->at, "\n")};
    if (other)
        return horo_text_fail(json->text, "JSON needs '%c' or '%c' before '%.*s'", wanted, other,
                              HORO_SHOW(rest));
    return horo_text_fail(json->text, "JSON needs '%c' before '%.*s'", wanted, HORO_SHOW(rest));
}

static horo_status step(horo_json *json, const char *brackets, bool is_first, bool *found)
{
    char next = '\0';
    if (is_first)
        HORO_TRY(expect(json, brackets[0], '\0'));
    HORO_TRY(horo_json_peek(json, &next));
    *found = next != brackets[1];
    json->at += !*found;
    return *found && !is_first ? expect(json, ',', brackets[1]) : HORO_OK;
}

horo_status horo_json_element(horo_json *json, bool is_first, bool *found)
{
    return step(json, "[]", is_first, found);
}

horo_status horo_json_member(horo_json *json, bool is_first, bool *found)
{
    HORO_TRY(step(json, "{}", is_first, found));
    if (!*found)
        return HORO_OK;
    HORO_TRY(horo_json_read(json));
    if (!json_is_string(json->value))
        return horo_text_fail(json->text, "the key of a JSON object must be a string");
    return expect(json, ':', '\0');
}

horo_status horo_json_expect_end(horo_json *json)
{
    char next = '\0';
    HORO_TRY(horo_json_peek(json, &next));
    return next ? horo_text_fail(json->text, "the JSON has ended, but more text follows") : HORO_OK;
}

bool horo_looks_like_json(horo_span start)
{
    char first[3] = "";
    for (size_t i = 0, count = 0; i < start.length && count < 2; i++)
        if (!strchr(white_space, start.bytes[i]))
            first[count++] = start.bytes[i];
    return strcmp(first, "{\"") == 0 || strcmp(first, "{}") == 0 || strcmp(first, "[{") == 0 ||
           strcmp(first, "[]") == 0;
}
