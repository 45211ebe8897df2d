/* How every kernel reports its outcome. Kernels never print, exit or jump. */
#ifndef HORO_CORE_STATUS_H
#define HORO_CORE_STATUS_H

typedef enum {
    HORO_OK,
    HORO_NO_MEMORY,
    HORO_INTERRUPTED,
    HORO_FAILED /* the cause is in the run's message; see horo_fail */
} horo_status;

/* Passes a failure up. Scratch declared HORO_SCOPED is released on the way. */
#define HORO_TRY(call)                    \
    do {                                  \
        const horo_status tried = (call); \
        if (tried != HORO_OK)             \
            return tried;                 \
    } while (0)

#endif
