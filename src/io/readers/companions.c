#include "io/readers/companions.h"

#include "io/words.h"

#include <inttypes.h>
#include <unistd.h>

const char *horo_find_companion(const char *path, const char *ours, const char *theirs,
                                horo_arena *arena)
{
    const char *slash = strrchr(path, '/'), *last = NULL;
    for (const char *at = slash ? slash : path; (at = strstr(at, ours)); at++)
        last = at;
    if (!last)
        return NULL;
    horo_span ending = horo_span_of(last + strlen(ours));
    if (horo_span_ends(ending, ".gz"))
        ending.length -= strlen(".gz");
    horo_buffer name = {.arena = arena};
    horo_buffer_add(&name, (horo_span){path, (size_t)(last - path)});
    horo_buffer_add(&name, horo_span_of(theirs));
    horo_buffer_add(&name, ending);
    if (!arena->failed && access(name.bytes, F_OK) != 0)
        horo_buffer_add(&name, horo_span_of(".gz"));
    return !arena->failed && access(name.bytes, F_OK) == 0 ? name.bytes : NULL;
}

horo_status horo_cut_attribute(horo_text *text, horo_span *rest, const char *key, horo_graph *graph,
                               horo_attributes *attributes, int32_t item)
{
    horo_span again = *rest;
    double number = 0;
    HORO_TRY(horo_cut_number(text, rest, key, &number));
    const horo_value value = {HORO_VALUE_NUMBER, horo_cut_word(&again)};
    return horo_attribute_set(attributes, &graph->arena, horo_span_of(key), item, value, text->run);
}

horo_status horo_read_position(horo_text *text, horo_span rest, horo_graph *graph)
{
    horo_attributes *attributes = &graph->vertex_attributes;
    int64_t number = 0;
    HORO_TRY(horo_cut_integer(text, &rest, "the vertex", 1, graph->vertex_count, &number));
    const horo_vertex v = (horo_vertex)(number - 1);
    const int32_t key = horo_strings_find(&attributes->keys, horo_span_of("x"));
    if (horo_attribute_get(attributes, key, v).kind != HORO_VALUE_MISSING)
        return horo_text_fail(text, "vertex %" PRId64 " has coordinates already", number);
    HORO_TRY(horo_cut_attribute(text, &rest, "x", graph, attributes, v));
    HORO_TRY(horo_cut_attribute(text, &rest, "y", graph, attributes, v));
    return horo_expect_end(text, rest, "y");
}
