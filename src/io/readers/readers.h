/* One reader per format. Each fills a draft from its text, just opened. O(size of the file). */
#ifndef HORO_IO_READERS_READERS_H
#define HORO_IO_READERS_READERS_H

#include "io/readers/draft.h"
#include "io/rows.h"

horo_status horo_read_gml(horo_draft *draft);
horo_status horo_read_graphml(horo_draft *draft);
horo_status horo_read_gexf(horo_draft *draft);
horo_status horo_read_pajek(horo_draft *draft);
horo_status horo_read_dot(horo_draft *draft);
horo_status horo_read_matrix_market(horo_draft *draft);
horo_status horo_read_node_link(horo_draft *draft);
horo_status horo_read_metis(horo_draft *draft);
horo_status horo_read_dimacs(horo_draft *draft);
horo_status horo_read_konect(horo_draft *draft);
horo_status horo_read_tntp(horo_draft *draft);
horo_status horo_read_neighbor_lists(horo_draft *draft); /* an adjacency list, or SIF */

/* Tables take rows that are started, and past any title. */
horo_status horo_read_edge_list(horo_draft *draft, horo_rows *rows);
horo_status horo_read_matrix(horo_draft *draft, horo_rows *rows);

/* Whether the unread rows are those of an adjacency matrix, or of a table of nodes. */
bool horo_looks_like_matrix(const horo_rows *rows, horo_choice header);
bool horo_looks_like_nodes(const horo_rows *rows);

/* Declares the nodes of the table in `text`, which may be another than the draft's own, with their
 * attributes. Vertices that the draft had, and the table lacks, go last.
 */
horo_status horo_read_nodes(horo_draft *draft, horo_text *text, char separator);

#endif
