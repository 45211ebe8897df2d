#include "io/memberships.h"
#include "io/write.h"

const char *const horo_clustering_kinds[] = {"partition", "cover", "edges", NULL};

horo_status horo_add_membership(horo_memberships *table, horo_membership row)
{
    horo_membership *rows = horo_grow(table->arena, table->rows, table->count + 1, sizeof *rows);
    if (!rows)
        return HORO_NO_MEMORY;
    table->rows = rows;
    rows[table->count++] = row;
    return HORO_OK;
}

static horo_status write_field(horo_output *output, horo_span text, bool is_last)
{
    if (horo_span_has_any(text, "\r\n"))
        return horo_fail(
            output->run,
            "the name that starts '%.*s' has a line break, which this file cannot hold",
            HORO_SHOW(horo_span_slice(text, 0, strcspn(text.bytes, "\r\n"))));
    const bool is_csv = horo_has_extension(output->path, ".csv");
    if (is_csv)
        horo_write_cell(output, text, false);
    else
        horo_write_field(output, text);
    horo_output_text(output, is_last ? "\n" : is_csv ? "," : "\t");
    return HORO_OK;
}

static horo_status write_vertex(horo_output *output, const horo_graph *graph, horo_vertex v)
{
    horo_name_space space;
    return write_field(output, horo_vertex_name(graph, v, &space), false);
}

horo_status horo_write_memberships(const char *path, const horo_graph *graph,
                                   const horo_memberships *table, horo_run *run)
{
    horo_output output HORO_SCOPED_OUTPUT = {0};
    HORO_TRY(horo_output_open(&output, path, run));
    horo_output_text(&output, HORO_COMMUNITIES_MARK HORO_COMMUNITIES_VERSION ": ");
    horo_output_text(&output, horo_clustering_kinds[table->kind]);
    horo_output_text(&output, "\n");
    const bool of_edges = table->kind == HORO_EDGE_PARTITION;
    for (size_t i = 0; i < table->count; i++) {
        HORO_TRY(horo_step(run, "writing", i, table->count));
        const horo_membership row = table->rows[i];
        if (of_edges)
            HORO_TRY(write_vertex(&output, graph, graph->tail[row.item]));
        HORO_TRY(write_vertex(&output, graph, of_edges ? graph->head[row.item] : row.item));
        HORO_TRY(write_field(
            &output,
            row.label < 0 ? horo_span_of("0") : horo_strings_get(&table->labels, row.label), true));
    }
    return horo_output_commit(&output);
}
