/* Parametric shortest paths, for lua/horo/routing/parametric.lua. */
#include "routing/parametric/parametric.h"

#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "bind/rational.h"

static mpq_srcptr check_rational(lua_State *L, int index)
{
    return horo_check_object(L, index, HORO_RATIONAL_TYPE, "a rational");
}

/* The list at `index` keeps its rationals alive. */
static const mpq_srcptr *check_by_edge(lua_State *L, int index, const horo_graph *graph,
                                       horo_arena *arena)
{
    luaL_checktype(L, index, LUA_TTABLE);
    mpq_srcptr *values = horo_check_take(L, arena, (size_t)graph->edge_count, sizeof(mpq_srcptr));
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        lua_rawgeti(L, index, edge + 1);
        values[edge] = check_rational(L, lua_gettop(L));
        lua_pop(L, 1);
    }
    return values;
}

static void push_sum(lua_State *L, const mpq_srcptr *values, horo_edge_path path)
{
    mpq_ptr sum = horo_push_rational(L);
    for (size_t i = 0; i < path.length; i++)
        mpq_add(sum, sum, values[path.edges[i]]);
    horo_return_rational(L);
}

static void push_vertices(lua_State *L, const horo_parametric_problem *problem, horo_edge_path path)
{
    const horo_graph *graph = problem->graph;
    lua_createtable(L, (int)path.length + 1, 0);
    horo_vertex v = problem->source;
    for (size_t i = 0; i <= path.length; i++) {
        lua_pushinteger(L, v + 1);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
        if (i < path.length)
            v ^= graph->tail[path.edges[i]] ^ graph->head[path.edges[i]];
    }
}

static void push_piece(lua_State *L, const horo_parametric_problem *problem, horo_edge_path path)
{
    lua_createtable(L, 0, 6);
    push_sum(L, problem->slope, path);
    lua_setfield(L, -2, "slope");
    push_sum(L, problem->intercept, path);
    lua_setfield(L, -2, "intercept");
    push_vertices(L, problem, path);
    lua_setfield(L, -2, "path");
    horo_push_vertices(L, path.edges, path.length);
    lua_setfield(L, -2, "edges");
}

/* envelope(graph, source, target, slopes, intercepts, from, to, max_pieces)
 * -> list of { slope, intercept, path, edges }, searches
 */
static int parametric_envelope(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_parametric_problem problem = {.graph = graph};
    problem.source = horo_check_vertex(L, graph, 2);
    problem.target = horo_check_vertex(L, graph, 3);
    problem.from = check_rational(L, 6);
    problem.to = check_rational(L, 7);
    problem.max_pieces = (size_t)horo_check_count(L, 8);
    horo_arena *arena = horo_push_arena(L);
    problem.slope = check_by_edge(L, 4, graph, arena);
    problem.intercept = check_by_edge(L, 5, graph, arena);
    horo_envelope envelope;
    horo_check_status(L, horo_parametric_paths(&problem, horo_current_run(L), arena, &envelope));
    lua_createtable(L, (int)envelope.count, 0);
    for (size_t i = 0; i < envelope.count; i++) {
        horo_raise_unless_ok(L, horo_interrupted() ? HORO_INTERRUPTED : HORO_OK);
        push_piece(L, &problem, envelope.paths[i]);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
    lua_pushinteger(L, (lua_Integer)envelope.searches);
    return 2;
}

static const luaL_Reg functions[] = {
    {"envelope", parametric_envelope},
    {NULL, NULL},
};

int horo_open_parametric(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
