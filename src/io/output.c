#include "io/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static horo_status fail(const horo_output *output, int error)
{
    return horo_fail(output->run, "cannot write %s: %s", output->path,
                     error == ENOENT ? "its folder does not exist; horo.make_directory makes one"
                                     : strerror(error));
}

static mode_t default_mode(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* The temporary file sits beside what a symbolic link points to, so the link survives. */
static horo_status name_files(horo_output *output, horo_buffer *temporary)
{
    char *resolved = realpath(output->path, NULL);
    output->destination.arena = temporary->arena = &output->arena;
    horo_buffer_add(&output->destination, horo_span_of(resolved ? resolved : output->path));
    free(resolved);
    const horo_span destination = horo_buffer_span(&output->destination);
    const char *slash = strrchr(destination.bytes, '/');
    horo_buffer_add(
        temporary,
        horo_span_slice(destination, 0, slash ? (size_t)(slash + 1 - destination.bytes) : 0));
    horo_buffer_add(temporary, horo_span_of(".horo-XXXXXX"));
    return output->arena.failed ? HORO_NO_MEMORY : HORO_OK;
}

static horo_status open_descriptor(horo_output *output)
{
    struct stat status;
    const bool exists = stat(output->path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode)) {
        output->descriptor = open(output->path, O_WRONLY | O_CLOEXEC);
        return output->descriptor < 0 ? fail(output, errno) : HORO_OK;
    }
    if (exists && access(output->path, W_OK) != 0)
        return fail(output, errno);
    horo_buffer temporary = {0};
    HORO_TRY(name_files(output, &temporary));
    output->descriptor = mkstemp(temporary.bytes);
    if (output->descriptor < 0)
        return fail(output, errno);
    output->temporary = temporary;
    fchmod(output->descriptor, exists ? status.st_mode & 0777 : default_mode());
    return HORO_OK;
}

horo_status horo_output_open(horo_output *output, const char *path, horo_run *run)
{
    output->run = run;
    output->path = path;
    HORO_TRY(open_descriptor(output));
    output->file =
        gzdopen(output->descriptor, horo_span_ends(horo_span_of(path), ".gz") ? "wb" : "wbT");
    if (output->file)
        return HORO_OK;
    close(output->descriptor);
    return HORO_NO_MEMORY;
}

static void note_error(horo_output *output, bool failed)
{
    if (failed && output->error == 0)
        output->error = errno != 0 ? errno : EIO;
}

void horo_output_span(horo_output *output, horo_span text)
{
    if (output->error == 0 && text.length > 0)
        note_error(output, gzfwrite(text.bytes, 1, text.length, output->file) != text.length);
}

void horo_output_text(horo_output *output, const char *text)
{
    horo_output_span(output, horo_span_of(text));
}

void horo_output_format(horo_output *output, const char *format, ...)
{
    char text[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    horo_output_text(output, text);
}

void horo_output_refuse(horo_output *output, const char *cause, horo_span text)
{
    if (output->error != 0)
        return;
    horo_set_message(output->run, "cannot write %s: %s '%.*s'; a .gml or .json file can",
                     output->path, cause, HORO_SHOW(text));
    output->error = -1;
}

horo_status horo_output_commit(horo_output *output)
{
    if (output->error < 0)
        return HORO_FAILED;
    const bool is_temporary = output->temporary.length > 0;
    note_error(output, gzflush(output->file, Z_FINISH) != Z_OK);
    /* Without this, a crash after the rename could leave an empty file under the old name. */
    note_error(output, is_temporary && fsync(output->descriptor) != 0);
    note_error(output, gzclose(output->file) != Z_OK);
    output->file = NULL;
    if (is_temporary && output->error == 0)
        note_error(output, rename(output->temporary.bytes, output->destination.bytes) != 0);
    if (output->error != 0)
        return fail(output, output->error);
    output->temporary.length = 0;
    return HORO_OK;
}

void horo_output_discard(horo_output *output)
{
    if (output->file)
        gzclose(output->file);
    if (output->temporary.length > 0)
        unlink(output->temporary.bytes);
    horo_arena_release(&output->arena);
    *output = (horo_output){0};
}

horo_status horo_write_file(const char *path, horo_span bytes, horo_run *run)
{
    horo_output output HORO_SCOPED_OUTPUT = {0};
    HORO_TRY(horo_output_open(&output, path, run));
    horo_output_span(&output, bytes);
    return horo_output_commit(&output);
}
