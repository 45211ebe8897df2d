#include "bind/bind.h"

static const luaL_Reg functions[] = {
    {NULL, NULL},
};

int horo_open_cliques(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
