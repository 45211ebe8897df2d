#include "bind/rational.h"

#include "bind/bigfloat.h"
#include "bind/number_limits.h"

#include <float.h>
#include <stdlib.h>

enum {
    UNREPORTED_BYTES = 128 /* no more than the userdata itself, which the collector knows of */
};

static _Noreturn void raise_too_large(lua_State *L)
{
    horo_raise(L, "the rational is too large: its numerator and denominator may have %ld bits each",
               HORO_MAX_NUMBER_BITS);
}

/* The length of the longer part. */
static size_t bit_length(mpq_srcptr value)
{
    const size_t above = mpz_sizeinbase(mpq_numref(value), 2);
    const size_t below = mpz_sizeinbase(mpq_denref(value), 2);
    return above > below ? above : below;
}

static bool is_whole(mpq_srcptr value)
{
    return mpz_cmp_ui(mpq_denref(value), 1) == 0;
}

static mpq_srcptr check_rational(lua_State *L, int index)
{
    return horo_check_object(L, index, HORO_RATIONAL_TYPE, "a rational");
}

mpq_ptr horo_push_rational(lua_State *L)
{
    mpq_ptr value = horo_push_object(L, sizeof(mpq_t), HORO_RATIONAL_TYPE);
    mpq_init(value);
    return value;
}

int horo_return_rational(lua_State *L)
{
    mpq_ptr value = lua_touserdata(L, -1);
    /* A small result of large operands would otherwise keep their room, unknown to the collector.
     */
    const size_t above = mpz_size(mpq_numref(value)), below = mpz_size(mpq_denref(value));
    mpz_realloc2(mpq_numref(value), above * GMP_NUMB_BITS);
    mpz_realloc2(mpq_denref(value), below * GMP_NUMB_BITS);
    if ((above + below) * sizeof(mp_limb_t) > UNREPORTED_BYTES)
        horo_report_memory(L, (above + below) * sizeof(mp_limb_t));
    if (bit_length(value) > HORO_MAX_NUMBER_BITS)
        raise_too_large(L);
    return 1;
}

mpq_srcptr horo_check_exact(lua_State *L, int index)
{
    mpq_srcptr given = horo_to_rational(L, index);
    if (given)
        return given;
    mpfr_srcptr real = horo_check_real(L, index, MPFR_PREC_MIN);
    if (!mpfr_number_p(real))
        horo_raise(L, "a rational cannot be %s", mpfr_nan_p(real) ? "NaN" : "infinite");
    if (!mpfr_zero_p(real) && labs(mpfr_get_exp(real)) > HORO_MAX_NUMBER_BITS)
        raise_too_large(L);
    mpq_ptr value = horo_push_rational(L);
    mpfr_get_q(value, real);
    mpq_canonicalize(value);
    horo_return_rational(L);
    return value;
}

static void round_down(mpq_ptr result, mpq_srcptr value)
{
    mpz_fdiv_q(mpq_numref(result), mpq_numref(value), mpq_denref(value));
    mpz_set_ui(mpq_denref(result), 1);
}

/* Division, and Lua's // and %, which round the quotient down. */
static void divide(int operation, mpq_ptr result, mpq_srcptr left, mpq_srcptr right)
{
    mpq_div(result, left, right);
    if (operation != LUA_OPDIV)
        round_down(result, result);
    if (operation == LUA_OPMOD) {
        mpq_mul(result, result, right);
        mpq_sub(result, left, result);
    }
}

static void raise_to_power(lua_State *L, mpq_ptr result, mpq_srcptr base, mpq_srcptr exponent)
{
    if (!is_whole(exponent))
        horo_raise(L, "a rational's exponent must be an integer; a bigfloat takes any");
    mpz_srcptr whole = mpq_numref(exponent);
    const size_t growth = bit_length(base) - 1;
    unsigned long count = mpz_get_ui(whole);
    if (growth == 0 && mpz_sgn(whole) != 0) /* 0, 1 or -1, to which only parity matters */
        count = 2 - count % 2;
    else if (growth > 0 && mpz_cmpabs_ui(whole, HORO_MAX_NUMBER_BITS / growth) > 0)
        raise_too_large(L);
    mpz_pow_ui(mpq_numref(result), mpq_numref(base), count);
    mpz_pow_ui(mpq_denref(result), mpq_denref(base), count);
    if (mpz_sgn(whole) < 0)
        mpq_inv(result, result);
}

static bool divides_by_zero(int operation, mpq_srcptr left, mpq_srcptr right)
{
    if (operation == LUA_OPPOW)
        return mpq_sgn(left) == 0 && mpq_sgn(right) < 0;
    return mpq_sgn(right) == 0 &&
           (operation == LUA_OPDIV || operation == LUA_OPIDIV || operation == LUA_OPMOD);
}

int horo_rational_arithmetic(lua_State *L, int operation, mpq_srcptr left, mpq_srcptr right)
{
    if (divides_by_zero(operation, left, right))
        horo_raise(L, "division of a rational by zero");
    mpq_ptr result = horo_push_rational(L);
    if (operation == LUA_OPADD)
        mpq_add(result, left, right);
    else if (operation == LUA_OPSUB)
        mpq_sub(result, left, right);
    else if (operation == LUA_OPMUL)
        mpq_mul(result, left, right);
    else if (operation == LUA_OPPOW)
        raise_to_power(L, result, left, right);
    else
        divide(operation, result, left, right);
    return horo_return_rational(L);
}

/* new(number of any kind, or a string of decimal digits) -> rational */
static int rational_new(lua_State *L)
{
    lua_settop(L, 1);
    if (lua_type(L, 1) != LUA_TSTRING) {
        horo_check_exact(L, 1);
        return 1;
    }
    const horo_span digits = horo_check_span(L, 1);
    if (digits.length > HORO_MAX_NUMBER_BITS / 3) /* a digit is worth over 3 bits */
        raise_too_large(L);
    mpq_ptr value = horo_push_rational(L);
    luaL_argcheck(L, mpz_set_str(mpq_numref(value), digits.bytes, 10) == 0, 1, "not digits");
    return horo_return_rational(L);
}

/* part(rational, below) -> its numerator or denominator, as a rational */
static int rational_part(lua_State *L)
{
    mpq_srcptr value = check_rational(L, 1);
    mpz_srcptr part = lua_toboolean(L, 2) ? mpq_denref(value) : mpq_numref(value);
    mpq_set_z(horo_push_rational(L), part);
    return horo_return_rational(L);
}

/* floor(rational) -> rational */
static int rational_floor(lua_State *L)
{
    mpq_srcptr value = check_rational(L, 1);
    round_down(horo_push_rational(L), value);
    return horo_return_rational(L);
}

/* tointeger(rational) -> integer, or nothing unless it is one that Lua can hold */
static int rational_tointeger(lua_State *L)
{
    mpq_srcptr value = check_rational(L, 1);
    if (!is_whole(value) || !mpz_fits_slong_p(mpq_numref(value)))
        return 0;
    lua_pushinteger(L, mpz_get_si(mpq_numref(value)));
    return 1;
}

/* tonumber(rational) -> the nearest float, where mpq_get_d would truncate */
static int rational_tonumber(lua_State *L)
{
    check_rational(L, 1);
    lua_pushnumber(L, mpfr_get_d(horo_check_real(L, 1, DBL_MANT_DIG), MPFR_RNDN));
    return 1;
}

static int rational_negate(lua_State *L)
{
    mpq_srcptr value = check_rational(L, 1);
    mpq_neg(horo_push_rational(L), value);
    return horo_return_rational(L);
}

static int rational_text(lua_State *L)
{
    mpq_srcptr value = check_rational(L, 1);
    const size_t room =
        mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10) + sizeof "-/";
    lua_pushstring(L, mpq_get_str(horo_push_scratch(L, room, 1), 10, value));
    return 1;
}

static int rational_index(lua_State *L)
{
    return horo_push_method(L);
}

/* Another finalizer may still hold the value, so it is left as a zero that owns no memory. */
static int rational_release(lua_State *L)
{
    static const mp_limb_t one = 1;
    mpq_ptr value = lua_touserdata(L, 1);
    mpq_clear(value);
    mpz_roinit_n(mpq_numref(value), &one, 0);
    mpz_roinit_n(mpq_denref(value), &one, 1);
    return 0;
}

static const luaL_Reg functions[] = {
    {"new", rational_new},           {"part", rational_part},
    {"floor", rational_floor},       {"tointeger", rational_tointeger},
    {"tonumber", rational_tonumber}, {NULL, NULL},
};

static const luaL_Reg metamethods[] = {
    {"__index", rational_index},
    {"__unm", rational_negate},
    {"__tostring", rational_text},
    {"__gc", rational_release},
    {NULL, NULL},
};

int horo_open_rational(lua_State *L)
{
    luaL_newlib(L, functions);
    horo_register_type(L, HORO_RATIONAL_TYPE, metamethods);
    return 1;
}
