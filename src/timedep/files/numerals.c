#include "timedep/files/numerals.h"

#include "core/limits.h"
#include "core/number.h"

#include <float.h>
#include <mpfr.h>
#include <stdlib.h>

enum {
    LARGEST_EXPONENT = 1000
};

static bool is_integer(horo_span text)
{
    const size_t first = horo_span_starts(text, "-");
    for (size_t i = first; i < text.length; i++)
        if (text.bytes[i] < '0' || text.bytes[i] > '9')
            return false;
    return text.length > first && text.length <= HORO_MAX_FRACTION_DIGITS;
}

/* `text` may be changed, here and in the next. */
static bool parse_fraction(char *text, char *slash, mpq_ptr value)
{
    *slash = '\0';
    if (!is_integer(horo_span_of(text)) || !is_integer(horo_span_of(slash + 1)))
        return false;
    mpz_set_str(mpq_numref(value), text, 10);
    mpz_set_str(mpq_denref(value), slash + 1, 10);
    return mpz_sgn(mpq_denref(value)) > 0;
}

static bool parse_decimal(char *text, char point, mpq_ptr value)
{
    double rounded = 0;
    if (!horo_parse_number(horo_span_of(text), point, &rounded))
        return is_integer(horo_span_of(text)) && mpq_set_str(value, text, 10) == 0;
    char *end = text + strcspn(text, "eE"), *mark = strchr(text, point);
    long exponent = *end ? strtol(end + 1, NULL, 10) : 0;
    if (exponent < -LARGEST_EXPONENT || exponent > LARGEST_EXPONENT)
        return false;
    *end = '\0';
    if (mark) {
        exponent -= end - mark - 1;
        memmove(mark, mark + 1, (size_t)(end - mark));
    }
    mpz_set_str(mpq_numref(value), text + (text[0] == '+'), 10);
    mpz_ui_pow_ui(mpq_denref(value), 10, (unsigned long)labs(exponent));
    if (exponent > 0) {
        mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
        mpz_set_ui(mpq_denref(value), 1);
    }
    return true;
}

bool horo_parse_rational(horo_span text, char point, horo_arena *scratch, mpq_ptr value)
{
    horo_buffer copy = {.arena = scratch};
    horo_buffer_add(&copy, text);
    if (scratch->failed || text.length == 0)
        return false;
    char *slash = strchr(copy.bytes, '/');
    const bool is_read =
        slash ? parse_fraction(copy.bytes, slash, value) : parse_decimal(copy.bytes, point, value);
    horo_give_back(scratch, copy.bytes);
    if (is_read)
        mpq_canonicalize(value);
    return is_read;
}

double horo_nearest_double(mpq_srcptr value)
{
    MPFR_DECL_INIT(nearest, DBL_MANT_DIG);
    mpfr_set_q(nearest, value, MPFR_RNDN);
    return mpfr_get_d(nearest, MPFR_RNDN);
}

static bool is_exactly(const char *decimal, horo_arena *scratch, mpq_srcptr value)
{
    mpq_t read;
    mpq_init(read);
    const bool is_same =
        horo_parse_rational(horo_span_of(decimal), '.', scratch, read) && mpq_equal(read, value);
    mpq_clear(read);
    return is_same;
}

void horo_spell_rational(mpq_srcptr value, horo_buffer *text)
{
    const horo_number_text decimal = horo_format_number(horo_nearest_double(value));
    if (is_exactly(decimal.text, text->arena, value)) {
        horo_buffer_add(text, horo_span_of(decimal.text));
        return;
    }
    const size_t room =
        mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10) + sizeof "-/";
    char *fraction = horo_take(text->arena, room, 1);
    if (fraction)
        horo_buffer_add(text, horo_span_of(mpq_get_str(fraction, 10, value)));
    horo_give_back(text->arena, fraction);
}
