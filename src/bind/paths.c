/* Shortest paths from one source. Both functions take (graph, source, mode, use_weights, ...). */
#include "bind/graph.h"
#include "bind/vector.h"
#include "graph/arcs.h"
#include "graph/search.h"

#include <math.h>

static bool counts_hops(lua_State *L)
{
    return !lua_toboolean(L, 4) || !horo_check_graph(L, 1)->weighted;
}

/* The search lives until the binding returns. */
static horo_search search_from_source(lua_State *L, horo_arcs *arcs)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_vertex source = horo_check_vertex(L, graph, 2);
    const horo_direction direction = horo_check_direction(L, 3);
    const bool use_weights = !counts_hops(L);
    horo_run *run = horo_current_run(L);
    horo_arena *arena = horo_push_arena(L);
    if (use_weights)
        horo_raise_unless_ok(L, horo_check_lengths(graph, true, run));
    horo_raise_unless_ok(L, horo_view_arcs(graph, direction, use_weights, run, arena, arcs));
    horo_search search = horo_search_new(arcs, arena);
    horo_check_status(L, arena->failed ? HORO_NO_MEMORY : HORO_OK);
    horo_search_from(&search, source, INFINITY);
    return search;
}

/* distances(...) -> vector */
static int paths_distances(lua_State *L)
{
    horo_arcs arcs;
    const horo_search search = search_from_source(L, &arcs);
    horo_vector *distances = horo_push_vector(L, 1, HORO_BY_VERTEX);
    distances->integral = counts_hops(L);
    memcpy(distances->values, search.distance, (size_t)distances->count * sizeof(double));
    return 1;
}

/* shortest_path(..., target) -> list of vertices or nil, length */
static int paths_shortest_path(lua_State *L)
{
    const horo_vertex target = horo_check_vertex(L, horo_check_graph(L, 1), 5);
    horo_arcs arcs;
    const horo_search search = search_from_source(L, &arcs);
    if (search.distance[target] == INFINITY) {
        lua_pushnil(L);
    } else {
        lua_Integer count = 1;
        for (horo_vertex v = target; v != search.order[0]; v = search.last[v].from)
            count++;
        lua_createtable(L, (int)count, 0);
        for (horo_vertex v = target; count > 0; v = search.last[v].from) {
            lua_pushinteger(L, v + 1);
            lua_rawseti(L, -2, count--);
        }
    }
    return 1 + horo_push_number(L, counts_hops(L), search.distance[target]);
}

static const luaL_Reg functions[] = {
    {"distances", paths_distances},
    {"shortest_path", paths_shortest_path},
    {NULL, NULL},
};

int horo_open_paths(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
