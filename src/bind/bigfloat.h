/* Bigfloats as Lua values: MPFR's, with their digits inside the userdata, where the collector
 * counts and frees them. So never give one to mpfr_clear, mpfr_set_prec or mpfr_swap.
 */
#ifndef HORO_BIND_BIGFLOAT_H
#define HORO_BIND_BIGFLOAT_H

#include "bind/bind.h"

#include <mpfr.h>

#define HORO_BIGFLOAT_TYPE "horo.bigfloat"

/* Pushes the table horo.native.numbers.bigfloat. */
int horo_open_bigfloat(lua_State *L);

/* The bigfloat at `index`, or NULL if something else is there. */
static inline mpfr_srcptr horo_to_bigfloat(lua_State *L, int index)
{
    return luaL_testudata(L, index, HORO_BIGFLOAT_TYPE);
}

/* Pushes a bigfloat of value 0 for the caller to set. */
mpfr_ptr horo_push_bigfloat(lua_State *L, mpfr_prec_t bits);

/* The number, of any kind, at `index`: a rational rounded to `bits`, and the others exactly.
 * It may push a bigfloat.
 */
mpfr_srcptr horo_check_real(lua_State *L, int index, mpfr_prec_t bits);

/* Pushes `argument 1 operation argument 2`, for one of Lua's binary LUA_OP codes, and returns 1.
 * At least one is a bigfloat, and the result is as long as the longer.
 */
int horo_bigfloat_arithmetic(lua_State *L, int operation);

#endif
