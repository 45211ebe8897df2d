/* Passes over shells. Both take (graph, mode, sums, with_distances, ...), where each sum is
 * "reach", "farness", "harmonic", a delta, or a vector of weights by hop. Both return a list of
 * vectors, one for each sum; the eccentricities; and if asked, the pairs in each bin of distance
 * and its width.
 */
#include "graph/shells/shells.h"
#include "bind/graph.h"
#include "bind/vector.h"
#include "core/limits.h"

enum {
    SUMS = 3,
    WITH_DISTANCES,
    REST
};

static horo_shell_sum check_sum(lua_State *L, const horo_graph *graph, bool by_hops)
{
    static const char *const names[] = {"reach", "farness", "harmonic", NULL};
    if (lua_type(L, -1) == LUA_TSTRING)
        return (horo_shell_sum){.weight = (horo_shell_weight)luaL_checkoption(L, -1, NULL, names)};
    if (lua_type(L, -1) == LUA_TNUMBER)
        return (horo_shell_sum){HORO_DECAY, .delta = lua_tonumber(L, -1)};
    const horo_vector *table = horo_check_vector(L, -1);
    luaL_argcheck(L, by_hops && table->count > graph->vertex_count, SUMS, "unfit table");
    return (horo_shell_sum){HORO_TABULATED, .table = table->values};
}

static double *push_filled(lua_State *L, double value, bool integral)
{
    horo_vector *vector = horo_push_vector(L, 1, HORO_BY_VERTEX);
    vector->integral = integral;
    for (int32_t v = 0; value != 0 && v < vector->count; v++)
        vector->values[v] = value;
    return vector->values;
}

/* Leaves the list of totals and the eccentricities on top of the stack, filled with `blank`. */
static horo_shell_request push_request(lua_State *L, bool by_hops, bool exact, double blank)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_shell_request request = {horo_check_direction(L, 2),
                                  .sum_count = (size_t)luaL_len(L, SUMS)};
    if (lua_toboolean(L, WITH_DISTANCES)) {
        horo_arena *arena = horo_push_arena(L);
        request.distances = horo_push_scratch(L, 1, sizeof *request.distances);
        *request.distances = horo_histogram_new(graph, !by_hops, arena);
        horo_raise_unless_ok(L, arena->failed ? HORO_NO_MEMORY : HORO_OK);
    }
    horo_shell_sum *sums = horo_push_scratch(L, request.sum_count, sizeof *sums);
    lua_newtable(L);
    for (size_t k = 0; k < request.sum_count; k++) {
        lua_geti(L, SUMS, (lua_Integer)k + 1);
        sums[k] = check_sum(L, graph, by_hops);
        lua_pop(L, 1);
        const bool whole =
            sums[k].weight == HORO_REACH || (sums[k].weight == HORO_FARNESS && by_hops);
        sums[k].total = push_filled(L, blank, exact && whole);
        lua_rawseti(L, -2, (lua_Integer)k + 1);
    }
    request.sums = sums;
    request.eccentricity = push_filled(L, blank, by_hops);
    return request;
}

static int return_results(lua_State *L, const horo_histogram *distances, horo_status status)
{
    horo_check_status(L, status);
    if (!distances)
        return 2;
    size_t used = distances->capacity;
    while (used > 0 && distances->count[used - 1] == 0)
        used--;
    memcpy(horo_push_plain_vector(L, (int32_t)used)->values, distances->count,
           used * sizeof(double));
    lua_pushnumber(L, distances->step);
    return 4;
}

/* exact(..., use_weights, sources?), where the sources are different vertices; the rest get NaN */
static int shells_exact(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const bool use_weights = lua_toboolean(L, REST) && graph->weighted;
    const bool all = lua_isnoneornil(L, REST + 1);
    const size_t count = all ? 0 : (size_t)luaL_len(L, REST + 1);
    horo_vertex *sources = all ? NULL : horo_push_scratch(L, count, sizeof *sources);
    for (size_t i = 0; i < count; i++) {
        lua_geti(L, REST + 1, (lua_Integer)i + 1);
        sources[i] = horo_check_vertex(L, graph, -1);
        lua_pop(L, 1);
    }
    const horo_shell_request request = push_request(L, !use_weights, true, all ? 0 : NAN);
    return return_results(
        L, request.distances,
        horo_exact_shells(graph, &request, use_weights, sources, count, horo_current_run(L)));
}

/* sketch(..., "fm" or "hll", size, seed, calibrate, vector of first bitmaps?) */
static int shells_sketch(lua_State *L)
{
    static const char *const kinds[] = {"fm", "hll", NULL};
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_sketch sketch = {
        (horo_counter_kind)luaL_checkoption(L, REST, NULL, kinds),
        (size_t)horo_check_count(L, REST + 1), horo_check_seed(L, REST + 2),
        lua_isnoneornil(L, REST + 4) ? NULL : horo_check_by_vertex(L, graph, REST + 4),
        lua_toboolean(L, REST + 3)};
    const horo_shell_request request = push_request(L, true, false, 0);
    return return_results(L, request.distances,
                          horo_sketch_shells(graph, &request, sketch, horo_current_run(L)));
}

static const luaL_Reg functions[] = {
    {"exact", shells_exact},
    {"sketch", shells_sketch},
    {NULL, NULL},
};

int horo_open_shells(lua_State *L)
{
    luaL_newlib(L, functions);
    lua_pushinteger(L, HORO_MAX_COUNTER_SIZE);
    lua_setfield(L, -2, "max_counter_size");
    return 1;
}
