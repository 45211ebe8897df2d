/* Klein's trees as a Lua value. Queries take (trees, source, ...). */
#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "bind/vector.h"
#include "routing/planar/multi_source.h"

#include <math.h>

static const char trees_type[] = "horo.planar_trees";

/* Reads argument 2, a list with a list of neighbours for each vertex. */
static void read_rotation(lua_State *L, const horo_graph *graph, horo_arena *arena,
                          horo_plane *plane)
{
    size_t *first = horo_check_take(L, arena, (size_t)graph->vertex_count + 1, sizeof *first);
    horo_vertex *neighbor = NULL;
    size_t count = 0;
    for (horo_vertex u = 0; u < graph->vertex_count; u++) {
        if (lua_geti(L, 2, u + 1) != LUA_TTABLE)
            horo_raise(L, "rotation[%d] must be a list of neighbours, not %s", u + 1,
                       horo_describe(L, -1));
        const size_t length = (size_t)lua_rawlen(L, -1);
        neighbor = horo_grow(arena, neighbor, count + length + 1, sizeof *neighbor);
        if (!neighbor)
            horo_raise(L, "not enough memory");
        for (size_t i = 1; i <= length; i++) {
            lua_rawgeti(L, -1, (lua_Integer)i);
            const int listed = lua_gettop(L);
            neighbor[count] = horo_to_vertex(L, graph, listed);
            if (neighbor[count++] < 0)
                horo_raise_no_vertex(L, graph, listed, lua_pushfstring(L, "rotation[%d]: ", u + 1));
            lua_pop(L, 1);
        }
        first[u + 1] = count;
        lua_pop(L, 1);
    }
    plane->first = first;
    plane->neighbor = neighbor;
}

/* new(graph, rotation or x, nil or y, outer tail, outer head, use_weights, rule) -> trees, sources
 */
static int planar_new(lua_State *L)
{
    static const char *const rules[] = {"least_slack", "leafmost", "rootmost", NULL};
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_pivot_rule rule = (horo_pivot_rule)luaL_checkoption(L, 7, NULL, rules);
    horo_plane plane = {.outer_tail = lua_isnil(L, 4) ? -1 : horo_check_vertex(L, graph, 4),
                        .outer_head = lua_isnil(L, 4) ? -1 : horo_check_vertex(L, graph, 5)};
    if (lua_isnil(L, 3)) {
        read_rotation(L, graph, horo_push_arena(L), &plane);
    } else {
        plane.x = horo_check_by_vertex(L, graph, 2);
        plane.y = horo_check_by_vertex(L, graph, 3);
    }
    horo_source_trees *trees = horo_push_object(L, sizeof *trees, trees_type);
    lua_pushvalue(L, 1);
    lua_setiuservalue(L, -2, 1);
    const horo_status status = horo_planar_multi_source(graph, &plane, lua_toboolean(L, 6), rule,
                                                        horo_current_run(L), trees);
    horo_report_memory(L, trees->arena.bytes);
    horo_check_status(L, status);
    horo_push_vertices(L, trees->sources, (size_t)trees->source_count);
    return 2;
}

/* Also pushes their graph. */
static const horo_source_trees *check_trees(lua_State *L)
{
    const horo_source_trees *trees = horo_check_object(L, 1, trees_type, "planar trees");
    if (!trees->graph)
        horo_raise(L, "the trees have been collected");
    lua_getiuservalue(L, 1, 1);
    horo_check_graph(L, -1);
    return trees;
}

static horo_vertex check_source(lua_State *L, const horo_source_trees *trees)
{
    const horo_vertex source = horo_check_vertex(L, trees->graph, 2);
    if (trees->stage[source] < 0)
        horo_raise(L, "vertex %s is not on the outer face; the field sources lists those that are",
                   horo_describe(L, 2));
    return source;
}

/* The steps from the source to the target, last first, or false if there is no way. */
static bool trace_back(lua_State *L, const horo_source_trees *trees, horo_vertex source,
                       horo_vertex target, horo_parent **steps, size_t *count)
{
    horo_arena *arena = horo_push_arena(L);
    if (trees->component[source] != trees->component[target])
        return false;
    for (horo_vertex v = target; v != source; v = (*steps)[(*count)++].from) {
        *steps = horo_grow(arena, *steps, *count + 1, sizeof **steps);
        if (!*steps)
            horo_raise(L, "not enough memory");
        (*steps)[*count] = *horo_parent_in_tree(trees, source, v);
        if ((*steps)[*count].edge < 0)
            return false;
    }
    return true;
}

/* path(trees, source, target, wants_path) -> length, list of vertices or nothing */
static int planar_path(lua_State *L)
{
    const horo_source_trees *trees = check_trees(L);
    const horo_vertex source = check_source(L, trees);
    const horo_vertex target = horo_check_vertex(L, trees->graph, 3);
    horo_parent *steps = NULL;
    size_t count = 0;
    if (!trace_back(L, trees, source, target, &steps, &count))
        return horo_push_number(L, false, INFINITY);
    double length = 0; /* added from the source on, so that it rounds as Dijkstra's does */
    for (size_t i = count; i-- > 0;)
        length += horo_step_length(trees, &steps[i]);
    horo_push_number(L, !trees->weighted, length);
    if (!lua_toboolean(L, 4))
        return 1;
    lua_createtable(L, (int)count + 1, 0);
    for (size_t i = 0; i <= count; i++) {
        lua_pushinteger(L, (i < count ? steps[count - 1 - i].from : target) + 1);
        lua_rawseti(L, -2, (lua_Integer)i + 1);
    }
    return 2;
}

/* tree(trees, source, wants_parents) -> vector of distances, or of parents */
static int planar_tree(lua_State *L)
{
    const horo_source_trees *trees = check_trees(L);
    const horo_vertex source = check_source(L, trees);
    const int graph_index = lua_gettop(L);
    horo_vertex *parent =
        horo_check_take(L, horo_push_arena(L), (size_t)trees->graph->vertex_count, sizeof *parent);
    horo_vector *distances = horo_push_vector(L, graph_index, HORO_BY_VERTEX);
    distances->integral = !trees->weighted;
    horo_check_status(L, horo_unfold_tree(trees, source, distances->values, parent));
    if (lua_toboolean(L, 3))
        horo_push_labels(L, graph_index, HORO_BY_VERTEX, parent);
    return 1;
}

/* pivots(trees) -> vectors of counts by edge: as listed, and the other way */
static int planar_pivots(lua_State *L)
{
    const horo_source_trees *trees = check_trees(L);
    const int graph_index = lua_gettop(L);
    horo_vector *along = horo_push_vector(L, graph_index, HORO_BY_EDGE);
    horo_vector *against = horo_push_vector(L, graph_index, HORO_BY_EDGE);
    along->integral = against->integral = true;
    horo_count_pivots(trees, along->values, against->values);
    return 2;
}

static int planar_collect(lua_State *L)
{
    horo_source_trees *trees = lua_touserdata(L, 1);
    horo_arena_release(&trees->arena);
    trees->graph = NULL;
    return 0;
}

static const luaL_Reg functions[] = {
    {"new", planar_new},       {"path", planar_path}, {"tree", planar_tree},
    {"pivots", planar_pivots}, {NULL, NULL},
};

static const luaL_Reg metamethods[] = {
    {"__gc", planar_collect},
    {NULL, NULL},
};

int horo_open_planar(lua_State *L)
{
    luaL_newlib(L, functions);
    horo_register_type(L, trees_type, metamethods);
    return 1;
}
