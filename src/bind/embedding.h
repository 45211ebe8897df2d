/* Embeddings as Lua values. One that was made from a graph remembers it, and so its names. */
#ifndef HORO_BIND_EMBEDDING_H
#define HORO_BIND_EMBEDDING_H

#include "bind/bind.h"
#include "embedding/embedding.h"

const horo_embedding *horo_check_embedding(lua_State *L, int index);

#endif
