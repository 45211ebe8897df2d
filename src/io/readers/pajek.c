/* Pajek's networks and projects (Batagelj and Mrvar, Pajek Reference Manual). A line that starts
 * with a star opens a section.
 */
#include "core/limits.h"
#include "core/number.h"
#include "io/readers/entities.h"
#include "io/readers/readers.h"
#include "io/words.h"

typedef struct reader reader;
typedef horo_status line_reader(reader *state, horo_span line);

struct reader {
    horo_draft *draft;
    horo_text *text;
    line_reader *read_line; /* of the open section; NULL to skip it */
    horo_buffer word;
    horo_buffer title;    /* of the open section: a relation, a partition or a vector */
    int64_t first_mode;   /* its number of vertices, or 0 if there is one mode */
    int64_t filled, size; /* the values that the open section has had, and must have */
    bool *is_listed;
    bool has_vertices, has_links, has_edges_section, is_directed, awaits_values, is_foreign;
};

/* Cuts off a word, or text in quotes. igraph and NetworkX write a quote inside as \". */
static horo_status cut_text(reader *state, horo_span *rest, horo_span *text)
{
    *rest = horo_span_trim(*rest);
    state->word.length = 0;
    if (!horo_span_starts(*rest, "\"")) {
        *text = horo_cut_word(rest);
        return HORO_OK;
    }
    size_t start = 1, end = 1;
    for (; end < rest->length && rest->bytes[end] != '"'; end++) {
        const horo_span ahead = horo_span_slice(*rest, end + 1, rest->length);
        if (rest->bytes[end] == '\\' && horo_span_starts(ahead, "\"") &&
            memchr(ahead.bytes + 1, '"', ahead.length - 1)) {
            horo_add_decoded(&state->word, horo_span_slice(*rest, start, end));
            start = ++end;
        }
    }
    if (end == rest->length)
        return horo_text_fail(state->text, "a quote opens and does not close on this line");
    horo_add_decoded(&state->word, horo_span_slice(*rest, start, end));
    *rest = horo_span_slice(*rest, end + 1, rest->length);
    *text = horo_buffer_span(&state->word);
    return state->text->arena.failed ? HORO_NO_MEMORY : HORO_OK;
}

static horo_status cut_vertex(const reader *state, horo_span *rest, int64_t *number)
{
    return horo_cut_integer(state->text, rest, "a vertex", 1, state->draft->graph.vertex_count,
                            number);
}

static horo_status set(const reader *state, int64_t number, horo_span key, horo_value value)
{
    return horo_draft_set(state->draft, (horo_vertex)(number - 1), key, value,
                          state->text->line_number);
}

/* `7 "label" x y z shape`, and then how to draw it, which we skip. */
static horo_status read_vertex(reader *state, horo_span line)
{
    static const char *const axes[] = {"x", "y", "z"};
    int64_t number = 0;
    horo_span label;
    HORO_TRY(cut_vertex(state, &line, &number));
    if (state->is_listed[number - 1])
        return horo_text_fail(state->text,
                              "vertex %d is listed twice; is a line such as *Edges missing?",
                              (int)number);
    state->is_listed[number - 1] = true;
    state->filled++;
    HORO_TRY(cut_text(state, &line, &label));
    if (label.length > 0)
        HORO_TRY(set(state, number, horo_span_of("label"), (horo_value){HORO_VALUE_TEXT, label}));
    for (size_t axis = 0; axis < 3; axis++) {
        const horo_value position = horo_bare_value(horo_cut_word(&line));
        if (position.kind != HORO_VALUE_NUMBER)
            break;
        HORO_TRY(set(state, number, horo_span_of(axes[axis]), position));
    }
    return HORO_OK;
}

static horo_status add_link(reader *state, int64_t tail, int64_t head)
{
    HORO_TRY(horo_draft_join(state->draft, tail, head));
    HORO_TRY(horo_draft_orient(state->draft, state->is_directed));
    if (state->title.length == 0)
        return HORO_OK;
    return horo_draft_set_edge(state->draft, horo_span_of("relation"),
                               (horo_value){HORO_VALUE_TEXT, horo_buffer_span(&state->title)},
                               state->text->line_number);
}

/* `1 2 weight`, and then pairs that say how to draw it, of which we take the label. */
static horo_status read_link(reader *state, horo_span line)
{
    int64_t tail = 0, head = 0;
    HORO_TRY(cut_vertex(state, &line, &tail));
    HORO_TRY(cut_vertex(state, &line, &head));
    HORO_TRY(add_link(state, tail, head));
    line = horo_span_trim(line);
    if (line.length > 0 && (strchr("0123456789+-.,", line.bytes[0]) ||
                            horo_span_starts(line, "nan") || horo_span_starts(line, "inf"))) {
        double weight = 0;
        HORO_TRY(horo_cut_number(state->text, &line, "the weight", &weight));
        HORO_TRY(horo_draft_weigh(state->draft, weight, state->text->line_number));
    }
    if (horo_looks_like_number(horo_cut_word(&(horo_span){line.bytes, line.length})))
        return horo_text_fail(
            state->text,
            "a number follows the weight; lists of neighbours go under *Edgeslist or *Arcslist");
    for (bool is_label = false; horo_span_trim(line).length > 0;) {
        horo_span word;
        HORO_TRY(cut_text(state, &line, &word));
        if (is_label)
            return horo_draft_set_edge(state->draft, horo_span_of("label"),
                                       (horo_value){HORO_VALUE_TEXT, word},
                                       state->text->line_number);
        is_label = horo_span_is(word, "l");
    }
    return HORO_OK;
}

static horo_status read_list(reader *state, horo_span line)
{
    int64_t tail = 0, head = 0;
    HORO_TRY(cut_vertex(state, &line, &tail));
    while (horo_span_trim(line).length > 0) {
        HORO_TRY(cut_vertex(state, &line, &head));
        HORO_TRY(add_link(state, tail, head));
    }
    return HORO_OK;
}

/* A row may run over several lines. A matrix of 0 and 1 has no weights. */
static horo_status read_cells(reader *state, horo_span line)
{
    const int64_t columns = state->draft->graph.vertex_count - state->first_mode;
    for (; horo_span_trim(line).length > 0; state->filled++) {
        double cell = 0;
        HORO_TRY(horo_cut_number(state->text, &line, "a cell of the matrix", &cell));
        if (state->filled >= state->size || cell == 0)
            continue;
        HORO_TRY(add_link(state, state->filled / columns + 1,
                          state->first_mode + state->filled % columns + 1));
        if (cell != 1)
            HORO_TRY(horo_draft_weigh(state->draft, cell, state->text->line_number));
    }
    return HORO_OK;
}

static horo_status read_values(reader *state, horo_span line)
{
    while (horo_span_trim(line).length > 0) {
        horo_span again = line;
        double number = 0;
        HORO_TRY(horo_cut_number(state->text, &line, "a vertex's value", &number));
        if (++state->filled <= state->size)
            HORO_TRY(set(state, state->filled, horo_buffer_span(&state->title),
                         (horo_value){HORO_VALUE_NUMBER, horo_cut_word(&again)}));
    }
    return HORO_OK;
}

static horo_status open_vertices(reader *state, horo_span rest)
{
    horo_draft *draft = state->draft;
    int64_t count = 0;
    HORO_TRY(horo_cut_integer(state->text, &rest, "the number of vertices", 0, HORO_MAX_VERTICES,
                              &count));
    if (state->awaits_values) {
        state->size = count;
        state->read_line =
            state->has_vertices && count == draft->graph.vertex_count ? read_values : NULL;
        return HORO_OK;
    }
    if (horo_span_trim(rest).length > 0 && !horo_is_comment(rest))
        HORO_TRY(horo_cut_integer(state->text, &rest, "the size of the first mode", 0, count,
                                  &state->first_mode));
    HORO_TRY(horo_draft_reserve(draft, count));
    state->has_vertices = true;
    state->read_line = read_vertex;
    state->is_listed = horo_take(&state->text->arena, (size_t)count, sizeof(bool));
    if (!state->is_listed)
        return HORO_NO_MEMORY;
    return state->first_mode > 0
               ? horo_draft_split_modes(draft, (horo_vertex)state->first_mode, false)
               : HORO_OK;
}

/* `*Arcs :2 "likes"` holds one of several relations. */
static horo_status open_links(reader *state, horo_span name, horo_span rest)
{
    const int64_t count = state->draft->graph.vertex_count;
    const bool is_matrix = horo_span_is(name, "*matrix");
    if (!state->has_vertices)
        return horo_text_fail(state->text, "%.*s comes before *Vertices", HORO_SHOW(name));
    state->has_links = true;
    state->is_directed = is_matrix ? state->first_mode == 0 : horo_span_starts(name, "*arcs");
    state->has_edges_section |= !state->is_directed;
    state->read_line = is_matrix                      ? read_cells
                       : horo_span_ends(name, "list") ? read_list
                                                      : read_link;
    state->size =
        state->first_mode > 0 ? state->first_mode * (count - state->first_mode) : count * count;
    state->title.length = 0;
    horo_span number = horo_cut_word(&rest), relation;
    if (!horo_span_starts(number, ":"))
        return HORO_OK;
    HORO_TRY(cut_text(state, &rest, &relation));
    horo_buffer_add(&state->title,
                    relation.length > 0 ? relation : horo_span_slice(number, 1, number.length));
    return HORO_OK;
}

/* A project's partitions and vectors become attributes. Its other objects say nothing of the graph.
 */
static horo_status open_object(reader *state, horo_span name, horo_span rest)
{
    static const char *const kept[] = {"*partition", "*vector", NULL};
    static const char *const skipped[] = {"*permutation", "*cluster", "*hierarchy",
                                          "*description", "*end",     NULL};
    state->title.length = 0;
    state->awaits_values = true;
    if (horo_span_is_one_of(name, skipped))
        return HORO_OK;
    if (!horo_span_is_one_of(name, kept))
        return horo_text_fail(state->text, "Pajek has no section '%.*s' that horo knows",
                              HORO_SHOW(name));
    horo_span title = horo_span_trim(rest);
    if (horo_span_starts(title, "\""))
        HORO_TRY(cut_text(state, &rest, &title));
    horo_buffer_add(&state->title,
                    title.length > 0 ? title : horo_span_slice(name, 1, name.length));
    while (!state->text->arena.failed &&
           horo_strings_find(&state->draft->graph.vertex_attributes.keys,
                             horo_buffer_span(&state->title)) >= 0)
        horo_buffer_add(&state->title, horo_span_of("_"));
    return HORO_OK;
}

static horo_status close_section(reader *state)
{
    const bool is_counted = state->read_line == read_cells || state->read_line == read_values;
    const int64_t filled = state->filled;
    state->read_line = NULL;
    state->filled = 0;
    if (is_counted && filled != state->size)
        return horo_text_fail(state->text,
                              "the section that ends here has %lld values, and needs %lld%s",
                              (long long)filled, (long long)state->size,
                              filled < state->size ? "; is it cut short?" : "");
    return HORO_OK;
}

static horo_status open_section(reader *state, horo_span line)
{
    static const char *const links[] = {"*arcs",      "*edges",  "*arcslist",
                                        "*edgeslist", "*matrix", NULL};
    const horo_span name = horo_cut_word(&line);
    const bool is_network = horo_span_is(name, "*network"),
               is_vertices = horo_span_is(name, "*vertices");
    HORO_TRY(close_section(state));
    if (state->has_vertices && (is_network || (is_vertices && !state->awaits_values))) {
        horo_text_notify(state->text, "a second network starts here, and only the first is read");
        state->is_foreign = true;
        return HORO_OK;
    }
    if (is_vertices)
        HORO_TRY(open_vertices(state, line));
    state->awaits_values = false;
    if (is_network || is_vertices)
        return HORO_OK;
    return horo_span_is_one_of(name, links) ? open_links(state, name, line)
                                            : open_object(state, name, line);
}

/* Among vertices that have labels, one without is called by its number. */
static horo_status complete_labels(const reader *state)
{
    const horo_graph *graph = &state->draft->graph;
    const int32_t key = horo_strings_find(&graph->vertex_attributes.keys, horo_span_of("label"));
    if (key >= 0)
        HORO_TRY(horo_draft_check_room_for_names(state->draft));
    for (horo_vertex v = 0; key >= 0 && v < graph->vertex_count; v++) {
        horo_name_space space;
        HORO_TRY(horo_step(state->text->run, "naming vertices", (size_t)v, 0));
        if (horo_attribute_get(&graph->vertex_attributes, key, v).kind == HORO_VALUE_MISSING)
            HORO_TRY(set(state, v + 1, horo_span_of("label"),
                         (horo_value){HORO_VALUE_TEXT, horo_vertex_name(graph, v, &space)}));
    }
    return HORO_OK;
}

horo_status horo_read_pajek(horo_draft *draft)
{
    horo_text *text = draft->text;
    reader state = {draft, text, .word = {.arena = &text->arena}, .title = {.arena = &text->arena}};
    HORO_TRY(horo_draft_expect_one_weight(draft));
    while (!state.is_foreign) {
        horo_span line;
        HORO_TRY(horo_next_content(text, &line));
        if (!line.bytes)
            break;
        if (horo_span_starts(line, "*"))
            HORO_TRY(open_section(&state, line));
        else if (state.read_line)
            HORO_TRY(state.read_line(&state, line));
    }
    if (!state.has_vertices)
        return horo_text_fail_at(
            text, 0, "there is no line '*Vertices' in it, so it is not a Pajek network");
    if (!state.has_links && state.filled > 0 && state.filled < draft->graph.vertex_count)
        return horo_expect_count(text, "vertices", draft->graph.vertex_count, state.filled);
    HORO_TRY(close_section(&state));
    if (!state.has_links)
        horo_text_notify_at(text, 0, "the file holds no section of edges");
    draft->directed = state.has_links && !state.has_edges_section ? HORO_YES : HORO_NO;
    draft->name_key = "label";
    return text->arena.failed ? HORO_NO_MEMORY : complete_labels(&state);
}
