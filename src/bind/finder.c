/* Shortest-path queries. A method is the table that lua/horo/routing/queries.lua makes. */
#include "bind/finder.h"

#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "bind/vector.h"

static const char finder_type[] = "horo.finder";

horo_finder *horo_push_finder(lua_State *L, int graph_index)
{
    graph_index = lua_absindex(L, graph_index);
    horo_finder *finder = horo_push_object(L, sizeof *finder, finder_type);
    lua_pushvalue(L, graph_index);
    lua_setiuservalue(L, -2, 1);
    return finder;
}

horo_finder *horo_check_finder(lua_State *L, int index)
{
    horo_finder *finder = horo_check_object(L, index, finder_type, "a finder");
    if (!finder->graph || !finder->graph->finished)
        horo_raise(L, "the graph has been collected");
    return finder;
}

int horo_return_finder(lua_State *L, horo_status status)
{
    horo_check_status(L, status);
    horo_report_memory(L, horo_finder_bytes(horo_check_finder(L, -1)));
    return 1;
}

double *horo_push_finder_vector(lua_State *L, int index, bool integral)
{
    lua_getiuservalue(L, index, 1);
    horo_vector *vector = horo_push_vector(L, lua_gettop(L), HORO_BY_VERTEX);
    vector->integral = integral;
    lua_remove(L, -2);
    return vector->values;
}

/* open(graph, mode, use_weights) -> finder */
static int finder_open(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_direction direction = horo_check_direction(L, 2);
    const bool use_weights = lua_toboolean(L, 3);
    horo_finder *finder = horo_push_finder(L, 1);
    return horo_return_finder(
        L, horo_finder_open(finder, graph, direction, use_weights, horo_current_run(L)));
}

/* place(finder, x, y) */
static int finder_place(lua_State *L)
{
    horo_finder *finder = horo_check_finder(L, 1);
    const double *x = horo_check_by_vertex(L, finder->graph, 2);
    const double *y = horo_check_by_vertex(L, finder->graph, 3);
    horo_check_status(L, horo_place_vertices(&finder->along, finder->closed, x, y, &finder->arena,
                                             &finder->positions));
    return 0;
}

static void push_landmarks(lua_State *L, const horo_finder *finder, int32_t wanted)
{
    const int32_t count = finder->landmarks.count;
    horo_push_vertices(L, finder->landmarks.vertices, (size_t)(wanted < count ? wanted : count));
}

/* landmarks(finder, count) -> the first of those that it has built */
static int finder_landmarks(lua_State *L)
{
    push_landmarks(L, horo_check_finder(L, 1), horo_check_count(L, 2));
    return 1;
}

static bool flag_field(lua_State *L, int index, const char *name)
{
    lua_getfield(L, index, name);
    const bool flag = lua_toboolean(L, -1);
    lua_pop(L, 1);
    return flag;
}

static int choice_field(lua_State *L, int index, const char *name, const char *const *choices)
{
    lua_getfield(L, index, name);
    const int choice = luaL_checkoption(L, -1, choices[0], choices);
    lua_pop(L, 1);
    return choice;
}

horo_guide horo_check_guide(lua_State *L, horo_finder *finder, int index)
{
    static const char *const kinds[] = {"none", "straight line", "landmarks", "given", NULL};
    horo_guide guide = {.kind = (horo_guide_kind)choice_field(L, index, "guide", kinds),
                        .positions = &finder->positions,
                        .landmarks = &finder->landmarks};
    luaL_argcheck(L, guide.kind != HORO_BY_STRAIGHT_LINE || finder->positions.of, 1, "not placed");
    if (guide.kind == HORO_BY_GIVEN) {
        lua_getfield(L, index, "potential");
        guide.given = horo_check_by_vertex(L, finder->graph, -1);
    } else if (guide.kind == HORO_BY_LANDMARKS) {
        lua_getfield(L, index, "landmarks");
        guide.landmark_count = horo_check_count(L, -1);
        luaL_argcheck(L, guide.landmark_count >= 1 && guide.landmark_count <= HORO_MAX_LANDMARKS,
                      index, "landmarks out of range");
        horo_check_status(
            L, horo_finder_need_landmarks(finder, guide.landmark_count, horo_current_run(L)));
    }
    return guide;
}

void horo_check_goal(lua_State *L, const horo_finder *finder, horo_guide guide, horo_vertex target,
                     bool against)
{
    const horo_arcs *arcs = against ? &finder->against : &finder->along;
    if (guide.kind == HORO_BY_GIVEN)
        horo_raise_unless_ok(
            L, horo_check_potential(finder->graph, arcs, guide.given, target, horo_current_run(L)));
}

static horo_query_method check_method(lua_State *L, horo_finder *finder)
{
    static const char *const rules[] = {"never", "meeting", "sum", NULL};
    return (horo_query_method){horo_check_guide(L, finder, 2),
                               (horo_stopping_rule)choice_field(L, 2, "stop", rules),
                               flag_field(L, 2, "against"), flag_field(L, 2, "paths")};
}

/* Reads { source, target, start? } from the top of the stack, and pops it. */
static horo_query pop_query(lua_State *L, const horo_finder *finder, horo_query_method method)
{
    const int top = lua_gettop(L);
    for (int field = 1; field <= 3; field++)
        lua_geti(L, top, field);
    const horo_query query = {.source = horo_check_vertex(L, finder->graph, top + 1),
                              .target = horo_check_vertex(L, finder->graph, top + 2),
                              .start = lua_tonumber(L, top + 3)};
    lua_settop(L, top - 1);
    horo_check_goal(L, finder, method.guide, query.target, method.against);
    return query;
}

static bool counts_hops(const horo_finder *finder)
{
    return !finder->timed_spread && !finder->along.length;
}

static void push_answer(lua_State *L, const horo_finder *finder, const horo_query *query)
{
    lua_createtable(L, 0, 3);
    horo_push_number(L, counts_hops(finder), query->label);
    lua_setfield(L, -2, "label");
    lua_pushinteger(L, (lua_Integer)query->settled);
    lua_setfield(L, -2, "settled");
    if (query->path) {
        horo_push_vertices(L, query->path, query->path_count);
        lua_setfield(L, -2, "path");
    }
}

static void answer(lua_State *L, horo_finder *finder, horo_query_method method, horo_query *queries,
                   size_t count, horo_arena *results)
{
    horo_check_status(
        L, horo_finder_answer(finder, method, queries, count, horo_current_run(L), results));
}

/* Sets the lists `forward`, `backward` and `landmarks` of the answer on top of the stack. */
static void add_search_space(lua_State *L, const horo_finder *finder, horo_query_method method)
{
    const horo_frontier *sides = finder->workspace.sides;
    horo_push_vertices(L, sides[0].order, sides[0].settled);
    lua_setfield(L, -2, method.against ? "backward" : "forward");
    horo_push_vertices(L, sides[1].order, method.rule == HORO_ONE_WAY ? 0 : sides[1].settled);
    lua_setfield(L, -2, method.against ? "forward" : "backward");
    push_landmarks(L, finder, method.guide.landmark_count);
    lua_setfield(L, -2, "landmarks");
}

/* answer(finder, method, { { source, target, start? }... }) -> { { label, settled, path }... } */
static int finder_answer(lua_State *L)
{
    horo_finder *finder = horo_check_finder(L, 1);
    const size_t count = lua_rawlen(L, 3), bytes = horo_finder_bytes(finder);
    const horo_query_method method = check_method(L, finder);
    horo_query *queries = horo_push_scratch(L, count, sizeof *queries);
    for (size_t i = 0; i < count; i++) {
        lua_geti(L, 3, (lua_Integer)i + 1);
        queries[i] = pop_query(L, finder, method);
    }
    answer(L, finder, method, queries, count, horo_push_arena(L));
    lua_createtable(L, (int)count, 0);
    for (size_t i = 0; i < count; i++) {
        push_answer(L, finder, &queries[i]);
        if (count == 1 && flag_field(L, 2, "space"))
            add_search_space(L, finder, method);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
    if (horo_finder_bytes(finder) > bytes)
        horo_report_memory(L, horo_finder_bytes(finder) - bytes);
    return 1;
}

/* labels(finder, source, start, against) -> vector */
static int finder_labels(lua_State *L)
{
    horo_finder *finder = horo_check_finder(L, 1);
    horo_query query = {.source = horo_check_vertex(L, finder->graph, 2),
                        .target = -1,
                        .start = luaL_checknumber(L, 3)};
    const horo_query_method method = {.against = lua_toboolean(L, 4)};
    horo_arena *results = horo_push_arena(L);
    double *labels = horo_push_finder_vector(L, 1, counts_hops(finder));
    answer(L, finder, method, &query, 1, results);
    memcpy(labels, finder->workspace.sides[0].label,
           (size_t)finder->graph->vertex_count * sizeof *labels);
    return 1;
}

static int finder_collect(lua_State *L)
{
    horo_finder_release(luaL_checkudata(L, 1, finder_type));
    return 0;
}

static const luaL_Reg functions[] = {
    {"open", finder_open},     {"place", finder_place},         {"answer", finder_answer},
    {"labels", finder_labels}, {"landmarks", finder_landmarks}, {NULL, NULL},
};

static const luaL_Reg metamethods[] = {
    {"__gc", finder_collect},
    {NULL, NULL},
};

int horo_open_finder(lua_State *L)
{
    luaL_newlib(L, functions);
    horo_register_type(L, finder_type, metamethods);
    lua_pushinteger(L, HORO_MAX_LANDMARKS);
    lua_setfield(L, -2, "max_landmarks");
    return 1;
}
