#include "embedding/likelihood/likelihood.h"
#include "bind/embedding.h"
#include "bind/graph.h"

/* embed(graph, temperature, sweeps, repairs, seed) -> embedding */
static int likelihood_embed(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_likelihood_options options = {luaL_checknumber(L, 2), horo_check_count(L, 3),
                                             horo_check_count(L, 4), horo_check_seed(L, 5)};
    horo_embedding *embedding = horo_push_embedding(L, 1);
    return horo_return_embedding(L, embedding,
                                 horo_likelihood(graph, options, horo_current_run(L), embedding));
}

static const luaL_Reg functions[] = {
    {"embed", likelihood_embed},
    {NULL, NULL},
};

int horo_open_likelihood(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
