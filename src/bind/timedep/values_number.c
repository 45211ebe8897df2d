/* Numbers and functions between Lua and one arithmetic. */
#include "bind/rational.h"
#include "bind/timedep/timedep.h"

#ifdef HORO_BUILD_EXACT

horo_number *horo_push_zero(lua_State *L)
{
    return horo_push_rational(L);
}

const horo_number *horo_check_number(lua_State *L, int index)
{
    lua_pushvalue(L, index);
    return horo_check_object(L, -1, HORO_RATIONAL_TYPE, "a rational");
}

int horo_push_time(lua_State *L, const horo_number *number)
{
    horo_set(horo_push_rational(L), number);
    return horo_return_rational(L);
}

#else

horo_number *horo_push_zero(lua_State *L)
{
    return horo_push_scratch(L, 1, sizeof(horo_number));
}

const horo_number *horo_check_number(lua_State *L, int index)
{
    const double value = luaL_checknumber(L, index);
    horo_number *number = horo_push_zero(L);
    *number = value;
    return number;
}

int horo_push_time(lua_State *L, const horo_number *number)
{
    if (fabs(*number) <= 0x1p53 && *number == floor(*number))
        lua_pushinteger(L, (lua_Integer)*number);
    else
        lua_pushnumber(L, *number);
    return 1;
}

#endif

horo_timed_search *horo_check_search(lua_State *L, int index)
{
    const horo_timed_network *network = horo_check_network(L, index);
    horo_arena *arena = NULL;
    horo_timed_search **search = horo_kept_search(L, index, &arena);
    if (!*search) {
        horo_arena_release(arena);
        *search = horo_timed_search_new(network, arena);
        horo_check_status(L, *search ? HORO_OK : HORO_NO_MEMORY);
        horo_report_memory(L, arena->bytes);
    }
    return *search;
}

horo_pwl horo_check_pwl(lua_State *L, int index)
{
    const horo_pwl_object *f = horo_check_any_pwl(L, index);
    if (f->exact != HORO_EXACT)
        horo_raise(L, "this needs a function that is %s", HORO_EXACT ? "exact" : "not exact");
    return (horo_pwl){f->buffer.count, f->buffer.points, f->period};
}

int horo_return_pwl(lua_State *L, horo_status status)
{
    horo_check_status(L, status);
    const horo_pwl_object *f = horo_check_any_pwl(L, -1);
    size_t bytes = f->arena.bytes;
    for (size_t i = 0; HORO_EXACT && i < f->buffer.count; i++)
        bytes += horo_number_bytes(&f->buffer.points[i].time) +
                 horo_number_bytes(&f->buffer.points[i].value);
    horo_report_memory(L, bytes);
    return 1;
}

int horo_push_pwl_copy(lua_State *L, horo_pwl f)
{
    horo_pwl_object *copy = horo_push_pwl(L);
    if (f.period) {
        copy->period = horo_take_numbers(&copy->arena, 1);
        if (!copy->period)
            return horo_return_pwl(L, HORO_NO_MEMORY);
        horo_set(copy->period, f.period);
    }
    return horo_return_pwl(L, horo_pwl_extend(&copy->buffer, f));
}

horo_status horo_read_points(lua_State *L, int index, horo_pwl_buffer *points)
{
    index = lua_absindex(L, index);
    const lua_Integer count = luaL_len(L, index);
    for (lua_Integer i = 1; i < count; i += 2) {
        lua_geti(L, index, i);
        const horo_number *time = horo_check_number(L, -1);
        lua_geti(L, index, i + 1);
        const horo_status status = horo_pwl_append(points, time, horo_check_number(L, -1));
        lua_pop(L, 4);
        HORO_TRY(status);
    }
    return HORO_OK;
}
