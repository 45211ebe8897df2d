#include "core/utf8.h"

static bool is_character(uint32_t code)
{
    return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

static size_t continuations_for(uint32_t code)
{
    return (size_t)(code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
}

int32_t horo_utf8_next(horo_span text, size_t *at)
{
    const uint32_t lead = (unsigned char)text.bytes[(*at)++];
    if (lead < 0x80)
        return (int32_t)lead;
    const size_t continuations = 1 + (size_t)(lead >= 0xE0) + (lead >= 0xF0);
    if (lead < 0xC0 || lead > 0xF4 || text.length - *at < continuations)
        return -1;
    uint32_t code = lead & (0x3FU >> continuations);
    for (size_t i = 0; i < continuations; i++) {
        const uint32_t byte = (unsigned char)text.bytes[*at + i];
        if ((byte & 0xC0) != 0x80)
            return -1;
        code = code << 6 | (byte & 0x3F);
    }
    if (!is_character(code) || continuations_for(code) != continuations)
        return -1;
    *at += continuations;
    return (int32_t)code;
}

bool horo_is_text(horo_span text)
{
    for (size_t at = 0; at < text.length;)
        if ((signed char)text.bytes[at] > 0)
            at++;
        else if (horo_utf8_next(text, &at) <= 0)
            return false;
    return true;
}

bool horo_utf8_add(horo_buffer *buffer, uint32_t code)
{
    static const uint32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    if (code == 0 || !is_character(code))
        return false;
    const size_t continuations = continuations_for(code);
    char bytes[4] = {(char)(lead[continuations] | code >> (6 * continuations))};
    for (size_t i = 1; i <= continuations; i++)
        bytes[i] = (char)(0x80 | ((code >> (6 * (continuations - i))) & 0x3F));
    horo_buffer_add(buffer, (horo_span){bytes, continuations + 1});
    return true;
}
