/* The types of networks and of piecewise-linear functions, whatever their arithmetic. */
#include "bind/timedep/timedep.h"

static const char network_type[] = "horo.network";
static const char pwl_type[] = "horo.pwl";

/* Its user value is a table with the graph, and whatever lua/horo/timedep/ keeps there. */
typedef struct {
    horo_timed_network network;
    horo_arena search_arena;
    horo_timed_search *search;
} network_object;

const horo_timed_network *horo_check_any_network(lua_State *L, int index)
{
    const horo_timed_network *network = horo_check_object(L, index, network_type, "a network");
    if (!network->graph || !network->graph->finished)
        horo_raise(L, "the network has been collected");
    return network;
}

horo_timed_network *horo_push_network(lua_State *L, int graph_index)
{
    graph_index = lua_absindex(L, graph_index);
    network_object *object = horo_push_object(L, sizeof *object, network_type);
    lua_newtable(L);
    lua_pushvalue(L, graph_index);
    lua_setfield(L, -2, "graph");
    lua_setiuservalue(L, -2, 1);
    return &object->network;
}

int horo_return_network(lua_State *L, horo_status status)
{
    horo_timed_network *network = luaL_checkudata(L, -1, network_type);
    if (status != HORO_OK)
        horo_arena_release(&network->arena);
    horo_check_status(L, status);
    horo_report_memory(L, network->arena.bytes);
    return 1;
}

void horo_push_network_graph(lua_State *L, int index)
{
    lua_getiuservalue(L, index, 1);
    lua_getfield(L, -1, "graph");
    lua_remove(L, -2);
}

horo_timed_search **horo_kept_search(lua_State *L, int index, horo_arena **arena)
{
    network_object *object = luaL_checkudata(L, index, network_type);
    *arena = &object->search_arena;
    return &object->search;
}

void horo_push_route(lua_State *L, const horo_graph *graph, const horo_edge *via,
                     horo_vertex origin, horo_vertex goal, bool backward)
{
    const horo_vertex *nearer = backward ? graph->head : graph->tail;
    int count = 1;
    for (horo_vertex v = goal; v != origin; v = nearer[via[v]])
        count++;
    lua_createtable(L, count, 0);
    horo_vertex v = goal;
    for (int i = 1; i <= count; i++) {
        lua_pushinteger(L, v + 1);
        lua_rawseti(L, -2, backward ? i : count + 1 - i);
        v = v == origin ? v : nearer[via[v]];
    }
}

const horo_pwl_object *horo_check_any_pwl(lua_State *L, int index)
{
    const horo_pwl_object *f = horo_check_object(L, index, pwl_type, "a piecewise-linear function");
    if (f->buffer.count == 0)
        horo_raise(L, "the function has been collected");
    return f;
}

horo_pwl_object *horo_push_any_pwl(lua_State *L, bool exact)
{
    horo_pwl_object *f = horo_push_object(L, sizeof *f, pwl_type);
    f->exact = exact;
    f->buffer.arena = &f->arena;
    return f;
}

/* kept(network) -> the table of its fields, and of what methods keep with it */
static int timedep_kept(lua_State *L)
{
    horo_check_any_network(L, 1);
    lua_getiuservalue(L, 1, 1);
    return 1;
}

/* describe(network) -> exact, waiting, unit or 0, points, an arc that jumps or 0 */
static int timedep_describe(lua_State *L)
{
    const horo_timed_network *network = horo_check_any_network(L, 1);
    lua_pushboolean(L, network->exact);
    lua_pushboolean(L, network->waiting);
    lua_pushnumber(L, network->unit);
    lua_pushinteger(L, (lua_Integer)network->delays.first[network->graph->edge_count]);
    lua_pushinteger(L, network->jumping + 1);
    return 5;
}

/* describe_pwl(f) -> exact, points */
static int timedep_describe_pwl(lua_State *L)
{
    const horo_pwl_object *f = horo_check_any_pwl(L, 1);
    lua_pushboolean(L, f->exact);
    lua_pushinteger(L, (lua_Integer)f->buffer.count);
    return 2;
}

static int network_collect(lua_State *L)
{
    network_object *object = luaL_checkudata(L, 1, network_type);
    horo_arena_release(&object->search_arena);
    horo_arena_release(&object->network.arena);
    *object = (network_object){0};
    return 0;
}

static int pwl_collect(lua_State *L)
{
    horo_pwl_object *f = luaL_checkudata(L, 1, pwl_type);
    horo_arena_release(&f->arena);
    *f = (horo_pwl_object){0};
    return 0;
}

static const luaL_Reg functions[] = {
    {"kept", timedep_kept},
    {"describe", timedep_describe},
    {"describe_pwl", timedep_describe_pwl},
    {NULL, NULL},
};

static void add_type(lua_State *L, const char *name, const char *type, lua_CFunction collect)
{
    const luaL_Reg metamethods[] = {{"__gc", collect}, {NULL, NULL}};
    lua_newtable(L);
    horo_register_type(L, type, metamethods);
    lua_setfield(L, -2, name);
}

int horo_open_timedep(lua_State *L)
{
    luaL_newlib(L, functions);
    add_type(L, "network", network_type, network_collect);
    add_type(L, "pwl", pwl_type, pwl_collect);
    return 1;
}
