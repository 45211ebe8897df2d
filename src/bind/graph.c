/* The graph type, and the methods that only look at one. */
#include "bind/graph.h"

#include "graph/components.h"

static const char graph_type[] = "horo.graph";

const horo_graph *horo_check_graph(lua_State *L, int index)
{
    const horo_graph *graph = horo_check_object(L, index, graph_type, "a graph");
    if (!graph->finished)
        horo_raise(L, "the graph has been collected");
    return graph;
}

horo_graph *horo_push_graph(lua_State *L)
{
    horo_graph *graph = horo_push_object(L, sizeof *graph, graph_type);
    lua_toclose(L, -1);
    return graph;
}

int horo_return_graph(lua_State *L, horo_status status)
{
    horo_check_status(L, status);
    horo_report_memory(L, horo_check_graph(L, -1)->arena.bytes);
    return 1;
}

horo_vertex horo_to_vertex(lua_State *L, const horo_graph *graph, int index)
{
    if (lua_type(L, index) == LUA_TSTRING)
        return horo_find_vertex(graph, horo_check_span(L, index));
    const lua_Integer number = lua_tointeger(L, index);
    return number >= 1 && number <= graph->vertex_count ? (horo_vertex)(number - 1) : -1;
}

void horo_raise_no_vertex(lua_State *L, const horo_graph *graph, int index, const char *place)
{
    const int type = lua_type(L, index);
    int is_integer = 0;
    const lua_Integer number = lua_tointegerx(L, index, &is_integer);
    const char *value = horo_describe(L, index);
    if (type == LUA_TSTRING)
        horo_raise(L, "%sno vertex is named %s", place, value);
    if (is_integer && number < 1)
        horo_raise(L,
                   "%sthere is no vertex %lld, as vertices count from 1; a name is a string, such "
                   "as \"%lld\"",
                   place, number, number);
    if (!is_integer)
        horo_raise(L, "%sa vertex is an integer or a name, not %s", place, value);
    const bool is_name =
        horo_find_vertex(graph, horo_span_of(lua_pushfstring(L, "%I", number))) >= 0;
    horo_raise(L, "%sthere is no vertex %lld, as the vertices are 1 to %d%s", place, number,
               graph->vertex_count,
               is_name ? "; for the vertex of that name, give it as a string" : "");
}

horo_vertex horo_check_vertex(lua_State *L, const horo_graph *graph, int index)
{
    const horo_vertex v = horo_to_vertex(L, graph, index);
    if (v < 0)
        horo_raise_no_vertex(L, graph, index, "");
    return v;
}

horo_direction horo_check_direction(lua_State *L, int index)
{
    static const char *const names[] = {"out", "in", "all", NULL};
    return (horo_direction)luaL_checkoption(L, index, NULL, names);
}

horo_repeats horo_check_repeats(lua_State *L, int index)
{
    static const char *const names[] = {"keep", "merge", "sum", "min", "max", NULL};
    return (horo_repeats)luaL_checkoption(L, index, NULL, names);
}

/* check(value): raises unless it is a graph */
static int graph_check(lua_State *L)
{
    horo_check_graph(L, 1);
    return 0;
}

static int push_edge(lua_State *L, const horo_graph *graph, lua_Integer edge)
{
    lua_pushinteger(L, graph->tail[edge] + 1);
    lua_pushinteger(L, graph->head[edge] + 1);
    if (graph->weighted)
        lua_pushnumber(L, graph->weight[edge]);
    else
        lua_pushinteger(L, 1);
    return 3;
}

/* edge(graph, number) -> u, v, weight */
static int graph_edge(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const lua_Integer number = lua_tointeger(L, 2);
    if (lua_type(L, 2) != LUA_TNUMBER || number < 1 || number > graph->edge_count)
        horo_raise(L, "edges are numbered 1 to %d, not %s", graph->edge_count, horo_describe(L, 2));
    return push_edge(L, graph, number - 1);
}

static int next_edge(lua_State *L)
{
    const horo_graph *graph = lua_touserdata(L, lua_upvalueindex(1));
    const lua_Integer edge = lua_tointeger(L, lua_upvalueindex(2));
    if (edge >= graph->edge_count)
        return 0;
    lua_pushinteger(L, edge + 1);
    lua_replace(L, lua_upvalueindex(2));
    return push_edge(L, graph, edge);
}

/* edges(graph) -> iterator */
static int graph_edges(lua_State *L)
{
    horo_check_graph(L, 1);
    lua_settop(L, 1);
    lua_pushinteger(L, 0);
    lua_pushcclosure(L, next_edge, 2);
    return 1;
}

/* neighbors(graph, vertex, mode) -> ascending list */
static int graph_neighbors(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_vertex v = horo_check_vertex(L, graph, 2);
    const horo_direction direction = graph->directed ? horo_check_direction(L, 3) : HORO_OUT;
    const horo_vertex *out = graph->out.target + graph->out.first[v];
    const horo_vertex *in = graph->in.target + graph->in.first[v];
    const horo_vertex *out_end = out + (direction == HORO_IN ? 0 : horo_arc_count(&graph->out, v));
    const horo_vertex *in_end = in + (direction == HORO_OUT ? 0 : horo_arc_count(&graph->in, v));
    lua_newtable(L);
    for (lua_Integer count = 1; out < out_end || in < in_end; count++) {
        const bool take_out = in == in_end || (out < out_end && *out <= *in);
        lua_pushinteger(L, (take_out ? *out++ : *in++) + 1);
        lua_rawseti(L, -2, count);
    }
    return 1;
}

/* degree(graph, vertex, mode) -> integer */
static int graph_degree(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_vertex v = horo_check_vertex(L, graph, 2);
    lua_pushinteger(L, (lua_Integer)horo_degree(graph, v, horo_check_direction(L, 3)));
    return 1;
}

/* name(graph, vertex) -> string */
static int graph_name(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_name_space space;
    horo_push_span(L, horo_vertex_name(graph, horo_check_vertex(L, graph, 2), &space));
    return 1;
}

/* vertex(graph, vertex) -> integer, or nil for a name that the graph lacks */
static int graph_vertex(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    if (lua_type(L, 2) == LUA_TSTRING && horo_to_vertex(L, graph, 2) < 0)
        lua_pushnil(L);
    else
        lua_pushinteger(L, horo_check_vertex(L, graph, 2) + 1);
    return 1;
}

/* same_vertices(a, b) -> whether they have the same names in the same order */
static int graph_same_vertices(lua_State *L)
{
    lua_pushboolean(L, horo_same_vertices(horo_check_graph(L, 1), horo_check_graph(L, 2)));
    return 1;
}

/* attribute_keys(graph, of_edges) -> list */
static int graph_attribute_keys(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_strings *keys =
        lua_toboolean(L, 2) ? &graph->edge_attributes.keys : &graph->vertex_attributes.keys;
    lua_createtable(L, keys->count, 0);
    for (int32_t key = 0; key < keys->count; key++) {
        horo_push_span(L, horo_strings_get(keys, key));
        lua_rawseti(L, -2, key + 1);
    }
    return 1;
}

/* attribute(graph, of_edges, key) -> table by vertex or edge, or nil */
static int graph_attribute(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_attributes *attributes =
        lua_toboolean(L, 2) ? &graph->edge_attributes : &graph->vertex_attributes;
    const int32_t key = horo_strings_find(&attributes->keys, horo_check_span(L, 3));
    if (key < 0) {
        lua_pushnil(L);
        return 1;
    }
    lua_createtable(L, attributes->columns[key].count, 0);
    for (int32_t item = 0; item < attributes->columns[key].count; item++) {
        const horo_value value = horo_attribute_get(attributes, key, item);
        if (value.kind == HORO_VALUE_MISSING)
            continue;
        if (value.kind == HORO_VALUE_TEXT || lua_stringtonumber(L, value.text.bytes) == 0)
            horo_push_span(L, value.text);
        lua_rawseti(L, -2, item + 1);
    }
    return 1;
}

horo_vertex *horo_push_components(lua_State *L, const horo_graph *graph, bool strong,
                                  horo_vertex *count)
{
    horo_vertex *component = horo_push_scratch(L, (size_t)graph->vertex_count, sizeof *component);
    if (strong)
        horo_check_status(L, horo_strong_components(graph, horo_current_run(L), component, count));
    else
        *count = horo_components(graph, component);
    return component;
}

/* components(graph, strong) -> list of ascending lists */
static int graph_components(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_vertex count = 0;
    const horo_vertex *component = horo_push_components(L, graph, lua_toboolean(L, 2), &count);
    horo_vertex *sizes = horo_push_scratch(L, (size_t)count, sizeof *sizes);
    lua_createtable(L, count, 0);
    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        if (sizes[component[v]] == 0) {
            lua_newtable(L);
            lua_rawseti(L, -2, component[v] + 1);
        }
        lua_rawgeti(L, -1, component[v] + 1);
        lua_pushinteger(L, v + 1);
        lua_rawseti(L, -2, ++sizes[component[v]]);
        lua_pop(L, 1);
    }
    return 1;
}

static int graph_index(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    if (horo_push_method(L) || lua_type(L, 2) != LUA_TSTRING)
        return 1;
    const char *field = lua_tostring(L, 2);
    if (strcmp(field, "n") == 0)
        lua_pushinteger(L, graph->vertex_count);
    else if (strcmp(field, "m") == 0)
        lua_pushinteger(L, graph->edge_count);
    else if (strcmp(field, "directed") == 0)
        lua_pushboolean(L, graph->directed);
    else if (strcmp(field, "weighted") == 0)
        lua_pushboolean(L, graph->weighted);
    return 1;
}

static int graph_collect(lua_State *L)
{
    horo_graph_release(luaL_checkudata(L, 1, graph_type));
    return 0;
}

static int graph_close(lua_State *L)
{
    const horo_graph *graph = luaL_checkudata(L, 1, graph_type);
    return graph->finished ? 0 : graph_collect(L);
}

static const luaL_Reg functions[] = {
    {"check", graph_check},
    {"edge", graph_edge},
    {"edges", graph_edges},
    {"neighbors", graph_neighbors},
    {"degree", graph_degree},
    {"name", graph_name},
    {"vertex", graph_vertex},
    {"same_vertices", graph_same_vertices},
    {"attribute_keys", graph_attribute_keys},
    {"attribute", graph_attribute},
    {"components", graph_components},
    {NULL, NULL},
};

static const luaL_Reg metamethods[] = {
    {"__index", graph_index},
    {"__gc", graph_collect},
    {"__close", graph_close},
    {NULL, NULL},
};

int horo_open_graph(lua_State *L)
{
    luaL_newlib(L, functions);
    horo_register_type(L, graph_type, metamethods);
    return 1;
}
