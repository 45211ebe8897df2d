/* The table horo.native.optimise.links. */
#ifndef HORO_BIND_CLUSTERING_LINKS_H
#define HORO_BIND_CLUSTERING_LINKS_H

#include "bind/bind.h"

int horo_open_links(lua_State *L);

#endif
