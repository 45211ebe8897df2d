#include "io/xml.h"

#include "core/limits.h"

#include <expat.h>

enum {
    BATCH_BYTES = 1 << 16
};

typedef struct {
    horo_text *text;
    const char *root;
    horo_xml_handler *start, *end;
    void *context;
    XML_Parser parser;
    horo_status status;
    horo_buffer content;
    int depth, entities;
    int64_t lines_skipped;
    size_t pending; /* bytes fed since the last event, which expat scans again with each batch */
} reader;

horo_span horo_xml_attribute(const horo_xml_element *element, const char *name)
{
    for (const char **pair = element->attributes; *pair; pair += 2)
        if (horo_span_is(horo_span_of(pair[0]), name))
            return horo_span_of(pair[1]);
    return horo_span_of("");
}

horo_span horo_xml_trim(horo_span text)
{
    text = horo_span_skip_white_space(text);
    while (text.length > 0 && strchr(" \t\r\n", text.bytes[text.length - 1]))
        text.length--;
    return text;
}

static int64_t current_line(const reader *state)
{
    return state->lines_skipped + (int64_t)XML_GetCurrentLineNumber(state->parser);
}

static void note(reader *state, horo_status status)
{
    state->pending = 0;
    state->status = status;
    if (status != HORO_OK)
        XML_StopParser(state->parser, XML_FALSE);
}

static horo_span local_name(const char *name)
{
    const char *colon = strrchr(name, ':');
    return horo_span_of(colon ? colon + 1 : name);
}

static horo_status start_element(reader *state, const char *name, const char **attributes)
{
    const horo_xml_element element = {local_name(name), attributes,
                                      horo_buffer_span(&state->content), state->depth++,
                                      current_line(state)};
    state->content.length = 0;
    if (state->depth > HORO_MAX_NESTING)
        return horo_text_fail_at(state->text, element.line,
                                 "elements nest deeper than the limit of %d", HORO_MAX_NESTING);
    if (element.depth == 0 && !horo_span_is(element.name, state->root))
        return horo_text_fail_at(state->text, element.line, "the XML starts with <%.*s>, not <%s>",
                                 HORO_SHOW(element.name), state->root);
    return state->start(state->context, &element);
}

static void on_start(void *data, const char *name, const char **attributes)
{
    reader *state = data;
    if (state->status == HORO_OK)
        note(state, start_element(state, name, attributes));
}

static void on_end(void *data, const char *name)
{
    reader *state = data;
    const horo_xml_element element = {local_name(name), NULL, horo_buffer_span(&state->content),
                                      --state->depth, current_line(state)};
    if (state->status == HORO_OK)
        note(state, state->end(state->context, &element));
    state->content.length = 0;
}

static horo_status fail_long(const reader *state)
{
    return horo_text_fail_at(state->text, current_line(state),
                             "a tag or its text exceeds the limit of %d MiB",
                             (int)(HORO_MAX_LINE_BYTES >> 20));
}

static void on_text(void *data, const char *bytes, int length)
{
    reader *state = data;
    if (state->status != HORO_OK)
        return;
    horo_buffer_add(&state->content, (horo_span){bytes, (size_t)length});
    if (state->content.length > (size_t)HORO_MAX_LINE_BYTES)
        note(state, fail_long(state));
    else
        note(state, state->text->arena.failed ? HORO_NO_MEMORY : HORO_OK);
}

/* Leaving such an entity out would change a name in silence. */
static void on_outside_entity(void *data, const char *name, int is_parameter)
{
    reader *state = data;
    (void)is_parameter;
    if (state->status == HORO_OK)
        note(state,
             horo_text_fail_at(
                 state->text, current_line(state),
                 "the entity '%.*s' lies outside the file, and horo loads nothing from there",
                 HORO_SHOW(horo_span_of(name))));
}

/* expat expands entities by recursion, so their number bounds its depth. */
static void on_entity(void *data, const char *name, int is_parameter, const char *value, int length,
                      const char *base, const char *system_id, const char *public_id,
                      const char *notation)
{
    reader *state = data;
    (void)length, (void)base, (void)system_id, (void)public_id, (void)notation;
    if (!value)
        on_outside_entity(data, name, is_parameter);
    else if (++state->entities > HORO_MAX_XML_ENTITIES && state->status == HORO_OK)
        note(state,
             horo_text_fail_at(state->text, current_line(state),
                               "the entities exceed the limit of %d", HORO_MAX_XML_ENTITIES));
}

/* Such a default is copied into every element, however short, and no graph tool writes one. */
static void on_attribute_list(void *data, const char *element, const char *name, const char *type,
                              const char *fallback, int is_required)
{
    reader *state = data;
    (void)element, (void)type, (void)is_required;
    if (fallback && state->status == HORO_OK)
        note(state,
             horo_text_fail_at(
                 state->text, current_line(state),
                 "the DOCTYPE gives '%.*s' a default; write its value in each element instead",
                 HORO_SHOW(horo_span_of(name))));
}

/* The decoder hands expat UTF-8, so it is the decoder that must know what the file declares. */
static horo_status heed_declaration(horo_text *text)
{
    const horo_span start = horo_text_peek(text);
    const char *end = memchr(start.bytes, '>', start.length);
    const char *key = end && horo_span_starts(start, "<?xml")
                          ? memmem(start.bytes, (size_t)(end - start.bytes), "encoding", 8)
                          : NULL;
    if (!key)
        return HORO_OK;
    const char *name = key + 8 + strspn(key + 8, " =\"'");
    return horo_text_set_encoding(text, (horo_span){name, strcspn(name, " \"'?>/")});
}

static horo_status explain(const reader *state)
{
    const enum XML_Error error = XML_GetErrorCode(state->parser);
    if (state->status != HORO_OK)
        return state->status;
    if (error == XML_ERROR_NO_MEMORY)
        return HORO_NO_MEMORY;
    if (error == XML_ERROR_AMPLIFICATION_LIMIT_BREACH)
        return horo_text_fail_at(state->text, current_line(state),
                                 "the entities expand to over 100 times the file's size");
    if (error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN ||
        error == XML_ERROR_UNCLOSED_CDATA_SECTION)
        return horo_text_fail_at(state->text, current_line(state),
                                 "the file ends before </%s>; is it cut short?", state->root);
    return horo_text_fail_at(
        state->text, current_line(state), "the XML is faulty: %s%s", XML_ErrorString(error),
        error == XML_ERROR_INVALID_TOKEN ? "; in text, write & as &amp; and < as &lt;" : "");
}

/* Batches grow with an unfinished token, so that scanning it again stays linear. */
static horo_status fill(reader *state, horo_buffer *batch, bool *is_last)
{
    for (batch->length = 0; batch->length < BATCH_BYTES + state->pending && !*is_last;) {
        const size_t before = batch->length;
        HORO_TRY(horo_text_append(state->text, batch));
        *is_last = batch->length == before;
    }
    state->pending += batch->length;
    return HORO_OK;
}

static horo_status feed(reader *state)
{
    horo_buffer batch = {.arena = &state->text->arena};
    for (bool is_first = true, is_last = false; !is_last; is_first = false) {
        HORO_TRY(fill(state, &batch, &is_last));
        horo_span bytes = horo_buffer_span(&batch);
        /* XML allows nothing before its declaration, but editors leave blank lines there. */
        for (; is_first && bytes.length > 0 && strchr(" \t\n", bytes.bytes[0]);
             bytes = horo_span_slice(bytes, 1, bytes.length))
            state->lines_skipped += bytes.bytes[0] == '\n';
        if (XML_Parse(state->parser, bytes.bytes, (int)bytes.length, is_last) != XML_STATUS_OK)
            return explain(state);
        if (state->pending > (size_t)HORO_MAX_LINE_BYTES)
            return fail_long(state);
    }
    return HORO_OK;
}

horo_status horo_read_xml(horo_text *text, const char *root, horo_xml_handler *start,
                          horo_xml_handler *end, void *context)
{
    HORO_TRY(heed_declaration(text));
    reader state = {text,
                    root,
                    start,
                    end,
                    context,
                    XML_ParserCreate("UTF-8"),
                    .content = {.arena = &text->arena}};
    if (!state.parser)
        return HORO_NO_MEMORY;
    XML_SetUserData(state.parser, &state);
    XML_SetElementHandler(state.parser, on_start, on_end);
    XML_SetCharacterDataHandler(state.parser, on_text);
    XML_SetEntityDeclHandler(state.parser, on_entity);
    XML_SetAttlistDeclHandler(state.parser, on_attribute_list);
    XML_SetSkippedEntityHandler(state.parser, on_outside_entity);
    const horo_status status = feed(&state);
    XML_ParserFree(state.parser);
    return status;
}
