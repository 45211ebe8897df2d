/* Communities in a file: a row for each vertex in each, with its name and the community's label.
 * An edge partition has a row for each edge, with both ends. docs/communities/results.md gives the
 * rules.
 */
#ifndef HORO_IO_MEMBERSHIPS_H
#define HORO_IO_MEMBERSHIPS_H

#include "io/read.h"

/* The first line of such a file that horo wrote, up to its version. */
#define HORO_COMMUNITIES_MARK "# horo communities "
#define HORO_COMMUNITIES_VERSION "1"

typedef enum {
    HORO_PARTITION,
    HORO_COVER,
    HORO_EDGE_PARTITION,
    HORO_KIND_UNSTATED
} horo_clustering_kind;

/* The names of the first three, then NULL. */
extern const char *const horo_clustering_kinds[];

typedef struct {
    int32_t item;  /* a vertex, or an edge */
    int32_t label; /* its number among the labels; -1 for an edge in no community */
} horo_membership;

/* Start from {.arena = arena}. */
typedef struct {
    horo_arena *arena;
    horo_clustering_kind kind;
    horo_strings labels;
    size_t count;
    horo_membership *rows;
} horo_memberships;

typedef struct {
    horo_choice header;
    char separator;          /* see io/rows.h; 0 detects it */
    const char *column_name; /* the column that holds the labels, or NULL */
    size_t column;           /* the same by position from 1, or 0 */
    bool skip_unknown;       /* rows for vertices that the graph lacks */
} horo_membership_options;

/* Appends a row. Amortised O(1). */
horo_status horo_add_membership(horo_memberships *table, horo_membership row);

/* Fills the empty `table` from `path`, or from standard input for "-". A failure names the file,
 * the line and the cause. Time and space O(size of the file).
 */
horo_status horo_read_memberships(const char *path, const horo_graph *graph,
                                  horo_membership_options options, horo_run *run,
                                  horo_memberships *table);

/* Writes the whole file or leaves any earlier one. Time O(size of the file). */
horo_status horo_write_memberships(const char *path, const horo_graph *graph,
                                   const horo_memberships *table, horo_run *run);

#endif
