/* Running another program, such as gnuplot or curl. No shell is involved, so arguments stay text.
 */
#ifndef HORO_IO_PROCESS_H
#define HORO_IO_PROCESS_H

#include "core/run.h"
#include "core/span.h"

typedef struct {
    bool found;                 /* false if there is no such program on PATH */
    int exit_code;              /* 128 plus the signal's number if it was killed */
    horo_buffer output, errors; /* the caller gives these their arena */
} horo_process;

/* Runs `arguments`, which end in NULL, with `input` as its standard input, and waits for it.
 * Ctrl-C kills it.
 */
horo_status horo_run_process(const char *const *arguments, horo_span input, horo_run *run,
                             horo_process *result);

/* The same for `work`, which runs in a copy of this process and returns its exit code. It is for
 * libraries that may crash or keep state. It must start no threads.
 */
horo_status horo_run_apart(int (*work)(void *context), void *context, horo_run *run,
                           horo_process *result);

#endif
