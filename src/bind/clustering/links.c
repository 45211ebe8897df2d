#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "clustering/links/search.h"

/* Arguments 1 and 2: graph, kind. */
static horo_links check_links(lua_State *L, horo_arena *arena)
{
    static const char *const kinds[] = {"C", "D", "E", "E1", NULL};
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_line_kind kind = (horo_line_kind)luaL_checkoption(L, 2, NULL, kinds);
    horo_links links;
    horo_check_status(L, horo_links_of(graph, kind, horo_current_run(L), arena, &links));
    return links;
}

static void push_by_edge(lua_State *L, const horo_links *links, const int32_t *label)
{
    horo_vector *by_edge = horo_push_vector(L, 1, HORO_BY_EDGE);
    by_edge->integral = true;
    for (horo_edge edge = 0; edge < by_edge->count; edge++)
        by_edge->values[edge] = links->of_edge[edge] < 0 ? 0 : label[links->of_edge[edge]] + 1;
}

static void push_modularity(lua_State *L, const horo_links *links, const int32_t *label)
{
    double modularity = 0;
    horo_check_status(L, horo_link_modularity(links, label, &modularity));
    lua_pushnumber(L, modularity);
}

/* search(graph, kind, restarts, seed) -> labels by edge, modularity, whether it was exhaustive */
static int links_search(lua_State *L)
{
    const int32_t restarts = horo_check_count(L, 3);
    const uint64_t seed = horo_check_seed(L, 4);
    horo_arena *arena = horo_push_arena(L);
    const horo_links links = check_links(L, arena);
    int32_t *label = horo_check_take(L, arena, (size_t)links.count, sizeof *label);
    const bool exhaustive = links.count <= HORO_MOST_EXHAUSTED_LINKS;
    horo_check_status(
        L, exhaustive ? horo_exhaust_links(&links, label)
                      : horo_search_links(&links, restarts, seed, horo_current_run(L), label));
    push_by_edge(L, &links, label);
    push_modularity(L, &links, label);
    lua_pushboolean(L, exhaustive);
    return 3;
}

/* modularity(graph, kind, labels by edge) -> number */
static int links_modularity(lua_State *L)
{
    const horo_edge edges = horo_check_graph(L, 1)->edge_count;
    horo_arena *arena = horo_push_arena(L);
    const horo_links links = check_links(L, arena);
    const int32_t *by_edge = horo_check_labels(L, 3, edges, arena);
    double *given = horo_check_take(L, arena, (size_t)links.count, sizeof *given);
    int32_t *label = horo_check_take(L, arena, (size_t)links.count, sizeof *label), count = 0;
    for (int32_t link = 0; link < links.count; link++) {
        given[link] = by_edge[links.first_edge[link]];
        if (given[link] < 0)
            horo_raise(L, "edge %d is in no community", links.first_edge[link] + 1);
    }
    horo_check_status(L, horo_number_labels(given, links.count, label, &count));
    push_modularity(L, &links, label);
    return 1;
}

/* line_graph(graph, kind, max_edges) -> graph */
static int links_line_graph(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const int32_t max_edges = horo_check_count(L, 3);
    const horo_links links = check_links(L, horo_push_arena(L));
    horo_graph *line = horo_push_graph(L);
    return horo_return_graph(L,
                             horo_line_graph(graph, &links, max_edges, horo_current_run(L), line));
}

/* line_vertices(graph, kind) -> the line graph without its edges */
static int links_line_vertices(lua_State *L)
{
    const horo_links links = check_links(L, horo_push_arena(L));
    horo_graph *line = horo_push_graph(L);
    horo_run *run = horo_current_run(L);
    horo_raise_unless_ok(L, horo_name_links(horo_check_graph(L, 1), &links, run, line));
    return horo_return_graph(L, horo_graph_finish(line, run));
}

/* by_edge(graph, kind, labels by link) -> labels by edge */
static int links_by_edge(lua_State *L)
{
    horo_arena *arena = horo_push_arena(L);
    const horo_links links = check_links(L, arena);
    push_by_edge(L, &links, horo_check_labels(L, 3, links.count, arena));
    return 1;
}

static const luaL_Reg functions[] = {
    {"search", links_search},         {"modularity", links_modularity},
    {"line_graph", links_line_graph}, {"line_vertices", links_line_vertices},
    {"by_edge", links_by_edge},       {NULL, NULL},
};

int horo_open_links(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
