#include "io/lookalikes.h"

#include "core/utf8.h"

enum {
    NO_BREAK_SPACE = 0xA0,
    FIRST_ACCENTED = 0xC0,
    FULL_WIDTH_SHIFT = 0xFEE0
};

/* The plain letter of each of U+00C0 to U+017F, or '*' if it has none. */
static const char plain_letters[] =
    "aaaaaa*ceeeeiiii*nooooo**uuuuy**aaaaaa*ceeeeiiii*nooooo**uuuuy*y"
    "aaaaaaccccccccdd**eeeeeeeeeegggggggghh**iiiiiiiii***jjkk*llllll*"
    "***nnnnnn***oooooo**rrrrrrsssssssstttt**uuuuuuuuuuuuwwyyyzzzzzz*";

static bool is_unseen(int32_t code)
{
    return (code >= 0x300 && code <= 0x36F) || (code >= 0x200B && code <= 0x200D) || code == 0xFEFF;
}

/* The next character in its plainest form, or 0 at the end. */
static int32_t next_plain(horo_span name, size_t *at)
{
    int32_t code = 0;
    do {
        if (*at == name.length)
            return 0;
        code = horo_utf8_next(name, at);
    } while (is_unseen(code) || (code == '.' && *at == name.length && *at > 1));
    if (code > FULL_WIDTH_SHIFT + ' ' && code <= FULL_WIDTH_SHIFT + '~')
        code -= FULL_WIDTH_SHIFT;
    const size_t accented = (size_t)(code - FIRST_ACCENTED);
    if (accented < sizeof plain_letters - 1 && plain_letters[accented] != '*')
        return plain_letters[accented];
    return code == NO_BREAK_SPACE ? ' ' : code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;
}

bool horo_look_alike(horo_span a, horo_span b)
{
    for (size_t in_a = 0, in_b = 0;;) {
        const int32_t code = next_plain(a, &in_a);
        if (code != next_plain(b, &in_b))
            return false;
        if (code == 0)
            return true;
    }
}

static bool is_plain(horo_span name)
{
    bool plain = !horo_span_ends(name, ".");
    for (size_t i = 0; i < name.length; i++)
        plain &= (signed char)name.bytes[i] > 0 && (name.bytes[i] < 'A' || name.bytes[i] > 'Z');
    return plain;
}

static int32_t find_earlier_lookalike(const horo_strings *names, int32_t later)
{
    int32_t earlier = 0;
    while (!horo_look_alike(horo_strings_get(names, earlier), horo_strings_get(names, later)))
        earlier++;
    return earlier;
}

horo_status horo_notice_lookalikes(const horo_text *text, const horo_strings *names)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_strings seen = {0};
    horo_buffer plain = {.arena = &scratch};
    for (int32_t index = 0; index < names->count; index++) {
        HORO_TRY(horo_step(text->run, "comparing names", (size_t)index, (size_t)names->count));
        const horo_span name = horo_strings_get(names, index);
        if (is_plain(name))
            continue;
        plain.length = 0;
        for (size_t at = 0; horo_utf8_add(&plain, (uint32_t)next_plain(name, &at));) {
        }
        const int32_t count = seen.count,
                      number = horo_strings_add(&seen, &scratch, horo_buffer_span(&plain));
        if (scratch.failed)
            return HORO_NO_MEMORY;
        const int32_t other = number < count ? find_earlier_lookalike(names, index)
                                             : horo_strings_find(names, horo_buffer_span(&plain));
        if (other >= 0 && other != index) {
            horo_text_notify_at(text, 0, "'%.*s' and '%.*s' look alike, but are different vertices",
                                HORO_SHOW(horo_strings_get(names, other)), HORO_SHOW(name));
            break;
        }
    }
    return HORO_OK;
}
