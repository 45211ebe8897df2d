#include "bind/embedding.h"
#include "bind/graph.h"
#include "graph/components.h"
#include "routing/evaluate.h"
#include "routing/router.h"

static bool are_joined(lua_State *L, const horo_graph *graph, horo_vertex u, horo_vertex v)
{
    horo_vertex *component = horo_push_scratch(L, (size_t)graph->vertex_count, sizeof *component);
    horo_components(graph, component);
    return component[u] == component[v];
}

/* route(graph, embedding, source, target, rescue) -> path, delivered */
static int routing_route(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_embedding *embedding = horo_check_embedding(L, 2);
    horo_check_status(L, horo_check_embedded(graph, embedding, horo_current_run(L)));
    const horo_vertex source = horo_check_vertex(L, graph, 3),
                      target = horo_check_vertex(L, graph, 4);
    const bool rescue =
        lua_toboolean(L, 5) && !graph->directed && are_joined(L, graph, source, target);

    horo_arena *arena = horo_push_arena(L);
    horo_router router = horo_router_new(graph, embedding);
    const horo_status status =
        router.arena.failed ? HORO_NO_MEMORY : horo_route(&router, source, target, rescue);
    *arena = router.arena;
    horo_check_status(L, status);
    lua_newtable(L);
    for (size_t step = 0; step < router.length; step++) {
        lua_pushinteger(L, router.path[step] + 1);
        lua_rawseti(L, -2, (lua_Integer)step + 1);
    }
    lua_pushboolean(L, router.path[router.length - 1] == target);
    return 2;
}

/* evaluate(graph, embedding, pairs, seed, rescue) -> the fields of horo_routing_totals */
static int routing_evaluate(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_embedding *embedding = horo_check_embedding(L, 2);
    const horo_routing_trial trial = {horo_check_count(L, 3), horo_check_seed(L, 4),
                                      lua_toboolean(L, 5) && !graph->directed};
    horo_routing_totals totals = {0};
    horo_check_status(L,
                      horo_evaluate_routing(graph, embedding, trial, horo_current_run(L), &totals));
    const double fields[] = {totals.packets,       totals.delivered, totals.hops,
                             totals.hops_off_tree, totals.stretch,   totals.worst_stretch};
    const int count = sizeof fields / sizeof *fields;
    for (int i = 0; i < count; i++)
        lua_pushnumber(L, fields[i]);
    return count;
}

static const luaL_Reg functions[] = {
    {"route", routing_route},
    {"evaluate", routing_evaluate},
    {NULL, NULL},
};

int horo_open_routing(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
