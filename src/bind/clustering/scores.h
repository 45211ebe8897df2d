#ifndef HORO_BIND_CLUSTERING_SCORES_H
#define HORO_BIND_CLUSTERING_SCORES_H

#include "bind/bind.h"

/* Adds the scores to the table on top of the stack, which is horo.native.communities. */
void horo_add_scores(lua_State *L);

#endif
