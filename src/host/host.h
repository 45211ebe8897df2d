/* The program `horo`: it finds its Lua modules, catches Ctrl-C and edits lines.
 * What the command line and the prompt mean is said in Lua, in lua/horo/host/.
 */
#ifndef HORO_HOST_HOST_H
#define HORO_HOST_HOST_H

#include "bind/bind.h"

/* Pushes the folder that holds lua/ and experiments/, or raises. */
const char *horo_push_home(lua_State *L, const char *program);

/* Pushes the path of the MPI plug-in, or nil if horo was built without it. */
void horo_push_mpi_plugin(lua_State *L, const char *program);

/* From now on, Ctrl-C stops the running kernel or Lua code of `L` with an error. */
void horo_catch_interrupts(lua_State *L);

/* Whether there has been a Ctrl-C since the last call. */
bool horo_take_interrupt(void);

/* open_editor() -> an object with :read(prompt, completer) and :remember(text) */
int horo_open_editor(lua_State *L);

#endif
