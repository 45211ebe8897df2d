/* A table of nodes: an id on each row, with attributes. */
#include "io/readers/readers.h"
#include "io/table.h"

static const char *const id_names[] = {"id", "nodeid", "node", "vertex", "name", "label", NULL};

bool horo_looks_like_nodes(const horo_rows *rows)
{
    static const char *const name_names[] = {"label", "name", NULL}, *const only_id[] = {"id",
                                                                                         NULL};
    horo_preview preview = horo_preview_of(rows);
    const horo_rows *header = &preview.rows;
    return horo_preview_next(&preview) && horo_find_heading(header, only_id) != HORO_NO_COLUMN &&
           horo_find_heading(header, name_names) != HORO_NO_COLUMN &&
           horo_find_source_heading(header) == HORO_NO_COLUMN &&
           horo_find_target_heading(header) == HORO_NO_COLUMN;
}

/* Without a known heading the first column has the ids, unless that is R's or pandas's row numbers.
 */
static horo_status find_id_column(const horo_draft *draft, const horo_table *table, size_t *column)
{
    const horo_rows *rows = &table->rows;
    if (rows->count == 0)
        return horo_text_fail(rows->text, "the table of nodes has no header");
    *column = horo_find_heading(rows, id_names);
    if (*column != HORO_NO_COLUMN)
        return HORO_OK;
    *column = 0;
    if (horo_strings_find(&draft->graph.names, rows->field[0]) >= 0)
        return horo_text_fail(
            rows->text,
            "the table of nodes needs a header, but '%.*s' is a vertex; head the ids with 'id'",
            HORO_SHOW(rows->field[0]));
    if (rows->field[0].length == 0)
        horo_text_notify(rows->text,
                         "the first column is read as the ids; to pick another, head it 'id'");
    return HORO_OK;
}

static horo_status read_rows(horo_draft *draft, char separator)
{
    horo_table table;
    size_t id = 0;
    HORO_TRY(horo_table_start(&table, draft->text, separator, true));
    HORO_TRY(horo_check_headings(&table.rows));
    HORO_TRY(find_id_column(draft, &table, &id));
    for (horo_rows *rows = &table.rows;;) {
        horo_vertex vertex = 0;
        HORO_TRY(horo_table_next(&table));
        if (rows->count == 0)
            return HORO_OK;
        HORO_TRY(horo_draft_declare(draft, horo_rows_field(rows, id), rows->line, &vertex));
        for (size_t column = 0; column < rows->count; column++)
            if (column != id)
                HORO_TRY(horo_draft_set(draft, vertex, table.names[column],
                                        horo_rows_value(rows, column), rows->line));
    }
}

static horo_status append_unlisted(horo_draft *draft, const horo_vertex *earlier_order,
                                   horo_vertex earlier)
{
    const horo_graph *graph = &draft->graph;
    const horo_vertex listed = draft->declared;
    for (horo_vertex place = 0, same = 0; place < earlier; place++) {
        const horo_vertex v = earlier_order ? earlier_order[place] : place;
        if (!draft->mentions || !draft->mentions[v].declared)
            HORO_TRY(horo_draft_declare(draft, horo_strings_get(&graph->names, v), 0, &same));
    }
    if (draft->declared == listed)
        return HORO_OK;
    const horo_span first = horo_strings_get(&graph->names, draft->order[listed]);
    if (draft->declared - listed == earlier && listed > 0)
        return horo_text_fail_at(
            draft->text, 0,
            "the table has none of the graph's vertices, such as '%.*s'; head their column 'id'",
            HORO_SHOW(first));
    horo_text_notify_at(draft->text, 0,
                        "the table lacks %d of the graph's vertices, such as '%.*s'",
                        draft->declared - listed, HORO_SHOW(first));
    return HORO_OK;
}

horo_status horo_read_nodes(horo_draft *draft, horo_text *text, char separator)
{
    horo_text *own = draft->text;
    const horo_vertex *earlier_order = draft->order, earlier = draft->graph.vertex_count;
    draft->order = NULL;
    draft->text = text;
    horo_status status = read_rows(draft, separator);
    if (status == HORO_OK)
        status = append_unlisted(draft, earlier_order, earlier);
    /* The lines in `mentions` are this text's, and later messages are about the other. */
    if (text != own)
        draft->mentions = NULL;
    draft->text = own;
    return status;
}
