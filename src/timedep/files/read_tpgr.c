/* TPGR, the format of Batz's KaTCH: a line `vertices arcs points period`, and then for each arc
 * `tail head k` and k pairs of a time and a delay. Vertices count from 0.
 */
#include "core/limits.h"
#include "core/number.h"
#include "io/rows.h"
#include "io/words.h"
#include "timedep/files/timetable.h"
#include "timedep/roads/traffic.h"

#include <inttypes.h>

#define MOST_POINTS INT64_C(999999999999)

typedef struct {
    int64_t vertices, arcs, points;
} sizes;

/* The next line that is neither blank nor a comment; NULL bytes at the end. */
static horo_status next_line(horo_text *text, horo_span *line)
{
    do
        HORO_TRY(horo_text_line(text, line));
    while (line->bytes && (horo_span_trim(*line).length == 0 || horo_is_comment(*line)));
    return HORO_OK;
}

/* The format names no unit, but these periods can only be a day. */
static double unit_of(horo_span period)
{
    static const double days[] = {1440, 86400, 864000, 86400000};
    double length = 0;
    for (size_t i = 0; i < sizeof days / sizeof *days; i++)
        if (horo_parse_number(period, '.', &length) && length == days[i])
            return HORO_DAY_SECONDS / length;
    return 0;
}

static horo_status read_header(horo_timetable *table, sizes *declared)
{
    horo_text *text = table->text;
    horo_span rest;
    HORO_TRY(next_line(text, &rest));
    if (!rest.bytes)
        return horo_text_fail(text, "there is no line 'vertices arcs points period'");
    HORO_TRY(horo_cut_integer(text, &rest, "the number of vertices", 0, HORO_MAX_VERTICES,
                              &declared->vertices));
    HORO_TRY(
        horo_cut_integer(text, &rest, "the number of arcs", 0, HORO_MAX_EDGES, &declared->arcs));
    HORO_TRY(
        horo_cut_integer(text, &rest, "the number of points", 0, MOST_POINTS, &declared->points));
    const horo_span period = horo_cut_word(&rest);
    if (period.length == 0)
        return horo_text_fail(text, "the line ends before the period");
    HORO_TRY(horo_expect_end(text, rest, "the period"));
    horo_buffer kept = {.arena = &text->arena};
    horo_buffer_add(&kept, period);
    if (!table->options.period) {
        table->options.period = kept.bytes;
        table->period_line = text->line_number;
    }
    if (table->options.unit == 0)
        table->options.unit = unit_of(period);
    return text->arena.failed ? HORO_NO_MEMORY : HORO_OK;
}

static horo_status read_arc(horo_timetable *table, horo_span rest, int64_t vertices)
{
    horo_text *text = table->text;
    int64_t tail = 0, head = 0, count = 0;
    HORO_TRY(horo_cut_integer(text, &rest, "the arc's tail", 0, vertices - 1, &tail));
    HORO_TRY(horo_cut_integer(text, &rest, "the arc's head", 0, vertices - 1, &head));
    HORO_TRY(horo_cut_integer(text, &rest, "the number of points", 1, MOST_POINTS, &count));
    HORO_TRY(horo_timetable_add_arc(table, (horo_vertex)tail, (horo_vertex)head));
    if (horo_span_trim(rest).length == 0) /* some programs give the points a line of their own */
        HORO_TRY(next_line(text, &rest));
    if (!rest.bytes)
        return horo_text_fail(text, "the file ends before the arc's points; it may be cut short");
    for (int64_t found = 0; found < count; found++) {
        const horo_span time = horo_cut_word(&rest), delay = horo_cut_word(&rest);
        if (delay.length == 0)
            return horo_text_fail(text, "the line ends after %" PRId64 " of its %" PRId64 " points",
                                  found, count);
        HORO_TRY(horo_timetable_add_point(table, table->draft.edge_count - 1, time, delay));
    }
    return horo_expect_end(text, rest, "the arc's last point");
}

static horo_status name_vertices(horo_timetable *table, int64_t count)
{
    horo_run *run = table->text->run;
    /* Names, and the copy that becomes the graph, take several times the room of a vertex. */
    if (128 * (double)count > (double)horo_machine_memory())
        return horo_text_fail_at(table->text, 0, "%" PRId64 " vertices will not fit in memory",
                                 count);
    for (int64_t number = 0; number < count; number++) {
        HORO_TRY(horo_step(run, "naming vertices", (size_t)number, (size_t)count));
        const horo_number_text name = horo_format_number((double)number);
        horo_vertex added = 0;
        HORO_TRY(horo_graph_add_named(&table->draft, horo_span_of(name.text), run, &added));
    }
    return HORO_OK;
}

horo_status horo_read_tpgr(horo_timetable *table)
{
    horo_text *text = table->text;
    sizes declared = {0};
    horo_span line;
    HORO_TRY(read_header(table, &declared));
    for (;;) {
        HORO_TRY(next_line(text, &line));
        if (!line.bytes)
            break;
        HORO_TRY(read_arc(table, line, declared.vertices));
    }
    HORO_TRY(horo_expect_count(text, "arcs", declared.arcs, table->draft.edge_count));
    if ((size_t)declared.points != table->points.count)
        horo_text_notify_at(text, 0, "the file declares %" PRId64 " points, but holds %zu",
                            declared.points, table->points.count);
    return name_vertices(table, declared.vertices);
}
