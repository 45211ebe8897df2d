/* Distances from one source, for callers that need one search and keep nothing. */
#include "bind/graph.h"
#include "bind/vector.h"
#include "graph/arcs.h"
#include "graph/search.h"

#include <math.h>

/* distances(graph, source, mode, use_weights) -> vector */
static int paths_distances(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_vertex source = horo_check_vertex(L, graph, 2);
    const horo_direction direction = horo_check_direction(L, 3);
    const bool use_weights = lua_toboolean(L, 4) && graph->weighted;
    horo_run *run = horo_current_run(L);
    horo_arena *arena = horo_push_arena(L);
    if (use_weights)
        horo_raise_unless_ok(L, horo_check_lengths(graph, true, run));
    horo_arcs arcs;
    horo_raise_unless_ok(L, horo_view_arcs(graph, direction, use_weights, run, arena, &arcs));
    horo_search search = horo_search_new(&arcs, arena);
    horo_check_status(L, arena->failed ? HORO_NO_MEMORY : HORO_OK);
    horo_search_from(&search, source, INFINITY);

    horo_vector *distances = horo_push_vector(L, 1, HORO_BY_VERTEX);
    distances->integral = !use_weights;
    memcpy(distances->values, search.distance, (size_t)distances->count * sizeof(double));
    return 1;
}

static const luaL_Reg functions[] = {
    {"distances", paths_distances},
    {NULL, NULL},
};

int horo_open_paths(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
