/* The files of Transportation Networks for Research: links in *_net.tntp, coordinates in
 * *_node.tntp, and equilibrium flows in *_flow.tntp.
 */
#include "core/limits.h"
#include "io/readers/companions.h"
#include "io/readers/readers.h"
#include "io/rows.h"
#include "io/words.h"

#include <inttypes.h>

enum {
    FIRST_VALUE = 2, /* the columns before it hold the link's ends */
    TIME_COLUMN = 4,
    COLUMNS = 7
};

/* Later columns differ from one network to the next, and no travel time depends on them. */
static const char *const columns[COLUMNS] = {"init_node",      "term_node", "capacity", "length",
                                             "free_flow_time", "b",         "power"};

/* Each is -1 until its tag is read. */
typedef struct {
    int64_t nodes, links, first_through;
} metadata;

static horo_span without_semicolon(horo_span line)
{
    line = horo_span_trim(line);
    line.length -= horo_span_ends(line, ";");
    return horo_span_trim(line);
}

static horo_status read_tag(horo_text *text, horo_span line, metadata *declared)
{
    const char *const tags[] = {"<NUMBER OF NODES>", "<NUMBER OF LINKS>", "<FIRST THRU NODE>"};
    int64_t *const values[] = {&declared->nodes, &declared->links, &declared->first_through};
    for (size_t i = 0; i < sizeof tags / sizeof *tags; i++)
        if (horo_span_starts(line, tags[i])) {
            horo_span rest = horo_span_slice(line, strlen(tags[i]), line.length);
            HORO_TRY(horo_cut_integer(text, &rest, tags[i], 0, HORO_MAX_VERTICES, values[i]));
            return horo_expect_end(text, rest, tags[i]);
        }
    return HORO_OK;
}

static horo_status read_metadata(horo_text *text, metadata *declared)
{
    *declared = (metadata){-1, -1, -1};
    for (horo_span line = horo_span_of(""); !horo_span_starts(line, "<END OF METADATA>");) {
        HORO_TRY(horo_text_line(text, &line));
        if (line.bytes)
            line = horo_span_trim(line);
        if (!line.bytes || (line.length > 0 && line.bytes[0] != '<' && line.bytes[0] != '~'))
            return horo_text_fail(text, "expected a tag such as <END OF METADATA>; of a TNTP "
                                        "network's files, give the one named *_net.tntp");
        HORO_TRY(read_tag(text, line, declared));
    }
    if (declared->nodes < 0 || declared->links < 0 || declared->first_through < 0)
        return horo_text_fail(text, "the metadata lack <NUMBER OF NODES>, <NUMBER OF LINKS> or "
                                    "<FIRST THRU NODE>; of a TNTP network's files, give the one "
                                    "named *_net.tntp");
    return HORO_OK;
}

/* The format fixes the order, so a comment that heads the columns otherwise is a warning. */
static horo_status check_link_headings(horo_text *text, horo_span comment)
{
    horo_span heading[COLUMNS];
    size_t known = 0, in_place = 0;
    for (size_t i = 0; i < COLUMNS; i++) {
        heading[i] = horo_cut_word(&comment);
        in_place += horo_span_is(heading[i], columns[i]);
        for (size_t j = 0; j < COLUMNS; j++)
            known += strchr(columns[j], '_') && horo_span_is(heading[i], columns[j]);
    }
    if (known == 3 && in_place < COLUMNS)
        return horo_text_fail(text, "the columns must start with init_node, term_node, capacity, "
                                    "length, free_flow_time, b and power, in this order");
    return HORO_OK;
}

static horo_status cut_ends(horo_text *text, horo_span *rest, const horo_graph *graph,
                            horo_vertex end[2])
{
    for (size_t i = 0; i < 2; i++) {
        int64_t number = 0;
        HORO_TRY(horo_cut_integer(text, rest, columns[i], 1, graph->vertex_count, &number));
        end[i] = (horo_vertex)(number - 1);
    }
    return HORO_OK;
}

/* horo_cut_attribute, for a link's value that cannot be negative. */
static horo_status cut_amount(horo_text *text, horo_span *rest, const char *key, horo_graph *graph,
                              horo_edge link, double *value)
{
    horo_span again = *rest;
    HORO_TRY(horo_cut_number(text, &again, key, value));
    if (*value < 0)
        return horo_text_fail(text, "%s must not be negative, but is %g", key, *value);
    return horo_cut_attribute(text, rest, key, graph, &graph->edge_attributes, link);
}

static horo_status read_link(horo_text *text, horo_span rest, size_t weight_column,
                             horo_graph *graph)
{
    horo_vertex end[2];
    HORO_TRY(cut_ends(text, &rest, graph, end));
    HORO_TRY(horo_graph_add_edge(graph, end[0], end[1], text->run));
    for (size_t i = FIRST_VALUE; i < COLUMNS; i++) {
        double value = 0;
        HORO_TRY(cut_amount(text, &rest, columns[i], graph, graph->edge_count - 1, &value));
        if (i == weight_column && graph->weighted)
            HORO_TRY(horo_graph_weigh_last(graph, value));
    }
    return HORO_OK;
}

/* Runs of tabs count as one, so an empty cell would shift the later ones. It shows in the width. */
static horo_status check_width(horo_text *text, horo_span line, size_t *first_width)
{
    size_t width = 0;
    while (horo_cut_word(&line).length > 0)
        width++;
    if (*first_width == 0)
        *first_width = width;
    if (width != *first_width)
        return horo_text_fail(text, "the row has %zu fields, but the first has %zu", width,
                              *first_width);
    return HORO_OK;
}

static horo_status read_links(horo_text *text, size_t weight_column, horo_graph *graph)
{
    for (size_t width = 0;;) {
        horo_span line;
        HORO_TRY(horo_text_line(text, &line));
        if (!line.bytes)
            return HORO_OK;
        line = without_semicolon(line);
        if (horo_span_starts(line, "~")) {
            HORO_TRY(check_link_headings(text, horo_span_slice(line, 1, line.length)));
        } else if (line.length > 0) {
            HORO_TRY(check_width(text, line, &width));
            HORO_TRY(read_link(text, line, weight_column, graph));
        }
    }
}

/* The next row of a node or flow file, past any tags and comments; NULL bytes at the end. */
static horo_status next_row(horo_text *text, horo_span *row)
{
    do {
        HORO_TRY(horo_text_line(text, row));
        if (!row->bytes)
            return HORO_OK;
        *row = without_semicolon(*row);
    } while (row->length == 0 || row->bytes[0] == '<' || row->bytes[0] == '~');
    return HORO_OK;
}

/* Opens a node or flow file at its first row of numbers. Any headings above that must have `one`
 * or `other` at the start of the third, which is the sign that the columns are in order.
 */
static horo_status open_rows(horo_text *text, const char *path, const char *one, const char *other,
                             horo_run *run, horo_span *row)
{
    HORO_TRY(horo_text_open(text, path, run));
    HORO_TRY(next_row(text, row));
    horo_span rest = *row;
    if (!row->bytes || horo_looks_like_number(horo_cut_word(&rest)))
        return HORO_OK;
    horo_cut_word(&rest);
    const horo_span third = horo_cut_word(&rest);
    if (!horo_span_starts(third, one) && !horo_span_starts(third, other))
        return horo_text_fail(text, "the third column must be headed %s, not '%.*s'", one,
                              HORO_SHOW(third));
    return next_row(text, row);
}

static horo_status read_nodes(const char *path, horo_run *run, horo_graph *graph)
{
    horo_text text HORO_SCOPED_TEXT = {0};
    horo_span row;
    horo_vertex placed = 0;
    HORO_TRY(open_rows(&text, path, "Y", "lat", run, &row));
    for (; row.bytes; placed++) {
        HORO_TRY(horo_read_position(&text, row, graph));
        HORO_TRY(next_row(&text, &row));
    }
    if (placed < graph->vertex_count)
        horo_text_notify_at(&text, 0, "%d of %d nodes have no coordinates",
                            graph->vertex_count - placed, graph->vertex_count);
    return HORO_OK;
}

/* The links that have no flow yet, as a list for each node that they leave. -1 ends a list. */
typedef struct {
    horo_edge *first, *next;
} open_links;

static horo_status read_flow(horo_text *text, horo_span rest, open_links open, horo_graph *graph)
{
    horo_vertex end[2];
    HORO_TRY(cut_ends(text, &rest, graph, end));
    horo_edge *place = &open.first[end[0]];
    while (*place >= 0 && graph->head[*place] != end[1])
        place = &open.next[*place];
    const horo_edge link = *place;
    if (link < 0)
        return horo_text_fail(text, "the network has no link, or no more, from %d to %d",
                              end[0] + 1, end[1] + 1);
    *place = open.next[link];
    if (horo_span_starts(horo_span_trim(rest), ":"))
        horo_cut_word(&rest);
    double flow = 0;
    return cut_amount(text, &rest, "flow", graph, link, &flow);
}

static horo_status read_flows(const char *path, horo_run *run, horo_graph *graph)
{
    horo_text text HORO_SCOPED_TEXT = {0};
    horo_span row;
    HORO_TRY(open_rows(&text, path, "Volume", "flow", run, &row));
    const open_links open = {horo_take(&text.arena, (size_t)graph->vertex_count, sizeof(horo_edge)),
                             horo_take(&text.arena, (size_t)graph->edge_count, sizeof(horo_edge))};
    if (text.arena.failed)
        return HORO_NO_MEMORY;
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        open.first[v] = -1;
    for (horo_edge link = graph->edge_count - 1; link >= 0; link--) {
        open.next[link] = open.first[graph->tail[link]];
        open.first[graph->tail[link]] = link;
    }
    for (size_t width = 0; row.bytes;) {
        HORO_TRY(check_width(&text, row, &width));
        HORO_TRY(read_flow(&text, row, open, graph));
        HORO_TRY(next_row(&text, &row));
    }
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        if (open.first[v] >= 0)
            return horo_text_fail(&text,
                                  "the file ends without a flow for the link from %d to %d; "
                                  "flows = false leaves them all out",
                                  v + 1, graph->head[open.first[v]] + 1);
    return HORO_OK;
}

static horo_status read_companions(horo_text *text, const horo_read_options *options,
                                   horo_graph *graph)
{
    const char *nodes = options->coordinates.path, *flows = options->flows.path;
    if (options->coordinates.wanted == HORO_UNSTATED)
        nodes = horo_find_companion(text->path, "_net.", "_node.", &text->arena);
    if (options->flows.wanted == HORO_UNSTATED)
        flows = horo_find_companion(text->path, "_net.", "_flow.", &text->arena);
    if (text->arena.failed)
        return HORO_NO_MEMORY;
    if (nodes)
        HORO_TRY(read_nodes(nodes, text->run, graph));
    return flows ? read_flows(flows, text->run, graph) : HORO_OK;
}

static horo_status choose_weights(horo_text *text, const horo_read_options *options, size_t *column)
{
    const char *name = options->weight_name;
    *column = options->weight_column > 0 ? options->weight_column - 1 : TIME_COLUMN;
    if (name)
        for (*column = 0; *column < COLUMNS && strcmp(columns[*column], name) != 0;)
            ++*column;
    if (*column < FIRST_VALUE || *column >= COLUMNS)
        return horo_fail(text->run,
                         "%s: weight must be \"free_flow_time\", \"length\", \"capacity\" or false",
                         text->path);
    return HORO_OK;
}

horo_status horo_read_tntp(horo_draft *draft)
{
    horo_text *text = draft->text;
    const horo_read_options *options = draft->options;
    horo_graph *graph = &draft->graph;
    metadata declared;
    size_t weight_column = 0;
    draft->as_stored = true;
    draft->directed = HORO_YES;
    graph->weighted = options->weighted != HORO_NO;
    HORO_TRY(choose_weights(text, options, &weight_column));
    HORO_TRY(read_metadata(text, &declared));
    if (declared.first_through > declared.nodes + 1)
        return horo_text_fail(text,
                              "the first through node, %" PRId64 ", is past the %" PRId64 " nodes",
                              declared.first_through, declared.nodes);
    HORO_TRY(horo_draft_reserve(draft, declared.nodes));
    HORO_TRY(read_links(text, weight_column, graph));
    HORO_TRY(horo_expect_count(text, "links", declared.links, graph->edge_count));
    const horo_value yes = {HORO_VALUE_NUMBER, horo_span_of("1")};
    for (horo_vertex v = 0; v + 1 < declared.first_through; v++) {
        HORO_TRY(horo_step(text->run, "reading", (size_t)v, 0));
        HORO_TRY(horo_attribute_set(&graph->vertex_attributes, &graph->arena, horo_span_of("zone"),
                                    v, yes, text->run));
    }
    return read_companions(text, options, graph);
}
