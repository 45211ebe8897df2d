/* Making a graph from Lua values, or from another graph. */
#include "bind/edge_lists.h"
#include "bind/vector.h"
#include "core/number.h"
#include "graph/repeats.h"

#include <math.h>

static void add_names(lua_State *L, int index, horo_graph *graph)
{
    const lua_Integer count = luaL_len(L, index);
    for (lua_Integer number = 1; number <= count; number++) {
        if (lua_geti(L, index, number) != LUA_TSTRING || lua_rawlen(L, -1) == 0)
            horo_raise(L, "name %lld: expected a string that is not empty, got %s", number,
                       horo_describe(L, -1));
        horo_vertex v = 0;
        const horo_span name = horo_check_text(L, -1, "name", number);
        horo_raise_unless_ok(L, horo_graph_add_named(graph, name, horo_current_run(L), &v));
        if (v + 1 != number)
            horo_raise(L, "names %d and %lld are both %s", v + 1, number, horo_describe(L, -1));
        lua_pop(L, 1);
    }
}

/* new(directed, n?, names?, edges) -> graph */
static int edit_new(lua_State *L)
{
    lua_settop(L, 4);
    const bool has_count = !lua_isnil(L, 2), has_names = !lua_isnil(L, 3);
    const horo_vertex n = has_count ? horo_check_count(L, 2) : 0;
    horo_graph *graph = horo_push_graph(L);
    graph->directed = lua_toboolean(L, 1);
    horo_growth growth = has_count || has_names ? HORO_ADD_NO_VERTICES : HORO_ADD_BY_NUMBER;
    if (has_names)
        add_names(L, 3, graph);
    else if (horo_edges_use_names(L, 4))
        growth = HORO_ADD_BY_NAME;
    else
        graph->vertex_count = n;
    horo_add_edges(L, 4, growth, graph);
    if (has_count && n != graph->vertex_count)
        horo_raise(L, "n is %d, but %d vertices are named; list them all in names, or leave n out",
                   n, graph->vertex_count);
    return horo_return_graph(L, horo_graph_finish(graph, horo_current_run(L)));
}

static int return_selection(lua_State *L, const horo_graph *graph, const horo_selection *selection)
{
    horo_graph *result = horo_push_graph(L);
    return horo_return_graph(L, horo_graph_select(graph, selection, horo_current_run(L), result));
}

/* with_edges(graph, edges) -> graph */
static int edit_with_edges(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_selection selection = horo_select_all(graph);
    selection.spell_names = horo_edges_use_names(L, 2);
    lua_settop(L, 2);
    horo_graph *result = horo_push_graph(L);
    horo_check_status(L, horo_graph_copy(graph, &selection, horo_current_run(L), result));
    horo_add_edges(L, 2, selection.spell_names ? HORO_ADD_BY_NAME : HORO_ADD_NO_VERTICES, result);
    return horo_return_graph(L, horo_graph_finish(result, horo_current_run(L)));
}

/* without_edges(graph, edges) -> graph */
static int edit_without_edges(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    bool *drop = horo_push_scratch(L, (size_t)graph->edge_count, sizeof *drop);
    horo_mark_edges(L, 2, graph, drop);
    horo_selection selection = horo_select_all(graph);
    selection.drop_edge = drop;
    return return_selection(L, graph, &selection);
}

/* Returns the subgraph on the vertices whose label is `wanted`, using up the labels. */
static int return_labelled(lua_State *L, const horo_graph *graph, horo_vertex *label,
                           horo_vertex wanted)
{
    horo_selection selection = horo_select_all(graph);
    selection.vertices = label;
    selection.vertex_count = 0;
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        if (label[v] == wanted)
            label[selection.vertex_count++] = v;
    if (selection.vertex_count < graph->vertex_count)
        return return_selection(L, graph, &selection);
    lua_pushvalue(L, 1);
    return 1;
}

/* subgraph(graph, vertices) -> graph */
static int edit_subgraph(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const lua_Integer count = luaL_len(L, 2);
    horo_vertex *chosen = horo_push_scratch(L, (size_t)graph->vertex_count, sizeof *chosen);
    for (lua_Integer i = 1; i <= count; i++) {
        lua_geti(L, 2, i);
        chosen[horo_check_vertex(L, graph, -1)] = 1;
        lua_pop(L, 1);
    }
    return return_labelled(L, graph, chosen, 1);
}

/* giant(graph, strong) -> graph */
static int edit_giant(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_vertex count = 0;
    horo_vertex *component = horo_push_components(L, graph, lua_toboolean(L, 2), &count);
    horo_vertex *sizes = horo_push_scratch(L, (size_t)count, sizeof *sizes);
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        sizes[component[v]]++;
    horo_vertex largest = 0;
    for (horo_vertex other = 1; other < count; other++)
        if (sizes[other] > sizes[largest])
            largest = other;
    return return_labelled(L, graph, component, largest);
}

static horo_status merge(const horo_graph *graph, horo_selection selection, horo_repeats rule,
                         bool drop_loops, horo_run *run, horo_graph *result,
                         horo_repeat_counts *counts)
{
    horo_arena scratch HORO_SCOPED = {0};
    HORO_TRY(horo_merge_repeats(graph, rule, drop_loops, run, &scratch, &selection, counts));
    return horo_graph_select(graph, &selection, run, result);
}

/* merge(graph, directed, rule, drop_loops) -> graph, the number of repeats of another weight */
static int edit_merge(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_selection selection = horo_select_all(graph);
    selection.directed = lua_toboolean(L, 2);
    const horo_repeats rule = horo_check_repeats(L, 3);
    const bool drop_loops = lua_toboolean(L, 4);
    horo_graph *result = horo_push_graph(L);
    horo_repeat_counts counts = {0};
    horo_return_graph(
        L, merge(graph, selection, rule, drop_loops, horo_current_run(L), result, &counts));
    lua_pushinteger(L, counts.unequal);
    return 2;
}

/* with_weights(graph, weights?) -> graph; the weights are a vector of finite numbers */
static int edit_with_weights(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_selection selection = horo_select_all(graph);
    selection.weighted = !lua_isnoneornil(L, 2);
    selection.weight = NULL;
    if (selection.weighted) {
        const horo_vector *weights = horo_check_vector(L, 2);
        if (weights->count != graph->edge_count)
            horo_raise(L, "the graph has %d edges, but there are %d weights", graph->edge_count,
                       weights->count);
        for (horo_edge edge = 0; edge < graph->edge_count; edge++)
            if (!isfinite(weights->values[edge]))
                horo_raise(L, "weight %d is not a finite number", edge + 1);
        selection.weight = weights->values;
    }
    return return_selection(L, graph, &selection);
}

/* The value on top of the stack. A number there is replaced by its text. */
static horo_value to_attribute_value(lua_State *L, lua_Integer number)
{
    const int type = lua_type(L, -1);
    if (type == LUA_TNIL)
        return (horo_value){HORO_VALUE_MISSING, horo_span_of("")};
    if (type == LUA_TSTRING)
        return (horo_value){HORO_VALUE_TEXT, horo_check_text(L, -1, "value", number)};
    if (type != LUA_TNUMBER || !isfinite(lua_tonumber(L, -1)))
        horo_raise(L, "value %lld: expected a string or a finite number, got %s", number,
                   horo_describe(L, -1));
    if (!lua_isinteger(L, -1)) {
        lua_pushstring(L, horo_format_number(lua_tonumber(L, -1)).text);
        lua_replace(L, -2);
    }
    return (horo_value){HORO_VALUE_NUMBER, horo_check_span(L, -1)};
}

/* with_attribute(graph, key, values, of_edges) -> graph */
static int edit_with_attribute(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_span key = horo_check_span(L, 2);
    const bool of_edges = lua_toboolean(L, 4);
    const horo_selection selection = horo_select_all(graph);
    horo_run *run = horo_current_run(L);
    lua_settop(L, 3);
    horo_graph *result = horo_push_graph(L);
    horo_check_status(L, horo_graph_copy(graph, &selection, run, result));
    horo_attributes *attributes = of_edges ? &result->edge_attributes : &result->vertex_attributes;
    for (int32_t item = 0; item < (of_edges ? graph->edge_count : graph->vertex_count); item++) {
        lua_geti(L, 3, item + 1);
        const horo_value value = to_attribute_value(L, item + 1);
        horo_raise_unless_ok(L,
                             horo_attribute_set(attributes, &result->arena, key, item, value, run));
        lua_pop(L, 1);
    }
    return horo_return_graph(L, horo_graph_finish(result, run));
}

static const luaL_Reg functions[] = {
    {"new", edit_new},
    {"with_edges", edit_with_edges},
    {"without_edges", edit_without_edges},
    {"subgraph", edit_subgraph},
    {"giant", edit_giant},
    {"merge", edit_merge},
    {"with_weights", edit_with_weights},
    {"with_attribute", edit_with_attribute},
    {NULL, NULL},
};

int horo_open_edit(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
