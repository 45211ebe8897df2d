/* A day's traffic on a static graph. It is a model, and nothing in it is measured.
 *
 * Every arc follows the formula of the Bureau of Public Roads (Traffic Assignment Manual, 1964):
 *     delay = free-flow time * (1 + b * (flow / capacity) ^ power)
 * The flow is a share of the arc's peak flow that changes over the day. The formula is taken at the
 * pattern's times, and the delay is linear between them.
 */
#ifndef HORO_TIMEDEP_ROADS_TRAFFIC_H
#define HORO_TIMEDEP_ROADS_TRAFFIC_H

#include "graph/graph.h"

enum {
    HORO_DAY_SECONDS = 86400
};

typedef struct {
    double time, value;
} horo_traffic_point;

typedef struct {
    double period;
    const horo_traffic_point *pattern; /* shares of the peak, at ascending times in [0, period) */
    size_t count;                      /* at least 1 */
} horo_traffic_day;

typedef struct {
    double free_flow, b, power;
    double morning, evening; /* peak flow over capacity, in each half of the day */
    double shift;            /* of the whole pattern, from 0 to the period */
} horo_road;

/* Sets `points`, which has room for the day's count, to a periodic FIFO delay function, and returns
 * how many it has. A delay may be infinite if the formula overflows. O(count).
 */
size_t horo_road_delays(const horo_traffic_day *day, const horo_road *road,
                        horo_traffic_point *points);

#endif
