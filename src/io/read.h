/* Reading a graph from a file. docs/files.md gives the rules. */
#ifndef HORO_IO_READ_H
#define HORO_IO_READ_H

#include "graph/repeats.h"
#include "io/format.h"

/* An option that the caller may leave to the file. */
typedef enum {
    HORO_UNSTATED,
    HORO_NO,
    HORO_YES
} horo_choice;

/* A second file of a road network. Unstated, it is read if it lies beside the first. */
typedef struct {
    horo_choice wanted;
    const char *path; /* set exactly if `wanted` is HORO_YES */
} horo_companion;

/* {0} leaves everything to the file. */
typedef struct {
    horo_format format;
    horo_choice directed, header, weighted;
    const char *weight_name; /* the column or key that holds the weights, or NULL */
    size_t weight_column;    /* the same by position from 1, or 0 */
    bool has_repeats;
    horo_repeats repeats;
    char separator; /* see io/rows.h; 0 detects it */
    horo_choice comments;
    horo_choice both_ways; /* whether an undirected edge among arcs becomes two */
    const char *name_key;  /* the attribute that names the vertices, or "id", or NULL */
    const char *encoding;  /* of text that is not UTF-8, or NULL */
    const char *nodes;     /* the path of a table of nodes, or NULL */
    horo_companion coordinates, flows;
} horo_read_options;

typedef struct {
    horo_format format;
    horo_repeat_counts repeats;
} horo_read_report;

/* Fills and finishes the empty `graph` from `path`, or from standard input for "-". A failure names
 * the file, the line and the cause. Time and space O(size of the file).
 */
horo_status horo_read_graph(const char *path, const horo_read_options *options, horo_run *run,
                            horo_graph *graph, horo_read_report *report);

#endif
