#include "io/text.h"

#include "core/limits.h"
#include "core/utf8.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    CHUNK_BYTES = 1 << 16
};

#define BYTES(literal)               \
    {                                \
        literal, sizeof(literal) - 1 \
    }

typedef struct {
    horo_span mark;
    const char *name;
} signature;

static const horo_span utf8_mark = BYTES("\xEF\xBB\xBF");

static const signature wide_encodings[] = {
    {BYTES("\xFF\xFE\0\0"), "UTF-32LE"},
    {BYTES("\0\0\xFE\xFF"), "UTF-32BE"},
    {BYTES("\xFF\xFE"), "UTF-16LE"},
    {BYTES("\xFE\xFF"), "UTF-16BE"},
    {{NULL, 0}, NULL},
};

static const signature archives[] = {
    {BYTES("PK\3\4"), "a zip archive or a spreadsheet; unpack it, or save it as CSV"},
    {BYTES("BZh91AY"), "compressed with bzip2; unpack it, or use gzip"},
    {BYTES("\xFD"
           "7zXZ"),
     "compressed with xz; unpack it, or use gzip"},
    {BYTES("\x28\xB5\x2F\xFD"), "compressed with zstd; unpack it, or use gzip"},
    {{NULL, 0}, NULL},
};

void horo_text_message(horo_text *text, int64_t line, const char *format, ...)
{
    char cause[HORO_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (line == 0) /* an empty file */
        horo_set_message(text->run, "%s: %s", text->path, cause);
    else
        horo_set_message(text->run, "%s:%" PRId64 ": %s", text->path, line, cause);
}

static bool has_mark(horo_span bytes, horo_span mark)
{
    return bytes.length >= mark.length && memcmp(bytes.bytes, mark.bytes, mark.length) == 0;
}

static const char *recognize(const signature *signatures, horo_span bytes)
{
    for (; signatures->name; signatures++)
        if (has_mark(bytes, signatures->mark))
            break;
    return signatures->name;
}

/* Without a mark, UTF-16 shows in the zero halves of its first two characters. */
static const char *wide_encoding(horo_span start)
{
    const char *marked = recognize(wide_encodings, start), *b = start.bytes;
    if (marked || start.length < 4)
        return marked;
    if (b[0] && !b[1] && b[2] && !b[3])
        return "UTF-16LE";
    return !b[0] && b[1] && !b[2] && b[3] ? "UTF-16BE" : NULL;
}

static horo_status check_size(horo_text *text)
{
    const int64_t packed = gzoffset(text->file);
    if (text->bytes_read > HORO_MAX_FILE_BYTES)
        return horo_fail(text->run, "%s: the text exceeds the limit of %" PRId64 " GiB", text->path,
                         HORO_MAX_FILE_BYTES >> 30);
    if (text->bytes_read > HORO_MAX_LINE_BYTES && packed > 0 &&
        text->bytes_read / packed > HORO_MAX_EXPANSION)
        return horo_fail(
            text->run,
            "%s: it unpacks to over %d times its size; if that is meant, unpack it first",
            text->path, HORO_MAX_EXPANSION);
    const double done = text->file_size > 0 ? (double)packed / (double)text->file_size : -1;
    return horo_progress(text->run, "reading", done);
}

static horo_status read_chunk(horo_text *text)
{
    const unsigned room = (unsigned)(CHUNK_BYTES - text->chunk_length);
    const int count = gzread(text->file, text->chunk + text->chunk_length, room);
    const int system_error = errno;
    int error = Z_OK;
    gzerror(text->file, &error);
    if (horo_interrupted())
        return HORO_INTERRUPTED;
    if (error == Z_ERRNO)
        return horo_fail(text->run, "cannot read %s: %s", text->path, strerror(system_error));
    if (error == Z_MEM_ERROR)
        return HORO_NO_MEMORY;
    if (error != Z_OK || count < 0)
        return horo_fail(text->run, "%s: the gzip data is %s; get the file again", text->path,
                         error == Z_BUF_ERROR ? "truncated" : "damaged");
    text->chunk_length += (size_t)count;
    text->bytes_read += count;
    text->exhausted = (unsigned)count < room;
    return check_size(text);
}

/* Appends what can be converted, and leaves `*left` bytes. Returns 0, or why it stopped. */
static int convert(iconv_t decoder, char *bytes, size_t *left, horo_buffer *output)
{
    for (;;) {
        char piece[4096], *end = piece;
        size_t room = sizeof piece;
        const int error = iconv(decoder, &bytes, left, &end, &room) == (size_t)-1 ? errno : 0;
        horo_buffer_add(output, (horo_span){piece, sizeof piece - room});
        if (error != E2BIG)
            return error;
    }
}

/* Moves the chunk to the decoded text, but for a character that the chunk's end cuts. */
static horo_status decode_chunk(horo_text *text)
{
    size_t left = 0;
    if (text->is_wide) {
        left = text->chunk_length;
        const int error = convert(text->wide_decoder, text->chunk, &left, &text->decoded);
        if (error == EILSEQ || (error != 0 && text->exhausted))
            return horo_fail(text->run, "%s: the UTF-16 or UTF-32 text is damaged at byte %" PRId64,
                             text->path, text->bytes_read - (int64_t)left + 1);
        memmove(text->chunk, text->chunk + text->chunk_length - left, left);
    } else {
        horo_buffer_add(&text->decoded, (horo_span){text->chunk, text->chunk_length});
    }
    text->chunk_length = left;
    return text->arena.failed ? HORO_NO_MEMORY : HORO_OK;
}

static horo_status open_decoder(horo_text *text, const char *encoding, iconv_t *decoder)
{
    *decoder = iconv_open("UTF-8", encoding);
    if ((intptr_t)*decoder == -1)
        return horo_fail(text->run, "%s: this system cannot decode %s; save the file as UTF-8",
                         text->path, encoding);
    return HORO_OK;
}

static horo_status open_file(horo_text *text, const char *path)
{
    const bool is_input = strcmp(path, "-") == 0;
    text->path = is_input ? "standard input" : path;
    const int descriptor = is_input ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return horo_fail(text->run, "cannot open %s: %s%s", text->path, strerror(errno),
                         errno == ENOENT ? "; check the name and the working directory" : "");
    struct stat status;
    text->file_size = fstat(descriptor, &status) == 0 ? status.st_size : 0;
    text->file = gzdopen(descriptor, "rb");
    if (text->file)
        return HORO_OK;
    close(descriptor);
    return HORO_NO_MEMORY;
}

horo_status horo_text_open(horo_text *text, const char *path, horo_run *run)
{
    text->run = run;
    text->decoded.arena = text->recoded.arena = &text->arena;
    text->chunk = horo_take(&text->arena, CHUNK_BYTES, 1);
    if (!text->chunk)
        return HORO_NO_MEMORY;
    HORO_TRY(open_file(text, path));
    HORO_TRY(read_chunk(text));

    const horo_span start = {text->chunk, text->chunk_length};
    const char *archive = recognize(archives, start), *encoding = wide_encoding(start);
    if (archive)
        return horo_fail(run, "%s is %s", text->path, archive);
    if (encoding) {
        HORO_TRY(open_decoder(text, encoding, &text->wide_decoder));
        text->is_wide = true;
    }
    HORO_TRY(decode_chunk(text));
    if (has_mark(horo_text_peek(text), utf8_mark))
        text->start = utf8_mark.length;
    return HORO_OK;
}

void horo_text_close(horo_text *text)
{
    if (text->file)
        gzclose(text->file);
    if (text->is_wide)
        iconv_close(text->wide_decoder);
    horo_arena_release(&text->arena);
    *text = (horo_text){0};
}

horo_span horo_text_peek(const horo_text *text)
{
    return horo_span_slice(horo_buffer_span(&text->decoded), text->start, text->decoded.length);
}

static size_t find_line_end(horo_span text, size_t at)
{
    while (at < text.length && text.bytes[at] != '\n' && text.bytes[at] != '\r')
        at++;
    return at;
}

/* Where the next line starts, given where this one ends. */
static size_t skip_line_end(horo_span text, size_t end)
{
    if (end == text.length)
        return end;
    const bool pair =
        text.bytes[end] == '\r' && end + 1 < text.length && text.bytes[end + 1] == '\n';
    return end + 1 + pair;
}

horo_span horo_cut_line(horo_span *rest)
{
    const horo_span line = horo_span_slice(*rest, 0, find_line_end(*rest, 0));
    *rest = horo_span_slice(*rest, skip_line_end(*rest, line.length), rest->length);
    return line;
}

/* Reads on until the unread text holds a whole line and the byte after it, which may be the second
 * half of its end. Sets `end` to the line's length.
 */
static horo_status buffer_line(horo_text *text, size_t *end)
{
    for (*end = 0;;) {
        const horo_span unread = horo_text_peek(text);
        *end = find_line_end(unread, *end);
        if (*end > (size_t)HORO_MAX_LINE_BYTES)
            return horo_text_fail_at(text, text->line_number + 1,
                                     "the line exceeds the limit of %" PRId64 " MiB",
                                     HORO_MAX_LINE_BYTES >> 20);
        if (*end + 1 < unread.length || text->exhausted)
            return HORO_OK;
        if (text->start > 0)
            memmove(text->decoded.bytes, unread.bytes, unread.length);
        text->decoded.length = unread.length;
        text->start = 0;
        HORO_TRY(read_chunk(text));
        HORO_TRY(decode_chunk(text));
    }
}

/* A line that is not UTF-8 is taken for Windows-1252, as Excel and Notepad write in the West. */
static horo_status recode_legacy(horo_text *text, horo_span *line)
{
    if (memchr(line->bytes, '\0', line->length))
        return horo_text_fail(text, "the line holds a NUL byte, so this is not a text file");
    iconv_t decoder = NULL;
    HORO_TRY(open_decoder(text, "WINDOWS-1252", &decoder));
    size_t left = line->length;
    text->recoded.length = 0;
    const int error = convert(decoder, (char *)line->bytes, &left, &text->recoded);
    iconv_close(decoder);
    if (error != 0)
        return horo_text_fail(text,
                              "the line is neither UTF-8 nor Windows-1252; save the file as UTF-8");
    if (!text->noticed_legacy)
        horo_notify(text->run,
                    "%s:%" PRId64 ": not UTF-8, so read as Windows-1252; if names look wrong, "
                    "save the file as UTF-8",
                    text->path, text->line_number);
    text->noticed_legacy = true;
    *line = horo_buffer_span(&text->recoded);
    return text->arena.failed ? HORO_NO_MEMORY : HORO_OK;
}

horo_status horo_text_line(horo_text *text, horo_span *line)
{
    size_t end = 0;
    HORO_TRY(buffer_line(text, &end));
    const horo_span unread = horo_text_peek(text);
    if (unread.length == 0) {
        *line = (horo_span){NULL, 0};
        return HORO_OK;
    }
    text->start += skip_line_end(unread, end);
    text->line_number++;
    /* Files joined with cat have marks in the middle. */
    *line = horo_span_slice(unread, has_mark(unread, utf8_mark) ? utf8_mark.length : 0, end);
    return horo_is_text(*line) ? HORO_OK : recode_legacy(text, line);
}
