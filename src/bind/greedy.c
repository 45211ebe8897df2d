/* Spanning trees and greedy embeddings. A list of parents has 0 at the root. */
#include "embedding/greedy/greedy.h"
#include "bind/embedding.h"
#include "bind/graph.h"
#include "bind/vector.h"
#include "core/limits.h"
#include "embedding/greedy/points.h"
#include "graph/components.h"
#include "graph/spanning_tree.h"

static void push_vertices(lua_State *L, const horo_vertex *vertices, horo_vertex count)
{
    lua_createtable(L, count, 0);
    for (horo_vertex i = 0; i < count; i++) {
        lua_pushinteger(L, vertices[i] + 1);
        lua_rawseti(L, -2, i + 1);
    }
}

static const horo_vertex *check_vertices(lua_State *L, int index, horo_vertex count)
{
    horo_vertex *vertices = horo_push_scratch(L, (size_t)count, sizeof *vertices);
    for (horo_vertex i = 0; i < count; i++) {
        lua_geti(L, index, i + 1);
        vertices[i] = horo_check_count(L, -1) - 1;
        lua_pop(L, 1);
    }
    return vertices;
}

/* check_connected(graph) */
static int greedy_check_connected(lua_State *L)
{
    horo_check_status(L, horo_check_connected(horo_check_graph(L, 1), horo_current_run(L)));
    return 0;
}

/* shallowest_tree(graph, root) -> parents */
static int greedy_shallowest_tree(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_vertex root = horo_check_vertex(L, graph, 2);
    horo_vertex *parent = horo_push_scratch(L, (size_t)graph->vertex_count, sizeof *parent);
    horo_check_status(L, horo_shallowest_tree(graph, root, horo_current_run(L), parent));
    push_vertices(L, parent, graph->vertex_count);
    return 1;
}

/* heaviest_tree(graph, scores) -> graph */
static int greedy_heaviest_tree(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_vector *scores = horo_check_vector(L, 2);
    luaL_argcheck(L, scores->count == graph->edge_count, 2, "not by edge");
    return horo_return_graph(
        L, horo_heaviest_tree(graph, scores->values, horo_current_run(L), horo_push_graph(L)));
}

static const horo_greedy_points *check_points(lua_State *L, int index)
{
    const horo_embedding *embedding = horo_check_embedding(L, index);
    if (!embedding->parent)
        horo_raise(L, "only a greedy embedding has a tree, and this is a %s one",
                   embedding->model->name);
    return embedding->points;
}

/* embed(graph, parents, order, half_plane, bits, plain, earlier?) -> embedding; bits may be 0 */
static int greedy_embed(lua_State *L)
{
    lua_settop(L, 7);
    const horo_vertex n = horo_check_graph(L, 1)->vertex_count;
    horo_greedy_plan plan = {n,
                             check_vertices(L, 2, n),
                             check_vertices(L, 3, n),
                             lua_toboolean(L, 4),
                             horo_check_count(L, 5),
                             .plain = lua_toboolean(L, 6)};
    if (!lua_isnil(L, 7)) {
        plan.half_plane = check_points(L, 7)->half_plane;
        plan.earlier = horo_check_embedding(L, 7);
        luaL_argcheck(L, plan.earlier->vertex_count <= n, 7, "of a larger graph");
    }
    horo_embedding *embedding = horo_push_embedding(L, 1);
    const horo_status status = horo_greedy(&plan, horo_current_run(L), embedding);
    /* The rationals are outside the arena, and about as large as what is in it. */
    horo_report_memory(L, plan.half_plane ? embedding->arena.bytes : 0);
    return horo_return_embedding(L, embedding, status);
}

/* plan(embedding) -> parents, order, bits, whether the user fixed those */
static int greedy_plan(lua_State *L)
{
    const horo_greedy_points *points = check_points(L, 1);
    const horo_embedding *embedding = horo_check_embedding(L, 1);
    push_vertices(L, embedding->parent, embedding->vertex_count);
    push_vertices(L, points->order, embedding->vertex_count);
    lua_pushinteger(L, points->bits);
    lua_pushboolean(L, points->fixed_bits);
    return 4;
}

static void push_coordinate(lua_State *L, const horo_greedy_points *points, horo_vertex v,
                            size_t axis)
{
    mpq_srcptr exact = points->point[v].exact[axis];
    const size_t digits = points->half_plane ? mpz_sizeinbase(mpq_numref(exact), 10) +
                                                   mpz_sizeinbase(mpq_denref(exact), 10)
                                             : (size_t)points->bits / 4;
    char *text = horo_push_scratch(L, digits + 32, 1);
    if (points->half_plane) {
        mpq_get_str(text, 10, exact);
    } else {
        /* An integer and a power of two need no decimal point, which depends on the locale. */
        mpz_t whole;
        mpz_init(whole);
        const long exponent = mpfr_get_z_2exp(whole, points->point[v].axis[axis]);
        gmp_snprintf(text, digits + 32, mpz_sgn(whole) == 0 ? "0" : "%#Zxp%ld", whole, exponent);
        mpz_clear(whole);
    }
    lua_pushstring(L, text);
    lua_remove(L, -2);
}

/* point(embedding, v) -> both coordinates as exact text: hexadecimal floats, or fractions */
static int greedy_point(lua_State *L)
{
    const horo_greedy_points *points = check_points(L, 1);
    const horo_vertex v = horo_check_point(L, 2);
    push_coordinate(L, points, v, 0);
    push_coordinate(L, points, v, 1);
    return 2;
}

static const luaL_Reg functions[] = {
    {"check_connected", greedy_check_connected},
    {"shallowest_tree", greedy_shallowest_tree},
    {"heaviest_tree", greedy_heaviest_tree},
    {"embed", greedy_embed},
    {"plan", greedy_plan},
    {"point", greedy_point},
    {NULL, NULL},
};

int horo_open_greedy(lua_State *L)
{
    luaL_newlib(L, functions);
    lua_pushinteger(L, HORO_MAX_POINT_BITS);
    lua_setfield(L, -2, "max_bits");
    return 1;
}
