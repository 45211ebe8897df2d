#include "experiment/pool.h"

#include "core/limits.h"
#include "core/parallel.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* The parent's handlers, ours for Ctrl-C and MPI's for crashes, would act for the wrong process. */
static void become_worker(pid_t parent)
{
    static const int handled[] = {SIGINT, SIGSEGV, SIGBUS, SIGFPE, SIGABRT};
    for (size_t i = 0; i < sizeof handled / sizeof *handled; i++)
        signal(handled[i], SIG_DFL);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent)
        _exit(EXIT_FAILURE);
}

static horo_status fail_to_start(horo_run *run, int error)
{
    return horo_fail(run, "cannot start a worker: %s; try fewer workers", strerror(error));
}

horo_status horo_pool_start(horo_pool *pool, size_t slot, horo_run *run)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return fail_to_start(run, errno);
    horo_release_threads();
    fflush(NULL); /* or both processes would write what is buffered */
    pool->owner = getpid();
    const pid_t process = fork();
    const int error = errno;
    if (process == 0)
        become_worker(pool->owner);
    const int kept = ends[process == 0];
    close(ends[process != 0]);
    if (process < 0) {
        close(kept);
        return fail_to_start(run, error);
    }
    pool->workers[slot] = (horo_worker){process, kept};
    return HORO_OK;
}

size_t horo_pool_wait(horo_pool *pool, double seconds)
{
    struct pollfd ready[HORO_MAX_THREADS];
    for (size_t slot = 0; slot < pool->size; slot++) {
        const horo_worker *worker = &pool->workers[slot];
        ready[slot] = (struct pollfd){worker->process != 0 ? worker->socket : -1, POLLIN, 0};
    }
    const time_t whole = (time_t)seconds;
    const struct timespec limit = {whole, (long)(1e9 * (seconds - (double)whole))};
    ppoll(ready, pool->size, &limit, NULL);
    for (size_t turn = 1; turn <= pool->size; turn++) {
        const size_t slot = (pool->last_heard + turn) % pool->size;
        if (ready[slot].revents != 0)
            return pool->last_heard = slot;
    }
    return pool->size;
}

void horo_pool_stop(horo_pool *pool)
{
    for (size_t slot = 0; slot < pool->size && pool->owner == getpid(); slot++)
        if (pool->workers[slot].process != 0)
            horo_worker_stop(&pool->workers[slot]);
}

int horo_worker_stop(horo_worker *worker)
{
    int status = 0;
    kill(worker->process, SIGKILL);
    while (waitpid(worker->process, &status, 0) < 0 && errno == EINTR)
        continue;
    close(worker->socket);
    worker->process = 0;
    return status;
}

static bool can_go_on(ssize_t count)
{
    return !horo_interrupted() && (count > 0 || (count < 0 && errno == EINTR));
}

static bool send_all(int socket, const char *bytes, size_t length)
{
    for (size_t done = 0; done < length;) {
        const ssize_t count = send(socket, bytes + done, length - done, MSG_NOSIGNAL);
        if (!can_go_on(count))
            return false;
        done += count > 0 ? (size_t)count : 0;
    }
    return true;
}

static bool receive_all(int socket, char *bytes, size_t length)
{
    for (size_t done = 0; done < length;) {
        const ssize_t count = recv(socket, bytes + done, length - done, 0);
        if (!can_go_on(count))
            return false;
        done += count > 0 ? (size_t)count : 0;
    }
    return true;
}

bool horo_worker_send(const horo_worker *worker, horo_span message)
{
    return send_all(worker->socket, (const char *)&message.length, sizeof message.length) &&
           send_all(worker->socket, message.bytes, message.length);
}

bool horo_worker_receive(const horo_worker *worker, horo_buffer *message)
{
    size_t length = 0;
    if (!receive_all(worker->socket, (char *)&length, sizeof length))
        return false;
    message->bytes = horo_grow(message->arena, message->bytes, length + 1, 1);
    message->length = length;
    return message->bytes && receive_all(worker->socket, message->bytes, length);
}
