#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "clustering/cliques/bicliques.h"
#include "clustering/cliques/classes.h"
#include "clustering/cliques/percolation.h"

static size_t check_size(lua_State *L, int index, int32_t least)
{
    const int32_t size = horo_check_count(L, index);
    luaL_argcheck(L, size >= least, index, "too small");
    return (size_t)size;
}

static int return_sets(lua_State *L, horo_status status, const horo_sets *sets)
{
    horo_check_status(L, status);
    horo_push_sets(L, sets);
    return 1;
}

/* maximal(graph, k, limit) -> lists */
static int cliques_maximal(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const size_t k = check_size(L, 2, 1), limit = check_size(L, 3, 1);
    horo_listing cliques = {.sets.arena = horo_push_arena(L), .limit = limit};
    return return_sets(L, horo_maximal_cliques(graph, k, horo_current_run(L), &cliques),
                       &cliques.sets);
}

/* percolate(graph, k, limit) -> lists */
static int cliques_percolate(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const size_t k = check_size(L, 2, 3), limit = check_size(L, 3, 1);
    horo_sets found = {.arena = horo_push_arena(L)};
    return return_sets(L, horo_percolate_cliques(graph, k, limit, horo_current_run(L), &found),
                       &found);
}

/* classes(graph, vertices of X?) -> vector: 1 for X and 2 for Y */
static int cliques_classes(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const bool declared = lua_istable(L, 2);
    bool *in_y = horo_push_scratch(L, (size_t)graph->vertex_count, sizeof *in_y);
    if (declared) {
        memset(in_y, true, (size_t)graph->vertex_count);
        for (int i = 1; lua_geti(L, 2, i) != LUA_TNIL; i++, lua_pop(L, 1))
            in_y[horo_check_vertex(L, graph, lua_gettop(L))] = false;
    }
    horo_run *run = horo_current_run(L);
    horo_check_status(L, declared ? horo_check_classes(graph, in_y, run)
                                  : horo_find_classes(graph, run, in_y));
    horo_vector *classes = horo_push_vector(L, 1, HORO_BY_VERTEX);
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        classes->values[v] = 1 + in_y[v];
    return 1;
}

/* Arguments 2 to 4: classes, a, b. */
static horo_biclique_shape check_shape(lua_State *L, const horo_graph *graph)
{
    const horo_vector *classes = horo_check_vector(L, 2);
    luaL_argcheck(L, classes->count == graph->vertex_count, 2, "wrong length");
    const size_t a = check_size(L, 3, 1), b = check_size(L, 4, 1);
    bool *in_y = horo_push_scratch(L, (size_t)classes->count, sizeof *in_y);
    for (horo_vertex v = 0; v < classes->count; v++)
        in_y[v] = classes->values[v] == 2;
    return (horo_biclique_shape){in_y, {a, b}};
}

/* maximal_bicliques(graph, classes, a, b, limit) -> lists */
static int cliques_maximal_bicliques(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const size_t limit = check_size(L, 5, 1);
    const horo_biclique_shape shape = check_shape(L, graph);
    horo_listing found = {.sets.arena = horo_push_arena(L), .limit = limit};
    return return_sets(L, horo_maximal_bicliques(graph, shape, horo_current_run(L), &found),
                       &found.sets);
}

/* percolate_bicliques(graph, classes, a, b, limit) -> lists */
static int cliques_percolate_bicliques(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const size_t limit = check_size(L, 5, 1);
    const horo_biclique_shape shape = check_shape(L, graph);
    horo_sets found = {.arena = horo_push_arena(L)};
    return return_sets(
        L, horo_percolate_bicliques(graph, shape, limit, horo_current_run(L), &found), &found);
}

static const luaL_Reg functions[] = {
    {"maximal", cliques_maximal},
    {"percolate", cliques_percolate},
    {"classes", cliques_classes},
    {"maximal_bicliques", cliques_maximal_bicliques},
    {"percolate_bicliques", cliques_percolate_bicliques},
    {NULL, NULL},
};

int horo_open_cliques(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
