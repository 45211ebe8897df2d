/* Piecewise-linear functions of time, such as an arc's delay or a profile.
 *
 * A function is linear between its points. Outside them it is constant, unless it has a period:
 * then its points lie in [0, period), and the last is joined to the first of the next period.
 * Two points at one time are a jump, and the first gives the value there.
 *
 * Read as a delay, f has the arrival function t + f(t), and is FIFO if that never falls.
 */
#ifndef HORO_TIMEDEP_PWL_H
#define HORO_TIMEDEP_PWL_H

#include "core/run.h"
#include "timedep/arithmetic.h"

typedef struct {
    horo_number time, value;
} horo_pwl_point;

/* Borrows its points, of which there is at least one. */
typedef struct {
    size_t count;
    const horo_pwl_point *points;
    const horo_number *period; /* NULL if there is none */
} horo_pwl;

/* Points being gathered. Start from {.arena = arena}; set count to 0 to use it again. */
typedef struct {
    horo_arena *arena;
    size_t count, room;
    horo_pwl_point *points;
} horo_pwl_buffer;

typedef enum {
    HORO_NO_SIDE,
    HORO_LEFT,
    HORO_RIGHT
} horo_side;

static inline horo_pwl horo_pwl_of(const horo_pwl_buffer *buffer)
{
    return (horo_pwl){buffer->count, buffer->points, NULL};
}

static inline const horo_pwl_point *horo_pwl_last(horo_pwl f)
{
    return &f.points[f.count - 1];
}

/* Makes room for `count` points in all. Returns HORO_OK or HORO_NO_MEMORY, as do the next two. */
#define horo_pwl_reserve HORO_NUMBER_NAME(horo_pwl_reserve)
horo_status horo_pwl_reserve(horo_pwl_buffer *buffer, size_t count);

/* Adds a point, whose numbers must not lie in the buffer. Amortised O(1). */
static inline horo_status horo_pwl_append(horo_pwl_buffer *buffer, const horo_number *time,
                                          const horo_number *value)
{
    if (buffer->count == buffer->room)
        HORO_TRY(horo_pwl_reserve(buffer, buffer->count + 1));
    horo_pwl_point *point = &buffer->points[buffer->count++];
    horo_set(&point->time, time);
    horo_set(&point->value, value);
    return HORO_OK;
}

/* Adds all of f's points. */
#define horo_pwl_extend HORO_NUMBER_NAME(horo_pwl_extend)
horo_status horo_pwl_extend(horo_pwl_buffer *buffer, horo_pwl f);

/* Sets `value`, which may be `time` itself, to the height at `time` of the line through a and b. */
static inline void horo_pwl_between(const horo_pwl_point *a, const horo_pwl_point *b,
                                    const horo_number *time, horo_number *value)
{
    HORO_NUMBER(part);
    horo_subtract(value, time, &a->time);
    horo_subtract(&part, &b->value, &a->value);
    horo_multiply(value, value, &part);
    horo_subtract(&part, &b->time, &a->time);
    horo_divide(value, value, &part);
    horo_add(value, value, &a->value);
}

/* f(time). The result may be `time` itself, here and in the next two. O(log points). */
#define horo_pwl_at HORO_NUMBER_NAME(horo_pwl_at)
void horo_pwl_at(const horo_pwl *f, const horo_number *time, horo_number *value);

/* time + f(time). */
static inline void horo_pwl_arrival(const horo_pwl *f, const horo_number *time,
                                    horo_number *arrival)
{
    HORO_NUMBER(delay);
    horo_pwl_at(f, time, &delay);
    horo_add(arrival, time, &delay);
}

/* The latest time whose arrival is not after `deadline`, for a FIFO f. O(log points). */
#define horo_pwl_departure HORO_NUMBER_NAME(horo_pwl_departure)
void horo_pwl_departure(const horo_pwl *f, const horo_number *deadline, horo_number *departure);

/* The slope of f just to one side of `time`. O(log points). */
#define horo_pwl_slope HORO_NUMBER_NAME(horo_pwl_slope)
void horo_pwl_slope(const horo_pwl *f, const horo_number *time, horo_side side, horo_number *slope);

/* Sets `next` to the time of f's first point after `time`; false if it has none. O(log points). */
#define horo_pwl_next HORO_NUMBER_NAME(horo_pwl_next)
bool horo_pwl_next(const horo_pwl *f, const horo_number *time, horo_number *next);

/* Sets the empty `window` to f from `from` to `to`: both ends, and f's points between them.
 * Returns HORO_FAILED, with no message, if unrolling a period would pass HORO_MAX_PWL_POINTS.
 * O(log points + result).
 */
#define horo_pwl_window HORO_NUMBER_NAME(horo_pwl_window)
horo_status horo_pwl_window(const horo_pwl *f, const horo_number *from, const horo_number *to,
                            horo_pwl_buffer *window);

/* Leaves the minimal form: both ends, and the points where the slope changes. O(points). */
#define horo_pwl_tidy HORO_NUMBER_NAME(horo_pwl_tidy)
void horo_pwl_tidy(horo_pwl_buffer *buffer);

/* The least value of f, or its greatest. O(points). */
static inline const horo_number *horo_pwl_extreme(horo_pwl f, bool greatest)
{
    const horo_number *best = &f.points[0].value;
    for (size_t i = 1; i < f.count; i++)
        if (greatest ? horo_less(best, &f.points[i].value) : horo_less(&f.points[i].value, best))
            best = &f.points[i].value;
    return best;
}

static inline bool horo_pwl_has_jump(horo_pwl f)
{
    for (size_t i = 1; i < f.count; i++)
        if (horo_equal(&f.points[i - 1].time, &f.points[i].time))
            return true;
    return false;
}

#endif
