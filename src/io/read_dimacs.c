/* The shortest-path files of the 9th DIMACS Implementation Challenge: arcs in .gr, and coordinates
 * in .co. The first word of a line says what it holds.
 */
#include "core/limits.h"
#include "io/companions.h"
#include "io/draft.h"
#include "io/words.h"

#include <stdio.h>

/* Sets `kind` to the first word of the next line that is no comment, and `rest` to what follows it.
 * `kind` is empty at the end of the file.
 */
static horo_status next_record(horo_text *text, horo_span *kind, horo_span *rest)
{
    do {
        *kind = horo_span_of("");
        HORO_TRY(horo_text_line(text, rest));
        if (!rest->bytes)
            return HORO_OK;
        *kind = horo_cut_word(rest);
    } while (kind->length == 0 || horo_span_is(*kind, "c"));
    return HORO_OK;
}

/* Reads up to the problem line, which must start with `words`, and leaves its numbers in `rest`. */
static horo_status find_problem(horo_text *text, const char *words, const char *content,
                                horo_span *rest)
{
    horo_span word, wanted = horo_span_of(words);
    HORO_TRY(next_record(text, &word, rest));
    if (word.length == 0)
        return horo_fail(text->run,
                         "%s: there is no line '%s' in it, so it is not a DIMACS file of %s",
                         text->path, words, content);
    const horo_span line = {word.bytes, word.length + rest->length};
    while (horo_span_equal(word, horo_cut_word(&wanted))) {
        if (wanted.length == 0)
            return HORO_OK;
        word = horo_cut_word(rest);
    }
    return horo_text_fail(text, "a DIMACS file of %s has '%s' here, not '%.*s'", content, words,
                          HORO_SHOW(line));
}

/* next_record, for a file whose other lines are all of the kind `wanted`. */
static horo_status next_of_kind(horo_text *text, const char *wanted, horo_span *rest)
{
    horo_span kind;
    HORO_TRY(next_record(text, &kind, rest));
    if (kind.length > 0 && !horo_span_is(kind, wanted))
        return horo_text_fail(text,
                              "the line must start with '%s', or 'c' for a comment, not '%.*s'",
                              wanted, HORO_SHOW(kind));
    return HORO_OK;
}

static horo_status read_coordinates(const char *path, horo_run *run, horo_graph *graph)
{
    horo_text text HORO_SCOPED_TEXT = {0};
    horo_span rest;
    int64_t declared = 0;
    HORO_TRY(horo_text_open(&text, path, run));
    HORO_TRY(find_problem(&text, "p aux sp co", "coordinates", &rest));
    HORO_TRY(
        horo_cut_integer(&text, &rest, "the number of vertices", 0, HORO_MAX_VERTICES, &declared));
    if (declared != graph->vertex_count)
        return horo_text_fail(&text,
                              "these are the coordinates of %d vertices, and the graph has %d; "
                              "coordinates = false leaves them out",
                              (int)declared, graph->vertex_count);
    for (int64_t found = 0;; found++) {
        HORO_TRY(next_of_kind(&text, "v", &rest));
        if (!rest.bytes)
            return horo_expect_count(&text, "vertices", declared, found);
        HORO_TRY(horo_read_position(&text, rest, graph));
    }
}

/* The challenge's travel times, USA-road-t.*.gr, share the coordinates of its distances. */
static const char *find_coordinates(const char *path, horo_arena *arena)
{
    const char *own = horo_find_companion(path, ".gr", ".co", arena);
    const char *times = strstr(path, "USA-road-t.");
    if (own || !times || strchr(times, '/'))
        return own;
    horo_buffer distances = {.arena = arena};
    horo_buffer_add(&distances, horo_span_of(path));
    if (arena->failed)
        return NULL;
    distances.bytes[(size_t)(times - path) + strlen("USA-road-")] = 'd';
    return horo_find_companion(distances.bytes, ".gr", ".co", arena);
}

static horo_status read_arc(horo_text *text, horo_span rest, horo_draft *draft)
{
    horo_graph *graph = &draft->graph;
    int64_t tail = 0, head = 0;
    double weight = 0;
    HORO_TRY(horo_cut_integer(text, &rest, "the arc's tail", 1, graph->vertex_count, &tail));
    HORO_TRY(horo_cut_integer(text, &rest, "the arc's head", 1, graph->vertex_count, &head));
    HORO_TRY(horo_cut_number(text, &rest, "the arc's weight", &weight));
    HORO_TRY(horo_expect_end(text, rest, "the arc's weight"));
    HORO_TRY(
        horo_graph_add_edge(graph, (horo_vertex)(tail - 1), (horo_vertex)(head - 1), text->run));
    return graph->weighted ? horo_draft_weigh(draft, weight, text->line_number) : HORO_OK;
}

static horo_status read_arcs(horo_text *text, horo_draft *draft)
{
    horo_span rest;
    int64_t vertices = 0, arcs = 0;
    HORO_TRY(find_problem(text, "p sp", "shortest paths", &rest));
    HORO_TRY(
        horo_cut_integer(text, &rest, "the number of vertices", 0, HORO_MAX_VERTICES, &vertices));
    HORO_TRY(horo_cut_integer(text, &rest, "the number of arcs", 0, HORO_MAX_EDGES, &arcs));
    HORO_TRY(horo_expect_end(text, rest, "the number of arcs"));
    HORO_TRY(horo_graph_reserve(&draft->graph, (double)vertices, 0, text->run));
    for (;;) {
        HORO_TRY(next_of_kind(text, "a", &rest));
        if (!rest.bytes)
            return horo_expect_count(text, "arcs", arcs, draft->graph.edge_count);
        HORO_TRY(read_arc(text, rest, draft));
    }
}

horo_status horo_read_dimacs(horo_text *text, const horo_read_options *options, horo_draft *draft)
{
    if (options->weight_name || options->weight_column > 0)
        return horo_fail(text->run, "%s: a DIMACS arc has one weight; give weight as true or false",
                         text->path);
    draft->as_stored = true;
    draft->directed = HORO_YES;
    draft->graph.weighted = options->weighted != HORO_NO;
    snprintf(draft->weight_source, sizeof draft->weight_source, "the arc's weight");
    HORO_TRY(read_arcs(text, draft));

    const char *coordinates = options->coordinates.path;
    if (options->coordinates.wanted == HORO_UNSTATED)
        coordinates = find_coordinates(text->path, &text->arena);
    if (text->arena.failed)
        return HORO_NO_MEMORY;
    return coordinates ? read_coordinates(coordinates, text->run, &draft->graph) : HORO_OK;
}
