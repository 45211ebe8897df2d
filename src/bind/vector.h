/* Vectors: read-only lists of numbers that remember their graph, and so its names. */
#ifndef HORO_BIND_VECTOR_H
#define HORO_BIND_VECTOR_H

#include "bind/bind.h"
#include "graph/graph.h"

typedef enum {
    HORO_PLAIN,
    HORO_BY_VERTEX,
    HORO_BY_EDGE
} horo_domain;

typedef struct {
    int32_t count;
    horo_domain domain;
    bool integral; /* Lua sees its values as integers */
    double values[];
} horo_vector;

const horo_vector *horo_check_vector(lua_State *L, int index);

/* The values of the vector at `index`, which must have one for each vertex. */
const double *horo_check_by_vertex(lua_State *L, const horo_graph *graph, int index);

/* Pushes the value, as an integer if `integral` and it can be one. Returns 1. */
int horo_push_number(lua_State *L, bool integral, double value);

/* Pushes a vector of zeros that belongs to no graph. */
horo_vector *horo_push_plain_vector(lua_State *L, int32_t count);

/* Pushes a vector of zeros, one for each vertex or edge of the graph at `graph_index`. */
horo_vector *horo_push_vector(lua_State *L, int graph_index, horo_domain domain);

#endif
