#include "bind/embedding.h"
#include "bind/graph.h"
#include "bind/vector.h"
#include "centrality/betweenness.h"
#include "centrality/hyperbolic_load.h"
#include "centrality/traffic_load.h"

/* Two arguments from `index`: samples (0 for all) and seed. */
static horo_sample check_sample(lua_State *L, int index)
{
    return (horo_sample){horo_check_count(L, index), horo_check_seed(L, index + 1)};
}

/* Arguments 2 to 5: use_weights, cutoff, samples, seed. */
static horo_path_options check_path_options(lua_State *L)
{
    return (horo_path_options){lua_toboolean(L, 2), luaL_checknumber(L, 3), check_sample(L, 4)};
}

/* degree(graph, mode) -> vector */
static int centrality_degree(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_direction direction = horo_check_direction(L, 2);
    horo_vector *degree = horo_push_vector(L, 1, HORO_BY_VERTEX);
    degree->integral = true;
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        degree->values[v] = (double)horo_degree(graph, v, direction);
    return 1;
}

/* strength(graph, mode) -> vector */
static int centrality_strength(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_direction direction = graph->directed ? horo_check_direction(L, 2) : HORO_BOTH;
    double *strength = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        const double weight = horo_edge_weight(graph, edge);
        strength[graph->tail[edge]] += direction == HORO_IN ? 0 : weight;
        strength[graph->head[edge]] += direction == HORO_OUT ? 0 : weight;
    }
    return 1;
}

/* betweenness(graph, use_weights, cutoff, samples, seed, normalized, of_edges) -> vector */
static int centrality_betweenness(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_path_options options = check_path_options(L);
    const bool normalized = lua_toboolean(L, 6), of_edges = lua_toboolean(L, 7);
    double *score = horo_push_vector(L, 1, of_edges ? HORO_BY_EDGE : HORO_BY_VERTEX)->values;
    horo_run *run = horo_current_run(L);
    horo_check_status(L, of_edges ? horo_edge_betweenness(graph, options, normalized, run, score)
                                  : horo_betweenness(graph, options, normalized, run, score));
    return 1;
}

/* traffic_load(graph, use_weights, cutoff, samples, seed) -> vector */
static int centrality_traffic_load(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_path_options options = check_path_options(L);
    double *score = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    horo_check_status(L, horo_traffic_load(graph, options, horo_current_run(L), score));
    return 1;
}

/* hyperbolic_load(graph, embedding, closest_only, threshold, samples, seed) -> vector, delivered */
static int centrality_hyperbolic_load(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_embedding *embedding = horo_check_embedding(L, 2);
    const horo_forwarding_rule rule = {lua_toboolean(L, 3), luaL_checknumber(L, 4)};
    const horo_sample sample = check_sample(L, 5);
    double *score = horo_push_vector(L, 1, HORO_BY_VERTEX)->values, delivered = 0;
    horo_check_status(L, horo_hyperbolic_load(graph, embedding, rule, sample, horo_current_run(L),
                                              score, &delivered));
    lua_pushnumber(L, delivered);
    return 2;
}

static const luaL_Reg functions[] = {
    {"degree", centrality_degree},
    {"strength", centrality_strength},
    {"betweenness", centrality_betweenness},
    {"traffic_load", centrality_traffic_load},
    {"hyperbolic_load", centrality_hyperbolic_load},
    {NULL, NULL},
};

int horo_open_centrality(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
