/* What a reader has found so far. It takes numbers as text, so a reader serves both arithmetics. */
#ifndef HORO_TIMEDEP_FILES_TIMETABLE_H
#define HORO_TIMEDEP_FILES_TIMETABLE_H

#include "io/text.h"
#include "timedep/files/files.h"

/* An arc's points are a list, since a file may mix the rows of several arcs. */
typedef struct {
    size_t count, first, last;
    int64_t line;
} horo_listed_arc;

typedef struct {
    horo_text *text; /* its arena owns all but the graph */
    horo_network_options options;
    int64_t period_line; /* 0 unless the period is the file's */
    bool allows_jumps, allows_comma;
    bool jumps_are_doubtful; /* the rows of two parallel arcs would look the same */
    horo_graph draft;        /* unfinished */
    horo_vertex *order;      /* of its vertices in the result; NULL to keep theirs */
    horo_listed_arc *arcs;
    horo_pwl_buffer points; /* in the arithmetic of options.exact, which the first point fixes */
    size_t *next;           /* by point */
    char decimal_point;     /* 0 until a number shows it */
} horo_timetable;

/* Adds the arc number draft.edge_count, which starts on the current line. Amortised O(1). */
horo_status horo_timetable_add_arc(horo_timetable *table, horo_vertex tail, horo_vertex head);

/* Adds a point from the current line to an arc. Amortised O(length of the numbers). */
horo_status horo_timetable_add_point(horo_timetable *table, horo_edge arc, horo_span time,
                                     horo_span delay);

/* One per format. */
horo_status horo_read_network_csv(horo_timetable *table);
horo_status horo_read_tpgr(horo_timetable *table);

/* The parts that depend on the arithmetic, between which read.c chooses. */
typedef horo_status horo_point_adder(horo_timetable *table, horo_edge arc, horo_span time,
                                     horo_span delay);
horo_point_adder horo_list_point, horo_list_point_exact;

typedef horo_status horo_timetable_builder(horo_timetable *table, const horo_graph *graph,
                                           horo_timed_network *network);
horo_timetable_builder horo_build_listed, horo_build_listed_exact;

#endif
