/* What every kernel is given: threads, the SIMD path, Ctrl-C, and a way to speak to the user. */
#ifndef HORO_CORE_RUN_H
#define HORO_CORE_RUN_H

#include "core/simd.h"
#include "core/status.h"

#include <stdbool.h>
#include <stddef.h>

#define HORO_PRINTF(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

enum {
    HORO_MESSAGE_SIZE = 1024
};

typedef struct horo_split horo_split;

typedef struct horo_run horo_run;
struct horo_run {
    int threads;
    horo_simd simd;
    /* Either may be NULL. Both are called on the kernel's calling thread only. */
    void (*on_progress)(horo_run *run, const char *task, double fraction);
    void (*on_notice)(horo_run *run, const char *text);
    char message[HORO_MESSAGE_SIZE];
    const horo_split *split; /* NULL unless the kernel is split over processes; see core/split.h */
};

/* Sets the run's message. Not for worker threads. */
void horo_set_message(horo_run *run, const char *format, ...) HORO_PRINTF(2);

/* Records why a kernel gives up, and evaluates to HORO_FAILED. */
#define horo_fail(run, ...) (horo_set_message(run, __VA_ARGS__), HORO_FAILED)

/* Tells the user something that does not stop the kernel. Not for worker threads. */
void horo_notify(horo_run *run, const char *format, ...) HORO_PRINTF(2);

/* Reports that `fraction` of `task` is done (negative if unknown). Returns HORO_INTERRUPTED after
 * Ctrl-C, otherwise HORO_OK. Not for worker threads, which call horo_interrupted.
 */
horo_status horo_progress(horo_run *run, const char *task, double fraction);

/* horo_progress for step `step` of a tight serial loop of `steps`: nearly always free. */
static inline horo_status horo_step(horo_run *run, const char *task, size_t step, size_t steps)
{
    if ((step & 0xFFFF) != 0xFFFF)
        return HORO_OK;
    return horo_progress(run, task, steps > 0 ? (double)step / (double)steps : -1);
}

/* The process-wide Ctrl-C flag. Safe on any thread and in a signal handler. */
void horo_set_interrupted(bool interrupted);
bool horo_interrupted(void);

/* Wall-clock seconds from an arbitrary start; never goes back. */
double horo_clock(void);

#endif
