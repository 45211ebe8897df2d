/* The comments in which horo's own tables keep what their rows cannot say:
 *
 *     # horo network 1
 *     # period,1440          and likewise unit, exact and waiting
 *     # attributes,x,y       the keys of the values on the vertex lines
 *     # vertex,Depot,3,4     the vertices in order
 *
 * Each is a row of fields, so that it survives a spreadsheet. In a file with the first line, an
 * apostrophe before a text is not part of it.
 */
#ifndef HORO_TIMEDEP_FILES_SETTINGS_H
#define HORO_TIMEDEP_FILES_SETTINGS_H

#include "io/output.h"
#include "io/rows.h"
#include "timedep/files/timetable.h"

/* Start from {.table = table}. */
typedef struct {
    horo_timetable *table;
    bool is_marked;
    horo_vertex listed_vertices;
    /* The rest is private. */
    horo_rows rows;
    horo_strings keys;
} horo_network_settings;

/* Sets `is_comment`, and if so, takes from the line what it holds. Only other comments may follow
 * the rows, which `too_late` says have begun. O(length).
 */
horo_status horo_read_setting(horo_network_settings *settings, horo_span line, bool too_late,
                              bool *is_comment);

/* The text that a field stands for. */
horo_span horo_unguarded(const horo_network_settings *settings, horo_span field);

/* Appends a field that neither a spreadsheet nor a reader takes for anything but text. Fails on a
 * line break. `text` must be followed by a NUL.
 */
horo_status horo_write_guarded(horo_output *output, horo_span text);

/* Appends the vertex lines, unless the arcs alone bring back every vertex as it is. O(size). */
horo_status horo_write_vertex_lines(const horo_graph *graph, horo_output *output);

#endif
