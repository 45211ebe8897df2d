#include "timedep/fifo.h"

#include "core/limits.h"

/* For a message. */
#define SHOWN(number) horo_to_double(&(number))

static horo_status check_size(const horo_number *number, const char *noun, size_t index,
                              horo_run *run)
{
    const double size = horo_magnitude(number);
    if (isnan(size))
        return horo_fail(run, "point %zu: the %s is NaN", index + 1, noun);
    if (size > HORO_MAX_COORDINATE)
        return horo_fail(run, "point %zu: the %s %g is past the limit of %g", index + 1, noun,
                         horo_to_double(number), HORO_MAX_COORDINATE);
    return HORO_OK;
}

static horo_status check_point(horo_pwl f, size_t i, bool are_delays, horo_run *run)
{
    const horo_pwl_point *point = &f.points[i];
    HORO_TRY(check_size(&point->time, "time", i, run));
    HORO_TRY(check_size(&point->value, are_delays ? "delay" : "value", i, run));
    if (are_delays && horo_sign(&point->value) < 0)
        return horo_fail(run, "point %zu: the delay %.15g is negative", i + 1, SHOWN(point->value));
    if (i > 0 && horo_less(&point->time, &point[-1].time))
        return horo_fail(run, "point %zu: times must ascend, but %.15g follows %.15g", i + 1,
                         SHOWN(point->time), SHOWN(point[-1].time));
    if (i > 1 && horo_equal(&point->time, &point[-2].time))
        return horo_fail(run, "point %zu is the third at time %.15g, and a jump has only two",
                         i + 1, SHOWN(point->time));
    if (f.period && (horo_sign(&point->time) < 0 || horo_less(f.period, &point->time)))
        return horo_fail(run, "point %zu: the time %.15g is outside the period, 0 to %.15g", i + 1,
                         SHOWN(point->time), horo_to_double(f.period));
    return HORO_OK;
}

/* Moves a point at the end of the period to the start. */
static horo_status fold_period(horo_pwl *f, horo_run *run, horo_pwl_buffer *result)
{
    const horo_pwl_point *last = horo_pwl_last(*f);
    if (!f->period || !horo_equal(&last->time, f->period))
        return HORO_OK;
    if (f->count > 1 && horo_equal(&last[-1].time, f->period))
        return horo_fail(run, "point %zu: give a jump at the end of the period at time 0",
                         f->count);
    HORO_NUMBER(zero);
    if (horo_sign(&f->points[0].time) > 0)
        HORO_TRY(horo_pwl_append(result, &zero, &last->value));
    else if (!horo_equal(&f->points[0].value, &last->value))
        return horo_fail(run, "point %zu: the period ends with %.15g, but starts with %.15g",
                         f->count, SHOWN(last->value), SHOWN(f->points[0].value));
    f->count--;
    return HORO_OK;
}

horo_status horo_pwl_accept(horo_pwl given, bool are_delays, horo_run *run, horo_pwl_buffer *result)
{
    if (given.count == 0)
        return horo_fail(run, "there must be at least one point");
    for (size_t i = 0; i < given.count; i++)
        HORO_TRY(check_point(given, i, are_delays, run));
    HORO_TRY(fold_period(&given, run, result));
    return horo_pwl_extend(result, given);
}

/* The time of the point after point i, which may be in the next period. */
static const horo_pwl_point *following(horo_pwl f, size_t i, horo_number *time)
{
    const horo_pwl_point *next = &f.points[i + 1 < f.count ? i + 1 : 0];
    horo_set(time, &next->time);
    if (i + 1 == f.count)
        horo_add(time, time, f.period);
    return next;
}

size_t horo_pwl_overtaking(horo_pwl f)
{
    HORO_NUMBER(rise);
    for (size_t i = 0; i + !f.period < f.count; i++) {
        const horo_pwl_point *point = &f.points[i], *next = following(f, i, &rise);
        const double size =
            horo_magnitude(&rise) + horo_magnitude(&point->time) + horo_magnitude(&point->value);
        horo_subtract(&rise, &rise, &point->time);
        horo_add(&rise, &rise, &next->value);
        horo_subtract(&rise, &rise, &point->value);
        if (horo_sign_beyond(&rise, HORO_ROUNDING * size) < 0)
            return i;
    }
    return f.count;
}

horo_status horo_pwl_check_fifo(horo_pwl f, const char *remedy, horo_run *run)
{
    const size_t i = horo_pwl_overtaking(f);
    if (i == f.count)
        return HORO_OK;
    HORO_NUMBER(later);
    const horo_pwl_point *point = &f.points[i], *next = following(f, i, &later);
    return horo_fail(run,
                     "the piece from (%.15g, %.15g) to (%.15g, %.15g)%s is not FIFO, since a "
                     "later start arrives earlier%s",
                     SHOWN(point->time), SHOWN(point->value), SHOWN(later), SHOWN(next->value),
                     next == f.points ? " in the next period" : "", remedy);
}

static horo_status add_arriving(horo_pwl_buffer *buffer, const horo_number *time,
                                const horo_number *arrival)
{
    HORO_NUMBER(delay);
    horo_subtract(&delay, arrival, time);
    return horo_pwl_append(buffer, time, &delay);
}

static void reverse(horo_pwl_buffer *buffer)
{
    for (size_t i = 0; i < buffer->count / 2; i++) {
        const size_t j = buffer->count - 1 - i;
        horo_swap(&buffer->points[i].time, &buffer->points[j].time);
        horo_swap(&buffer->points[i].value, &buffer->points[j].value);
    }
}

/* Sweeps from the right, holding the soonest arrival of any later start. */
static horo_status sweep(horo_pwl f, horo_pwl_buffer *closure)
{
    HORO_NUMBER(soonest);
    HORO_NUMBER(arrival);
    HORO_NUMBER(later);
    HORO_NUMBER(time);
    for (size_t i = f.count; i-- > 0; horo_swap(&later, &arrival)) {
        const horo_pwl_point *point = &f.points[i];
        horo_add(&arrival, &point->time, &point->value);
        if (i + 1 < f.count && horo_less(&soonest, &arrival))
            continue;
        if (i + 1 < f.count && horo_less(&soonest, &later)) {
            const horo_pwl_point a = {arrival, point->time}, b = {later, point[1].time};
            horo_pwl_between(&a, &b, &soonest, &time);
            HORO_TRY(add_arriving(closure, &time, &soonest));
        }
        horo_set(&soonest, &arrival);
        HORO_TRY(horo_pwl_append(closure, &point->time, &point->value));
    }
    if (horo_less(&soonest, &later)) {
        horo_subtract(&time, &soonest, &f.points[0].value);
        HORO_TRY(horo_pwl_append(closure, &time, &f.points[0].value));
    }
    reverse(closure);
    horo_pwl_tidy(closure);
    return HORO_OK;
}

/* Nobody waits a whole period, so two of them settle the first. */
horo_status horo_pwl_close(horo_pwl f, horo_pwl_buffer *closure)
{
    if (!f.period)
        return sweep(f, closure);
    horo_arena scratch HORO_SCOPED = {0};
    horo_pwl_buffer unrolled = {.arena = &scratch}, closed = {.arena = &scratch};
    HORO_NUMBER(zero);
    HORO_NUMBER(end);
    horo_add(&end, f.period, f.period);
    HORO_TRY(horo_pwl_window(&f, &zero, &end, &unrolled));
    HORO_TRY(sweep(horo_pwl_of(&unrolled), &closed));
    const horo_pwl whole = horo_pwl_of(&closed);
    HORO_TRY(horo_pwl_window(&whole, &zero, f.period, closure));
    closure->count--;
    return HORO_OK;
}

void horo_pwl_best_start(horo_pwl f, const horo_number *time, horo_number *start)
{
    HORO_NUMBER(soonest);
    HORO_NUMBER(shift);
    HORO_NUMBER(other);
    HORO_NUMBER(arrival);
    horo_pwl_arrival(&f, time, &soonest);
    horo_set(start, time);
    if (f.period) {
        horo_divide(&shift, time, f.period);
        horo_floor(&shift, &shift);
        horo_multiply(&shift, &shift, f.period);
    }
    for (size_t i = 0; i < f.count * (f.period ? 2 : 1); i++) {
        if (i == f.count)
            horo_add(&shift, &shift, f.period);
        const horo_pwl_point *point = &f.points[i < f.count ? i : i - f.count];
        horo_add(&other, &point->time, &shift);
        horo_add(&arrival, &other, &point->value);
        if (!horo_less(&other, time) && horo_less(&arrival, &soonest)) {
            horo_set(&soonest, &arrival);
            horo_set(start, &other);
        }
    }
}
