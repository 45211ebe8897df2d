#include "timedep/combine.h"

/* Far above what tidying a function can move it by, so that a search in doubles comes to rest. */
#define LEAST_GAIN (64 * HORO_ROUNDING)

/* Rounding can put a computed time at or before the last one, and then the point adds nothing. */
static horo_status advance(horo_pwl_buffer *buffer, const horo_number *time,
                           const horo_number *value)
{
    if (!HORO_EXACT && buffer->count > 0 &&
        !horo_less(&buffer->points[buffer->count - 1].time, time))
        return HORO_OK;
    return horo_pwl_append(buffer, time, value);
}

/* f(time), where point `next` is the first that is not before `time`. */
static void value_before(horo_pwl f, size_t next, const horo_number *time, horo_number *value)
{
    const horo_pwl_point *end = &f.points[next];
    if (next == 0 || !horo_less(time, &end->time))
        horo_set(value, &end->value);
    else
        horo_pwl_between(end - 1, end, time, value);
}

horo_status horo_pwl_link(horo_pwl f, const horo_pwl *g, horo_pwl_buffer *scratch,
                          horo_pwl_buffer *linked)
{
    HORO_NUMBER(before);
    HORO_NUMBER(arrival);
    HORO_NUMBER(time);
    HORO_NUMBER(value);
    horo_add(&before, &f.points[0].time, &f.points[0].value);
    horo_add(&arrival, &horo_pwl_last(f)->time, &horo_pwl_last(f)->value);
    scratch->count = 0;
    HORO_TRY(horo_pwl_window(g, &before, &arrival, scratch));
    const horo_pwl second = horo_pwl_of(scratch);
    for (size_t i = 0, j = 0; i < f.count; i++, horo_swap(&before, &arrival)) {
        const horo_pwl_point *point = &f.points[i];
        horo_add(&arrival, &point->time, &point->value);
        for (; j + 1 < second.count && horo_less(&second.points[j].time, &arrival); j++) {
            const horo_pwl_point *corner = &second.points[j];
            if (i == 0 || !horo_less(&before, &corner->time))
                continue;
            const horo_pwl_point a = {before, point[-1].time}, b = {arrival, point->time};
            horo_pwl_between(&a, &b, &corner->time, &time);
            horo_subtract(&value, &corner->time, &time);
            horo_add(&value, &value, &corner->value);
            if (HORO_EXACT || horo_less(&time, &point->time))
                HORO_TRY(advance(linked, &time, &value));
        }
        value_before(second, j, &arrival, &value);
        horo_add(&value, &value, &point->value);
        HORO_TRY(advance(linked, &point->time, &value));
    }
    horo_pwl_tidy(linked);
    return HORO_OK;
}

/* Both functions at one time. The numbers are borrowed. */
typedef struct {
    const horo_number *time, *incumbent, *challenger;
    int sign; /* of challenger - incumbent */
} sample;

static int sign_of(const sample *here)
{
    if (HORO_EXACT) {
        const int order = horo_compare(here->challenger, here->incumbent);
        return (order > 0) - (order < 0);
    }
    HORO_NUMBER(gap);
    horo_subtract(&gap, here->challenger, here->incumbent);
    return horo_sign_beyond(
        &gap, LEAST_GAIN * (horo_magnitude(here->time) + horo_magnitude(here->incumbent)));
}

static horo_status add_crossing(const sample *left, const sample *right, horo_pwl_buffer *gains,
                                horo_pwl_buffer *least)
{
    HORO_NUMBER(time);
    HORO_NUMBER(value);
    HORO_NUMBER(left_gap);
    HORO_NUMBER(right_gap);
    horo_subtract(&left_gap, left->challenger, left->incumbent);
    horo_subtract(&right_gap, right->challenger, right->incumbent);
    const horo_pwl_point a = {left_gap, *left->time}, b = {right_gap, *right->time};
    horo_pwl_between(&a, &b, &time, &time);
    const horo_pwl_point start = {*left->time, *left->incumbent};
    const horo_pwl_point end = {*right->time, *right->incumbent};
    horo_pwl_between(&start, &end, &time, &value);
    HORO_TRY(horo_pwl_append(gains, &time, &value));
    return HORO_EXACT || horo_less(&time, right->time) ? advance(least, &time, &value) : HORO_OK;
}

/* Notes where a gain starts or ends from `left` on and before `right`. */
static horo_status add_stretch(const sample *left, const sample *right, horo_pwl_buffer *gains,
                               horo_pwl_buffer *least)
{
    const bool was_gaining = gains->count % 2 == 1;
    const bool is_gaining = left->sign < 0 || (left->sign == 0 && right->sign < 0);
    if (is_gaining != was_gaining)
        HORO_TRY(horo_pwl_append(gains, left->time, left->incumbent));
    return left->sign * right->sign < 0 ? add_crossing(left, right, gains, least) : HORO_OK;
}

horo_status horo_pwl_minimum(horo_pwl incumbent, horo_pwl challenger, horo_pwl_buffer *gains,
                             horo_pwl_buffer *least)
{
    HORO_NUMBER(between);
    HORO_NUMBER(earlier);
    sample left = {0};
    for (size_t i = 0, j = 0, step = 0; i < incumbent.count && j < challenger.count; step++) {
        const horo_pwl_point *a = &incumbent.points[i], *b = &challenger.points[j];
        const int order = step == 0 ? 0 : horo_compare(&a->time, &b->time);
        horo_number *spare = step % 2 ? &between : &earlier;
        sample here = {order <= 0 ? &a->time : &b->time, order <= 0 ? &a->value : spare,
                       order >= 0 ? &b->value : spare, 0};
        if (order != 0)
            horo_pwl_between((order < 0 ? b : a) - 1, order < 0 ? b : a, here.time, spare);
        here.sign = sign_of(&here);
        HORO_TRY(add_stretch(step == 0 ? &here : &left, &here, gains, least));
        if (here.sign * order <= 0)
            HORO_TRY(advance(least, here.time, here.sign < 0 ? here.challenger : here.incumbent));
        i += order <= 0;
        j += order >= 0;
        left = here;
    }
    const horo_pwl_point *end = horo_pwl_last(incumbent);
    if (gains->count % 2 == 1)
        HORO_TRY(horo_pwl_append(gains, &end->time, &end->value));
    least->count = gains->count > 0 ? least->count : 0;
    horo_pwl_tidy(least);
    return HORO_OK;
}
