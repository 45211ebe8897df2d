#include "bind/embedding.h"

#include "bind/graph.h"
#include "bind/vector.h"
#include "core/limits.h"
#include "embedding/hyperboloid.h"
#include "embedding/rigel.h"

#include <math.h>

static const char embedding_type[] = "horo.embedding";

const horo_embedding *horo_check_embedding(lua_State *L, int index)
{
    const horo_embedding *embedding = horo_check_object(L, index, embedding_type, "an embedding");
    if (!embedding->model)
        horo_raise(L, "the embedding has been collected");
    return embedding;
}

horo_embedding *horo_push_embedding(lua_State *L, int graph_index)
{
    horo_embedding *embedding = horo_push_object(L, sizeof *embedding, embedding_type);
    lua_pushvalue(L, graph_index);
    lua_setiuservalue(L, -2, 1);
    return embedding;
}

int horo_return_embedding(lua_State *L, const horo_embedding *embedding, horo_status status)
{
    horo_report_memory(L, embedding->arena.bytes);
    horo_check_status(L, status);
    return 1;
}

/* rigel(graph, landmarks, dimension, seed) -> embedding */
static int embedding_rigel(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_rigel_options options = {horo_check_count(L, 2), (size_t)horo_check_count(L, 3),
                                        horo_check_seed(L, 4)};
    horo_embedding *embedding = horo_push_embedding(L, 1);
    return horo_return_embedding(L, embedding,
                                 horo_rigel(graph, options, horo_current_run(L), embedding));
}

/* Pushes point `number` of argument 1, and returns its number of coordinates. */
static size_t push_point(lua_State *L, lua_Integer number)
{
    if (lua_geti(L, 1, number) != LUA_TTABLE)
        horo_raise(L, "point %lld: expected a list of coordinates, got %s", number,
                   horo_describe(L, -1));
    return (size_t)lua_rawlen(L, -1);
}

static void copy_point(lua_State *L, lua_Integer number, size_t dimension, double *coordinates)
{
    const size_t length = push_point(L, number);
    if (length != dimension)
        horo_raise(L, "point %lld has %zu coordinates, but point 1 has %zu", number, length,
                   dimension);
    for (size_t axis = 0; axis < dimension; axis++) {
        if (lua_rawgeti(L, -1, (lua_Integer)axis + 1) != LUA_TNUMBER)
            horo_raise(L, "point %lld: expected a number, got %s", number, horo_describe(L, -1));
        coordinates[axis] = lua_tonumber(L, -1);
        lua_pop(L, 1);
    }
    lua_pop(L, 1);
}

/* hyperboloid(points, graph?) -> embedding */
static int embedding_hyperboloid(lua_State *L)
{
    lua_settop(L, 2);
    const lua_Integer n = luaL_len(L, 1);
    luaL_argcheck(L, n >= 0 && n <= HORO_MAX_VERTICES, 1, "too long");
    if (!lua_isnil(L, 2) && horo_check_graph(L, 2)->vertex_count != n)
        horo_raise(L, "the graph has %d vertices, but there are %lld points",
                   horo_check_graph(L, 2)->vertex_count, n);
    const size_t dimension = n > 0 ? push_point(L, 1) : 1;
    double *coordinates = horo_push_scratch(L, (size_t)n * dimension, sizeof *coordinates);
    for (lua_Integer i = 0; i < n; i++)
        copy_point(L, i + 1, dimension, coordinates + (size_t)i * dimension);
    horo_embedding *embedding = horo_push_embedding(L, 2);
    return horo_return_embedding(
        L, embedding,
        horo_hyperboloid(coordinates, (horo_vertex)n, dimension, horo_current_run(L), embedding));
}

/* owner(embedding) -> its graph, or nil */
static int embedding_owner(lua_State *L)
{
    horo_check_embedding(L, 1);
    lua_getiuservalue(L, 1, 1);
    return 1;
}

horo_vertex horo_check_point(lua_State *L, int index)
{
    const horo_graph numbered = {.vertex_count = horo_check_embedding(L, 1)->vertex_count};
    const bool has_graph = lua_getiuservalue(L, 1, 1) != LUA_TNIL;
    const horo_graph *graph = has_graph ? horo_check_graph(L, -1) : &numbered;
    lua_pop(L, 1);
    return horo_check_vertex(L, graph, index);
}

/* distance(embedding, u, v) -> number */
static int embedding_distance(lua_State *L)
{
    const horo_embedding *embedding = horo_check_embedding(L, 1);
    const horo_vertex u = horo_check_point(L, 2), v = horo_check_point(L, 3);
    lua_pushnumber(L, embedding->model->distance(embedding, u, v));
    return 1;
}

/* point(embedding, v) -> list of coordinates, of the hyperboloid model */
static int embedding_point(lua_State *L)
{
    const horo_embedding *embedding = horo_check_embedding(L, 1);
    const horo_vertex v = horo_check_point(L, 2);
    luaL_argcheck(L, !embedding->parent, 1, "a greedy embedding");
    lua_createtable(L, (int)embedding->dimension, 0);
    for (size_t axis = 0; axis < embedding->dimension; axis++) {
        lua_pushnumber(L, horo_hyperboloid_coordinate(embedding, v, axis));
        lua_rawseti(L, -2, (lua_Integer)axis + 1);
    }
    return 1;
}

/* polar(embedding, centre?) -> radii, angles */
static int embedding_polar(lua_State *L)
{
    const horo_embedding *embedding = horo_check_embedding(L, 1);
    if (embedding->dimension != 2)
        horo_raise(L,
                   "the embedding has %zu dimensions, and only a plane has polar coordinates; "
                   "embed with dimension = 2",
                   embedding->dimension);
    const horo_vertex centre = lua_isnoneornil(L, 2) ? -1 : horo_check_point(L, 2);
    const bool has_graph = lua_getiuservalue(L, 1, 1) != LUA_TNIL;
    const int owner = lua_gettop(L);
    double *columns[2];
    for (size_t i = 0; i < 2; i++)
        columns[i] = (has_graph ? horo_push_vector(L, owner, HORO_BY_VERTEX)
                                : horo_push_plain_vector(L, embedding->vertex_count))
                         ->values;
    for (horo_vertex v = 0; v < embedding->vertex_count; v++) {
        const horo_polar point = embedding->model->polar(embedding, v, centre);
        columns[0][v] = point.radius;
        columns[1][v] = remainder(point.angle, 2 * M_PI);
    }
    return 2;
}

static int embedding_index(lua_State *L)
{
    const horo_embedding *embedding = horo_check_embedding(L, 1);
    if (horo_push_method(L) || lua_type(L, 2) != LUA_TSTRING)
        return 1;
    const char *field = lua_tostring(L, 2);
    if (strcmp(field, "n") == 0)
        lua_pushinteger(L, embedding->vertex_count);
    else if (strcmp(field, "dimension") == 0)
        lua_pushinteger(L, (lua_Integer)embedding->dimension);
    else if (strcmp(field, "bits") == 0 && embedding->bits > 0)
        lua_pushinteger(L, embedding->bits);
    else if (strcmp(field, "model") == 0)
        lua_pushstring(L, embedding->model->name);
    return 1;
}

static int embedding_collect(lua_State *L)
{
    horo_embedding *embedding = luaL_checkudata(L, 1, embedding_type);
    horo_embedding_release(embedding);
    return 0;
}

static const luaL_Reg functions[] = {
    {"rigel", embedding_rigel},
    {"hyperboloid", embedding_hyperboloid},
    {"owner", embedding_owner},
    {"polar", embedding_polar},
    {"distance", embedding_distance},
    {"point", embedding_point},
    {NULL, NULL},
};

static const luaL_Reg metamethods[] = {
    {"__index", embedding_index},
    {"__gc", embedding_collect},
    {NULL, NULL},
};

int horo_open_embedding(lua_State *L)
{
    luaL_newlib(L, functions);
    horo_register_type(L, embedding_type, metamethods);
    return 1;
}
