#include "bind/vector.h"

#include "bind/graph.h"
#include "core/sort.h"

#include <math.h>

static const char vector_type[] = "horo.vector";

const horo_vector *horo_check_vector(lua_State *L, int index)
{
    return horo_check_object(L, index, vector_type, "a vector");
}

const double *horo_check_by_vertex(lua_State *L, const horo_graph *graph, int index)
{
    const horo_vector *vector = horo_check_vector(L, index);
    luaL_argcheck(L, vector->count == graph->vertex_count, index, "not one value per vertex");
    return vector->values;
}

horo_vector *horo_push_plain_vector(lua_State *L, int32_t count)
{
    horo_vector *vector =
        horo_push_object(L, sizeof *vector + (size_t)count * sizeof(double), vector_type);
    vector->count = count;
    return vector;
}

horo_vector *horo_push_vector(lua_State *L, int graph_index, horo_domain domain)
{
    const horo_graph *graph = horo_check_graph(L, graph_index);
    horo_vector *vector =
        horo_push_plain_vector(L, domain == HORO_BY_EDGE ? graph->edge_count : graph->vertex_count);
    vector->domain = domain;
    lua_pushvalue(L, graph_index);
    lua_setiuservalue(L, -2, 1);
    return vector;
}

/* Pushes a vector of zeros over the same things as the one at `index`. */
static horo_vector *push_alike(lua_State *L, int index)
{
    const horo_vector *model = horo_check_vector(L, index);
    horo_vector *vector = horo_push_plain_vector(L, model->count);
    vector->domain = model->domain;
    lua_getiuservalue(L, index, 1);
    lua_setiuservalue(L, -2, 1);
    return vector;
}

int horo_push_number(lua_State *L, bool integral, double value)
{
    if (integral && fabs(value) <= 0x1p53)
        lua_pushinteger(L, (lua_Integer)value);
    else
        lua_pushnumber(L, value);
    return 1;
}

/* new(list, graph?) -> vector */
static int vector_new(lua_State *L)
{
    const lua_Integer count = luaL_len(L, 1);
    luaL_argcheck(L, count >= 0 && count <= INT32_MAX, 1, "too long");
    horo_vector *vector = lua_isnoneornil(L, 2) ? horo_push_plain_vector(L, (int32_t)count)
                                                : horo_push_vector(L, 2, HORO_BY_VERTEX);
    if (count != vector->count)
        horo_raise(L, "the graph has %d vertices, but there are %lld values", vector->count, count);
    vector->integral = true;
    for (lua_Integer i = 0; i < count; i++) {
        if (lua_geti(L, 1, i + 1) != LUA_TNUMBER)
            horo_raise(L, "value %lld: expected a number, got %s", i + 1, horo_describe(L, -1));
        vector->integral &= lua_isinteger(L, -1) != 0;
        vector->values[i] = lua_tonumber(L, -1);
        lua_pop(L, 1);
    }
    return 1;
}

/* owner(vector) -> its graph or nil, and whether it goes by edge */
static int vector_owner(lua_State *L)
{
    const horo_vector *vector = horo_check_vector(L, 1);
    lua_getiuservalue(L, 1, 1);
    lua_pushboolean(L, vector->domain == HORO_BY_EDGE);
    return 2;
}

/* sum(vector) -> number, by Neumaier's compensated summation */
static int vector_sum(lua_State *L)
{
    const horo_vector *vector = horo_check_vector(L, 1);
    double sum = 0, lost = 0;
    for (int32_t i = 0; i < vector->count; i++) {
        const double value = vector->values[i], next = sum + value;
        lost += fabs(sum) >= fabs(value) ? (sum - next) + value : (value - next) + sum;
        sum = next;
    }
    return horo_push_number(L, vector->integral, isfinite(sum) ? sum + lost : sum);
}

/* extreme(vector, highest) -> number, or nil if it is empty */
static int vector_extreme(lua_State *L)
{
    const horo_vector *vector = horo_check_vector(L, 1);
    double (*pick)(double, double) = lua_toboolean(L, 2) ? fmax : fmin;
    if (vector->count == 0) {
        lua_pushnil(L);
        return 1;
    }
    double extreme = NAN;
    for (int32_t i = 0; i < vector->count; i++)
        extreme = pick(extreme, vector->values[i]);
    return horo_push_number(L, vector->integral, extreme);
}

static const int32_t *push_order(lua_State *L, const horo_vector *vector)
{
    int32_t *order = horo_push_scratch(L, (size_t)vector->count, sizeof *order);
    horo_check_status(L, horo_order_descending(vector->values, (size_t)vector->count, order));
    return order;
}

/* top(vector, k) -> list of at most k indices */
static int vector_top(lua_State *L)
{
    const horo_vector *vector = horo_check_vector(L, 1);
    const lua_Integer k = luaL_checkinteger(L, 2);
    const int32_t *order = push_order(L, vector);
    lua_newtable(L);
    for (lua_Integer i = 0; i < k && i < vector->count; i++) {
        lua_pushinteger(L, order[i] + 1);
        lua_rawseti(L, -2, i + 1);
    }
    return 1;
}

/* ranks(vector) -> vector */
static int vector_ranks(lua_State *L)
{
    const int32_t *order = push_order(L, horo_check_vector(L, 1));
    horo_vector *ranks = push_alike(L, 1);
    ranks->integral = true;
    for (int32_t i = 0; i < ranks->count; i++)
        ranks->values[order[i]] = i + 1;
    return 1;
}

/* ratio(a, b) -> the vector a / b, but 0 wherever a is 0 */
static int vector_ratio(lua_State *L)
{
    const horo_vector *above = horo_check_vector(L, 1), *below = horo_check_vector(L, 2);
    luaL_argcheck(L, above->count == below->count, 2, "another length");
    horo_vector *ratio = push_alike(L, 1);
    for (int32_t i = 0; i < ratio->count; i++)
        ratio->values[i] = above->values[i] == 0 ? 0 : above->values[i] / below->values[i];
    return 1;
}

static int vector_index(lua_State *L)
{
    const horo_vector *vector = horo_check_vector(L, 1);
    lua_Integer i = -1;
    if (lua_type(L, 2) == LUA_TNUMBER) {
        const lua_Integer number = lua_tointeger(L, 2);
        i = number >= 1 ? number - 1 : -1;
    } else if (horo_push_method(L)) {
        return 1;
    } else if (vector->domain == HORO_BY_VERTEX) {
        lua_getiuservalue(L, 1, 1);
        i = horo_to_vertex(L, horo_check_graph(L, -1), 2);
    }
    return i >= 0 && i < vector->count ? horo_push_number(L, vector->integral, vector->values[i])
                                       : 0;
}

static int vector_length(lua_State *L)
{
    lua_pushinteger(L, horo_check_vector(L, 1)->count);
    return 1;
}

/* check_aligned(a, b): raises if they go by the vertices of graphs with different names */
static int vector_check_aligned(lua_State *L)
{
    if (horo_check_vector(L, 1)->domain != HORO_BY_VERTEX ||
        horo_check_vector(L, 2)->domain != HORO_BY_VERTEX)
        return 0;
    lua_getiuservalue(L, 1, 1);
    lua_getiuservalue(L, 2, 1);
    if (!horo_same_vertices(horo_check_graph(L, -2), horo_check_graph(L, -1)))
        horo_raise(
            L, "the vectors are of graphs whose vertices differ in name or order; match them by "
               "name, or use x:totable() to go by position");
    lua_pop(L, 2);
    return 0;
}

/* A vector, or else a number that stands for a vector full of it. */
typedef struct {
    const horo_vector *vector;
    double number;
    bool integral;
} operand;

static operand check_operand(lua_State *L, int index)
{
    if (lua_type(L, index) == LUA_TNUMBER)
        return (operand){NULL, lua_tonumber(L, index), lua_isinteger(L, index)};
    const horo_vector *vector = horo_check_object(L, index, vector_type, "a vector or a number");
    return (operand){vector, 0, vector->integral};
}

/* The upvalue is the operator. Lua's own arithmetic is applied, so % and // round as they do there.
 */
static int vector_arithmetic(lua_State *L)
{
    const int operation = (int)lua_tointeger(L, lua_upvalueindex(1));
    const operand left = check_operand(L, 1), right = check_operand(L, 2);
    if (left.vector && right.vector && left.vector->count != right.vector->count)
        horo_raise(L, "the vectors differ in length: %d and %d", left.vector->count,
                   right.vector->count);
    if (left.vector && right.vector)
        vector_check_aligned(L);
    const bool like_left = left.vector && (!right.vector || left.vector->domain != HORO_PLAIN);
    horo_vector *result = push_alike(L, like_left ? 1 : 2);
    result->integral =
        left.integral && right.integral && operation != LUA_OPDIV && operation != LUA_OPPOW;
    for (int32_t i = 0; i < result->count; i++) {
        lua_pushnumber(L, left.vector ? left.vector->values[i] : left.number);
        if (operation != LUA_OPUNM)
            lua_pushnumber(L, right.vector ? right.vector->values[i] : right.number);
        lua_arith(L, operation);
        result->values[i] = lua_tonumber(L, -1);
        lua_pop(L, 1);
    }
    return 1;
}

static const luaL_Reg functions[] = {
    {"new", vector_new},     {"owner", vector_owner},     {"check_aligned", vector_check_aligned},
    {"sum", vector_sum},     {"extreme", vector_extreme}, {"top", vector_top},
    {"ranks", vector_ranks}, {"ratio", vector_ratio},     {NULL, NULL},
};

static const luaL_Reg metamethods[] = {
    {"__index", vector_index},
    {"__len", vector_length},
    {NULL, NULL},
};

static const struct {
    const char *name;
    int operation;
} operators[] = {
    {"__add", LUA_OPADD}, {"__sub", LUA_OPSUB},   {"__mul", LUA_OPMUL}, {"__div", LUA_OPDIV},
    {"__mod", LUA_OPMOD}, {"__idiv", LUA_OPIDIV}, {"__pow", LUA_OPPOW}, {"__unm", LUA_OPUNM},
};

int horo_open_vector(lua_State *L)
{
    luaL_newlib(L, functions);
    horo_register_type(L, vector_type, metamethods);
    luaL_getmetatable(L, vector_type);
    for (size_t i = 0; i < sizeof operators / sizeof *operators; i++) {
        lua_pushinteger(L, operators[i].operation);
        lua_pushcclosure(L, vector_arithmetic, 1);
        lua_setfield(L, -2, operators[i].name);
    }
    lua_pop(L, 1);
    return 1;
}
