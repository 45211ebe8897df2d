/* Files that go with a road network's own: its coordinates, and its flows. */
#ifndef HORO_IO_READERS_COMPANIONS_H
#define HORO_IO_READERS_COMPANIONS_H

#include "graph/graph.h"
#include "io/text.h"

/* The file whose name is `path` with `theirs` for the last `ours` in it, gzipped or not; or NULL if
 * there is none, or no `ours` in the name. The result lives in `arena`.
 */
const char *horo_find_companion(const char *path, const char *ours, const char *theirs,
                                horo_arena *arena);

/* Cuts a number off `rest` as horo_cut_number does, and makes it an item's attribute `key`. */
horo_status horo_cut_attribute(horo_text *text, horo_span *rest, const char *key, horo_graph *graph,
                               horo_attributes *attributes, int32_t item);

/* Reads `vertex x y`, with vertices from 1, into the attributes x and y. A vertex gets them once.
 */
horo_status horo_read_position(horo_text *text, horo_span rest, horo_graph *graph);

#endif
