/* What the result types need: numbering, grouping and cutting. */
#include "bind/clustering/results.h"
#include "bind/clustering/scores.h"
#include "bind/graph.h"

/* Numbers from 0, by first appearance, the vector at argument 2, which must have `items` values. */
static int32_t *check_numbered(lua_State *L, int32_t items, horo_arena *arena, int32_t *count)
{
    const horo_vector *given = horo_check_vector(L, 2);
    luaL_argcheck(L, given->count == items, 2, "wrong length");
    int32_t *label = horo_check_take(L, arena, (size_t)items, sizeof *label);
    horo_check_status(L, horo_number_labels(given->values, items, label, count));
    return label;
}

/* partition(graph, labels) -> membership, count */
static int communities_partition(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    int32_t count = 0;
    const int32_t *label = check_numbered(L, graph->vertex_count, horo_push_arena(L), &count);
    horo_push_labels(L, 1, HORO_BY_VERTEX, label);
    lua_pushinteger(L, count);
    return 2;
}

/* groups(membership, count) -> ascending lists of the vertices or edges with each label */
static int communities_groups(lua_State *L)
{
    const int32_t items = horo_check_vector(L, 1)->count, count = horo_check_count(L, 2);
    horo_sets groups = {.arena = horo_push_arena(L)};
    const int32_t *label = horo_check_labels(L, 1, items, groups.arena);
    horo_check_status(L, horo_sets_group(label, items, count, &groups));
    horo_push_sets(L, &groups);
    return 1;
}

/* Pushes the sets that are not empty, ascending and in lexicographic order. Returns each one's
 * place in that list, or -1.
 */
static const int32_t *push_cover(lua_State *L, const horo_sets *given, horo_vertex vertex_count)
{
    horo_sets holders = {.arena = given->arena}, sets = {.arena = given->arena};
    horo_check_status(L, horo_sets_invert(given, vertex_count, &holders));
    horo_check_status(L, horo_sets_invert(&holders, given->count, &sets));
    int32_t *order = horo_check_take(L, sets.arena, (size_t)sets.count, sizeof *order);
    int32_t *place = horo_check_take(L, sets.arena, (size_t)sets.count, sizeof *place);
    horo_sets_order(&sets, order);
    lua_createtable(L, sets.count, 0);
    for (int32_t i = 0, pushed = 0; i < sets.count; i++) {
        const size_t size = horo_set_size(&sets, order[i]);
        place[order[i]] = size > 0 ? pushed++ : -1;
        if (size > 0) {
            horo_push_vertices(L, horo_set_members(&sets, order[i]), size);
            lua_rawseti(L, -2, pushed);
        }
    }
    return place;
}

/* cover(graph, lists) -> tidy lists, and the place among them, or 0, of each one given */
static int communities_cover(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_sets given = horo_check_sets(L, 2, graph, horo_push_arena(L));
    horo_push_vertices(L, push_cover(L, &given, graph->vertex_count), (size_t)given.count);
    return 2;
}

/* edge_partition(graph, labels) -> lists of vertices, membership by edge */
static int communities_edge_partition(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_arena *arena = horo_push_arena(L);
    int32_t count = 0;
    int32_t *label = check_numbered(L, graph->edge_count, arena, &count);
    const double *given = horo_check_vector(L, 2)->values;
    for (horo_edge edge = 0; edge < graph->edge_count; edge++)
        label[edge] = given[edge] == 0 ? -1 : label[edge];

    horo_sets edges = {.arena = arena}, ends = {.arena = arena};
    horo_check_status(L, horo_sets_group(label, graph->edge_count, count, &edges));
    for (int32_t set = 0; set < count; set++) {
        for (size_t i = edges.first[set]; i < edges.first[set + 1]; i++) {
            horo_raise_unless_ok(L, horo_sets_put(&ends, graph->tail[edges.member[i]]));
            horo_raise_unless_ok(L, horo_sets_put(&ends, graph->head[edges.member[i]]));
        }
        horo_raise_unless_ok(L, horo_sets_close(&ends));
    }
    const int32_t *place = push_cover(L, &ends, graph->vertex_count);
    for (horo_edge edge = 0; edge < graph->edge_count; edge++)
        label[edge] = label[edge] < 0 ? -1 : place[label[edge]];
    horo_push_labels(L, 1, HORO_BY_EDGE, label);
    return 2;
}

/* holders(graph, lists) -> for each vertex, the numbers of the lists that hold it */
static int communities_holders(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    horo_sets holders = {.arena = horo_push_arena(L)};
    const horo_sets sets = horo_check_sets(L, 2, graph, holders.arena);
    horo_check_status(L, horo_sets_invert(&sets, graph->vertex_count, &holders));
    horo_push_sets(L, &holders);
    return 1;
}

/* apply_merges(merges, count, leaves) -> vector of each leaf's lowest companion */
static int communities_apply_merges(lua_State *L)
{
    const int32_t count = horo_check_count(L, 2), leaves = horo_check_count(L, 3);
    horo_arena *arena = horo_push_arena(L);
    horo_vertex *group = horo_check_take(L, arena, (size_t)leaves, sizeof *group);
    horo_apply_merges(horo_check_merges(L, 1, count, leaves, arena), count, leaves, group);
    horo_vector *labels = horo_push_plain_vector(L, leaves);
    labels->integral = true;
    for (horo_vertex leaf = 0; leaf < leaves; leaf++)
        labels->values[leaf] = group[leaf] + 1;
    return 1;
}

static const luaL_Reg functions[] = {
    {"partition", communities_partition},
    {"groups", communities_groups},
    {"cover", communities_cover},
    {"edge_partition", communities_edge_partition},
    {"holders", communities_holders},
    {"apply_merges", communities_apply_merges},
    {NULL, NULL},
};

int horo_open_communities(lua_State *L)
{
    luaL_newlib(L, functions);
    horo_add_scores(L);
    return 1;
}
