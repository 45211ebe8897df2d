/* Searching for the partition of the links that has the highest modularity on a line graph. */
#ifndef HORO_CLUSTERING_LINKS_SEARCH_H
#define HORO_CLUSTERING_LINKS_SEARCH_H

#include "clustering/links/links.h"

/* Ten links have 115,975 partitions. */
enum {
    HORO_MOST_EXHAUSTED_LINKS = 10
};

/* Both set a label by link, below the number of links. A link with an empty row stays alone. */

/* Tries every partition of at most HORO_MOST_EXHAUSTED_LINKS links. Of tied ones, it takes that
 * which puts the earliest links together.
 */
horo_status horo_exhaust_links(const horo_links *links, int32_t *label);

/* The best of `restarts` runs of Louvain, and of equal ones the first. Each costs some dozens of
 * the sweeps of move.h. Scratch O(n + m) per thread.
 */
horo_status horo_search_links(const horo_links *links, int32_t restarts, uint64_t seed,
                              horo_run *run, int32_t *label);

#endif
