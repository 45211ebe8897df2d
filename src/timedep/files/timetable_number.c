#include "core/number.h"
#include "timedep/files/numerals.h"
#include "timedep/files/timetable.h"
#include "timedep/roads/clock.h"

#ifdef HORO_BUILD_EXACT

static bool parse(horo_span field, char point, horo_arena *scratch, horo_number *value)
{
    return horo_parse_rational(field, point, scratch, value);
}

#else

static bool parse(horo_span field, char point, horo_arena *scratch, horo_number *value)
{
    if (horo_parse_number(field, point, value))
        return true;
    mpq_t fraction;
    mpq_init(fraction);
    const bool is_read = horo_parse_rational(field, point, scratch, fraction);
    *value = is_read ? horo_nearest_double(fraction) : 0;
    mpq_clear(fraction);
    return is_read;
}

#endif

/* A unit of 0.1 means one tenth, and not the double that is nearest to it. */
static void divide_by_unit(horo_timetable *table, int64_t milliseconds, horo_number *value)
{
    const horo_number_text seconds = horo_format_number(table->options.unit);
    HORO_NUMBER(unit);
    horo_set_double(&unit, table->options.unit);
    parse(horo_span_of(seconds.text), '.', &table->text->arena, &unit);
    horo_set_double(value, 1000);
    horo_multiply(&unit, &unit, value);
    horo_set_double(value, (double)milliseconds);
    horo_divide(value, value, &unit);
}

static horo_status note_decimal_point(horo_timetable *table, horo_span field, char point)
{
    if (!horo_span_has_any(field, ".,") || table->decimal_point == point)
        return HORO_OK;
    if (table->decimal_point)
        return horo_text_fail(table->text,
                              "'%.*s' has '%c' where earlier numbers have '%c'; use one decimal "
                              "mark, and none between thousands",
                              HORO_SHOW(field), point, table->decimal_point);
    table->decimal_point = point;
    if (point == ',')
        horo_text_notify(table->text, "the comma in '%.*s' is read as a decimal mark",
                         HORO_SHOW(field));
    return HORO_OK;
}

/* A number, or a clock time. */
static horo_status read_time(horo_timetable *table, int64_t line, const char *noun, horo_span field,
                             horo_number *value)
{
    horo_text *text = table->text;
    const char point = table->allows_comma && horo_span_has_any(field, ",") ? ',' : '.';
    int64_t milliseconds = 0;
    if (horo_parse_clock(field, &milliseconds)) {
        if (table->options.unit == 0)
            return horo_text_fail_at(text, line,
                                     "the %s '%.*s' is a clock time, which needs the seconds in a "
                                     "unit of time, such as unit = 60 if the numbers are minutes",
                                     noun, HORO_SHOW(field));
        divide_by_unit(table, milliseconds, value);
    } else if (!parse(field, point, &text->arena, value) && !text->arena.failed) {
        return horo_text_fail_at(
            text, line,
            "the %s must be a finite number such as 2.5 or 5/2, or a clock time, not '%.*s'", noun,
            HORO_SHOW(field));
    }
    return text->arena.failed ? HORO_NO_MEMORY : HORO_OK;
}

static horo_status read_field(horo_timetable *table, const char *noun, horo_span field,
                              horo_number *value)
{
    HORO_TRY(read_time(table, table->text->line_number, noun, field, value));
    if (horo_span_has_any(field, ":"))
        return HORO_OK;
    return note_decimal_point(table, field, horo_span_has_any(field, ",") ? ',' : '.');
}

static horo_status check_order(const horo_timetable *table, const horo_listed_arc *arc,
                               const horo_number *time)
{
    const horo_number *before = &table->points.points[arc->last].time;
    if (horo_less(before, time) || (table->allows_jumps && horo_equal(before, time)))
        return HORO_OK;
    return horo_text_fail(table->text, "an arc's times must ascend, but %.15g follows %.15g%s",
                          horo_to_double(time), horo_to_double(before),
                          table->allows_jumps
                              ? "; sort the rows, or tell parallel arcs apart in a column 'arc'"
                              : "");
}

horo_status HORO_NUMBER_NAME(horo_list_point)(horo_timetable *table, horo_edge arc, horo_span time,
                                              horo_span delay)
{
    const size_t place = table->points.count;
    HORO_TRY(horo_pwl_reserve(&table->points, place + 1));
    table->next = horo_grow(&table->text->arena, table->next, place + 1, sizeof *table->next);
    if (!table->next)
        return HORO_NO_MEMORY;
    horo_pwl_point *point = &table->points.points[table->points.count++];
    HORO_TRY(read_field(table, "time", time, &point->time));
    HORO_TRY(read_field(table, "delay", delay, &point->value));
    if (horo_sign(&point->value) < 0)
        return horo_text_fail(table->text, "the delay %.*s is negative", HORO_SHOW(delay));
    horo_listed_arc *listed = &table->arcs[arc];
    if (listed->count++ == 0) {
        listed->first = place;
    } else {
        HORO_TRY(check_order(table, listed, &point->time));
        table->next[listed->last] = place;
    }
    listed->last = place;
    return HORO_OK;
}

static horo_status gather_points(void *context, horo_edge edge, horo_pwl_buffer *points)
{
    const horo_timetable *table = context;
    const horo_listed_arc *arc = &table->arcs[edge];
    for (size_t place = arc->first; points->count < arc->count; place = table->next[place]) {
        const horo_pwl_point *point = &table->points.points[place];
        HORO_TRY(horo_pwl_append(points, &point->time, &point->value));
    }
    return HORO_OK;
}

horo_status HORO_NUMBER_NAME(horo_build_listed)(horo_timetable *table, const horo_graph *graph,
                                                horo_timed_network *network)
{
    const char *stated = table->options.period;
    HORO_NUMBER(period);
    if (stated) {
        HORO_TRY(read_time(table, table->period_line, "period", horo_span_of(stated), &period));
        if (horo_sign(&period) <= 0)
            return horo_text_fail_at(table->text, table->period_line,
                                     "the period must be above 0, not %.*s",
                                     HORO_SHOW(horo_span_of(stated)));
    }
    const horo_timed_plan plan = {.graph = graph,
                                  .source = gather_points,
                                  .context = table,
                                  .expected_points = table->points.count,
                                  .period = stated ? &period : NULL,
                                  .waiting = table->options.waiting == HORO_YES,
                                  .unit = table->options.unit};
    return horo_timed_build(&plan, table->text->run, network);
}
