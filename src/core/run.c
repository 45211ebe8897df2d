#include "core/run.h"

#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <time.h>

static atomic_bool interrupt_flag;

void horo_set_interrupted(bool interrupted)
{
    atomic_store(&interrupt_flag, interrupted);
}

bool horo_interrupted(void)
{
    return atomic_load_explicit(&interrupt_flag, memory_order_relaxed);
}

void horo_set_message(horo_run *run, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(run->message, sizeof run->message, format, arguments);
    va_end(arguments);
}

void horo_notify(horo_run *run, const char *format, ...)
{
    char text[HORO_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (run->on_notice)
        run->on_notice(run, text);
}

horo_status horo_progress(horo_run *run, const char *task, double fraction)
{
    if (horo_interrupted())
        return HORO_INTERRUPTED;
    if (run->on_progress)
        run->on_progress(run, task, fraction);
    return HORO_OK;
}

double horo_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
