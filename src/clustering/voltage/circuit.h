/* A graph as a circuit of resistors (Wu and Huberman, Finding Communities in Linear Time: A Physics
 * Approach, 2004). Weights are conductances, parallel edges add up, and loops and directions have
 * no effect.
 */
#ifndef HORO_CLUSTERING_VOLTAGE_CIRCUIT_H
#define HORO_CLUSTERING_VOLTAGE_CIRCUIT_H

#include "graph/graph.h"

typedef struct {
    horo_vertex high, low;
} horo_poles;

typedef struct {
    horo_arcs arcs; /* with the conductances, of at most 1, as `length` */
    double *total;  /* by vertex: the sum of its conductances */
    double weakest;
    int32_t rounds; /* of sweeping; 0 for conjugate gradients */
} horo_circuit;

/* One thread's scratch, by vertex, for a pair of poles in each lane. */
typedef struct {
    horo_row *voltage, *residual, *direction, *response;
    uint16_t *pole_lanes;
} horo_meter;

/* Fails unless the graph is connected, and any weights that it uses are positive. O(n + m). */
horo_status horo_circuit_new(const horo_graph *graph, bool use_weights, int32_t rounds,
                             horo_run *run, horo_arena *arena, horo_circuit *circuit);

/* It takes 514 bytes a vertex. A failure shows in arena->failed. */
horo_meter horo_meter_new(const horo_circuit *circuit, horo_arena *arena);

/* For each of up to HORO_LANES pairs of different poles, sets the voltages to 1 and 0 at those, and
 * elsewhere to the weighted mean of the neighbours. No lane affects another. Progress goes to
 * `run`, which is NULL on a worker thread. Returns HORO_FAILED, without a message, if conjugate
 * gradients do not converge. A round takes O(n + m).
 */
typedef horo_status horo_solve_function(const horo_circuit *circuit, const horo_poles *poles,
                                        size_t count, horo_run *run, const horo_meter *meter);
HORO_SIMD_DECLARE(horo_solve_function, horo_solve_circuit);

/* Copies out the voltages of one lane. O(n). */
void horo_read_meter(const horo_circuit *circuit, const horo_meter *meter, size_t lane,
                     double *voltage);

/* Solves for one pair of poles. */
horo_status horo_voltages(const horo_circuit *circuit, horo_poles poles, horo_run *run,
                          double *voltage);

/* Passes on the status of solving, and adds the message that a failure lacks. */
horo_status horo_explain_solving(horo_status status, horo_run *run);

#endif
