/* What a format's reader hands over: the edges as listed, and what the file says about them.
 * settle.c then decides names, direction, weights and repeats in the same way for every format.
 */
#ifndef HORO_IO_READERS_DRAFT_H
#define HORO_IO_READERS_DRAFT_H

#include "io/read.h"

typedef struct {
    int64_t line; /* of a vertex's node entry, or until then of the first edge to name it */
    bool declared;
} horo_mention;

/* Its arrays come from the text's arena. */
typedef struct {
    horo_text *text;
    const horo_read_options *options;
    horo_format format;
    horo_graph graph;     /* unfinished, with vertices in order of first mention */
    horo_vertex *order;   /* of the vertices in the result; NULL to keep it */
    const char *name_key; /* the attribute that names the vertices if it tells all apart, or NULL */
    bool as_stored;       /* the file declares its structure, so repeats are meant */
    horo_choice directed;
    bool direction_is_hint; /* only a comment says so, and the rows may overrule it */
    bool weights_are_guess; /* nothing calls them weights */
    char weight_source[128];
    /* The functions below keep the rest. */
    int64_t
        bad_length_line; /* of the first weight that is not positive; 0 if the format has none */
    double bad_length;
    bool has_bad_length;
    horo_edge weighed, last_weighed; /* the latter counts from 1 */
    horo_mention *mentions;          /* by vertex, where nodes are declared */
    horo_vertex declared;
    bool *is_two_way; /* by edge, where each has its own direction */
    horo_edge one_way, two_way;
} horo_draft;

/* All of these take amortised O(1), or the length of their text. A failure names `line`, or else
 * the text's current line.
 */

/* Passes on the status of a step that knows nothing of files, with the place before its message. */
horo_status horo_draft_place(const horo_draft *draft, int64_t line, horo_status status);

/* Gives the newest edge a weight, unless the caller wants none. */
horo_status horo_draft_weigh(horo_draft *draft, double weight, int64_t line);

/* Says whether the newest edge is directed, in a format that says so edge by edge. */
horo_status horo_draft_orient(horo_draft *draft, bool directed);

/* Gives a vertex an attribute. */
horo_status horo_draft_set(horo_draft *draft, horo_vertex vertex, horo_span key, horo_value value,
                           int64_t line);

/* For formats that number their vertices. */

/* Makes `count` vertices, if the limits and this machine's memory allow it. */
horo_status horo_draft_reserve(horo_draft *draft, int64_t count);

/* Adds an edge between vertices that count from 1. */
horo_status horo_draft_join(horo_draft *draft, int64_t tail, int64_t head);

/* Fails unless memory allows every vertex a name and an attribute, though the file lists none. */
horo_status horo_draft_check_room_for_names(const horo_draft *draft);

/* Gives the first `rows` vertices the attribute mode = 1, and the others 2. If they `need_names`,
 * they become r1, r2, ... and c1, c2, ... O(n).
 */
horo_status horo_draft_split_modes(horo_draft *draft, horo_vertex rows, bool need_names);

/* Fails if the caller chose weights by a name or a column, of which the format has none. */
horo_status horo_draft_expect_one_weight(horo_draft *draft);

/* For formats that list nodes and edges by id, in any order. */

/* Adds a node, which comes next in the order of vertices. Fails if its id is empty or a repeat. */
horo_status horo_draft_declare(horo_draft *draft, horo_span id, int64_t line, horo_vertex *vertex);

/* Adds an edge, whose nodes may be declared later. */
horo_status horo_draft_link(horo_draft *draft, horo_span source, horo_span target, int64_t line);

/* Whether an edge's `key` holds its weight: it is "weight", or the caller's choice. */
bool horo_draft_is_weight(const horo_draft *draft, horo_span key);

/* Gives the newest edge its weight or an attribute, as the key has it. */
horo_status horo_draft_describe(horo_draft *draft, horo_span key, horo_value value, int64_t line);

/* The same, with the choice made. */
horo_status horo_draft_weigh_text(horo_draft *draft, horo_span key, horo_span weight, int64_t line);
horo_status horo_draft_set_edge(horo_draft *draft, horo_span key, horo_value value, int64_t line);

/* Fails if an edge names a node that was not declared. O(n). */
horo_status horo_draft_check_declared(const horo_draft *draft);

/* Whether the ids are each `prefix` and then digits. O(n). */
bool horo_draft_has_serial_ids(const horo_draft *draft, const char *prefix);

/* Says how many edges have no weight under `key`, if some have one. */
void horo_draft_notice_unweighed(const horo_draft *draft, const char *key);

/* Settles the draft into the empty `graph`, which stays unfinished. O(n + m). */
horo_status horo_settle_draft(horo_draft *draft, horo_graph *graph, horo_read_report *report);

#endif
