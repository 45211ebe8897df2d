#include "bind/edge_lists.h"

#include "core/limits.h"

#include <math.h>

/* Where push_fields leaves an edge's fields. */
enum {
    TAIL = -3,
    HEAD = -2,
    WEIGHT = -1,
    PUSHED = 4
};

static void push_fields(lua_State *L, int list, lua_Integer number)
{
    if (lua_geti(L, list, number) != LUA_TTABLE)
        horo_raise(L, "edge %lld: expected { u, v } or { u, v, weight }, got %s", number,
                   horo_describe(L, -1));
    lua_Integer fields = 0;
    for (lua_pushnil(L); lua_next(L, -2); lua_pop(L, 1))
        fields++;
    for (int field = 1; field <= 3; field++)
        fields -= lua_rawgeti(L, -field, field) != LUA_TNIL;
    if (fields > 0)
        horo_raise(L, "edge %lld: expected { u, v } or { u, v, weight }, but it has other fields",
                   number);
}

static lua_Integer list_length(lua_State *L, int index)
{
    luaL_checktype(L, index, LUA_TTABLE);
    return luaL_len(L, index);
}

bool horo_edges_use_names(lua_State *L, int index)
{
    const lua_Integer count = list_length(L, index);
    bool named = false;
    for (lua_Integer number = 1; number <= count && !named; number++) {
        push_fields(L, index, number);
        named = lua_type(L, TAIL) == LUA_TSTRING || lua_type(L, HEAD) == LUA_TSTRING;
        lua_pop(L, PUSHED);
    }
    return named;
}

static horo_vertex existing_end(lua_State *L, int index, lua_Integer number,
                                const horo_graph *graph)
{
    const horo_vertex v = horo_to_vertex(L, graph, index);
    if (v < 0) {
        index = lua_absindex(L, index);
        horo_raise_no_vertex(L, graph, index, lua_pushfstring(L, "edge %I: ", number));
    }
    return v;
}

static horo_vertex named_end(lua_State *L, int index, lua_Integer number, horo_graph *graph)
{
    const horo_span name = horo_check_text(L, index, "edge", number);
    if (name.length == 0)
        horo_raise(L, "edge %lld: a name cannot be empty", number);
    horo_vertex v = 0;
    horo_raise_unless_ok(L, horo_graph_add_named(graph, name, horo_current_run(L), &v));
    return v;
}

static horo_vertex read_end(lua_State *L, int index, lua_Integer number, horo_growth growth,
                            horo_vertex numbered, horo_graph *graph)
{
    const int type = lua_type(L, index);
    const lua_Integer integer = type == LUA_TNUMBER ? lua_tointeger(L, index) : 0;
    if (growth == HORO_ADD_BY_NAME && type == LUA_TSTRING)
        return named_end(L, index, number, graph);
    if (growth == HORO_ADD_BY_NAME && integer > numbered)
        horo_raise(L,
                   "edge %lld: the number %lld is mixed with names and is not a known vertex; "
                   "write it as the name \"%lld\"",
                   number, integer, integer);
    if (growth == HORO_ADD_BY_NUMBER && integer > HORO_MAX_VERTICES)
        horo_raise(
            L,
            "edge %lld: vertex %lld exceeds the limit of %d; write large ids as names, in quotes",
            number, integer, HORO_MAX_VERTICES);
    if (growth == HORO_ADD_BY_NUMBER && integer > graph->vertex_count)
        graph->vertex_count = (horo_vertex)integer;
    return existing_end(L, index, number, graph);
}

void horo_add_edges(lua_State *L, int index, horo_growth growth, horo_graph *graph)
{
    const lua_Integer count = list_length(L, index);
    const horo_vertex numbered = graph->vertex_count;
    horo_run *run = horo_current_run(L);
    for (lua_Integer number = 1; number <= count; number++) {
        push_fields(L, index, number);
        const horo_vertex tail = read_end(L, TAIL, number, growth, numbered, graph);
        const horo_vertex head = read_end(L, HEAD, number, growth, numbered, graph);
        const bool has_weight = !lua_isnil(L, WEIGHT);
        if (has_weight &&
            (lua_type(L, WEIGHT) != LUA_TNUMBER || !isfinite(lua_tonumber(L, WEIGHT))))
            horo_raise(L, "edge %lld: a weight must be a finite number, not %s", number,
                       horo_describe(L, WEIGHT));
        horo_raise_unless_ok(L, horo_graph_add_edge(graph, tail, head, run));
        if (has_weight || graph->weighted)
            horo_raise_unless_ok(
                L, horo_graph_weigh_last(graph, has_weight ? lua_tonumber(L, WEIGHT) : 1));
        lua_pop(L, PUSHED);
    }
}

void horo_mark_edges(lua_State *L, int index, const horo_graph *graph, bool *drop)
{
    const lua_Integer count = list_length(L, index);
    for (lua_Integer number = 1; number <= count; number++) {
        push_fields(L, index, number);
        const horo_vertex u = existing_end(L, TAIL, number, graph),
                          v = existing_end(L, HEAD, number, graph);
        const size_t first = horo_first_arc_to(&graph->out, u, v),
                     end = horo_first_arc_to(&graph->out, u, v + 1);
        if (first == end) {
            horo_name_space u_space, v_space;
            horo_raise(L, "edge %lld: the graph has no edge from %s to %s", number,
                       horo_vertex_name(graph, u, &u_space).bytes,
                       horo_vertex_name(graph, v, &v_space).bytes);
        }
        for (size_t arc = first; arc < end; arc++)
            drop[graph->out.edge[arc]] = true;
        lua_pop(L, PUSHED);
    }
}
