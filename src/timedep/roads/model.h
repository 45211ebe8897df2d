/* A network from a static graph, with the traffic of timedep/roads/traffic.h. */
#ifndef HORO_TIMEDEP_ROADS_MODEL_H
#define HORO_TIMEDEP_ROADS_MODEL_H

#include "timedep/network.h"
#include "timedep/roads/roads.h"

/* Fills a zeroed network as horo_timed_build does. `period` is that of the model's day.
 * An exact network has the same delays as one in doubles. O(n + m log n + points).
 */
#define horo_model_traffic HORO_NUMBER_NAME(horo_model_traffic)
horo_status horo_model_traffic(const horo_traffic_model *model, const horo_number *period,
                               horo_run *run, horo_timed_network *network);

#endif
