#include "timedep/pwl.h"

#include "core/limits.h"

/* The ends of a piece. Those of the piece that joins two periods need numbers of their own. */
typedef struct {
    const horo_pwl_point *start, *end; /* either is NULL where the function is constant */
    horo_pwl_point moved;
} piece;

horo_status horo_pwl_reserve(horo_pwl_buffer *buffer, size_t count)
{
    horo_pwl_point *points =
        horo_grow_numbers(buffer->arena, buffer->points, count, sizeof *points);
    if (!points)
        return HORO_NO_MEMORY;
    buffer->points = points;
    buffer->room = horo_array_bytes(points) / sizeof *points;
    return HORO_OK;
}

horo_status horo_pwl_extend(horo_pwl_buffer *buffer, horo_pwl f)
{
    HORO_TRY(horo_pwl_reserve(buffer, buffer->count + f.count));
    for (size_t i = 0; i < f.count; i++)
        HORO_TRY(horo_pwl_append(buffer, &f.points[i].time, &f.points[i].value));
    return HORO_OK;
}

/* Splits `time` into whole periods, `shift`, and the rest, `phase`. */
static inline void wrap(const horo_pwl *f, const horo_number *time, horo_number *shift,
                        horo_number *phase)
{
    if (!f->period || (horo_sign(time) >= 0 && horo_less(time, f->period))) {
        horo_set(phase, time);
        return;
    }
    horo_divide(shift, time, f->period);
    horo_floor(shift, shift);
    horo_multiply(shift, shift, f->period);
    horo_subtract(phase, time, shift);
}

/* How many points lie before `time`, or with `inclusive`, not after it. */
static inline size_t count_before(const horo_pwl *f, const horo_number *time, bool inclusive)
{
    size_t low = 0;
    for (size_t span = f->count; span > 1; span -= span / 2) {
        const horo_number *middle = &f->points[low + span / 2].time;
        low += (inclusive ? !horo_less(time, middle) : horo_less(middle, time)) ? span / 2 : 0;
    }
    const horo_number *found = &f->points[low].time;
    return low + (inclusive ? !horo_less(time, found) : horo_less(found, time));
}

/* The piece that ends at point `index`, which is f->count for the last. `spare` backs `moved`,
 * which is only read.
 */
static inline void find_piece(const horo_pwl *f, size_t index, horo_number *spare, piece *found)
{
    found->start = index > 0 ? &f->points[index - 1] : NULL;
    found->end = index < f->count ? &f->points[index] : NULL;
    if (!f->period || (found->start && found->end))
        return;
    const horo_pwl_point *far = found->start ? f->points : horo_pwl_last(*f);
    if (found->start) {
        horo_add(spare, &far->time, f->period);
        found->end = &found->moved;
    } else {
        horo_subtract(spare, &far->time, f->period);
        found->start = &found->moved;
    }
    found->moved = (horo_pwl_point){*spare, far->value};
}

void horo_pwl_at(const horo_pwl *f, const horo_number *time, horo_number *value)
{
    if (f->count == 1) {
        horo_set(value, &f->points[0].value);
        return;
    }
    HORO_NUMBER(spare);
    wrap(f, time, &spare, value);
    piece around;
    find_piece(f, count_before(f, value, false), &spare, &around);
    if (!around.end)
        horo_set(value, &horo_pwl_last(*f)->value);
    else if (!around.start || !horo_less(value, &around.end->time))
        horo_set(value, &around.end->value);
    else
        horo_pwl_between(around.start, around.end, value, value);
    /* Rounding must not take a delay below both ends of its piece, and so perhaps below 0. */
    if (!HORO_EXACT && around.start && around.end && horo_less(value, &around.end->value) &&
        horo_less(value, &around.start->value))
        horo_set(value, &around.end->value);
}

/* How many points arrive by `deadline`. */
static size_t count_arrived(const horo_pwl *f, const horo_number *deadline)
{
    HORO_NUMBER(arrival);
    size_t low = 0, high = f->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        horo_add(&arrival, &f->points[middle].time, &f->points[middle].value);
        if (horo_less(deadline, &arrival))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

/* Turns `time` from an arrival on the piece into its departure. */
static void invert_piece(const piece *around, horo_number *time)
{
    if (!around->start || !around->end) {
        const horo_pwl_point *end = around->start ? around->start : around->end;
        if (end)
            horo_subtract(time, time, &end->value);
        return;
    }
    HORO_NUMBER(first);
    HORO_NUMBER(last);
    horo_add(&first, &around->start->time, &around->start->value);
    horo_add(&last, &around->end->time, &around->end->value);
    const horo_pwl_point a = {first, around->start->time}, b = {last, around->end->time};
    if (horo_less(&first, &last))
        horo_pwl_between(&a, &b, time, time);
    else
        horo_set(time, &around->end->time);
}

void horo_pwl_departure(const horo_pwl *f, const horo_number *deadline, horo_number *departure)
{
    if (f->count == 1) {
        horo_subtract(departure, deadline, &f->points[0].value);
        return;
    }
    HORO_NUMBER(shift);
    HORO_NUMBER(spare);
    HORO_NUMBER(time);
    if (f->period) {
        horo_add(&spare, &f->points[0].time, &f->points[0].value);
        horo_subtract(&spare, deadline, &spare);
        wrap(f, &spare, &shift, &time);
    }
    horo_subtract(&time, deadline, &shift);
    piece around;
    find_piece(f, count_arrived(f, &time), &spare, &around);
    invert_piece(&around, &time);
    horo_add(departure, &time, &shift);
}

void horo_pwl_slope(const horo_pwl *f, const horo_number *time, horo_side side, horo_number *slope)
{
    HORO_NUMBER(spare);
    HORO_NUMBER(phase);
    wrap(f, time, &spare, &phase);
    piece around;
    find_piece(f, count_before(f, &phase, side == HORO_RIGHT), &spare, &around);
    if (!around.start || !around.end) {
        horo_set_double(slope, 0);
        return;
    }
    horo_subtract(slope, &around.end->value, &around.start->value);
    horo_subtract(&phase, &around.end->time, &around.start->time);
    horo_divide(slope, slope, &phase);
}

bool horo_pwl_next(const horo_pwl *f, const horo_number *time, horo_number *next)
{
    HORO_NUMBER(shift);
    HORO_NUMBER(spare);
    wrap(f, time, &shift, next);
    piece around;
    find_piece(f, count_before(f, next, true), &spare, &around);
    if (around.end)
        horo_add(next, &around.end->time, &shift);
    return around.end != NULL;
}

/* Adds f's points from `from` on and before `to`, at most `most` of them. */
static horo_status add_inner_points(const horo_pwl *f, const horo_number *from,
                                    const horo_number *to, size_t most, horo_pwl_buffer *window)
{
    HORO_NUMBER(shift);
    HORO_NUMBER(time);
    wrap(f, from, &shift, &time);
    size_t index = count_before(f, &time, false);
    if (index < f->count && horo_equal(&f->points[index].time, &time))
        index++;
    for (; most > 0; most--, index++) {
        if (index == f->count) {
            if (!f->period)
                break;
            horo_add(&shift, &shift, f->period);
            index = 0;
        }
        horo_add(&time, &f->points[index].time, &shift);
        if (!horo_less(&time, to))
            break;
        if (HORO_EXACT || !horo_less(&time, &window->points[window->count - 1].time))
            HORO_TRY(horo_pwl_append(window, &time, &f->points[index].value));
    }
    return HORO_OK;
}

horo_status horo_pwl_window(const horo_pwl *f, const horo_number *from, const horo_number *to,
                            horo_pwl_buffer *window)
{
    HORO_NUMBER(value);
    double most = f->count > 1 ? (double)f->count : 0;
    if (f->period && f->count > 1) {
        horo_subtract(&value, to, from);
        horo_divide(&value, &value, f->period);
        if (most * horo_to_double(&value) > HORO_MAX_PWL_POINTS)
            return HORO_FAILED;
        most *= horo_to_double(&value) + 2;
    }
    horo_pwl_at(f, from, &value);
    HORO_TRY(horo_pwl_append(window, from, &value));
    if (!horo_less(from, to))
        return HORO_OK;
    HORO_TRY(add_inner_points(f, from, to, (size_t)most, window));
    horo_pwl_at(f, to, &value);
    return horo_pwl_append(window, to, &value);
}

static bool is_straight(const horo_pwl_point *a, const horo_pwl_point *b, const horo_pwl_point *c)
{
    if (horo_equal(&a->time, &c->time))
        return true;
    HORO_NUMBER(gap);
    horo_pwl_between(a, c, &b->time, &gap);
    if (HORO_EXACT)
        return horo_equal(&gap, &b->value);
    horo_subtract(&gap, &gap, &b->value);
    const double noise = HORO_ROUNDING * (horo_magnitude(&b->time) + horo_magnitude(&b->value));
    return horo_sign_beyond(&gap, noise) == 0;
}

void horo_pwl_tidy(horo_pwl_buffer *buffer)
{
    horo_pwl_point *points = buffer->points;
    size_t kept = buffer->count > 0;
    for (size_t i = 1; i < buffer->count; i++) {
        if (i + 1 < buffer->count && is_straight(&points[kept - 1], &points[i], &points[i + 1]))
            continue;
        horo_swap(&points[kept].time, &points[i].time);
        horo_swap(&points[kept++].value, &points[i].value);
    }
    buffer->count = kept;
}
