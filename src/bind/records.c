/* Streaming the rows of a table, or the values of a JSON file, for a generic `for`. */
#include "bind/bind.h"
#include "io/json.h"
#include "io/table.h"

static const char stream_type[] = "horo.records";

typedef struct {
    horo_text text;
    horo_table table;
    horo_json json;
    bool started, in_array;
} stream;

static int close_stream(lua_State *L)
{
    stream *self = luaL_checkudata(L, 1, stream_type);
    horo_json_release(&self->json);
    horo_text_close(&self->text);
    return 0;
}

static stream *check_stream(lua_State *L)
{
    stream *self = luaL_checkudata(L, 1, stream_type);
    luaL_argcheck(L, self->text.run, 1, "the file is closed");
    return self;
}

/* Opens the path at index 1, which the stream keeps alive for its messages. */
static stream *push_stream(lua_State *L, const char *encoding)
{
    const char *path = luaL_checkstring(L, 1);
    stream *self = horo_push_object(L, sizeof *self, stream_type);
    lua_pushvalue(L, 1);
    lua_setiuservalue(L, -2, 1);
    horo_raise_unless_ok(L, horo_text_open(&self->text, path, horo_current_run(L)));
    if (encoding)
        horo_raise_unless_ok(L, horo_text_set_encoding(&self->text, horo_span_of(encoding)));
    self->json = horo_json_of(&self->text);
    return self;
}

/* Replaces the stream on top of the stack by the four values of a generic `for`. */
static int return_loop(lua_State *L, lua_CFunction next)
{
    lua_pushcfunction(L, next);
    lua_insert(L, -2);
    lua_pushnil(L);
    lua_pushvalue(L, -2);
    return 4;
}

static int end_loop(lua_State *L)
{
    horo_check_status(L, HORO_OK);
    return 0;
}

/* The depth is within HORO_MAX_NESTING. */
static void push_json(lua_State *L, json_t *value) // NOLINT(misc-no-recursion)
{
    luaL_checkstack(L, 3, NULL);
    if (json_is_object(value)) {
        lua_createtable(L, 0, (int)json_object_size(value));
        for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at)) {
            push_json(L, json_object_iter_value(at));
            lua_setfield(L, -2, json_object_iter_key(at));
        }
    } else if (json_is_array(value)) {
        lua_createtable(L, (int)json_array_size(value), 0);
        for (size_t i = 0; i < json_array_size(value); i++) {
            push_json(L, json_array_get(value, i));
            lua_rawseti(L, -2, (lua_Integer)i + 1);
        }
    } else if (json_is_string(value)) {
        lua_pushstring(L, json_string_value(value));
    } else if (json_is_integer(value)) {
        lua_pushinteger(L, json_integer_value(value));
    } else if (json_is_real(value)) {
        lua_pushnumber(L, json_real_value(value));
    } else if (json_is_boolean(value)) {
        lua_pushboolean(L, json_is_true(value));
    } else {
        lua_pushnil(L);
    }
}

/* Outermost arrays are entered, so that their elements come one by one. */
static horo_status find_value(stream *self, bool *found)
{
    for (;;) {
        char next = '\0';
        if (!self->in_array) {
            HORO_TRY(horo_json_peek(&self->json, &next));
            *found = next != '\0';
            if (next != '[')
                return HORO_OK;
        }
        HORO_TRY(horo_json_element(&self->json, !self->in_array, found));
        self->in_array = *found;
        if (*found)
            return HORO_OK;
    }
}

/* -> value, line. A null would end the loop, and is passed over. */
static int next_json(lua_State *L)
{
    stream *self = check_stream(L);
    do {
        bool found = false;
        horo_raise_unless_ok(L, find_value(self, &found));
        if (!found)
            return end_loop(L);
        horo_raise_unless_ok(L, horo_json_read(&self->json));
    } while (json_is_null(self->json.value));
    push_json(L, self->json.value);
    lua_pushinteger(L, self->json.line);
    return 2;
}

/* Pushes the set of columns that quotes mark as text, or nil if there is none. */
static void push_text_columns(lua_State *L, const horo_rows *rows)
{
    lua_pushnil(L);
    for (size_t column = 0; column < rows->count; column++) {
        if (!horo_rows_marks_text(rows, column))
            continue;
        if (lua_isnil(L, -1)) {
            lua_pop(L, 1);
            lua_newtable(L);
        }
        lua_pushboolean(L, true);
        lua_rawseti(L, -2, (lua_Integer)column + 1);
    }
}

/* -> fields without the empty ones at the end, line, columns marked as text?, separator */
static int next_row(lua_State *L)
{
    stream *self = check_stream(L);
    const horo_table *table = &self->table;
    if (self->started)
        horo_raise_unless_ok(L, horo_table_next(&self->table));
    if (table->rows.count == 0)
        return end_loop(L);
    self->started = true;
    lua_createtable(L, (int)table->rows.count, 0);
    for (size_t column = 0; column < table->rows.count; column++) {
        horo_push_span(L, table->rows.field[column]);
        lua_rawseti(L, -2, (lua_Integer)column + 1);
    }
    lua_pushinteger(L, table->rows.line);
    push_text_columns(L, &table->rows);
    lua_pushlstring(L, &table->rows.separator, 1);
    return 4;
}

/* json(path): each value of a file of JSON lines, or each element of an array */
static int records_json(lua_State *L)
{
    push_stream(L, NULL);
    return return_loop(L, next_json);
}

/* rows(path, separator?, has_header = true, encoding?): each row, from the header on */
static int records_rows(lua_State *L)
{
    const char separator = luaL_optstring(L, 2, "")[0];
    const bool has_header = lua_isnoneornil(L, 3) || lua_toboolean(L, 3);
    stream *self = push_stream(L, luaL_optstring(L, 4, NULL));
    horo_raise_unless_ok(L, horo_table_start(&self->table, &self->text, separator, has_header));
    return return_loop(L, next_row);
}

/* open(path) -> "json" or "rows", as the content has it, and then what that function returns */
static int records_open(lua_State *L)
{
    stream *self = push_stream(L, NULL);
    const bool is_json = horo_looks_like_json(horo_text_peek(&self->text));
    if (!is_json)
        horo_raise_unless_ok(L, horo_table_start(&self->table, &self->text, '\0', true));
    lua_pushstring(L, is_json ? "json" : "rows");
    lua_insert(L, -2);
    return 1 + return_loop(L, is_json ? next_json : next_row);
}

static const luaL_Reg metamethods[] = {
    {"__close", close_stream},
    {"__gc", close_stream},
    {NULL, NULL},
};

static const luaL_Reg functions[] = {
    {"json", records_json},
    {"rows", records_rows},
    {"open", records_open},
    {NULL, NULL},
};

int horo_open_records(lua_State *L)
{
    luaL_newlib(L, functions);
    horo_register_type(L, stream_type, metamethods);
    return 1;
}
