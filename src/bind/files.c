/* Reading and writing graphs and their communities. */
#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "io/memberships.h"
#include "io/write.h"

static horo_format check_format(lua_State *L, int index)
{
    return (horo_format)luaL_checkoption(L, index, "", horo_format_options);
}

/* Pushes a field of the options at index 2, and returns its index. It stays until the call ends. */
static int option(lua_State *L, const char *name)
{
    luaL_checkstack(L, 1, NULL);
    lua_getfield(L, 2, name);
    return lua_gettop(L);
}

/* nil, false or a path */
static horo_companion to_companion(lua_State *L, int index)
{
    return (horo_companion){horo_to_choice(L, index),
                            lua_toboolean(L, index) ? luaL_checkstring(L, index) : NULL};
}

static horo_read_options check_read_options(lua_State *L)
{
    static const char *const mixtures[] = {"", "once", "both", NULL};
    luaL_checktype(L, 2, LUA_TTABLE);
    const int weight = option(L, "weight"), repeats = option(L, "repeats");
    return (horo_read_options){
        .format = check_format(L, option(L, "format")),
        .directed = horo_to_choice(L, option(L, "directed")),
        .weighted = horo_to_choice(L, weight),
        .weight_name = lua_type(L, weight) == LUA_TSTRING ? lua_tostring(L, weight) : NULL,
        .weight_column =
            lua_type(L, weight) == LUA_TNUMBER ? (size_t)horo_check_count(L, weight) : 0,
        .has_repeats = !lua_isnil(L, repeats),
        .repeats = lua_isnil(L, repeats) ? HORO_REPEATS_KEEP : horo_check_repeats(L, repeats),
        .header = horo_to_choice(L, option(L, "header")),
        .separator = luaL_optstring(L, option(L, "separator"), "")[0],
        .comments = horo_to_choice(L, option(L, "comments")),
        .both_ways = (horo_choice)luaL_checkoption(L, option(L, "mixed"), "", mixtures),
        .name_key = lua_tostring(L, option(L, "names")),
        .encoding = lua_tostring(L, option(L, "encoding")),
        .nodes = lua_tostring(L, option(L, "nodes")),
        .coordinates = to_companion(L, option(L, "coordinates")),
        .flows = to_companion(L, option(L, "flows")),
    };
}

/* read(path, options) -> graph, the name of its format, edges merged, parallel edges, loops */
static int files_read(lua_State *L)
{
    const char *path = luaL_checkstring(L, 1);
    const horo_read_options options = check_read_options(L);
    luaL_checkstack(L, LUA_MINSTACK, NULL);
    horo_read_report report = {0};
    horo_graph *graph = horo_push_graph(L);
    horo_return_graph(L, horo_read_graph(path, &options, horo_current_run(L), graph, &report));
    lua_pushstring(L, horo_format_titles[report.format]);
    lua_pushinteger(L, report.repeats.merged);
    lua_pushinteger(L, report.repeats.parallel);
    lua_pushinteger(L, report.repeats.loops);
    return 5;
}

/* write(graph, path, format?, nodes?) */
static int files_write(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const char *path = luaL_checkstring(L, 2), *nodes = luaL_optstring(L, 4, NULL);
    horo_check_status(
        L, horo_write_graph(graph, path, check_format(L, 3), nodes, horo_current_run(L)));
    return 0;
}

/* read_communities(graph, path, column?, header?, separator?, skip_unknown) -> kind?, labels, and
 * for each label the list of its vertices or edges
 */
static int files_read_communities(lua_State *L)
{
    lua_settop(L, 6);
    const horo_graph *graph = horo_check_graph(L, 1);
    const char *path = luaL_checkstring(L, 2);
    const horo_membership_options options = {
        .column_name = lua_type(L, 3) == LUA_TSTRING ? lua_tostring(L, 3) : NULL,
        .column = lua_type(L, 3) == LUA_TNUMBER ? (size_t)horo_check_count(L, 3) : 0,
        .header = horo_to_choice(L, 4),
        .separator = luaL_optstring(L, 5, "")[0],
        .skip_unknown = lua_toboolean(L, 6),
    };
    horo_memberships table = {.arena = horo_push_arena(L)};
    horo_check_status(L, horo_read_memberships(path, graph, options, horo_current_run(L), &table));
    lua_pushstring(L, horo_clustering_kinds[table.kind]);
    lua_createtable(L, table.labels.count, 0);
    lua_createtable(L, table.labels.count, 0);
    for (int32_t label = 0; label < table.labels.count; label++) {
        horo_push_span(L, horo_strings_get(&table.labels, label));
        lua_rawseti(L, -3, label + 1);
        lua_newtable(L);
        lua_rawseti(L, -2, label + 1);
    }
    for (size_t i = 0; i < table.count; i++)
        if (table.rows[i].label >= 0) {
            lua_rawgeti(L, -1, table.rows[i].label + 1);
            lua_pushinteger(L, table.rows[i].item + 1);
            lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1);
            lua_pop(L, 1);
        }
    return 3;
}

/* write_communities(graph, path, kind, labels, content), with distinct labels. The content of an
 * edge partition is its membership, and otherwise the lists of vertices.
 */
static int files_write_communities(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const char *path = luaL_checkstring(L, 2);
    horo_memberships table = {
        .kind = (horo_clustering_kind)luaL_checkoption(L, 3, NULL, horo_clustering_kinds)};
    table.arena = horo_push_arena(L);
    for (lua_Integer label = 1; lua_geti(L, 4, label) != LUA_TNIL; label++) {
        const int32_t added = horo_strings_add(&table.labels, table.arena, horo_check_span(L, -1));
        horo_raise_unless_ok(L, added < 0 ? HORO_NO_MEMORY : HORO_OK);
        lua_pop(L, 1);
    }
    if (table.kind == HORO_EDGE_PARTITION) {
        const int32_t *label = horo_check_labels(L, 5, graph->edge_count, table.arena);
        for (horo_edge edge = 0; edge < graph->edge_count; edge++)
            horo_raise_unless_ok(L,
                                 horo_add_membership(&table, (horo_membership){edge, label[edge]}));
    } else {
        const horo_sets sets = horo_check_sets(L, 5, graph, table.arena);
        for (int32_t set = 0; set < sets.count; set++)
            for (size_t i = sets.first[set]; i < sets.first[set + 1]; i++)
                horo_raise_unless_ok(
                    L, horo_add_membership(&table, (horo_membership){sets.member[i], set}));
    }
    for (size_t i = 0; i < table.count; i++)
        luaL_argcheck(L, table.rows[i].label < table.labels.count, 4, "too few labels");
    horo_check_status(L, horo_write_memberships(path, graph, &table, horo_current_run(L)));
    return 0;
}

static const luaL_Reg functions[] = {
    {"read", files_read},
    {"write", files_write},
    {"read_communities", files_read_communities},
    {"write_communities", files_write_communities},
    {NULL, NULL},
};

int horo_open_files(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
