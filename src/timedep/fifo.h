/* What a delay function must satisfy, and the repair of one that lets a later start overtake. */
#ifndef HORO_TIMEDEP_FIFO_H
#define HORO_TIMEDEP_FIFO_H

#include "timedep/pwl.h"

/* Sets the empty `result` to the points of `given`, which come from outside. Fails, naming the
 * point, unless they are finite, in order, and with `are_delays`, not negative. With a period they
 * must lie in [0, period], and a point at its end becomes one at 0. O(points).
 */
#define horo_pwl_accept HORO_NUMBER_NAME(horo_pwl_accept)
horo_status horo_pwl_accept(horo_pwl given, bool are_delays, horo_run *run,
                            horo_pwl_buffer *result);

/* The point that starts the first piece on which the arrival falls, or f.count if f is FIFO.
 * A fall within the rounding of doubles is none. O(points).
 */
#define horo_pwl_overtaking HORO_NUMBER_NAME(horo_pwl_overtaking)
size_t horo_pwl_overtaking(horo_pwl f);

/* Fails, naming the piece, unless f is FIFO. `remedy` ends the message. O(points). */
#define horo_pwl_check_fifo HORO_NUMBER_NAME(horo_pwl_check_fifo)
horo_status horo_pwl_check_fifo(horo_pwl f, const char *remedy, horo_run *run);

/* Sets the empty `closure` to the delay of a traveller who may wait before starting (Orda and Rom,
 * Shortest-Path and Minimum-Delay Algorithms in Networks with Time-Dependent Edge-Length, 1990).
 * It is FIFO, and has f's period. O(points).
 */
#define horo_pwl_close HORO_NUMBER_NAME(horo_pwl_close)
horo_status horo_pwl_close(horo_pwl f, horo_pwl_buffer *closure);

/* The first time from `time` on at which to start so as to arrive soonest. O(points). */
#define horo_pwl_best_start HORO_NUMBER_NAME(horo_pwl_best_start)
void horo_pwl_best_start(horo_pwl f, const horo_number *time, horo_number *start);

#endif
