/* Exact profiles. A search stays alive as a Lua value, from which routes are read on demand. */
#include "bind/clustering/results.h"
#include "bind/timedep/timedep.h"
#include "timedep/kinetic.h"
#include "timedep/label_correction.h"
#include "timedep/routes.h"

#define SEARCH_TYPE (HORO_EXACT ? "horo.exact profile search" : "horo.profile search")

typedef horo_status profile_method(const horo_timed_network *network,
                                   const horo_profile_query *query, horo_run *run,
                                   horo_profiles *profiles);

static const horo_profiles *check_profiles(lua_State *L, int index)
{
    const horo_profiles *profiles = horo_check_object(L, index, SEARCH_TYPE, "a profile search");
    if (!profiles->labels)
        horo_raise(L, "the profile has been collected");
    lua_getiuservalue(L, index, 1);
    horo_check_network(L, -1);
    lua_pop(L, 1);
    return profiles;
}

/* The arcs by which the earlier search at `index` reached the target; NULL for nil. */
static const bool *check_open_arcs(lua_State *L, int index, const horo_timed_network *network,
                                   horo_vertex target)
{
    if (lua_isnil(L, index))
        return NULL;
    const horo_profiles *earlier = check_profiles(L, index);
    luaL_argcheck(L, earlier->network == network && target >= 0, index, "of another trip");
    bool *is_open = horo_push_scratch(L, (size_t)network->graph->edge_count, sizeof *is_open);
    horo_check_status(L, horo_mark_parents(earlier, target, is_open));
    return is_open;
}

static int search_with(lua_State *L, profile_method *method)
{
    lua_settop(L, 9);
    const horo_timed_network *network = horo_check_network(L, 1);
    const horo_vertex target = lua_isnil(L, 3) ? -1 : horo_check_vertex(L, network->graph, 3);
    const horo_profile_query query = {.source = horo_check_vertex(L, network->graph, 2),
                                      .target = target,
                                      .from = horo_check_number(L, 4),
                                      .to = horo_check_number(L, 5),
                                      .max_points = (size_t)horo_check_count(L, 6),
                                      .trace = lua_toboolean(L, 7),
                                      .slack = luaL_optnumber(L, 8, 0),
                                      .is_open = check_open_arcs(L, 9, network, target)};
    horo_profiles *profiles = horo_push_object(L, sizeof *profiles, SEARCH_TYPE);
    lua_pushvalue(L, 1);
    lua_setiuservalue(L, -2, 1);
    const horo_status status = method(network, &query, horo_current_run(L), profiles);
    if (status != HORO_OK)
        horo_arena_release(&profiles->arena);
    horo_check_status(L, status);
    horo_report_memory(L, profiles->arena.bytes + profiles->counts.bytes_in_numbers);
    return 1;
}

/* label(network, source, target?, from, to, max_points, false, slack?, earlier search?) -> search
 */
static int profiles_label(lua_State *L)
{
    return search_with(L, horo_correct_labels);
}

#ifdef HORO_BUILD_EXACT
/* kinetic(network, source, target?, from, to, max_points, trace) -> search */
static int profiles_kinetic(lua_State *L)
{
    return search_with(L, horo_kinetic_profiles);
}
#endif

static int push_unless_empty(lua_State *L, const horo_pwl_buffer *points)
{
    return points->count > 0 ? horo_push_pwl_copy(L, horo_pwl_of(points)) : 0;
}

/* delay(search, vertex) -> function, or nothing */
static int profiles_delay(lua_State *L)
{
    const horo_profiles *profiles = check_profiles(L, 1);
    const horo_vertex v = horo_check_vertex(L, profiles->network->graph, 2);
    return push_unless_empty(L, &profiles->labels[v].delay);
}

/* events(search) -> a function whose points are the events, or nothing */
static int profiles_events(lua_State *L)
{
    return push_unless_empty(L, &check_profiles(L, 1)->events);
}

/* counts(search) -> scans, links, arc events, vertex events, arc updates, heap operations */
static int profiles_counts(lua_State *L)
{
    const horo_profile_counts *counts = &check_profiles(L, 1)->counts;
    const size_t values[] = {counts->scans,         counts->links,       counts->arc_events,
                             counts->vertex_events, counts->arc_updates, counts->heap_operations};
    const int count = sizeof values / sizeof *values;
    for (int i = 0; i < count; i++)
        lua_pushinteger(L, (lua_Integer)values[i]);
    return count;
}

/* routes(search, target) -> a list of { from, arcs } */
static int profiles_routes(lua_State *L)
{
    const horo_profiles *profiles = check_profiles(L, 1);
    const horo_graph *graph = profiles->network->graph;
    const horo_vertex target = horo_check_vertex(L, graph, 2);
    luaL_argcheck(L, profiles->labels[target].delay.count > 0, 2, "not reached");
    horo_routes routes = {0};
    horo_arena *arena = horo_push_arena(L);
    horo_check_status(L, horo_list_routes(profiles, target, horo_current_run(L), arena, &routes));
    lua_newtable(L);
    for (size_t route = 0; route < routes.count; route++) {
        const size_t first = routes.first[route], count = routes.first[route + 1] - first;
        lua_createtable(L, 0, 2);
        horo_push_time(L, &routes.from[route]);
        lua_setfield(L, -2, "from");
        horo_push_vertices(L, routes.arcs + first, count);
        lua_setfield(L, -2, "arcs");
        lua_rawseti(L, -2, (lua_Integer)route + 1);
    }
    return 1;
}

/* meets_breakpoint(network, list of arcs, time) -> boolean */
static int profiles_meets_breakpoint(lua_State *L)
{
    const horo_timed_network *network = horo_check_network(L, 1);
    const size_t count = (size_t)luaL_len(L, 2);
    const horo_number *time = horo_check_number(L, 3);
    horo_edge *arcs = horo_push_scratch(L, count, sizeof *arcs);
    for (size_t i = 0; i < count; i++) {
        lua_geti(L, 2, (lua_Integer)i + 1);
        arcs[i] = horo_check_count(L, -1) - 1;
        luaL_argcheck(L, arcs[i] >= 0 && arcs[i] < network->graph->edge_count, 2, "no such arc");
        lua_pop(L, 1);
    }
    lua_pushboolean(L, horo_meets_breakpoint(network, arcs, count, time));
    return 1;
}

static int profiles_collect(lua_State *L)
{
    horo_profiles *profiles = luaL_checkudata(L, 1, SEARCH_TYPE);
    horo_arena_release(&profiles->arena);
    profiles->labels = NULL;
    return 0;
}

static const luaL_Reg functions[] = {
    {"label", profiles_label},
#ifdef HORO_BUILD_EXACT
    {"kinetic", profiles_kinetic},
#endif
    {"delay", profiles_delay},
    {"events", profiles_events},
    {"counts", profiles_counts},
    {"routes", profiles_routes},
    {"meets_breakpoint", profiles_meets_breakpoint},
    {NULL, NULL},
};

int HORO_NUMBER_NAME(horo_open_profiles)(lua_State *L)
{
    static const luaL_Reg metamethods[] = {{"__gc", profiles_collect}, {NULL, NULL}};
    luaL_newlib(L, functions);
    horo_register_type(L, SEARCH_TYPE, metamethods);
    return 1;
}
