#include "bind/clustering/results.h"

#include "bind/graph.h"

void horo_push_labels(lua_State *L, int graph_index, horo_domain domain, const int32_t *label)
{
    horo_vector *vector = horo_push_vector(L, lua_absindex(L, graph_index), domain);
    vector->integral = true;
    for (int32_t i = 0; i < vector->count; i++)
        vector->values[i] = label[i] + 1;
}

void horo_push_vertices(lua_State *L, const horo_vertex *vertices, size_t count)
{
    lua_createtable(L, (int)count, 0);
    for (size_t i = 0; i < count; i++) {
        lua_pushinteger(L, vertices[i] + 1);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
}

void horo_push_sets(lua_State *L, const horo_sets *sets)
{
    lua_createtable(L, sets->count, 0);
    for (int32_t set = 0; set < sets->count; set++) {
        horo_push_vertices(L, horo_set_members(sets, set), horo_set_size(sets, set));
        lua_rawseti(L, -2, set + 1);
    }
}

void horo_push_merges(lua_State *L, const horo_merge *merges, size_t count)
{
    lua_newtable(L);
    for (int field = 0; field < 3; field++)
        lua_createtable(L, (int)count, 0);
    for (size_t i = 0; i < count; i++) {
        horo_push_vertices(L, (horo_vertex[]){merges[i].a, merges[i].b}, 2);
        lua_rawseti(L, -4, (lua_Integer)i + 1);
        lua_pushnumber(L, merges[i].height);
        lua_rawseti(L, -3, (lua_Integer)i + 1);
        lua_pushboolean(L, merges[i].joint);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
    lua_setfield(L, -4, "joint");
    lua_setfield(L, -3, "heights");
    lua_setfield(L, -2, "merges");
}

void *horo_check_take(lua_State *L, horo_arena *arena, size_t count, size_t size)
{
    void *array = horo_take(arena, count, size);
    horo_raise_unless_ok(L, array ? HORO_OK : HORO_NO_MEMORY);
    return array;
}

int32_t *horo_check_labels(lua_State *L, int index, int32_t count, horo_arena *arena)
{
    const horo_vector *vector = horo_check_vector(L, index);
    luaL_argcheck(L, vector->count == count, index, "wrong length");
    int32_t *label = horo_check_take(L, arena, (size_t)count, sizeof *label);
    for (int32_t i = 0; i < count; i++) {
        luaL_argcheck(L, vector->values[i] >= 0 && vector->values[i] <= count, index, "no label");
        label[i] = (int32_t)vector->values[i] - 1;
    }
    return label;
}

horo_sets horo_check_sets(lua_State *L, int index, const horo_graph *graph, horo_arena *arena)
{
    horo_sets sets = {.arena = arena};
    const lua_Integer count = luaL_len(L, index);
    for (lua_Integer set = 1; set <= count; set++) {
        lua_geti(L, index, set);
        const lua_Integer size = luaL_len(L, -1);
        for (lua_Integer i = 1; i <= size; i++) {
            lua_geti(L, -1, i);
            const horo_vertex v = horo_to_vertex(L, graph, -1);
            if (v < 0) {
                const int culprit = lua_gettop(L);
                horo_raise_no_vertex(L, graph, culprit, lua_pushfstring(L, "community %I: ", set));
            }
            horo_raise_unless_ok(L, horo_sets_put(&sets, v));
            lua_pop(L, 1);
        }
        horo_raise_unless_ok(L, horo_sets_close(&sets));
        lua_pop(L, 1);
    }
    return sets;
}

const horo_merge *horo_check_merges(lua_State *L, int index, int32_t count, horo_vertex leaves,
                                    horo_arena *arena)
{
    horo_merge *merges = horo_check_take(L, arena, (size_t)count, sizeof *merges);
    for (int32_t i = 0; i < count; i++) {
        lua_geti(L, index, i + 1);
        lua_geti(L, -1, 1);
        lua_geti(L, -2, 2);
        const lua_Integer a = lua_tointeger(L, -2), b = lua_tointeger(L, -1);
        luaL_argcheck(L, a >= 1 && a <= leaves && b >= 1 && b <= leaves, index, "no such leaf");
        merges[i] = (horo_merge){.a = (horo_vertex)(a - 1), .b = (horo_vertex)(b - 1)};
        lua_pop(L, 3);
    }
    return merges;
}
