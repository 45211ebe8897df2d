#include "clustering/kmeans/kmeans.h"
#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "clustering/kmeans/cohesion.h"
#include "clustering/kmeans/decision.h"
#include "core/random.h"
#include "core/sort.h"
#include "graph/search.h"

static const double *check_by_vertex(lua_State *L, int index)
{
    const horo_vector *vector = horo_check_vector(L, index);
    luaL_argcheck(L, vector->count == horo_check_graph(L, 1)->vertex_count, index, "wrong length");
    return vector->values;
}

/* Arguments 1 and 2: a simple, undirected graph, and tau. */
static horo_signal_space check_space(lua_State *L, horo_arena *arena)
{
    horo_signal_space space;
    horo_check_status(L, horo_signal_space_new(horo_check_graph(L, 1), horo_check_count(L, 2), NULL,
                                               horo_current_run(L), arena, &space));
    return space;
}

/* The same, with the lengths of the rows as argument 3. */
static horo_signal_space check_points(lua_State *L, horo_arena *arena)
{
    horo_signal_space space = check_space(L, arena);
    space.row_length = check_by_vertex(L, 3);
    return space;
}

/* check_weights(graph): raises if one is negative */
static int kmeans_check_weights(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_check_status(L, horo_check_strengths(graph, true, horo_current_run(L)));
    return 0;
}

/* signal(graph, tau, vertex) -> vector */
static int kmeans_signal(lua_State *L)
{
    const horo_vertex v = horo_check_vertex(L, horo_check_graph(L, 1), 3);
    const horo_signal_space space = check_space(L, horo_push_arena(L));
    double *row = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    horo_check_status(L, horo_signal_row(&space, v, horo_current_run(L), row));
    return 1;
}

/* lengths(graph, tau) -> vector */
static int kmeans_lengths(lua_State *L)
{
    const horo_signal_space space = check_space(L, horo_push_arena(L));
    double *row_length = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    horo_check_status(L, horo_row_lengths(&space, horo_current_run(L), row_length));
    return 1;
}

/* crowding(graph, tau, lengths, widths) -> vector */
static int kmeans_crowding(lua_State *L)
{
    const double *width = check_by_vertex(L, 4);
    const horo_signal_space space = check_points(L, horo_push_arena(L));
    double *crowding = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    horo_check_status(L, horo_crowding(&space, width, horo_current_run(L), crowding));
    return 1;
}

/* separation(graph, tau, ranks) -> separations, lengths */
static int kmeans_separation(lua_State *L)
{
    const double *rank = check_by_vertex(L, 3);
    double *separation = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    double *row_length = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    horo_check_status(L, horo_separation(horo_check_graph(L, 1), horo_check_count(L, 2), rank,
                                         horo_current_run(L), separation, row_length));
    return 2;
}

/* settle(graph, tau, lengths, sets of seeds, medoids, max_rounds)
 * -> labels, distortion, rounds, converged, medoids?
 */
static int kmeans_settle(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_kmeans_options options = {lua_toboolean(L, 5), horo_check_count(L, 6)};
    horo_arena *arena = horo_push_arena(L);
    const horo_signal_space space = check_points(L, arena);
    horo_kmeans_state state = {
        .label = horo_check_take(L, arena, (size_t)graph->vertex_count, sizeof(int32_t)),
        .centres = horo_check_sets(L, 4, graph, arena)};
    horo_check_status(L, horo_kmeans(&space, options, horo_current_run(L), &state));
    horo_push_labels(L, 1, HORO_BY_VERTEX, state.label);
    lua_pushnumber(L, state.distortion);
    lua_pushinteger(L, state.rounds);
    lua_pushboolean(L, state.converged);
    if (!options.medoids)
        return 4;
    horo_push_vertices(L, state.centres.member, state.centres.member_count);
    return 5;
}

/* silhouette(graph, tau, lengths, labels, squared) -> vector */
static int kmeans_silhouette(lua_State *L)
{
    const horo_vertex n = horo_check_graph(L, 1)->vertex_count;
    const bool squared = lua_toboolean(L, 5);
    horo_arena *arena = horo_push_arena(L);
    const horo_signal_space space = check_points(L, arena);
    const int32_t *label = horo_check_labels(L, 4, n, arena);
    double *silhouette = horo_push_vector(L, 1, HORO_BY_VERTEX)->values;
    horo_check_status(L,
                      horo_silhouette(&space, label, n, squared, horo_current_run(L), silhouette));
    return 1;
}

/* draw(n, k, seed, stream) -> k different vertices */
static int kmeans_draw(lua_State *L)
{
    const size_t n = (size_t)horo_check_count(L, 1), k = (size_t)horo_check_count(L, 2);
    luaL_argcheck(L, k <= n, 2, "too many");
    horo_random random = horo_random_stream(horo_check_seed(L, 3), horo_check_seed(L, 4));
    horo_vertex *vertices = horo_push_scratch(L, n, sizeof *vertices);
    horo_identity(vertices, n);
    horo_random_choose(&random, vertices, n, k);
    horo_push_vertices(L, vertices, k);
    return 1;
}

static const luaL_Reg functions[] = {
    {"check_weights", kmeans_check_weights},
    {"signal", kmeans_signal},
    {"lengths", kmeans_lengths},
    {"crowding", kmeans_crowding},
    {"separation", kmeans_separation},
    {"settle", kmeans_settle},
    {"silhouette", kmeans_silhouette},
    {"draw", kmeans_draw},
    {NULL, NULL},
};

int horo_open_kmeans(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
