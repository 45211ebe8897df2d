/* The attributes that GraphML and GEXF declare ahead of their use, each with a type and a default.
 */
#ifndef HORO_IO_READERS_SCHEMA_H
#define HORO_IO_READERS_SCHEMA_H

#include "io/readers/draft.h"

typedef enum {
    HORO_DECLARED_TEXT,
    HORO_DECLARED_NUMBER,
    HORO_DECLARED_BOOLEAN
} horo_declared_type;

typedef struct {
    horo_buffer name, fallback;
    horo_declared_type type;
    bool for_nodes, for_edges;
} horo_declared_key;

/* Start from {draft}. Key number k of `ids` is keys[k]. */
typedef struct {
    horo_draft *draft;
    horo_strings ids;
    horo_declared_key *keys;
} horo_schema;

/* What a value belongs to: a vertex, or else one of these. An edge is always the newest. */
enum {
    HORO_NO_OWNER = -1,
    HORO_EDGE_OWNER = -2
};

/* Sets `key` to the one with this id, declaring it if new. An empty `name` stands for the id, and
 * an unknown `type` for text. The key is valid until the next is declared.
 */
horo_status horo_schema_key(horo_schema *schema, horo_span id, horo_span name, horo_span type,
                            int64_t line, horo_declared_key **key);

/* Gives a key its default. */
horo_status horo_schema_set_default(const horo_schema *schema, horo_declared_key *key,
                                    horo_span text, int64_t line);

/* Gives `owner` a value under a declared key. NaN is igraph's missing number. O(length). */
horo_status horo_schema_store(const horo_schema *schema, const horo_declared_key *key,
                              horo_vertex owner, horo_span text, int64_t line);

/* Gives `owner` the default of each key that it has no value for. O(keys). */
horo_status horo_schema_fill(const horo_schema *schema, horo_vertex owner, int64_t line);

#endif
