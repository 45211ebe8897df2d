#include "bind/bind.h"

int horo_open_layout(lua_State *L)
{
    lua_newtable(L);
    return 1;
}
