/* Networks in files: TPGR, and a table with a row `from,to,time,delay` for each point.
 * docs/timedep/roads.md describes both.
 */
#ifndef HORO_TIMEDEP_FILES_FILES_H
#define HORO_TIMEDEP_FILES_FILES_H

#include "io/read.h"
#include "timedep/network.h"

/* The first line of a table that horo wrote, up to its version. */
#define HORO_NETWORK_MARK "# horo network "
#define HORO_NETWORK_VERSION "1"

typedef enum {
    HORO_NETWORK_CSV,
    HORO_NETWORK_TPGR
} horo_network_format;

/* What is stated here overrules the file. */
typedef struct {
    horo_network_format format;
    horo_choice exact, waiting;
    const char *period; /* a number or a clock time; NULL if unstated */
    double unit;        /* 0 if unstated */
} horo_network_options;

/* Fills a zeroed graph, and a zeroed network on it in either arithmetic. A failure names the line.
 * Time and scratch O(size of the file).
 */
horo_status horo_read_network(const char *path, const horo_network_options *options, horo_run *run,
                              horo_graph *graph, horo_timed_network *network);

/* Writes the whole file or leaves any earlier one. What the format cannot hold gets a notice, or
 * fails if the delays depend on it. O(size of the file).
 */
#define horo_write_network HORO_NUMBER_NAME(horo_write_network)
horo_status horo_write_network(const horo_timed_network *network, const char *path,
                               horo_network_format format, horo_run *run);

#endif
