#include "io/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    STREAMS = 3, /* numbered as the child's descriptors are */
    POLL_MILLISECONDS = 100
};

typedef struct {
    int ours[STREAMS], theirs[STREAMS];
} channels;

static void close_end(int *descriptor)
{
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

static void close_channels(channels *ends)
{
    for (int stream = 0; stream < STREAMS; stream++) {
        close_end(&ends->ours[stream]);
        close_end(&ends->theirs[stream]);
    }
}

/* The input is a file in memory, which the child can also open as /dev/stdin, and which it may
 * leave unread. Returns 0 or an errno.
 */
static int open_input(horo_span input, int *descriptor)
{
    *descriptor = memfd_create("input", MFD_CLOEXEC);
    if (*descriptor < 0)
        return errno;
    for (size_t done = 0; done < input.length;) {
        const ssize_t count =
            pwrite(*descriptor, input.bytes + done, input.length - done, (off_t)done);
        if (count < 0 && errno != EINTR)
            return errno;
        done += count > 0 ? (size_t)count : 0;
    }
    return 0;
}

/* Returns 0 or an errno. */
static int open_channels(horo_span input, channels *ends)
{
    for (int stream = STDOUT_FILENO; stream < STREAMS; stream++) {
        int pair[2];
        if (pipe2(pair, O_CLOEXEC) != 0)
            return errno;
        ends->ours[stream] = pair[0];
        ends->theirs[stream] = pair[1];
    }
    return open_input(input, &ends->theirs[STDIN_FILENO]);
}

/* Returns 0 or an errno. */
static int spawn(const char *const *arguments, channels *ends, pid_t *child)
{
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (error != 0)
        return error;
    for (int stream = 0; stream < STREAMS && error == 0; stream++)
        error = posix_spawn_file_actions_adddup2(&actions, ends->theirs[stream], stream);
    if (error == 0)
        error =
            posix_spawnp(child, arguments[0], &actions, NULL, (char *const *)arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    for (int stream = 0; stream < STREAMS; stream++)
        close_end(&ends->theirs[stream]);
    return error;
}

static void receive_some(int *descriptor, horo_buffer *buffer)
{
    char piece[1 << 16];
    const ssize_t count = read(*descriptor, piece, sizeof piece);
    if (count > 0)
        horo_buffer_add(buffer, (horo_span){piece, (size_t)count});
    else if (count == 0 || errno != EINTR)
        close_end(descriptor);
}

static horo_status collect(int *ours, horo_process *result)
{
    while (ours[STDOUT_FILENO] >= 0 || ours[STDERR_FILENO] >= 0) {
        struct pollfd ready[STREAMS] = {{-1, 0, 0}, {ours[1], POLLIN, 0}, {ours[2], POLLIN, 0}};
        poll(ready, STREAMS, POLL_MILLISECONDS);
        if (horo_interrupted())
            return HORO_INTERRUPTED;
        if (ready[STDOUT_FILENO].revents)
            receive_some(&ours[STDOUT_FILENO], &result->output);
        if (ready[STDERR_FILENO].revents)
            receive_some(&ours[STDERR_FILENO], &result->errors);
        if (result->output.arena->failed || result->errors.arena->failed)
            return HORO_NO_MEMORY;
    }
    return HORO_OK;
}

static int wait_for(pid_t child)
{
    int status = 0;
    for (;;) {
        if (horo_interrupted())
            kill(child, SIGKILL);
        if (waitpid(child, &status, 0) >= 0 || errno != EINTR)
            return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    }
}

static horo_status attend(pid_t child, channels *ends, horo_process *result)
{
    const horo_status status = collect(ends->ours, result);
    close_channels(ends);
    result->exit_code = wait_for(child);
    return horo_interrupted() ? HORO_INTERRUPTED : status;
}

horo_status horo_run_process(const char *const *arguments, horo_span input, horo_run *run,
                             horo_process *result)
{
    channels ends __attribute__((cleanup(close_channels))) = {{-1, -1, -1}, {-1, -1, -1}};
    pid_t child = 0;
    int error = open_channels(input, &ends);
    if (error == 0)
        error = spawn(arguments, &ends, &child);
    result->found = error != ENOENT;
    if (error != 0)
        return result->found ? horo_fail(run, "cannot run %s: %s", arguments[0], strerror(error))
                             : HORO_OK;

    return attend(child, &ends, result);
}

horo_status horo_run_apart(int (*work)(void *context), void *context, horo_run *run,
                           horo_process *result)
{
    channels ends __attribute__((cleanup(close_channels))) = {{-1, -1, -1}, {-1, -1, -1}};
    const int error = open_channels(horo_span_of(""), &ends);
    const pid_t child = error == 0 ? fork() : -1;
    if (child < 0)
        return horo_fail(run, "cannot start a process: %s", strerror(error ? error : errno));
    for (int stream = 0; stream < STREAMS; stream++) {
        if (child == 0)
            dup2(ends.theirs[stream], stream);
        close_end(&ends.theirs[stream]);
    }
    if (child == 0) {
        close_channels(&ends);
        _exit(work(context));
    }
    result->found = true;
    return attend(child, &ends, result);
}
