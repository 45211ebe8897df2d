#include "clustering/voltage/circuit.h"
#include "core/lanes.h"

/* The current that flows out of v, in the lanes where it is no pole. Taking differences first keeps
 * weak edges from being lost.
 */
HORO_INLINE horo_lanes outflow(const horo_arcs *arcs, const horo_meter *meter,
                               const horo_row *voltage, size_t v)
{
    const horo_lanes own = lanes_load(&voltage[v]);
    horo_lanes current = lanes_all(0);
    for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++) {
        const horo_lanes drop = lanes_subtract(own, lanes_load(&voltage[arcs->target[arc]]));
        current = arcs->length ? lanes_add_product(current, drop, lanes_all(arcs->length[arc]))
                               : lanes_add(current, drop);
    }
    return lanes_keep(HORO_ALL_LANES ^ meter->pole_lanes[v], current);
}

static horo_status keep_going(horo_run *run, double done)
{
    if (run)
        return horo_progress(run, "voltages", done);
    return horo_interrupted() ? HORO_INTERRUPTED : HORO_OK;
}

static horo_status sweep(const horo_circuit *circuit, horo_run *run, const horo_meter *meter)
{
    for (int32_t round = 0; round < circuit->rounds; round++) {
        HORO_TRY(keep_going(run, (double)round / circuit->rounds));
        for (size_t v = 0; v < (size_t)circuit->arcs.vertex_count; v++) {
            const horo_lanes excess = outflow(&circuit->arcs, meter, meter->voltage, v);
            lanes_add_to(&meter->voltage[v], lanes_divide(excess, lanes_all(-circuit->total[v])));
        }
    }
    return HORO_OK;
}

/* Sets the response to the outflows under these voltages, and returns the product of the two. */
HORO_INLINE horo_lanes respond(const horo_arcs *arcs, const horo_row *voltage,
                               const horo_meter *meter)
{
    horo_lanes power = lanes_all(0);
    for (size_t v = 0; v < (size_t)arcs->vertex_count; v++) {
        const horo_lanes response = outflow(arcs, meter, voltage, v);
        lanes_store(&meter->response[v], response);
        power = lanes_add_product(power, response, lanes_load(&voltage[v]));
    }
    return power;
}

/* Goes a step along the direction, and returns the square of the new residual's length. */
HORO_INLINE horo_lanes advance(const horo_circuit *circuit, horo_lanes step,
                               const horo_meter *meter)
{
    horo_lanes square = lanes_all(0);
    for (horo_vertex v = 0; v < circuit->arcs.vertex_count; v++) {
        lanes_add_to(&meter->voltage[v], lanes_multiply(step, lanes_load(&meter->direction[v])));
        const horo_lanes relief = lanes_multiply(step, lanes_load(&meter->response[v]));
        const horo_lanes residual = lanes_subtract(lanes_load(&meter->residual[v]), relief);
        lanes_store(&meter->residual[v], residual);
        square = lanes_add_product(square, lanes_multiply(residual, residual),
                                   lanes_all(1 / circuit->total[v]));
    }
    return square;
}

/* Points the direction along the residual, and along this much of the old direction. */
HORO_INLINE void turn(const horo_circuit *circuit, horo_lanes kept, const horo_meter *meter)
{
    for (horo_vertex v = 0; v < circuit->arcs.vertex_count; v++) {
        const horo_lanes old = lanes_multiply(kept, lanes_load(&meter->direction[v]));
        lanes_store(&meter->direction[v], lanes_add_product(old, lanes_load(&meter->residual[v]),
                                                            lanes_all(1 / circuit->total[v])));
    }
}

/* Conjugate gradients, with the vertices' totals as the preconditioner. The residual is a current,
 * so its goal is set by the weakest edge. A lane that has reached its goal takes steps of 0.
 */
static horo_status descend(const horo_circuit *circuit, horo_run *run, const horo_meter *meter)
{
    const size_t n = (size_t)circuit->arcs.vertex_count;
    memset(meter->direction, 0, n * sizeof(horo_row));
    memset(meter->residual, 0, n * sizeof(horo_row));
    respond(&circuit->arcs, meter->voltage, meter);
    horo_lanes square = advance(circuit, lanes_all(1), meter), last_square = square;
    const double accuracy = 1e-13 * circuit->weakest;
    const horo_lanes goal = lanes_multiply(square, lanes_all(accuracy * accuracy));
    for (size_t round = 0; round < 1000 * n; round++) {
        const horo_mask open = lanes_less(goal, square);
        if (!open)
            return isnan(lanes_total(square)) ? HORO_FAILED : HORO_OK;
        HORO_TRY(keep_going(run, -1));
        turn(circuit, lanes_keep(open, lanes_divide(square, last_square)), meter);
        const horo_lanes power = respond(&circuit->arcs, meter->direction, meter);
        last_square = square;
        square = advance(circuit, lanes_keep(open, lanes_divide(square, power)), meter);
    }
    return HORO_FAILED;
}

horo_status HORO_SIMD_NAME(horo_solve_circuit)(const horo_circuit *circuit, const horo_poles *poles,
                                               size_t count, horo_run *run, const horo_meter *meter)
{
    const size_t n = (size_t)circuit->arcs.vertex_count;
    memset(meter->voltage, 0, n * sizeof(horo_row));
    memset(meter->pole_lanes, 0, n * sizeof(uint16_t));
    for (size_t lane = 0; lane < count; lane++) {
        meter->voltage[poles[lane].high].lane[lane] = 1;
        meter->pole_lanes[poles[lane].high] |= (uint16_t)(1 << lane);
        meter->pole_lanes[poles[lane].low] |= (uint16_t)(1 << lane);
    }
    return circuit->rounds > 0 ? sweep(circuit, run, meter) : descend(circuit, run, meter);
}
