/* What the traffic model needs to know of each arc of a graph. */
#ifndef HORO_TIMEDEP_ROADS_ROADS_H
#define HORO_TIMEDEP_ROADS_ROADS_H

#include "timedep/roads/traffic.h"

typedef struct {
    const horo_graph *graph; /* directed */
    horo_traffic_day day;
    double scale;   /* the time that a weight of 1 takes without traffic */
    double traffic; /* multiplies every flow */
    bool use_weights;
    bool
        has_formula; /* the edge attributes flow, capacity, b and power mean what they do in TNTP */
    uint64_t seed;
} horo_traffic_model;

/* An arc with a flow and a capacity has that flow in the morning, and in the evening is as full as
 * the opposite arc was, if there is one. Other arcs draw their peaks, and a shift of up to half an
 * hour either way, from the seed and their ends alone; so an edit elsewhere leaves them as they
 * are. Fails, naming the arc, on a negative weight or attribute. O(log n).
 */
horo_status horo_describe_road(const horo_traffic_model *model, horo_edge edge, horo_run *run,
                               horo_road *road);

/* Fills `directed` with the m edges of `graph` as arcs, and then their reverses. O(n + m). */
horo_status horo_both_ways(const horo_graph *graph, horo_run *run, horo_graph *directed);

#endif
