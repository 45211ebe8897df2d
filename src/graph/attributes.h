/* Named values on vertices or on edges. Numbers keep the spelling that they came with. */
#ifndef HORO_GRAPH_ATTRIBUTES_H
#define HORO_GRAPH_ATTRIBUTES_H

#include "core/run.h"
#include "core/string_table.h"

typedef enum {
    HORO_VALUE_MISSING,
    HORO_VALUE_TEXT,
    HORO_VALUE_NUMBER
} horo_value_kind;

typedef struct {
    horo_value_kind kind;
    horo_span text; /* followed by a NUL when it comes from horo_attribute_get */
} horo_value;

typedef struct {
    int32_t *cell; /* 0 if missing, else the text's number + 1, negated for a number */
    int32_t count; /* items past this have no value */
} horo_attribute_column;

/* Start from {0}. Key number k of `keys` names columns[k]. */
typedef struct {
    horo_strings keys, texts;
    horo_attribute_column *columns;
} horo_attributes;

/* Unquoted text as a value: a number if it is one that Lua can hold whole, as "007" and an integer
 * of 20 digits are not. O(length).
 */
horo_value horo_bare_value(horo_span text);

/* Sets one item's value, adding the key if new. Amortised O(length of key and value).
 * Fails past HORO_MAX_ATTRIBUTES keys.
 */
horo_status horo_attribute_set(horo_attributes *attributes, horo_arena *arena, horo_span key,
                               int32_t item, horo_value value, horo_run *run);

/* The number of `key`, or else of the first that differs from it in letter case; or -1. O(keys). */
int32_t horo_attribute_find(const horo_attributes *attributes, const char *key);

/* One item's value under key number `key`, which may be -1 for no such key. O(1). */
horo_value horo_attribute_get(const horo_attributes *attributes, int32_t key, int32_t item);

/* Gives item `to` of `copy` every value of item `from` of `source`. O(keys). */
horo_status horo_attributes_copy(const horo_attributes *source, int32_t from, horo_attributes *copy,
                                 int32_t to, horo_arena *arena, horo_run *run);

#endif
