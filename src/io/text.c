#include "io/text.h"

#include "core/limits.h"
#include "core/utf8.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

enum {
    CHUNK_BYTES = 1 << 20,
    SMALL_BYTES = 1 << 13,
    PIECE_BYTES = 1 << 16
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
    {BYTES("\xD0\xCF\x11\xE0"), "an old Excel workbook; save it as CSV"},
    {BYTES("BZh91AY"), "compressed with bzip2; unpack it, or use gzip"},
    {BYTES("\xFD"
           "7zXZ"),
     "compressed with xz; unpack it, or use gzip"},
    {BYTES("\x28\xB5\x2F\xFD"), "compressed with zstd; unpack it, or use gzip"},
    {{NULL, 0}, NULL},
};

typedef struct {
    char text[HORO_MESSAGE_SIZE];
} message;

__attribute__((format(printf, 3, 0))) static message located(const horo_text *text, int64_t line,
                                                             const char *format, va_list arguments)
{
    message result;
    const int length = line == 0 ? snprintf(result.text, HORO_MESSAGE_SIZE / 2, "%s: ", text->path)
                                 : snprintf(result.text, HORO_MESSAGE_SIZE / 2, "%s:%" PRId64 ": ",
                                            text->path, line);
    const size_t used = length < HORO_MESSAGE_SIZE / 2 ? (size_t)length : strlen(result.text);
    vsnprintf(result.text + used, sizeof result.text - used, format, arguments);
    return result;
}

void horo_text_message(const horo_text *text, int64_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const message result = located(text, line, format, arguments);
    va_end(arguments);
    horo_set_message(text->run, "%s", result.text);
}

void horo_text_notify_at(const horo_text *text, int64_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const message result = located(text, line, format, arguments);
    va_end(arguments);
    horo_notify(text->run, "%s", result.text);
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

static horo_status read_chunk(horo_text *text)
{
    size_t count = 0;
    HORO_TRY(horo_source_read(&text->source, text->chunk + text->chunk_length,
                              horo_array_bytes(text->chunk) - text->chunk_length, &count));
    text->chunk_length += count;
    return HORO_OK;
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
        if (error == EILSEQ || (error != 0 && text->source.exhausted))
            return horo_fail(text->run, "%s: the UTF-16 or UTF-32 text is damaged at byte %" PRId64,
                             text->path, text->source.bytes - (int64_t)left + 1);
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

horo_status horo_text_open(horo_text *text, const char *path, horo_run *run)
{
    text->run = run;
    text->decoded.arena = text->recoded.arena = &text->arena;
    HORO_TRY(horo_source_open(&text->source, path, &text->arena, run));
    text->path = text->source.path;
    const bool is_small =
        text->source.size > 0 && text->source.size < SMALL_BYTES && !text->source.is_packed;
    text->chunk = horo_take(&text->arena, is_small ? SMALL_BYTES : CHUNK_BYTES, 1);
    if (!text->chunk)
        return HORO_NO_MEMORY;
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
    horo_source_close(&text->source);
    if (text->is_wide)
        iconv_close(text->wide_decoder);
    if (text->has_legacy_decoder)
        iconv_close(text->legacy_decoder);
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

static horo_status read_on(horo_text *text)
{
    const horo_span unread = horo_text_peek(text);
    if (text->start > 0)
        memmove(text->decoded.bytes, unread.bytes, unread.length);
    text->decoded.length = unread.length;
    text->start = 0;
    HORO_TRY(read_chunk(text));
    return decode_chunk(text);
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
        if (*end + 1 < unread.length || text->source.exhausted)
            return HORO_OK;
        HORO_TRY(read_on(text));
    }
}

horo_status horo_text_set_encoding(horo_text *text, horo_span name)
{
    if (text->has_legacy_decoder || horo_span_starts(name, "utf"))
        return HORO_OK;
    /* Files that claim these are mostly in Windows-1252, which agrees with them on every letter. */
    if (horo_span_is(name, "iso-8859-1") || horo_span_is(name, "latin1") ||
        horo_span_ends(name, "ascii"))
        name = horo_span_of("Windows-1252");
    snprintf(text->legacy_name, sizeof text->legacy_name, "%.*s", HORO_SHOW(name));
    HORO_TRY(open_decoder(text, text->legacy_name, &text->legacy_decoder));
    text->has_legacy_decoder = true;
    return HORO_OK;
}

/* A line that is not UTF-8 is taken for Windows-1252, as Excel and Notepad write in the West. */
static horo_status recode_legacy(horo_text *text, horo_span *line)
{
    if (memchr(line->bytes, '\0', line->length))
        return horo_text_fail(text, "the line holds a NUL byte, so this is not a text file");
    const bool is_guess = !text->has_legacy_decoder;
    HORO_TRY(horo_text_set_encoding(text, horo_span_of("Windows-1252")));
    size_t left = line->length;
    text->recoded.length = 0;
    const int error = convert(text->legacy_decoder, (char *)line->bytes, &left, &text->recoded);
    *line = horo_buffer_span(&text->recoded);
    if (error != 0 || !horo_is_text(*line))
        return horo_text_fail(text, "the line is neither UTF-8 nor %s; save the file as UTF-8",
                              text->legacy_name);
    if (is_guess)
        horo_text_notify(text, "not UTF-8, so read as Windows-1252; if names look wrong, "
                               "save the file as UTF-8");
    return text->arena.failed ? HORO_NO_MEMORY : HORO_OK;
}

/* Sets `line` to the first `length` unread bytes, and moves past `taken` of them. */
static horo_status take(horo_text *text, size_t length, size_t taken, horo_span *line)
{
    const horo_span unread = horo_span_slice(horo_text_peek(text), 0, length);
    /* Files joined with cat have marks in the middle. */
    text->had_mark = !text->is_inside_line && has_mark(unread, utf8_mark);
    text->line_number += !text->is_inside_line;
    text->start += taken;
    *line = horo_span_slice(unread, text->had_mark ? utf8_mark.length : 0, length);
    return horo_is_text(*line) ? HORO_OK : recode_legacy(text, line);
}

horo_status horo_text_line(horo_text *text, horo_span *line)
{
    size_t end = 0;
    HORO_TRY(buffer_line(text, &end));
    const horo_span unread = horo_text_peek(text);
    *line = (horo_span){NULL, 0};
    return unread.length == 0 ? HORO_OK : take(text, end, skip_line_end(unread, end), line);
}

horo_status horo_text_read_all(horo_text *text, horo_buffer *buffer)
{
    for (horo_span line; !buffer->arena->failed; horo_buffer_add(buffer, horo_span_of("\n"))) {
        HORO_TRY(horo_text_line(text, &line));
        if (!line.bytes)
            return HORO_OK;
        horo_buffer_add(buffer, line);
    }
    return HORO_NO_MEMORY;
}

/* No encoding has a byte below '0' inside a character. Failing that, cuts where UTF-8 allows. */
static size_t piece_end(horo_span unread)
{
    size_t end = PIECE_BYTES;
    while (end > 0 && (unsigned char)unread.bytes[end] >= '0')
        end--;
    if (end > 0)
        return end;
    for (end = PIECE_BYTES; end > PIECE_BYTES - 3 && (unread.bytes[end] & 0xC0) == 0x80;)
        end--;
    return end;
}

horo_status horo_text_append(horo_text *text, horo_buffer *buffer)
{
    while (horo_text_peek(text).length < PIECE_BYTES + 2 && !text->source.exhausted)
        HORO_TRY(read_on(text));
    const horo_span unread = horo_text_peek(text);
    if (unread.length == 0)
        return HORO_OK;
    const size_t window = unread.length > PIECE_BYTES ? PIECE_BYTES + 1 : unread.length;
    size_t end = find_line_end(horo_span_slice(unread, 0, window), 0);
    const bool is_cut = end > PIECE_BYTES;
    end = is_cut ? piece_end(unread) : end;
    horo_span piece;
    HORO_TRY(take(text, end, is_cut ? end : skip_line_end(unread, end), &piece));
    text->is_inside_line = is_cut;
    horo_buffer_add(buffer, piece);
    horo_buffer_add(buffer, horo_span_of(is_cut ? "" : "\n"));
    return buffer->arena->failed ? HORO_NO_MEMORY : HORO_OK;
}
