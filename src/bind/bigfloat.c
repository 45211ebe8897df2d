#include "bind/bigfloat.h"

#include "bind/number_limits.h"
#include "bind/rational.h"

#include <string.h>

enum {
    LUA_NUMBER_BITS = 64 /* enough for any integer or float */
};

typedef struct {
    mpfr_t value;
    mp_limb_t limbs[];
} bigfloat;

static mpfr_srcptr check_bigfloat(lua_State *L, int index)
{
    return horo_check_object(L, index, HORO_BIGFLOAT_TYPE, "a bigfloat");
}

mpfr_ptr horo_push_bigfloat(lua_State *L, mpfr_prec_t bits)
{
    bigfloat *number =
        horo_push_object(L, sizeof *number + mpfr_custom_get_size(bits), HORO_BIGFLOAT_TYPE);
    (mpfr_custom_init_set)(number->value, MPFR_ZERO_KIND, 0, bits, number->limbs);
    return number->value;
}

mpfr_srcptr horo_check_real(lua_State *L, int index, mpfr_prec_t bits)
{
    mpfr_srcptr given = horo_to_bigfloat(L, index);
    if (given)
        return given;
    mpq_srcptr fraction = horo_to_rational(L, index);
    if (!fraction && lua_type(L, index) != LUA_TNUMBER)
        horo_raise(L, "expected a number, a rational or a bigfloat, got %s",
                   horo_describe(L, index));
    mpfr_ptr value = horo_push_bigfloat(L, fraction ? bits : LUA_NUMBER_BITS);
    if (fraction)
        mpfr_set_q(value, fraction, MPFR_RNDN);
    else if (lua_isinteger(L, index))
        mpfr_set_sj(value, lua_tointeger(L, index), MPFR_RNDN);
    else
        mpfr_set_d(value, lua_tonumber(L, index), MPFR_RNDN);
    return value;
}

/* Pushes room for a result. Whoever fills it ends with return_result. */
static mpfr_ptr push_result(lua_State *L, mpfr_prec_t bits)
{
    mpfr_ptr result = horo_push_bigfloat(L, bits);
    mpfr_clear_overflow();
    return result;
}

static int return_result(lua_State *L)
{
    if (mpfr_overflow_p())
        horo_raise(L, "the bigfloat is too large: it must be below 2^%ld", (long)mpfr_get_emax());
    return 1;
}

static int floor_divide(mpfr_ptr result, mpfr_srcptr left, mpfr_srcptr right, mpfr_rnd_t rounding)
{
    /* Rounding to nearest could carry the quotient up to the next integer. */
    mpfr_div(result, left, right, MPFR_RNDD);
    return mpfr_rint_floor(result, result, rounding);
}

/* As Lua's %, the result has the sign of `right`. */
static int modulo(mpfr_ptr result, mpfr_srcptr left, mpfr_srcptr right, mpfr_rnd_t rounding)
{
    const int error = mpfr_fmod(result, left, right, rounding);
    if (mpfr_regular_p(result) && !mpfr_signbit(result) != !mpfr_signbit(right))
        return mpfr_add(result, result, right, rounding);
    return error;
}

static mpfr_prec_t bits_of(lua_State *L, int index)
{
    mpfr_srcptr value = horo_to_bigfloat(L, index);
    return value ? mpfr_get_prec(value) : MPFR_PREC_MIN;
}

int horo_bigfloat_arithmetic(lua_State *L, int operation)
{
    static int (*const operations[])(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t) = {
        [LUA_OPADD] = mpfr_add, [LUA_OPSUB] = mpfr_sub, [LUA_OPMUL] = mpfr_mul,
        [LUA_OPDIV] = mpfr_div, [LUA_OPPOW] = mpfr_pow, [LUA_OPIDIV] = floor_divide,
        [LUA_OPMOD] = modulo,
    };
    const mpfr_prec_t bits = bits_of(L, bits_of(L, 1) > bits_of(L, 2) ? 1 : 2);
    mpfr_srcptr left = horo_check_real(L, 1, bits), right = horo_check_real(L, 2, bits);
    operations[operation](push_result(L, bits), left, right, MPFR_RNDN);
    return return_result(L);
}

static void parse(lua_State *L, int index, mpfr_ptr result)
{
    const horo_span text = horo_check_span(L, index);
    char *end = NULL;
    mpfr_strtofr(result, text.bytes, &end, 0, MPFR_RNDN);
    if (text.length == 0 || end != text.bytes + text.length)
        horo_raise(L, "%s is not a number, such as \"2.5e-3\" or \"0x1.8p-3\"",
                   horo_describe(L, index));
}

/* new(number of any kind or string, bits) -> bigfloat */
static int bigfloat_new(lua_State *L)
{
    const mpfr_prec_t bits = horo_check_count(L, 2);
    luaL_argcheck(L, bits >= MPFR_PREC_MIN && bits <= HORO_MAX_NUMBER_BITS, 2, "out of range");
    if (lua_type(L, 1) == LUA_TSTRING) {
        parse(L, 1, push_result(L, bits));
    } else {
        mpfr_srcptr value = horo_check_real(L, 1, bits);
        (mpfr_set)(push_result(L, bits), value, MPFR_RNDN);
    }
    return return_result(L);
}

/* apply(bigfloat, name of a function) -> bigfloat */
static int bigfloat_apply(lua_State *L)
{
    static const char *const names[] = {"abs",  "floor", "sqrt",  "exp", "log",
                                        "cosh", "sinh",  "acosh", NULL};
    static int (*const maps[])(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t) = {
        mpfr_abs, mpfr_rint_floor, mpfr_sqrt, mpfr_exp, mpfr_log, mpfr_cosh, mpfr_sinh, mpfr_acosh,
    };
    mpfr_srcptr value = check_bigfloat(L, 1);
    const int choice = luaL_checkoption(L, 2, NULL, names);
    maps[choice](push_result(L, mpfr_get_prec(value)), value, MPFR_RNDN);
    return return_result(L);
}

/* digits(bigfloat, count) -> sign and digits, and the power of ten that 0.digits is to be
 * multiplied by; or nothing for zero, infinity and NaN
 */
static int bigfloat_digits(lua_State *L)
{
    mpfr_srcptr value = check_bigfloat(L, 1);
    const size_t count = (size_t)horo_check_count(L, 2);
    luaL_argcheck(L, count >= 1 && count <= HORO_MAX_NUMBER_BITS, 2, "out of range");
    if (!mpfr_regular_p(value))
        return 0;
    char *room = horo_push_scratch(L, count + sizeof "-@Inf@", 1);
    mpfr_exp_t exponent = 0;
    lua_pushstring(L, mpfr_get_str(room, &exponent, 10, count, value, MPFR_RNDN));
    lua_pushinteger(L, exponent);
    return 2;
}

/* tointeger(bigfloat) -> integer, or nothing unless it is one that Lua can hold */
static int bigfloat_tointeger(lua_State *L)
{
    mpfr_srcptr value = check_bigfloat(L, 1);
    if (!mpfr_integer_p(value) || !mpfr_fits_intmax_p(value, MPFR_RNDN))
        return 0;
    lua_pushinteger(L, mpfr_get_sj(value, MPFR_RNDN));
    return 1;
}

/* tonumber(bigfloat) -> the nearest float */
static int bigfloat_tonumber(lua_State *L)
{
    lua_pushnumber(L, mpfr_get_d(check_bigfloat(L, 1), MPFR_RNDN));
    return 1;
}

static int bigfloat_negate(lua_State *L)
{
    mpfr_srcptr value = check_bigfloat(L, 1);
    mpfr_neg(horo_push_bigfloat(L, mpfr_get_prec(value)), value, MPFR_RNDN);
    return 1;
}

static int bigfloat_index(lua_State *L)
{
    if (lua_type(L, 2) != LUA_TSTRING || strcmp(lua_tostring(L, 2), "bits") != 0)
        return horo_push_method(L);
    lua_pushinteger(L, bits_of(L, 1));
    return 1;
}

static const luaL_Reg functions[] = {
    {"new", bigfloat_new},           {"apply", bigfloat_apply},
    {"digits", bigfloat_digits},     {"tointeger", bigfloat_tointeger},
    {"tonumber", bigfloat_tonumber}, {NULL, NULL},
};

static const luaL_Reg metamethods[] = {
    {"__index", bigfloat_index},
    {"__unm", bigfloat_negate},
    {NULL, NULL},
};

int horo_open_bigfloat(lua_State *L)
{
    luaL_newlib(L, functions);
    horo_register_type(L, HORO_BIGFLOAT_TYPE, metamethods);
    return 1;
}
