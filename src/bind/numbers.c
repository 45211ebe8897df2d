/* The operators of rationals and bigfloats, which mix with each other and with Lua's numbers. */
#include "bind/bigfloat.h"
#include "bind/number_limits.h"
#include "bind/rational.h"

typedef enum {
    LESS = 1,
    EQUAL = 2,
    GREATER = 4,
    UNORDERED = 8
} ordering;

static ordering from_sign(int sign)
{
    return sign < 0 ? LESS : sign > 0 ? GREATER : EQUAL;
}

/* Compares arguments 1 and 2, numbers of any kind, with no rounding. */
static ordering compare(lua_State *L)
{
    mpq_srcptr left_fraction = horo_to_rational(L, 1), right_fraction = horo_to_rational(L, 2);
    if (left_fraction && right_fraction)
        return from_sign(mpq_cmp(left_fraction, right_fraction));
    mpfr_srcptr left = left_fraction ? NULL : horo_check_real(L, 1, MPFR_PREC_MIN);
    mpfr_srcptr right = right_fraction ? NULL : horo_check_real(L, 2, MPFR_PREC_MIN);
    if ((left && (mpfr_nan_p)(left)) || (right && (mpfr_nan_p)(right)))
        return UNORDERED;
    if (left_fraction)
        return from_sign(-mpfr_cmp_q(right, left_fraction));
    return from_sign(right_fraction ? mpfr_cmp_q(left, right_fraction) : mpfr_cmp(left, right));
}

/* The upvalue is the set of orderings that make it true. */
static int numbers_comparison(lua_State *L)
{
    lua_settop(L, 2);
    lua_pushboolean(L, (compare(L) & lua_tointeger(L, lua_upvalueindex(1))) != 0);
    return 1;
}

static bool is_ours(lua_State *L, int index)
{
    return horo_to_rational(L, index) || horo_to_bigfloat(L, index);
}

/* Lua asks this of any two userdata, and == must not raise. */
static int numbers_equality(lua_State *L)
{
    lua_pushboolean(L, is_ours(L, 1) && is_ours(L, 2) && compare(L) == EQUAL);
    return 1;
}

/* The upvalue is the operator. */
static int numbers_arithmetic(lua_State *L)
{
    const int operation = (int)lua_tointeger(L, lua_upvalueindex(1));
    if (horo_to_bigfloat(L, 1) || horo_to_bigfloat(L, 2))
        return horo_bigfloat_arithmetic(L, operation);
    mpq_srcptr left = horo_check_exact(L, 1), right = horo_check_exact(L, 2);
    return horo_rational_arithmetic(L, operation, left, right);
}

static const struct {
    const char *name;
    lua_CFunction function;
    int upvalue;
} operators[] = {
    {"__add", numbers_arithmetic, LUA_OPADD},   {"__sub", numbers_arithmetic, LUA_OPSUB},
    {"__mul", numbers_arithmetic, LUA_OPMUL},   {"__div", numbers_arithmetic, LUA_OPDIV},
    {"__mod", numbers_arithmetic, LUA_OPMOD},   {"__idiv", numbers_arithmetic, LUA_OPIDIV},
    {"__pow", numbers_arithmetic, LUA_OPPOW},   {"__lt", numbers_comparison, LESS},
    {"__le", numbers_comparison, LESS | EQUAL}, {"__eq", numbers_equality, 0},
};

static void add_operators(lua_State *L, const char *type)
{
    luaL_getmetatable(L, type);
    for (size_t i = 0; i < sizeof operators / sizeof *operators; i++) {
        lua_pushinteger(L, operators[i].upvalue);
        lua_pushcclosure(L, operators[i].function, 1);
        lua_setfield(L, -2, operators[i].name);
    }
    lua_pop(L, 1);
}

int horo_open_numbers(lua_State *L)
{
    lua_newtable(L);
    horo_open_rational(L);
    lua_setfield(L, -2, "rational");
    horo_open_bigfloat(L);
    lua_setfield(L, -2, "bigfloat");
    add_operators(L, HORO_RATIONAL_TYPE);
    add_operators(L, HORO_BIGFLOAT_TYPE);
    lua_pushinteger(L, HORO_MAX_NUMBER_BITS);
    lua_setfield(L, -2, "MOST_BITS");
    return 1;
}
