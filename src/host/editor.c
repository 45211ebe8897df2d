/* Line editing, completion and history, on libedit. */
#include "host/host.h"

#include <histedit.h>
#include <locale.h>
#include <stdio.h>

enum {
    HISTORY_LINES = 2000,
    COMPLETER = 3 /* its place among the arguments of editor:read */
};

static const char editor_type[] = "horo.editor";

typedef struct {
    EditLine *line;
    History *history;
    const char *prompt;
    lua_State *reader; /* while it is in editor:read */
} editor;

static const editor *editor_of(EditLine *line)
{
    void *client = NULL;
    el_get(line, EL_CLIENTDATA, &client);
    return client;
}

static char *current_prompt(EditLine *line)
{
    return (char *)editor_of(line)->prompt;
}

/* Takes the completer and the EditLine, and returns what libedit must do next. */
static int run_completer(lua_State *L)
{
    EditLine *line = lua_touserdata(L, 2);
    const LineInfo *typed = el_line(line);
    lua_settop(L, 1);
    lua_pushlstring(L, typed->buffer, (size_t)(typed->cursor - typed->buffer));
    lua_call(L, 1, 2);
    const char *addition = lua_tostring(L, 1);
    const char *listing = lua_tostring(L, 2);
    if (listing)
        printf("\n%s\n", listing);
    const bool added = addition && el_insertstr(line, addition) == 0;
    lua_pushinteger(L, listing ? CC_REDISPLAY : added ? CC_REFRESH : CC_ERROR);
    return 1;
}

/* The call is protected, since an error must not jump over libedit. */
static unsigned char complete(EditLine *line, wint_t key)
{
    (void)key;
    lua_State *L = editor_of(line)->reader;
    lua_pushcfunction(L, run_completer);
    lua_pushvalue(L, COMPLETER);
    lua_pushlightuserdata(L, line);
    const lua_Integer action = lua_pcall(L, 2, 1, 0) == LUA_OK ? lua_tointeger(L, -1) : CC_ERROR;
    lua_pop(L, 1);
    return (unsigned char)action;
}

/* editor:read(prompt, completer) -> the line; false after Ctrl-C; or nil at the end of input
 * At a Tab, completer(text before the cursor) returns text to insert, and perhaps lines to show.
 */
static int editor_read(lua_State *L)
{
    editor *self = luaL_checkudata(L, 1, editor_type);
    self->prompt = luaL_checkstring(L, 2);
    luaL_checktype(L, COMPLETER, LUA_TFUNCTION);
    self->reader = L;
    horo_take_interrupt();
    int length = 0;
    /* libedit would show the prompt first, and the terminal would mangle keys pressed in between.
     */
    el_set(self->line, EL_PREP_TERM, 1);
    const char *text = el_gets(self->line, &length);
    if (horo_interrupted()) {
        horo_set_interrupted(false);
        horo_take_interrupt();
        lua_pushboolean(L, false);
    } else if (text && length > 0) {
        const size_t size = strlen(text);
        lua_pushlstring(L, text, size - (size > 0 && text[size - 1] == '\n'));
    } else {
        lua_pushnil(L);
    }
    return 1;
}

/* editor:remember(text): lets the arrow keys and Ctrl-R find it */
static int editor_remember(lua_State *L)
{
    const editor *self = luaL_checkudata(L, 1, editor_type);
    HistEvent event;
    history(self->history, &event, H_ENTER, luaL_checkstring(L, 2));
    return 0;
}

static int editor_collect(lua_State *L)
{
    editor *self = luaL_checkudata(L, 1, editor_type);
    if (self->line)
        el_end(self->line);
    if (self->history)
        history_end(self->history);
    *self = (editor){0};
    return 0;
}

static const luaL_Reg methods[] = {
    {"read", editor_read},
    {"remember", editor_remember},
    {"__gc", editor_collect},
    {NULL, NULL},
};

static void configure(editor *self)
{
    HistEvent event;
    history(self->history, &event, H_SETSIZE, HISTORY_LINES);
    history(self->history, &event, H_SETUNIQUE, 1);
    el_set(self->line, EL_CLIENTDATA, self);
    el_set(self->line, EL_PROMPT, current_prompt);
    el_set(self->line, EL_EDITOR, "emacs");
    el_set(self->line, EL_SIGNAL, 1);
    el_set(self->line, EL_HIST, history, self->history);
    /* The narrow form of this call leaks its copies of the names. */
    el_wset(self->line, EL_ADDFN, L"horo-complete", L"Complete a name", complete);
    el_set(self->line, EL_BIND, "^I", "horo-complete", NULL);
    el_set(self->line, EL_BIND, "^R", "em-inc-search-prev", NULL);
    el_set(self->line, EL_BIND, "^W", "ed-delete-prev-word", NULL);
    el_set(self->line, EL_BIND, "\033[3~", "ed-delete-next-char", NULL);
    el_source(self->line, NULL);
}

int horo_open_editor(lua_State *L)
{
    if (luaL_newmetatable(L, editor_type)) {
        luaL_setfuncs(L, methods, 0);
        lua_pushvalue(L, -1);
        lua_setfield(L, -2, "__index");
    }
    /* libedit drops what the locale cannot decode, and names are UTF-8. */
    const char *locale = setlocale(LC_CTYPE, "");
    if (!locale || strcmp(locale, "C") == 0)
        setlocale(LC_CTYPE, "C.UTF-8");
    editor *self = horo_push_object(L, sizeof *self, editor_type);
    self->line = el_init("horo", stdin, stdout, stderr);
    self->history = history_init();
    if (!self->line || !self->history)
        horo_check_status(L, HORO_NO_MEMORY);
    configure(self);
    return 1;
}
