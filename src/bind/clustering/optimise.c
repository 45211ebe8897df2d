#include "bind/clustering/results.h"
#include "bind/graph.h"
#include "clustering/multilevel/multilevel.h"
#include "clustering/propagation.h"
#include "core/sort.h"

/* multilevel(graph, use_weights, use_directions, resolution, seed, iterations?) -> labels, by
 * Leiden if there are iterations and otherwise by Louvain
 */
static int optimise_multilevel(lua_State *L)
{
    const horo_graph *graph = horo_check_graph(L, 1);
    const horo_modularity_options options = {lua_toboolean(L, 2), lua_toboolean(L, 3),
                                             luaL_checknumber(L, 4)};
    const uint64_t seed = horo_check_seed(L, 5);
    const int32_t iterations = lua_isnoneornil(L, 6) ? 0 : horo_check_count(L, 6);
    int32_t *label = horo_push_scratch(L, (size_t)graph->vertex_count, sizeof *label);
    horo_run *run = horo_current_run(L);
    horo_check_status(L, iterations > 0 ? horo_leiden(graph, options, iterations, seed, run, label)
                                        : horo_louvain(graph, options, seed, run, label));
    horo_push_labels(L, 1, HORO_BY_VERTEX, label);
    return 1;
}

/* The kernel holds memory while a hook runs, so a hook is a protected call, with all that it
 * allocates inside. Its error waits on the stack until the kernel has returned.
 */
enum {
    BREAK_TIE = 8,
    AFTER_SWEEP = 9
};

typedef struct {
    lua_State *L;
    size_t vertex_count;
    bool raised;
} hook_context;

typedef struct {
    const int32_t *labels;
    size_t count;
    int32_t sweep, vertex, answer;
} hook_call;

/* (hook, call): calls hook(labels, sweep, vertex), which returns a label or nil. */
static int run_hook(lua_State *L)
{
    hook_call *call = lua_touserdata(L, 2);
    lua_pop(L, 1);
    horo_push_vertices(L, call->labels, call->count);
    lua_pushinteger(L, call->sweep);
    lua_pushinteger(L, call->vertex + 1);
    lua_call(L, 3, 1);
    for (size_t i = 0; i < call->count && !lua_isnil(L, -1); i++)
        if (call->labels[i] + 1 == lua_tointeger(L, -1))
            call->answer = call->labels[i];
    return 0;
}

static horo_status call_hook(hook_context *context, int hook, hook_call *call)
{
    lua_pushcfunction(context->L, run_hook);
    lua_pushvalue(context->L, hook);
    lua_pushlightuserdata(context->L, call);
    context->raised = lua_pcall(context->L, 2, 0, 0) != LUA_OK;
    return context->raised ? HORO_FAILED : HORO_OK;
}

static horo_status break_tie(void *context, int32_t sweep, horo_vertex v, const int32_t *tied,
                             size_t count, int32_t *chosen)
{
    hook_call call = {tied, count, sweep, v, -1};
    HORO_TRY(call_hook(context, BREAK_TIE, &call));
    *chosen = call.answer;
    return HORO_OK;
}

static horo_status after_sweep(void *context, const int32_t *label)
{
    hook_call call = {.labels = label, .count = ((const hook_context *)context)->vertex_count};
    return call_hook(context, AFTER_SWEEP, &call);
}

/* The n numbers from 1 to n in the list at `index`, or else all of those in turn. */
static int32_t *check_numbering(lua_State *L, int index, size_t n)
{
    int32_t *numbers = horo_push_scratch(L, n, sizeof *numbers);
    horo_identity(numbers, n);
    for (size_t i = 0; i < n && !lua_isnil(L, index); i++) {
        lua_geti(L, index, (lua_Integer)i + 1);
        const lua_Integer number = lua_tointeger(L, -1);
        luaL_argcheck(L, number >= 1 && (size_t)number <= n, index, "out of range");
        numbers[i] = (int32_t)number - 1;
        lua_pop(L, 1);
    }
    return numbers;
}

/* propagate(graph, use_weights, synchronous, max_sweeps, seed, labels?, order?, break_tie?,
 * after_sweep?) -> labels, sweeps, converged
 */
static int optimise_propagate(lua_State *L)
{
    lua_settop(L, AFTER_SWEEP);
    const horo_graph *graph = horo_check_graph(L, 1);
    const size_t n = (size_t)graph->vertex_count;
    hook_context context = {L, n, false};
    int32_t *label = check_numbering(L, 6, n);
    const horo_propagation_options options = {
        .use_weights = lua_toboolean(L, 2),
        .synchronous = lua_toboolean(L, 3),
        .max_sweeps = horo_check_count(L, 4),
        .seed = horo_check_seed(L, 5),
        .order = lua_isnil(L, 7) ? NULL : check_numbering(L, 7, n),
        .hooks = {&context, lua_isnil(L, BREAK_TIE) ? NULL : break_tie,
                  lua_isnil(L, AFTER_SWEEP) ? NULL : after_sweep},
    };
    horo_propagation_outcome outcome = {0};
    const horo_status status =
        horo_propagate_labels(graph, options, horo_current_run(L), label, &outcome);
    horo_check_status(L, context.raised ? HORO_OK : status);
    if (context.raised)
        return lua_error(L);
    horo_push_labels(L, 1, HORO_BY_VERTEX, label);
    lua_pushinteger(L, outcome.sweeps);
    lua_pushboolean(L, outcome.converged);
    return 3;
}

static const luaL_Reg functions[] = {
    {"multilevel", optimise_multilevel},
    {"propagate", optimise_propagate},
    {NULL, NULL},
};

int horo_open_optimise(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
