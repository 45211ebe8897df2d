#include "io/readers/draft.h"

#include "core/number.h"
#include "io/words.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    BYTES_PER_NAME = 150 /* with an attribute, at the peak */
};

horo_status horo_draft_place(const horo_draft *draft, int64_t line, horo_status status)
{
    if (status == HORO_FAILED)
        horo_text_message(draft->text, line, "%s", draft->text->run->message);
    return status;
}

horo_status horo_draft_weigh(horo_draft *draft, double weight, int64_t line)
{
    if (draft->options->weighted == HORO_NO)
        return HORO_OK;
    if (weight <= 0 && !draft->has_bad_length) {
        draft->has_bad_length = true;
        draft->bad_length_line = line;
        draft->bad_length = weight;
    }
    draft->weighed += draft->last_weighed < draft->graph.edge_count;
    draft->last_weighed = draft->graph.edge_count;
    return horo_graph_weigh_last(&draft->graph, weight);
}

horo_status horo_draft_orient(horo_draft *draft, bool directed)
{
    const size_t count = (size_t)draft->graph.edge_count;
    draft->is_two_way = horo_grow(&draft->text->arena, draft->is_two_way, count, sizeof(bool));
    if (!draft->is_two_way)
        return HORO_NO_MEMORY;
    draft->is_two_way[count - 1] = !directed;
    ++*(directed ? &draft->one_way : &draft->two_way);
    return HORO_OK;
}

horo_status horo_draft_set(horo_draft *draft, horo_vertex vertex, horo_span key, horo_value value,
                           int64_t line)
{
    horo_graph *graph = &draft->graph;
    if (key.length == 0)
        return HORO_OK;
    return horo_draft_place(draft, line,
                            horo_attribute_set(&graph->vertex_attributes, &graph->arena, key,
                                               vertex, value, draft->text->run));
}

horo_status horo_draft_set_edge(horo_draft *draft, horo_span key, horo_value value, int64_t line)
{
    horo_graph *graph = &draft->graph;
    if (key.length == 0)
        return HORO_OK;
    return horo_draft_place(draft, line,
                            horo_attribute_set(&graph->edge_attributes, &graph->arena, key,
                                               graph->edge_count - 1, value, draft->text->run));
}

horo_status horo_draft_reserve(horo_draft *draft, int64_t count)
{
    return horo_draft_place(draft, draft->text->line_number,
                            horo_graph_reserve(&draft->graph, (double)count, 0, draft->text->run));
}

horo_status horo_draft_join(horo_draft *draft, int64_t tail, int64_t head)
{
    return horo_draft_place(draft, draft->text->line_number,
                            horo_graph_add_edge(&draft->graph, (horo_vertex)(tail - 1),
                                                (horo_vertex)(head - 1), draft->text->run));
}

horo_status horo_draft_check_room_for_names(const horo_draft *draft)
{
    if ((size_t)draft->graph.vertex_count > horo_machine_memory() / BYTES_PER_NAME)
        return horo_text_fail(draft->text,
                              "the names of %d vertices need more memory than horo may use",
                              draft->graph.vertex_count);
    return HORO_OK;
}

horo_status horo_draft_split_modes(horo_draft *draft, horo_vertex rows, bool need_names)
{
    horo_run *run = draft->text->run;
    const horo_vertex count = draft->graph.vertex_count;
    HORO_TRY(horo_draft_check_room_for_names(draft));
    for (horo_vertex v = 0, added = 0; v < count; v++) {
        HORO_TRY(horo_step(run, "naming vertices", (size_t)v, (size_t)count));
        char name[16];
        snprintf(name, sizeof name, v < rows ? "r%d" : "c%d", v < rows ? v + 1 : v - rows + 1);
        if (need_names)
            HORO_TRY(horo_graph_add_named(&draft->graph, horo_span_of(name), run, &added));
        const horo_value mode = {HORO_VALUE_NUMBER, horo_span_of(v < rows ? "1" : "2")};
        HORO_TRY(horo_draft_set(draft, v, horo_span_of("mode"), mode, 0));
    }
    return HORO_OK;
}

horo_status horo_draft_expect_one_weight(horo_draft *draft)
{
    draft->as_stored = true;
    if (draft->options->weight_name || draft->options->weight_column > 0)
        return horo_text_fail_at(draft->text, 0,
                                 "an edge in %s has one weight; give weight as true or false",
                                 horo_format_titles[draft->format]);
    return HORO_OK;
}

static horo_status mention(horo_draft *draft, horo_span id, int64_t line, horo_vertex *vertex)
{
    horo_graph *graph = &draft->graph;
    HORO_TRY(
        horo_draft_place(draft, line, horo_graph_add_named(graph, id, draft->text->run, vertex)));
    draft->mentions = horo_grow(&draft->text->arena, draft->mentions, (size_t)graph->vertex_count,
                                sizeof *draft->mentions);
    if (!draft->mentions)
        return HORO_NO_MEMORY;
    if (draft->mentions[*vertex].line == 0)
        draft->mentions[*vertex].line = line;
    return HORO_OK;
}

horo_status horo_draft_declare(horo_draft *draft, horo_span id, int64_t line, horo_vertex *vertex)
{
    if (id.length == 0)
        return horo_text_fail_at(draft->text, line, "the node has no 'id'");
    HORO_TRY(mention(draft, id, line, vertex));
    if (draft->mentions[*vertex].declared)
        return horo_text_fail_at(draft->text, line,
                                 "the node on line %" PRId64 " already has the id '%.*s'",
                                 draft->mentions[*vertex].line, HORO_SHOW(id));
    draft->mentions[*vertex] = (horo_mention){line, true};
    draft->order = horo_grow(&draft->text->arena, draft->order, (size_t)draft->declared + 1,
                             sizeof(horo_vertex));
    if (!draft->order)
        return HORO_NO_MEMORY;
    draft->order[draft->declared++] = *vertex;
    return HORO_OK;
}

horo_status horo_draft_link(horo_draft *draft, horo_span source, horo_span target, int64_t line)
{
    if (source.length == 0 || target.length == 0)
        return horo_text_fail_at(draft->text, line, "the edge has no '%s'",
                                 source.length == 0 ? "source" : "target");
    horo_vertex tail = 0, head = 0;
    HORO_TRY(mention(draft, source, line, &tail));
    HORO_TRY(mention(draft, target, line, &head));
    return horo_draft_place(draft, line,
                            horo_graph_add_edge(&draft->graph, tail, head, draft->text->run));
}

bool horo_draft_is_weight(const horo_draft *draft, horo_span key)
{
    const horo_read_options *options = draft->options;
    return options->weighted != HORO_NO &&
           horo_span_is(key, options->weight_name ? options->weight_name : "weight");
}

horo_status horo_draft_weigh_text(horo_draft *draft, horo_span key, horo_span weight, int64_t line)
{
    double number = 0;
    if (!horo_parse_number(horo_span_trim(weight), '.', &number))
        return horo_text_fail_at(
            draft->text, line,
            "the edge's %.*s '%.*s' is not a finite number; %sweight = false leaves weights out",
            HORO_SHOW(key), HORO_SHOW(weight),
            horo_parse_number(weight, ',', &number) ? "write a decimal point, or " : "");
    if (draft->weighed == 0)
        snprintf(draft->weight_source, sizeof draft->weight_source, "the edge's '%.*s'",
                 HORO_SHOW(key));
    return horo_draft_weigh(draft, number, line);
}

horo_status horo_draft_describe(horo_draft *draft, horo_span key, horo_value value, int64_t line)
{
    if (!horo_draft_is_weight(draft, key))
        return horo_draft_set_edge(draft, key, value, line);
    return value.text.length > 0 ? horo_draft_weigh_text(draft, key, value.text, line) : HORO_OK;
}

horo_status horo_draft_check_declared(const horo_draft *draft)
{
    for (horo_vertex v = 0; v < draft->graph.vertex_count; v++)
        if (!draft->mentions[v].declared)
            return horo_text_fail_at(draft->text, draft->mentions[v].line,
                                     "the edge names '%.*s', but no node has that id",
                                     HORO_SHOW(horo_strings_get(&draft->graph.names, v)));
    return HORO_OK;
}

bool horo_draft_has_serial_ids(const horo_draft *draft, const char *prefix)
{
    for (horo_vertex v = 0; v < draft->graph.vertex_count; v++) {
        const horo_span id = horo_strings_get(&draft->graph.names, v);
        if (!horo_span_starts(id, prefix) ||
            horo_natural_value(horo_span_slice(id, strlen(prefix), id.length)) < 0)
            return false;
    }
    return true;
}

void horo_draft_notice_unweighed(const horo_draft *draft, const char *key)
{
    const horo_edge count = draft->graph.edge_count;
    if (draft->weighed > 0 && draft->weighed < count)
        horo_text_notify_at(draft->text, 0, "%d of %d edges have no '%s' and weigh 1",
                            count - draft->weighed, count,
                            draft->options->weight_name ? draft->options->weight_name : key);
}
