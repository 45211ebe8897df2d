/* Line editing and history, on libedit. */
#include "host/host.h"

#include <histedit.h>
#include <locale.h>
#include <stdio.h>

enum {
    HISTORY_LINES = 2000
};

static const char editor_type[] = "horo.editor";

typedef struct {
    EditLine *line;
    History *history;
    const char *prompt;
} editor;

static char *current_prompt(EditLine *line)
{
    void *client = NULL;
    el_get(line, EL_CLIENTDATA, &client);
    return (char *)((const editor *)client)->prompt;
}

/* editor:read(prompt) -> the line; false after Ctrl-C; or nil at the end of input */
static int editor_read(lua_State *L)
{
    editor *self = luaL_checkudata(L, 1, editor_type);
    self->prompt = luaL_checkstring(L, 2);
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
