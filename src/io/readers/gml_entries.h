/* The key-value pairs of GML, and the node and edge entries made of them. Nothing here recurses. */
#ifndef HORO_IO_READERS_GML_ENTRIES_H
#define HORO_IO_READERS_GML_ENTRIES_H

#include "core/limits.h"
#include "graph/attributes.h"
#include "io/readers/gml_tokens.h"

/* One node or edge. Its keys come in any order, so it is collected before it is used. */
typedef struct {
    int64_t line;
    size_t count;
    struct {
        size_t key, value, end; /* offsets in `bytes` */
        bool quoted;
    } pairs[HORO_MAX_ATTRIBUTES];
    horo_buffer bytes;
} horo_gml_entry;

/* Reads a key into `key`, leaving the tokens on its value. At the end of the list, which opened on
 * line `opened` (0 for the file itself), it leaves them on HORO_GML_CLOSE or HORO_GML_END.
 */
horo_status horo_gml_pair(horo_gml_tokens *tokens, int64_t opened, horo_buffer *key);

static inline bool horo_gml_list_ended(const horo_gml_tokens *tokens)
{
    return tokens->kind == HORO_GML_CLOSE || tokens->kind == HORO_GML_END;
}

/* Skips the value that the tokens are on, with all that it holds. */
horo_status horo_gml_skip(horo_gml_tokens *tokens);

/* Collects the list that the tokens have just opened. A list inside it gives keys such as
 * graphics_x; deeper ones are skipped. O(length).
 */
horo_status horo_gml_collect(horo_gml_tokens *tokens, horo_gml_entry *entry);

horo_span horo_gml_key(const horo_gml_entry *entry, size_t index);
horo_value horo_gml_value(const horo_gml_entry *entry, size_t index);

#endif
