/* Ctrl-C sets the flag that kernels poll, and a hook for when Lua code is running instead.
 * Whichever notices first clears the flag and raises, so one Ctrl-C is one error.
 */
#include "host/host.h"

#include <signal.h>
#include <stdatomic.h>
#include <time.h>

enum {
    PATIENCE_SECONDS = 2
};

static lua_State *main_state;
static _Atomic(time_t) pending_since;
static atomic_bool happened;

static void stop_lua(lua_State *L, lua_Debug *record)
{
    (void)record;
    lua_sethook(L, NULL, 0, 0);
    if (horo_interrupted())
        horo_check_status(L, HORO_INTERRUPTED);
}

/* Code that neither reaches, such as a loop in a coroutine, or that catches the error with pcall
 * and goes on, yields to a later Ctrl-C.
 */
static void on_interrupt(int number)
{
    if (!atomic_exchange(&happened, true)) {
        pending_since = time(NULL);
    } else if (time(NULL) - pending_since >= PATIENCE_SECONDS) {
        signal(number, SIG_DFL);
        raise(number);
    }
    horo_set_interrupted(true);
    lua_sethook(main_state, stop_lua, LUA_MASKCOUNT, 1);
}

/* Without SA_RESTART, so that a read from a terminal or a pipe gives up too. */
void horo_catch_interrupts(lua_State *L)
{
    main_state = L;
    struct sigaction action = {.sa_handler = on_interrupt};
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
}

bool horo_take_interrupt(void)
{
    return atomic_exchange(&happened, false);
}
