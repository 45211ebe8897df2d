#include "io/source.h"

#include "core/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    INPUT_BYTES = 1 << 14,
    GZIP_WINDOW = 16 + MAX_WBITS
};

/* Reads until `room` is full or the file ends. */
static horo_status read_fully(horo_source *source, void *bytes, size_t room, size_t *count)
{
    for (*count = 0; *count < room;) {
        const ssize_t got = read(source->descriptor, (char *)bytes + *count, room - *count);
        if (horo_interrupted())
            return HORO_INTERRUPTED;
        if (got < 0 && errno != EINTR)
            return horo_fail(source->run, "cannot read %s: %s", source->path, strerror(errno));
        if (got == 0)
            break;
        *count += got > 0 ? (size_t)got : 0;
    }
    source->packed_bytes += (int64_t)*count;
    return HORO_OK;
}

static horo_status refill(horo_source *source)
{
    size_t count = 0;
    HORO_TRY(read_fully(source, source->input, INPUT_BYTES, &count));
    source->stream.next_in = source->input;
    source->stream.avail_in = (unsigned)count;
    return HORO_OK;
}

horo_status horo_source_open(horo_source *source, const char *path, horo_arena *arena,
                             horo_run *run)
{
    const bool is_input = strcmp(path, "-") == 0;
    source->run = run;
    source->path = is_input ? "standard input" : path;
    source->input = horo_take(arena, INPUT_BYTES, 1);
    if (!source->input)
        return HORO_NO_MEMORY;
    source->descriptor = is_input ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
    if (source->descriptor < 0)
        return horo_fail(run, "cannot open %s: %s%s", source->path, strerror(errno),
                         errno == ENOENT ? "; check the name and the working directory" : "");
    source->is_open = true;
    struct stat status;
    source->size = fstat(source->descriptor, &status) == 0 ? status.st_size : 0;
    HORO_TRY(refill(source));
    if (source->stream.avail_in < 2 || source->input[0] != 0x1F || source->input[1] != 0x8B)
        return HORO_OK;
    source->is_packed = inflateInit2(&source->stream, GZIP_WINDOW) == Z_OK;
    return source->is_packed ? HORO_OK : HORO_NO_MEMORY;
}

static horo_status copy(horo_source *source, char *bytes, size_t room, size_t *count)
{
    z_stream *stream = &source->stream;
    const size_t held = stream->avail_in < room ? stream->avail_in : room;
    memcpy(bytes, stream->next_in, held);
    stream->next_in += held;
    stream->avail_in -= (unsigned)held;
    HORO_TRY(read_fully(source, bytes + held, room - held, count));
    *count += held;
    return HORO_OK;
}

static horo_status fail_packed(const horo_source *source, const char *fault)
{
    return horo_fail(source->run, "%s: the gzip data is %s; get the file again", source->path,
                     fault);
}

/* A file may hold several members, and zeros may pad it after them. */
static horo_status unpack(horo_source *source, char *bytes, size_t room, size_t *count)
{
    z_stream *stream = &source->stream;
    stream->next_out = (unsigned char *)bytes;
    stream->avail_out = (unsigned)room;
    while (stream->avail_out > 0) {
        if (stream->avail_in == 0)
            HORO_TRY(refill(source));
        if (!source->is_inside_member && stream->avail_in == 0)
            break;
        if (!source->is_inside_member && *stream->next_in == 0) {
            stream->next_in++;
            stream->avail_in--;
            continue;
        }
        const int result = inflate(stream, Z_NO_FLUSH);
        if (result == Z_MEM_ERROR)
            return HORO_NO_MEMORY;
        if (result != Z_OK && result != Z_STREAM_END)
            return fail_packed(source, result == Z_BUF_ERROR ? "truncated" : "damaged");
        source->is_inside_member = result == Z_OK;
        if (result == Z_STREAM_END)
            inflateReset(stream);
    }
    *count = room - stream->avail_out;
    return HORO_OK;
}

horo_status horo_source_read(horo_source *source, char *bytes, size_t room, size_t *count)
{
    HORO_TRY((source->is_packed ? unpack : copy)(source, bytes, room, count));
    source->bytes += (int64_t)*count;
    source->exhausted = *count < room;
    if (source->bytes > HORO_MAX_FILE_BYTES)
        return horo_fail(source->run, "%s: the text exceeds the limit of %d GiB", source->path,
                         (int)(HORO_MAX_FILE_BYTES >> 30));
    if (source->bytes > HORO_MAX_LINE_BYTES &&
        source->bytes / source->packed_bytes > HORO_MAX_EXPANSION)
        return horo_fail(
            source->run,
            "%s: it unpacks to over %d times its size; if that is meant, unpack it first",
            source->path, HORO_MAX_EXPANSION);
    return horo_progress(source->run, "reading",
                         source->size > 0 ? (double)source->packed_bytes / (double)source->size
                                          : -1);
}

void horo_source_close(horo_source *source)
{
    if (source->is_packed)
        inflateEnd(&source->stream);
    if (source->is_open)
        close(source->descriptor);
    source->is_packed = source->is_open = false;
}
