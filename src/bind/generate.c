#include "bind/embedding.h"
#include "bind/graph.h"
#include "generate/barabasi_albert.h"
#include "generate/classic.h"
#include "generate/erdos_renyi.h"
#include "generate/hyperbolic.h"
#include "generate/watts_strogatz.h"

/* barabasi_albert(n, m, seed) -> graph */
static int generate_barabasi_albert(lua_State *L)
{
    const horo_vertex n = horo_check_count(L, 1), links = horo_check_count(L, 2);
    const uint64_t seed = horo_check_seed(L, 3);
    return horo_return_graph(
        L, horo_barabasi_albert(n, links, seed, horo_current_run(L), horo_push_graph(L)));
}

/* watts_strogatz(n, k, p, mode, seed) -> graph */
static int generate_watts_strogatz(lua_State *L)
{
    static const char *const modes[] = {"rewire", "add", NULL};
    const horo_small_world model = {horo_check_count(L, 1), horo_check_count(L, 2),
                                    luaL_checknumber(L, 3),
                                    (horo_small_world_mode)luaL_checkoption(L, 4, NULL, modes)};
    const uint64_t seed = horo_check_seed(L, 5);
    return horo_return_graph(
        L, horo_watts_strogatz(model, seed, horo_current_run(L), horo_push_graph(L)));
}

/* erdos_renyi(n, p?, m?, directed, seed) -> graph */
static int generate_erdos_renyi(lua_State *L)
{
    const horo_vertex n = horo_check_count(L, 1);
    const uint64_t seed = horo_check_seed(L, 5);
    horo_run *run = horo_current_run(L);
    horo_graph *graph = horo_push_graph(L);
    graph->directed = lua_toboolean(L, 4);
    if (lua_isnil(L, 2))
        return horo_return_graph(L,
                                 horo_random_by_count(n, horo_check_count(L, 3), seed, run, graph));
    return horo_return_graph(
        L, horo_random_by_probability(n, luaL_checknumber(L, 2), seed, run, graph));
}

/* hyperbolic(n, degree, gamma, temperature, seed) -> graph, embedding */
static int generate_hyperbolic(lua_State *L)
{
    const horo_hyperbolic_model model = {horo_check_count(L, 1), luaL_checknumber(L, 2),
                                         luaL_checknumber(L, 3), luaL_checknumber(L, 4)};
    const uint64_t seed = horo_check_seed(L, 5);
    horo_graph *graph = horo_push_graph(L);
    horo_embedding *embedding = horo_push_embedding(L, lua_gettop(L));
    horo_return_embedding(L, embedding,
                          horo_hyperbolic(model, seed, horo_current_run(L), graph, embedding));
    horo_report_memory(L, graph->arena.bytes);
    return 2;
}

/* complete(n) -> graph */
static int generate_complete(lua_State *L)
{
    const horo_vertex n = horo_check_count(L, 1);
    return horo_return_graph(L, horo_complete(n, horo_current_run(L), horo_push_graph(L)));
}

/* cycle(n) -> graph */
static int generate_cycle(lua_State *L)
{
    const horo_vertex n = horo_check_count(L, 1);
    return horo_return_graph(L, horo_cycle(n, horo_current_run(L), horo_push_graph(L)));
}

/* tree(n, children) -> graph */
static int generate_tree(lua_State *L)
{
    const horo_vertex n = horo_check_count(L, 1), children = horo_check_count(L, 2);
    return horo_return_graph(L, horo_tree(n, children, horo_current_run(L), horo_push_graph(L)));
}

/* grid(rows, columns) -> graph */
static int generate_grid(lua_State *L)
{
    const horo_vertex rows = horo_check_count(L, 1), columns = horo_check_count(L, 2);
    return horo_return_graph(L, horo_grid(rows, columns, horo_current_run(L), horo_push_graph(L)));
}

static const luaL_Reg functions[] = {
    {"barabasi_albert", generate_barabasi_albert},
    {"watts_strogatz", generate_watts_strogatz},
    {"erdos_renyi", generate_erdos_renyi},
    {"hyperbolic", generate_hyperbolic},
    {"complete", generate_complete},
    {"cycle", generate_cycle},
    {"tree", generate_tree},
    {"grid", generate_grid},
    {NULL, NULL},
};

int horo_open_generate(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
