/* Clock times as text. */
#ifndef HORO_TIMEDEP_ROADS_CLOCK_H
#define HORO_TIMEDEP_ROADS_CLOCK_H

#include "core/span.h"

#include <stdint.h>

/* Reads a clock time that fills the whole span, as milliseconds since midnight: "8:10", "08:10:30",
 * "8:10:30.25" or "8:10 pm". As in timetables, "25:10" is on the next day; "-0:20" is on the day
 * before. Returns false for anything else. O(1).
 */
bool horo_parse_clock(horo_span text, int64_t *milliseconds);

#endif
