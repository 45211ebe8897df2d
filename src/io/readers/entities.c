#include "io/readers/entities.h"

#include "core/utf8.h"

#include <stdlib.h>

enum {
    LONGEST_ENTITY = 12
};

/* The names of U+00A0 to U+00FF, in order, as GML takes them from HTML. */
static const char latin1_names[] =
    "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn "
    "sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave "
    "Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml "
    "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN "
    "szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave "
    "iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute "
    "ucirc uuml yacute thorn yuml ";

static int place_in(const char *words, horo_span wanted)
{
    for (int place = 0; *words; place++) {
        const horo_span word = {words, strcspn(words, " ")};
        if (horo_span_equal(word, wanted))
            return place;
        words += word.length + 1;
    }
    return -1;
}

static uint32_t numeric_entity(horo_span name)
{
    const bool hexadecimal = horo_span_starts(name, "#x");
    const char *digits = name.bytes + 1 + hexadecimal;
    /* The semicolon after the name stops both scans. */
    const size_t count = strspn(digits, hexadecimal ? "0123456789abcdefABCDEF" : "0123456789");
    if (digits + count != name.bytes + name.length || count > 7)
        return 0;
    return (uint32_t)strtoul(digits, NULL, hexadecimal ? 16 : 10);
}

/* The character that `&name;` stands for, or 0. */
static uint32_t entity_code(horo_span name)
{
    if (horo_span_starts(name, "#"))
        return numeric_entity(name);
    const int basic = place_in("amp quot lt gt apos ", name), latin1 = place_in(latin1_names, name);
    if (basic >= 0)
        return (uint32_t) "&\"<>'"[basic];
    return latin1 >= 0 ? 0xA0 + (uint32_t)latin1 : 0;
}

void horo_add_decoded(horo_buffer *string, horo_span text)
{
    for (size_t at = 0; at < text.length; at++) {
        const size_t window = text.length - at < LONGEST_ENTITY ? text.length - at : LONGEST_ENTITY;
        const char *semicolon = text.bytes[at] == '&' ? memchr(text.bytes + at, ';', window) : NULL;
        const size_t end = semicolon ? (size_t)(semicolon - text.bytes) : at;
        if (semicolon && horo_utf8_add(string, entity_code(horo_span_slice(text, at + 1, end))))
            at = end;
        else
            horo_buffer_add(string, horo_span_slice(text, at, at + 1));
    }
}
