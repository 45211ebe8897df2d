/* Writing a graph so that horo_read_graph gives it back. What a format cannot hold gets a notice,
 * unless it would change a name or a value, and then it is refused.
 */
#ifndef HORO_IO_WRITE_H
#define HORO_IO_WRITE_H

#include "graph/graph.h"
#include "io/format.h"
#include "io/output.h"

/* Writes the whole file or leaves any earlier one. With CSV, `nodes` may name a second file for the
 * table of nodes; otherwise it is NULL. Time O(size of the file); scratch O(n).
 */
horo_status horo_write_graph(const horo_graph *graph, const char *path, horo_format format,
                             const char *nodes, horo_run *run);

/* Whether io/rows.h would not read this text back as it stands. */
bool horo_needs_quotes(horo_span text);

/* Appends text, in quotes if it needs them. */
void horo_write_field(horo_output *output, horo_span text);

/* The same for CSV, where text must not pass for a formula, nor for a number if `is_value`. */
void horo_write_cell(horo_output *output, horo_span text, bool is_value);

/* Whether a list of the edges alone brings back every vertex in its place. O(n log n + m). */
horo_status horo_edges_suffice(const horo_graph *graph, bool *suffice);

#endif
