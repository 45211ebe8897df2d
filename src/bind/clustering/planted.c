/* Generators with a known truth. Each returns a graph, and a vector of labels by vertex. */
#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "generate/planted/block_model.h"
#include "generate/planted/gaussian_knn.h"
#include "generate/planted/lfr.h"

/* Ends a binding that has its graph on top of the stack. */
static int return_planted(lua_State *L, horo_status status, const int32_t *label)
{
    horo_return_graph(L, status);
    horo_push_labels(L, -1, HORO_BY_VERTEX, label);
    return 2;
}

/* The same where the vertices come class by class. */
static int return_classes(lua_State *L, horo_status status, const horo_vertex *first, int32_t count,
                          horo_arena *arena)
{
    horo_check_status(L, status);
    int32_t *label = horo_check_take(L, arena, (size_t)first[count], sizeof *label);
    for (int32_t group = 0; group < count; group++)
        for (horo_vertex v = first[group]; v < first[group + 1]; v++)
            label[v] = group;
    return return_planted(L, status, label);
}

/* The first vertex of each class, from a vector of their sizes. */
static const horo_vertex *check_starts(lua_State *L, const horo_vector *sizes, horo_arena *arena)
{
    double total = 0;
    for (int32_t group = 0; group < sizes->count; group++)
        total += sizes->values[group];
    horo_check_status(L, horo_graph_check_size(total, 0, horo_current_run(L)));
    horo_vertex *first = horo_check_take(L, arena, (size_t)sizes->count + 1, sizeof *first);
    for (int32_t group = 0; group < sizes->count; group++)
        first[group + 1] = first[group] + (horo_vertex)sizes->values[group];
    return first;
}

/* lfr(n, mu, degree, max_degree, gamma, beta, min_size, max_size, seed) */
static int planted_lfr(lua_State *L)
{
    const horo_lfr_model model = {horo_check_count(L, 1), luaL_checknumber(L, 2),
                                  luaL_checknumber(L, 3), horo_check_count(L, 4),
                                  luaL_checknumber(L, 5), luaL_checknumber(L, 6),
                                  horo_check_count(L, 7), horo_check_count(L, 8)};
    const uint64_t seed = horo_check_seed(L, 9);
    horo_arena *arena = horo_push_arena(L);
    int32_t *community = NULL;
    const horo_status status =
        horo_lfr(model, seed, horo_current_run(L), horo_push_graph(L), arena, &community);
    return return_planted(L, status, community);
}

/* block_model(sizes, p?, p_in, p_out, directed, seed), where p is a vector of the rows */
static int planted_block_model(lua_State *L)
{
    const horo_vector *sizes = horo_check_vector(L, 1);
    const uint64_t seed = horo_check_seed(L, 6);
    horo_arena *arena = horo_push_arena(L);
    const horo_block_model model = {sizes->count, check_starts(L, sizes, arena),
                                    lua_isnil(L, 2) ? NULL : horo_check_vector(L, 2)->values,
                                    lua_tonumber(L, 3), lua_tonumber(L, 4)};
    horo_graph *graph = horo_push_graph(L);
    graph->directed = lua_toboolean(L, 5);
    return return_classes(L, horo_blocks(model, seed, horo_current_run(L), graph), model.first,
                          sizes->count, arena);
}

/* gaussian_knn(sizes, centers, squared, k, seed), where centers is a vector of x, y, x, y ... */
static int planted_gaussian_knn(lua_State *L)
{
    const horo_vector *sizes = horo_check_vector(L, 1);
    const uint64_t seed = horo_check_seed(L, 5);
    horo_arena *arena = horo_push_arena(L);
    const horo_gaussian_model model = {sizes->count, check_starts(L, sizes, arena),
                                       horo_check_vector(L, 2)->values, lua_toboolean(L, 3),
                                       horo_check_count(L, 4)};
    return return_classes(L,
                          horo_gaussian_knn(model, seed, horo_current_run(L), horo_push_graph(L)),
                          model.first, sizes->count, arena);
}

static const luaL_Reg functions[] = {
    {"lfr", planted_lfr},
    {"block_model", planted_block_model},
    {"gaussian_knn", planted_gaussian_knn},
    {NULL, NULL},
};

int horo_open_planted(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
