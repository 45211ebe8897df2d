/* Worker processes, each a copy of this one that answers requests over a socket.
 *
 * A copy sees all that its parent had built, at no cost until either changes it, and it can crash
 * alone. It dies with its parent, however that ends.
 */
#ifndef HORO_EXPERIMENT_POOL_H
#define HORO_EXPERIMENT_POOL_H

#include "core/run.h"
#include "core/span.h"

#include <sys/types.h>

typedef struct {
    pid_t process; /* 0 unless it is running */
    int socket;
} horo_worker;

/* Start from zeroes, with room for `size` workers. */
typedef struct {
    pid_t owner;
    size_t size, last_heard;
    horo_worker workers[];
} horo_pool;

/* Starts a worker in an empty slot. This returns in both processes: in the new one, the slot's
 * process is 0 and its socket leads to the parent. O(pages in use).
 */
horo_status horo_pool_start(horo_pool *pool, size_t slot, horo_run *run);

/* Waits up to `seconds` for a worker to speak or end. Returns its slot, or the pool's size if none
 * did. Workers take turns. O(size).
 */
size_t horo_pool_wait(horo_pool *pool, double seconds);

/* Kills every worker, and waits for it. In a worker's copy of the pool, it does nothing. */
void horo_pool_stop(horo_pool *pool);

/* Kills one worker unless it has ended, empties its slot, and returns the status of waitpid. */
int horo_worker_stop(horo_worker *worker);

/* These pass one whole message. They return false if the other side has gone, or after Ctrl-C;
 * receiving also does so if the buffer's arena fails. O(length).
 */
bool horo_worker_send(const horo_worker *worker, horo_span message);
bool horo_worker_receive(const horo_worker *worker, horo_buffer *message);

#endif
