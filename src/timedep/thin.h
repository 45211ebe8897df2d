/* Trading a little accuracy for far fewer points, in one pass. */
#ifndef HORO_TIMEDEP_THIN_H
#define HORO_TIMEDEP_THIN_H

#include "timedep/pwl.h"

/* Drops points of a window without jumps, and moves the rest by `slack` if any went. The result is
 * an upper bound for a positive slack and a lower one for a negative, within twice its size. It is
 * FIFO if the window was, since its pieces are chords. O(points).
 */
#define horo_pwl_thin HORO_NUMBER_NAME(horo_pwl_thin)
void horo_pwl_thin(horo_pwl_buffer *window, double slack);

#endif
