/* The files of the DIMACS Implementation Challenges: shortest paths, with coordinates in a second
 * file; colouring and cliques; and flows. The first word of a line says what it holds.
 */
#include "core/limits.h"
#include "io/readers/companions.h"
#include "io/readers/readers.h"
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

static horo_status expect_kind(horo_text *text, horo_span kind, const char *wanted)
{
    if (!horo_span_is(kind, wanted))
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
        horo_span kind;
        HORO_TRY(next_record(&text, &kind, &rest));
        if (kind.length == 0)
            return horo_expect_count(&text, "vertices", declared, found);
        HORO_TRY(expect_kind(&text, kind, "v"));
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

typedef struct {
    const char *name;
    const char *edge_kind;
    const char *node_key;    /* the attribute that its `n` lines give, or NULL if it has none */
    const char *weight_name; /* NULL if its edges need none */
    bool has_bounds;         /* a lower bound and a capacity come before the weight */
} problem;

static const problem problems[] = {
    {"sp", "a", NULL, "the arc's weight", false},
    {"max", "a", "terminal", "the arc's capacity", false},
    {"min", "a", "supply", "the arc's cost", true},
    {"edge", "e", "weight", NULL, false},
    {"edges", "e", "weight", NULL, false},
    {"col", "e", "weight", NULL, false},
};

static horo_status read_problem(horo_draft *draft, const problem **found, int64_t *edges)
{
    horo_text *text = draft->text;
    horo_span rest;
    int64_t vertices = 0;
    HORO_TRY(find_problem(text, "p", "graphs", &rest));
    const horo_span name = horo_cut_word(&rest);
    for (size_t i = 0; i < sizeof problems / sizeof *problems; i++)
        if (horo_span_is(name, problems[i].name))
            *found = &problems[i];
    if (!*found)
        return horo_text_fail(
            text, "the problem must be sp, max, min, edge or col, not '%.*s'%s", HORO_SHOW(name),
            horo_span_is(name, "aux") ? "; read the .gr file that this one goes with" : "");
    HORO_TRY(
        horo_cut_integer(text, &rest, "the number of vertices", 0, HORO_MAX_VERTICES, &vertices));
    HORO_TRY(horo_cut_integer(text, &rest, "the number of arcs", 0, HORO_MAX_EDGES, edges));
    HORO_TRY(horo_expect_end(text, rest, "the number of arcs"));
    return horo_draft_reserve(draft, vertices);
}

static horo_status read_edge(horo_draft *draft, const problem *kind, horo_span rest)
{
    horo_text *text = draft->text;
    horo_graph *graph = &draft->graph;
    int64_t tail = 0, head = 0;
    HORO_TRY(horo_cut_integer(text, &rest, "the arc's tail", 1, graph->vertex_count, &tail));
    HORO_TRY(horo_cut_integer(text, &rest, "the arc's head", 1, graph->vertex_count, &head));
    HORO_TRY(horo_draft_join(draft, tail, head));
    for (int bound = 0; bound < 2 && kind->has_bounds; bound++)
        HORO_TRY(horo_cut_attribute(text, &rest, bound == 0 ? "low" : "capacity", graph,
                                    &graph->edge_attributes, graph->edge_count - 1));
    if (!kind->weight_name && horo_span_trim(rest).length == 0)
        return HORO_OK;
    double weight = 0;
    HORO_TRY(horo_cut_number(text, &rest, draft->weight_source, &weight));
    HORO_TRY(horo_expect_end(text, rest, draft->weight_source));
    return horo_draft_weigh(draft, weight, text->line_number);
}

static horo_status read_node(horo_draft *draft, const char *key, horo_span rest)
{
    int64_t number = 0;
    HORO_TRY(
        horo_cut_integer(draft->text, &rest, "the vertex", 1, draft->graph.vertex_count, &number));
    const horo_value value = horo_bare_value(horo_cut_word(&rest));
    HORO_TRY(horo_expect_end(draft->text, rest, key));
    return horo_draft_set(draft, (horo_vertex)(number - 1), horo_span_of(key), value,
                          draft->text->line_number);
}

static horo_status read_lines(horo_draft *draft, const problem *kind)
{
    for (;;) {
        horo_span word, rest;
        HORO_TRY(next_record(draft->text, &word, &rest));
        if (word.length == 0)
            return HORO_OK;
        if (kind->node_key && horo_span_is(word, "n")) {
            HORO_TRY(read_node(draft, kind->node_key, rest));
        } else {
            HORO_TRY(expect_kind(draft->text, word, kind->edge_kind));
            HORO_TRY(read_edge(draft, kind, rest));
        }
    }
}

horo_status horo_read_dimacs(horo_draft *draft)
{
    horo_text *text = draft->text;
    const horo_read_options *options = draft->options;
    const problem *kind = NULL;
    int64_t edges = 0;
    HORO_TRY(horo_draft_expect_one_weight(draft));
    HORO_TRY(read_problem(draft, &kind, &edges));
    draft->directed = kind->weight_name ? HORO_YES : HORO_NO;
    draft->graph.weighted = kind->weight_name && options->weighted != HORO_NO;
    if (kind->weight_name)
        snprintf(draft->weight_source, sizeof draft->weight_source, "%s", kind->weight_name);
    HORO_TRY(read_lines(draft, kind));
    HORO_TRY(horo_expect_count(text, kind->weight_name ? "arcs" : "edges", edges,
                               draft->graph.edge_count));
    horo_draft_notice_unweighed(draft, "weight");

    const char *coordinates = options->coordinates.path;
    if (options->coordinates.wanted == HORO_UNSTATED)
        coordinates = find_coordinates(text->path, &text->arena);
    if (text->arena.failed)
        return HORO_NO_MEMORY;
    return coordinates ? read_coordinates(coordinates, text->run, &draft->graph) : HORO_OK;
}
