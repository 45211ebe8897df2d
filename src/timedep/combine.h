/* Linking two delay functions, and their minimum. Each takes O(points) time.
 *
 * A *window* is a function without a period or jumps that matters only from its first point to
 * its last. Results are windows in minimal form, and go to an empty buffer.
 */
#ifndef HORO_TIMEDEP_COMBINE_H
#define HORO_TIMEDEP_COMBINE_H

#include "timedep/pwl.h"

/* The delay of the FIFO window f followed by g, which has no jumps: f(t) + g(t + f(t)).
 * `scratch` is overwritten. Fails as horo_pwl_window does.
 */
#define horo_pwl_link HORO_NUMBER_NAME(horo_pwl_link)
horo_status horo_pwl_link(horo_pwl f, const horo_pwl *g, horo_pwl_buffer *scratch,
                          horo_pwl_buffer *linked);

/* The lesser of two windows with the same ends. The empty `gains` gets, as its points' times, the
 * start and end of each stretch where the challenger is lower. It wins no tie, and in doubles no
 * difference that rounding could explain. If it gains nothing, `least` is left empty.
 */
#define horo_pwl_minimum HORO_NUMBER_NAME(horo_pwl_minimum)
horo_status horo_pwl_minimum(horo_pwl incumbent, horo_pwl challenger, horo_pwl_buffer *gains,
                             horo_pwl_buffer *least);

#endif
