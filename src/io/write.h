/* Writing a graph so that horo_read_graph gives it back. What a format cannot hold gets a notice.
 */
#ifndef HORO_IO_WRITE_H
#define HORO_IO_WRITE_H

#include "graph/graph.h"
#include "io/format.h"
#include "io/output.h"

/* Writes the whole file or leaves any earlier one. Time O(size of the file); scratch O(n). */
horo_status horo_write_graph(const horo_graph *graph, const char *path, horo_format format,
                             horo_run *run);

/* Appends text, in quotes if io/rows.h would not read it back otherwise. It must be followed by a
 * NUL, and hold no line break.
 */
void horo_write_field(horo_output *output, horo_span text);

/* Whether a list of the edges alone brings back every vertex in its place. O(n log n + m). */
horo_status horo_edges_suffice(const horo_graph *graph, bool *suffice);

/* One per format. */
horo_status horo_write_edge_list(const horo_graph *graph, horo_output *output);
horo_status horo_write_gml(const horo_graph *graph, horo_output *output);

#endif
