/* Piecewise-linear functions. */
#include "bind/timedep/timedep.h"
#include "core/limits.h"
#include "timedep/combine.h"
#include "timedep/fifo.h"

/* Returns the points in a buffer, as a function with the given period or none. */
static int return_points(lua_State *L, horo_status status, const horo_pwl_buffer *buffer,
                         const horo_number *period)
{
    if (status == HORO_FAILED)
        horo_raise(L, "the result would have over %d points; ask for a shorter window",
                   HORO_MAX_PWL_POINTS);
    horo_check_status(L, status);
    return horo_push_pwl_copy(L, (horo_pwl){buffer->count, buffer->points, period});
}

/* new(flat list of points, period?) -> function */
static int pwl_new(lua_State *L)
{
    const horo_number *period = lua_isnoneornil(L, 2) ? NULL : horo_check_number(L, 2);
    horo_arena *arena = horo_push_arena(L);
    horo_pwl_buffer raw = {.arena = arena}, accepted = raw;
    horo_check_status(L, horo_read_points(L, 1, &raw));
    const horo_pwl given = {raw.count, raw.points, period};
    horo_check_status(L, horo_pwl_accept(given, false, horo_current_run(L), &accepted));
    return return_points(L, HORO_OK, &accepted, period);
}

/* period(f) -> number, or nothing */
static int pwl_period(lua_State *L)
{
    const horo_pwl f = horo_check_pwl(L, 1);
    return f.period ? horo_push_time(L, f.period) : 0;
}

/* point(f, number) -> time, value */
static int pwl_point(lua_State *L)
{
    const horo_pwl f = horo_check_pwl(L, 1);
    const size_t index = (size_t)horo_check_count(L, 2) - 1;
    luaL_argcheck(L, index < f.count, 2, "out of range");
    horo_push_time(L, &f.points[index].time);
    return 1 + horo_push_time(L, &f.points[index].value);
}

static int apply(lua_State *L, void (*map)(const horo_pwl *, const horo_number *, horo_number *))
{
    const horo_pwl f = horo_check_pwl(L, 1);
    const horo_number *time = horo_check_number(L, 2);
    horo_number *result = horo_push_zero(L);
    map(&f, time, result);
    return horo_push_time(L, result);
}

/* at(f, time) -> value */
static int pwl_at(lua_State *L)
{
    return apply(L, horo_pwl_at);
}

/* departure(f, deadline) -> time */
static int pwl_departure(lua_State *L)
{
    return apply(L, horo_pwl_departure);
}

/* slope(f, time, on_the_left) -> number */
static int pwl_slope(lua_State *L)
{
    const horo_pwl f = horo_check_pwl(L, 1);
    const horo_side side = lua_toboolean(L, 3) ? HORO_LEFT : HORO_RIGHT;
    const horo_number *time = horo_check_number(L, 2);
    horo_number *slope = horo_push_zero(L);
    horo_pwl_slope(&f, time, side, slope);
    return horo_push_time(L, slope);
}

/* extreme(f, greatest) -> value */
static int pwl_extreme(lua_State *L)
{
    return horo_push_time(L, horo_pwl_extreme(horo_check_pwl(L, 1), lua_toboolean(L, 2)));
}

/* overtaking(f) -> why it is not FIFO, or nothing */
static int pwl_overtaking(lua_State *L)
{
    horo_run *run = horo_current_run(L);
    if (horo_pwl_check_fifo(horo_check_pwl(L, 1), "", run) == HORO_OK)
        return 0;
    lua_pushstring(L, run->message);
    return 1;
}

/* has_jump(f) -> boolean */
static int pwl_has_jump(lua_State *L)
{
    lua_pushboolean(L, horo_pwl_has_jump(horo_check_pwl(L, 1)));
    return 1;
}

/* close(f) -> function */
static int pwl_close(lua_State *L)
{
    const horo_pwl f = horo_check_pwl(L, 1);
    horo_pwl_buffer closure = {.arena = horo_push_arena(L)};
    return return_points(L, horo_pwl_close(f, &closure), &closure, f.period);
}

/* window(f, from, to, period?) -> function in minimal form */
static int pwl_window(lua_State *L)
{
    lua_settop(L, 4);
    const horo_pwl f = horo_check_pwl(L, 1);
    const horo_number *from = horo_check_number(L, 2), *to = horo_check_number(L, 3);
    const horo_number *period = lua_isnil(L, 4) ? NULL : horo_check_number(L, 4);
    horo_pwl_buffer window = {.arena = horo_push_arena(L)};
    const horo_status status = horo_pwl_window(&f, from, to, &window);
    horo_pwl_tidy(&window);
    window.count -= period && window.count > 1;
    return return_points(L, status, &window, period);
}

/* link(window, g) -> window */
static int pwl_link(lua_State *L)
{
    const horo_pwl f = horo_check_pwl(L, 1), g = horo_check_pwl(L, 2);
    horo_pwl_buffer scratch = {.arena = horo_push_arena(L)}, linked = scratch;
    return return_points(L, horo_pwl_link(f, &g, &scratch, &linked), &linked, NULL);
}

/* minimum(window, window with the same ends) -> window */
static int pwl_minimum(lua_State *L)
{
    const horo_pwl f = horo_check_pwl(L, 1), g = horo_check_pwl(L, 2);
    horo_pwl_buffer gains = {.arena = horo_push_arena(L)}, least = gains;
    horo_check_status(L, horo_pwl_minimum(f, g, &gains, &least));
    return horo_push_pwl_copy(L, gains.count > 0 ? horo_pwl_of(&least) : f);
}

static const luaL_Reg functions[] = {
    {"new", pwl_new},
    {"period", pwl_period},
    {"point", pwl_point},
    {"at", pwl_at},
    {"departure", pwl_departure},
    {"slope", pwl_slope},
    {"extreme", pwl_extreme},
    {"overtaking", pwl_overtaking},
    {"has_jump", pwl_has_jump},
    {"close", pwl_close},
    {"window", pwl_window},
    {"link", pwl_link},
    {"minimum", pwl_minimum},
    {NULL, NULL},
};

int HORO_NUMBER_NAME(horo_open_pwl)(lua_State *L)
{
    luaL_newlib(L, functions);
    return 1;
}
