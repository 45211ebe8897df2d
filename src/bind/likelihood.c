#include "bind/bind.h"

int horo_open_likelihood(lua_State *L)
{
    lua_newtable(L);
    return 1;
}
