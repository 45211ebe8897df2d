#include "io/headings.h"
#include "io/memberships.h"

typedef struct {
    horo_text *text;
    const horo_graph *graph;
    horo_membership_options options;
    horo_memberships *table;
    horo_rows rows;
    size_t name_column;         /* 1 after the row numbers of R or pandas */
    size_t label_column, width; /* the latter is that of the first row, and 0 before it */
    bool *is_listed;            /* by edge */
    /* A first row that names no vertex is taken for a header, unless its label recurs. */
    int64_t doubtful_line;
    horo_buffer doubtful_name, doubtful_label;
} reader;

static size_t name_columns(const reader *state)
{
    return state->table->kind == HORO_EDGE_PARTITION ? 2 : 1;
}

/* `# horo communities 1: cover`, which a spreadsheet may have followed with separators. */
static horo_status read_own_mark(reader *state, horo_span line)
{
    const char *const mark = HORO_COMMUNITIES_MARK HORO_COMMUNITIES_VERSION ": ";
    for (int kind = 0; horo_span_starts(line, mark) && horo_clustering_kinds[kind]; kind++)
        if (horo_span_starts(horo_span_slice(line, strlen(mark), line.length),
                             horo_clustering_kinds[kind]))
            state->table->kind = (horo_clustering_kind)kind;
    if (state->table->kind == HORO_KIND_UNSTATED)
        return horo_text_fail(state->text, "a newer horo wrote this file; upgrade to read it");
    state->rows.keep_empty = true;
    state->rows.keep_guards = state->rows.separator == '\t';
    return HORO_OK;
}

static horo_status fail_unknown(const reader *state, int64_t line, horo_span name)
{
    return horo_text_fail_at(
        state->text, line,
        "the graph has no vertex named '%.*s'; skip_unknown = true leaves such "
        "rows out%s",
        HORO_SHOW(name),
        state->table->count == 0 || line == state->doubtful_line
            ? ", and header = true skips the first"
            : "");
}

/* The first edge from u to v that has no row yet, or -1. */
static horo_edge next_edge(const reader *state, horo_vertex u, horo_vertex v)
{
    const horo_arcs *arcs = &state->graph->out;
    size_t low = arcs->first[u], high = arcs->first[u + 1];
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        const horo_vertex target = arcs->target[middle];
        if (target < v || (target == v && state->is_listed[arcs->edge[middle]]))
            low = middle + 1;
        else
            high = middle;
    }
    return low < arcs->first[u + 1] && arcs->target[low] == v ? arcs->edge[low] : -1;
}

static horo_status read_membership(reader *state)
{
    const horo_span *field = state->rows.field, *name = field + state->name_column;
    horo_vertex end[2] = {0, 0};
    for (size_t column = 0; column < name_columns(state); column++) {
        end[column] = horo_find_vertex(state->graph, name[column]);
        if (end[column] < 0)
            return state->options.skip_unknown
                       ? HORO_OK
                       : fail_unknown(state, state->text->line_number, name[column]);
    }
    horo_memberships *table = state->table;
    horo_membership row = {end[0], -1};
    if (table->kind == HORO_EDGE_PARTITION) {
        row.item = next_edge(state, end[0], end[1]);
        if (row.item < 0)
            return horo_text_fail(state->text,
                                  "the graph has no edge, or no more, from '%.*s' to '%.*s'",
                                  HORO_SHOW(name[0]), HORO_SHOW(name[1]));
        state->is_listed[row.item] = true;
        if (horo_span_is(field[state->label_column], "0"))
            return horo_add_membership(table, row);
    }
    row.label = horo_strings_add(&table->labels, table->arena, field[state->label_column]);
    return row.label < 0 ? HORO_NO_MEMORY : horo_add_membership(table, row);
}

static horo_status choose_column(reader *state)
{
    const horo_rows *rows = &state->rows;
    const char *name = state->options.column_name;
    state->label_column = state->options.column ? state->options.column - 1
                                                : state->name_column + name_columns(state);
    for (size_t column = 1; name && column < rows->count; column++)
        if (horo_span_equal(rows->field[column], horo_span_of(name))) {
            state->label_column = column;
            return HORO_OK;
        }
    if (name)
        return horo_text_fail(state->text, "no column after the first is headed '%.*s'",
                              HORO_SHOW(horo_span_of(name)));
    if (!state->options.column && rows->count > state->label_column + 1)
        return horo_text_fail(state->text,
                              "the row has %zu fields; say which is the community, as in column = "
                              "%zu, or put names that hold the separator in quotes",
                              rows->count, rows->count);
    return HORO_OK;
}

static bool is_header(reader *state)
{
    const horo_span name = state->rows.field[0];
    if (state->options.column_name || state->options.header != HORO_UNSTATED)
        return state->options.column_name || state->options.header == HORO_YES;
    if (state->table->kind != HORO_KIND_UNSTATED || horo_looks_like_number(name) ||
        horo_find_vertex(state->graph, name) >= 0)
        return false;
    if (name.length > 0 && !state->options.skip_unknown) {
        state->doubtful_line = state->text->line_number;
        horo_buffer_add(&state->doubtful_name, name);
        horo_buffer_add(&state->doubtful_label, state->rows.field[state->label_column]);
    }
    return true;
}

static horo_status find_name_column(reader *state)
{
    static const char *const headings[] = {"name", "node", "vertex", "id", NULL};
    horo_rows *rows = &state->rows;
    if (state->table->kind != HORO_KIND_UNSTATED || state->options.header == HORO_NO)
        return HORO_OK;
    if (horo_find_heading(rows, headings) == 0 && rows->count > 1 && horo_lacks_first_heading(rows))
        HORO_TRY(horo_add_first_heading(rows));
    state->name_column =
        rows->count > 2 && rows->field[0].length == 0 && horo_find_heading(rows, headings) == 1;
    return HORO_OK;
}

static horo_status read_row(reader *state)
{
    const horo_rows *rows = &state->rows;
    const bool is_first = state->width == 0;
    if (is_first) {
        HORO_TRY(find_name_column(state));
        state->width = rows->count;
        HORO_TRY(choose_column(state));
    }
    if (rows->count <= state->label_column || rows->count <= state->name_column ||
        rows->field[state->label_column].length == 0)
        return horo_text_fail(
            state->text,
            "'%.*s' has no community in column %zu; complete the row, or start it "
            "with # to skip it",
            HORO_SHOW(rows->field[0]), state->label_column + 1);
    if (rows->count > state->width && !state->options.column)
        return horo_text_fail(state->text,
                              "the row has %zu fields but the first has %zu; put names that hold "
                              "the separator in quotes, and give each community a row of its own",
                              rows->count, state->width);
    return is_first && is_header(state) ? HORO_OK : read_membership(state);
}

static horo_status read_lines(reader *state)
{
    for (;;) {
        horo_span line;
        HORO_TRY(horo_rows_line(&state->rows, &line));
        if (!line.bytes)
            return HORO_OK;
        if (horo_is_comment(line)) {
            if (state->width == 0 && horo_span_starts(horo_span_trim(line), HORO_COMMUNITIES_MARK))
                HORO_TRY(read_own_mark(state, horo_span_trim(line)));
            continue;
        }
        HORO_TRY(horo_rows_split(&state->rows, line));
        if (state->rows.count > 0)
            HORO_TRY(read_row(state));
    }
}

horo_status horo_read_memberships(const char *path, const horo_graph *graph,
                                  horo_membership_options options, horo_run *run,
                                  horo_memberships *table)
{
    horo_text text HORO_SCOPED_TEXT = {0};
    HORO_TRY(horo_text_open(&text, path, run));
    reader state = {&text,
                    graph,
                    options,
                    table,
                    .is_listed = horo_take(&text.arena, (size_t)graph->edge_count, sizeof(bool)),
                    .doubtful_name = {.arena = &text.arena},
                    .doubtful_label = {.arena = &text.arena}};
    table->kind = HORO_KIND_UNSTATED;
    HORO_TRY(horo_rows_start(&state.rows, &text, options.separator));
    if (text.arena.failed)
        return HORO_NO_MEMORY;
    if (options.header != HORO_NO)
        HORO_TRY(horo_skip_title(&state.rows, options.header == HORO_YES || options.column_name));
    state.rows.keep_empty = options.column || options.column_name;
    HORO_TRY(read_lines(&state));
    if (state.doubtful_line > 0 &&
        horo_strings_find(&table->labels, horo_buffer_span(&state.doubtful_label)) >= 0)
        return fail_unknown(&state, state.doubtful_line, horo_buffer_span(&state.doubtful_name));
    if (table->count == 0 && table->kind == HORO_KIND_UNSTATED)
        return horo_fail(run, "%s: no row names a vertex of the graph", text.path);
    return HORO_OK;
}
