/* Rationals as Lua values: GMP's, in lowest terms, and never changed once Lua has them. */
#ifndef HORO_BIND_RATIONAL_H
#define HORO_BIND_RATIONAL_H

#include "bind/bind.h"

#include <gmp.h>

#define HORO_RATIONAL_TYPE "horo.rational"

/* Pushes the table horo.native.numbers.rational. */
int horo_open_rational(lua_State *L);

/* The rational at `index`, or NULL if something else is there. */
static inline mpq_srcptr horo_to_rational(lua_State *L, int index)
{
    return luaL_testudata(L, index, HORO_RATIONAL_TYPE);
}

/* Pushes a rational of value 0 for the caller to set. */
mpq_ptr horo_push_rational(lua_State *L);

/* Ends a binding whose result is the rational on top of the stack, raising if it is too large. */
int horo_return_rational(lua_State *L);

/* The exact value of the finite number, of any kind, at `index`. It may push a rational. */
mpq_srcptr horo_check_exact(lua_State *L, int index);

/* Pushes `left operation right`, for one of Lua's binary LUA_OP codes, and returns 1. */
int horo_rational_arithmetic(lua_State *L, int operation, mpq_srcptr left, mpq_srcptr right);

#endif
