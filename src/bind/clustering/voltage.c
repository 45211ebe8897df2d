#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "clustering/voltage/poles.h"
#include "clustering/voltage/vote.h"
#include "graph/components.h"
#include "graph/search.h"

#include <math.h>

/* Arguments 1 to 3: graph, use_weights, rounds (0 for conjugate gradients). */
static horo_circuit check_circuit(lua_State *L, horo_arena *arena)
{
    horo_circuit circuit;
    horo_check_status(L, horo_circuit_new(horo_check_graph(L, 1), lua_toboolean(L, 2),
                                          horo_check_count(L, 3), horo_current_run(L), arena,
                                          &circuit));
    return circuit;
}

/* Three arguments from `index`: parts, tolerance, threshold or nil. */
static horo_cut_rule check_rule(lua_State *L, int index, int32_t n)
{
    const int32_t parts = horo_check_count(L, index);
    luaL_argcheck(L, parts >= 2 && parts <= n, index, "out of range");
    return (horo_cut_rule){parts, luaL_checknumber(L, index + 1),
                           luaL_optnumber(L, index + 2, NAN)};
}

/* check(graph, use_weights): raises unless it is connected, with positive weights */
static int voltage_check(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    if (lua_toboolean(L, 2))
        horo_check_status(L, horo_check_strengths(graph, false, horo_current_run(L)));
    horo_check_status(L, horo_check_connected(graph, horo_current_run(L)));
    return 0;
}

/* solve(graph, use_weights, rounds, high, low) -> vector */
static int voltage_solve(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_poles poles = {horo_check_vertex(L, graph, 4), horo_check_vertex(L, graph, 5)};
    const horo_circuit circuit = check_circuit(L, horo_push_arena(L));
    double *voltage = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    horo_check_status(L, horo_voltages(&circuit, poles, horo_current_run(L), voltage));
    return 1;
}

/* cut(voltages, parts, tolerance, threshold?) -> labels (1 for the low side), gap, threshold */
static int voltage_cut(lua_State *L)
{
    const horo_vector *voltage = horo_check_vector(L, 1);
    const horo_cut_rule rule = check_rule(L, 2, voltage->count);
    const size_t n = (size_t)voltage->count;
    horo_vertex *order = horo_push_scratch(L, n, sizeof *order);
    horo_check_status(L, horo_order_voltages(voltage->values, n, order));
    const horo_cut cut = horo_cut_voltages(voltage->values, order, n, rule, false);
    horo_vector *side = horo_push_plain_vector(L, voltage->count);
    for (size_t place = 0; place < n; place++)
        side->values[order[place]] = place < cut.size ? 1 : 2;
    lua_pushnumber(L, cut.gap);
    lua_pushnumber(L, cut.threshold);
    return 3;
}

/* vote(graph, use_weights, rounds, pairs of poles, parts, tolerance, threshold?) -> labels */
static int voltage_vote(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_cut_rule rule = check_rule(L, 5, graph->vertex_count);
    horo_arena *arena = horo_push_arena(L);
    const horo_sets pairs = horo_check_sets(L, 4, graph, arena);
    const size_t runs = (size_t)pairs.count;
    luaL_argcheck(L, pairs.member_count == 2 * runs, 4, "not pairs");
    horo_poles *poles = horo_check_take(L, arena, runs, sizeof *poles);
    for (size_t i = 0; i < runs; i++)
        poles[i] = (horo_poles){pairs.member[2 * i], pairs.member[2 * i + 1]};
    const horo_circuit circuit = check_circuit(L, arena);
    int32_t *label = horo_check_take(L, arena, (size_t)graph->vertex_count, sizeof *label);
    horo_check_status(L, horo_vote(&circuit, poles, runs, rule, horo_current_run(L), label));
    horo_push_labels(L, 1, HORO_BY_VERTEX, label);
    return 1;
}

/* poles(graph, seed, count of random pairs?) -> those pairs, or else one distant pair */
static int voltage_poles(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    luaL_argcheck(L, graph->vertex_count >= 2, 1, "too small");
    const bool distant = lua_isnoneornil(L, 3);
    const size_t count = distant ? 1 : (size_t)horo_check_count(L, 3);
    const uint64_t seed = horo_check_seed(L, 2);
    horo_poles *poles = horo_push_scratch(L, count, sizeof *poles);
    horo_run *run = horo_current_run(L);
    horo_check_status(L, distant ? horo_distant_poles(graph, seed, run, poles)
                                 : horo_random_poles(graph, count, seed, run, poles));
    lua_createtable(L, (int)count, 0);
    for (size_t i = 0; i < count; i++) {
        horo_push_vertices(L, (horo_vertex[]){poles[i].high, poles[i].low}, 2);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
    return 1;
}

static const luaL_Reg functions[] = {
    {"check", voltage_check}, {"solve", voltage_solve}, {"cut", voltage_cut},
    {"vote", voltage_vote},   {"poles", voltage_poles}, {NULL, NULL},
};

int horo_open_voltage(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
