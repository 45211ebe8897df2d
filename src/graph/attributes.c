#include "graph/attributes.h"

#include "core/limits.h"
#include "core/number.h"

#include <math.h>

horo_value horo_bare_value(horo_span text)
{
    double number = 0;
    if (!horo_parse_number(text, '.', &number))
        return (horo_value){text.length > 0 ? HORO_VALUE_TEXT : HORO_VALUE_MISSING, text};
    const bool is_integer = !horo_span_has_any(text, ".eE+");
    const bool is_code = is_integer && (!horo_is_plain_integer(text) || fabs(number) >= 0x1p63);
    return (horo_value){is_code ? HORO_VALUE_TEXT : HORO_VALUE_NUMBER, text};
}

horo_status horo_attribute_set(horo_attributes *attributes, horo_arena *arena, horo_span key,
                               int32_t item, horo_value value, horo_run *run)
{
    const int32_t number = horo_strings_add(&attributes->keys, arena, key);
    if (number >= HORO_MAX_ATTRIBUTES)
        return horo_fail(run, "attribute '%.*s' exceeds the limit of %d different attributes",
                         HORO_SHOW(key), HORO_MAX_ATTRIBUTES);
    attributes->columns = horo_grow(arena, attributes->columns, (size_t)attributes->keys.count,
                                    sizeof *attributes->columns);
    if (arena->failed)
        return HORO_NO_MEMORY;

    horo_attribute_column *column = &attributes->columns[number];
    column->cell = horo_grow(arena, column->cell, (size_t)item + 1, sizeof *column->cell);
    const bool missing = value.kind == HORO_VALUE_MISSING;
    const int32_t text = missing ? -1 : horo_strings_add(&attributes->texts, arena, value.text);
    if (arena->failed)
        return HORO_NO_MEMORY;
    column->cell[item] = value.kind == HORO_VALUE_NUMBER ? -(text + 1) : text + 1;
    if (item >= column->count)
        column->count = item + 1;
    return HORO_OK;
}

int32_t horo_attribute_find(const horo_attributes *attributes, const char *key)
{
    int32_t found = horo_strings_find(&attributes->keys, horo_span_of(key));
    for (int32_t other = 0; found < 0 && other < attributes->keys.count; other++)
        if (horo_span_is(horo_strings_get(&attributes->keys, other), key))
            found = other;
    return found;
}

horo_value horo_attribute_get(const horo_attributes *attributes, int32_t key, int32_t item)
{
    const bool stored = key >= 0 && item < attributes->columns[key].count;
    const int32_t cell = stored ? attributes->columns[key].cell[item] : 0;
    if (cell == 0)
        return (horo_value){HORO_VALUE_MISSING, horo_span_of("")};
    if (cell > 0)
        return (horo_value){HORO_VALUE_TEXT, horo_strings_get(&attributes->texts, cell - 1)};
    return (horo_value){HORO_VALUE_NUMBER, horo_strings_get(&attributes->texts, -cell - 1)};
}

horo_status horo_attributes_copy(const horo_attributes *source, int32_t from, horo_attributes *copy,
                                 int32_t to, horo_arena *arena, horo_run *run)
{
    for (int32_t key = 0; key < source->keys.count; key++) {
        const horo_value value = horo_attribute_get(source, key, from);
        if (value.kind != HORO_VALUE_MISSING)
            HORO_TRY(horo_attribute_set(copy, arena, horo_strings_get(&source->keys, key), to,
                                        value, run));
    }
    return HORO_OK;
}
