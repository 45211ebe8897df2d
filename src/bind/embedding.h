/* Embeddings as Lua values. One that was made from a graph remembers it, and so its names. */
#ifndef HORO_BIND_EMBEDDING_H
#define HORO_BIND_EMBEDDING_H

#include "bind/bind.h"
#include "embedding/embedding.h"

const horo_embedding *horo_check_embedding(lua_State *L, int index);

/* The vertex at `index`, of the embedding that is argument 1. */
horo_vertex horo_check_point(lua_State *L, int index);

/* Pushes an empty embedding of the graph, or nil, at the absolute index `graph_index`. */
horo_embedding *horo_push_embedding(lua_State *L, int graph_index);

/* Ends a binding whose result is that embedding, raising unless HORO_OK. Returns 1. */
int horo_return_embedding(lua_State *L, const horo_embedding *embedding, horo_status status);

#endif
