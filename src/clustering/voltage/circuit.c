#include "clustering/voltage/circuit.h"

#include "graph/arcs.h"
#include "graph/components.h"
#include "graph/search.h"

#include <math.h>

/* Past this ratio of weights, rounding in the strong edges drowns the current in the weak ones. */
static const double widest_ratio = 1e12;

static horo_status scale_conductances(horo_circuit *circuit, horo_run *run)
{
    const horo_arcs *arcs = &circuit->arcs;
    const size_t count = arcs->length ? arcs->first[arcs->vertex_count] : 0;
    double strongest = 0;
    for (size_t arc = 0; arc < count; arc++)
        strongest = fmax(strongest, arcs->length[arc]);
    for (size_t arc = 0; arc < count; arc++) {
        arcs->length[arc] /= strongest;
        circuit->weakest = fmin(circuit->weakest, arcs->length[arc]);
    }
    if (circuit->weakest * widest_ratio < 0.5)
        return horo_fail(run,
                         "the weights differ by more than a factor of %g, which is too much for "
                         "floats; pass exact = true, or weights = false",
                         widest_ratio);
    return HORO_OK;
}

static double conductance(const horo_arcs *arcs, size_t arc)
{
    return arcs->length ? arcs->length[arc] : 1;
}

horo_status horo_circuit_new(const horo_graph *graph, bool use_weights, int32_t rounds,
                             horo_run *run, horo_arena *arena, horo_circuit *circuit)
{
    if (use_weights)
        HORO_TRY(horo_check_strengths(graph, false, run));
    HORO_TRY(horo_check_connected(graph, run));
    *circuit =
        (horo_circuit){.total = horo_take(arena, (size_t)graph->vertex_count, sizeof(double)),
                       .weakest = 1,
                       .rounds = rounds};
    const horo_arc_choice choice = {
        .direction = HORO_BOTH, .keep_parallel = true, .with_lengths = use_weights};
    HORO_TRY(horo_build_arcs(graph, choice, run, arena, &circuit->arcs));
    HORO_TRY(scale_conductances(circuit, run));
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        for (size_t arc = circuit->arcs.first[v]; arc < circuit->arcs.first[v + 1]; arc++)
            circuit->total[v] += conductance(&circuit->arcs, arc);
    return HORO_OK;
}

horo_meter horo_meter_new(const horo_circuit *circuit, horo_arena *arena)
{
    const size_t n = (size_t)circuit->arcs.vertex_count;
    return (horo_meter){horo_take(arena, n, sizeof(double)), horo_take(arena, n, sizeof(double)),
                        horo_take(arena, n, sizeof(double)), horo_take(arena, n, sizeof(double))};
}

/* The current that flows out of v. Taking differences first keeps weak edges from being lost. */
static double outflow(const horo_arcs *arcs, const double *voltage, horo_vertex v)
{
    double current = 0;
    for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++)
        current += conductance(arcs, arc) * (voltage[v] - voltage[arcs->target[arc]]);
    return current;
}

static bool is_pole(horo_poles poles, horo_vertex v)
{
    return v == poles.high || v == poles.low;
}

static horo_status keep_going(horo_run *run, double done)
{
    if (run)
        return horo_progress(run, "voltages", done);
    return horo_interrupted() ? HORO_INTERRUPTED : HORO_OK;
}

static horo_status sweep(const horo_circuit *circuit, horo_poles poles, horo_run *run,
                         double *voltage)
{
    for (int32_t round = 0; round < circuit->rounds; round++) {
        HORO_TRY(keep_going(run, (double)round / circuit->rounds));
        for (horo_vertex v = 0; v < circuit->arcs.vertex_count; v++)
            if (!is_pole(poles, v))
                voltage[v] -= outflow(&circuit->arcs, voltage, v) / circuit->total[v];
    }
    return HORO_OK;
}

/* Sets the outflows of all but the poles, and returns their product with the voltages. */
static double respond(const horo_arcs *arcs, horo_poles poles, const double *voltage,
                      double *response)
{
    double power = 0;
    for (horo_vertex v = 0; v < arcs->vertex_count; v++) {
        response[v] = is_pole(poles, v) ? 0 : outflow(arcs, voltage, v);
        power += response[v] * voltage[v];
    }
    return power;
}

/* Goes a step along the direction, and returns the square of the new residual's length. */
static double advance(const horo_circuit *circuit, double step, const horo_meter *meter)
{
    double square = 0;
    for (horo_vertex v = 0; v < circuit->arcs.vertex_count; v++) {
        meter->voltage[v] += step * meter->direction[v];
        meter->residual[v] -= step * meter->response[v];
        square += meter->residual[v] * meter->residual[v] / circuit->total[v];
    }
    return square;
}

/* Conjugate gradients, with the vertices' totals as the preconditioner. The residual is a current,
 * so its goal is set by the weakest edge.
 */
static horo_status descend(const horo_circuit *circuit, horo_poles poles, horo_run *run,
                           const horo_meter *meter)
{
    const size_t n = (size_t)circuit->arcs.vertex_count;
    memset(meter->direction, 0, n * sizeof(double));
    memset(meter->residual, 0, n * sizeof(double));
    respond(&circuit->arcs, poles, meter->voltage, meter->response);
    double square = advance(circuit, 1, meter), last_square = square;
    const double accuracy = 1e-13 * circuit->weakest, goal = square * accuracy * accuracy;
    for (size_t round = 0; square > goal; round++) {
        if (round > 1000 * n)
            return HORO_FAILED;
        HORO_TRY(keep_going(run, -1));
        const double kept = square / last_square;
        for (size_t v = 0; v < n; v++)
            meter->direction[v] =
                meter->residual[v] / circuit->total[v] + kept * meter->direction[v];
        const double power = respond(&circuit->arcs, poles, meter->direction, meter->response);
        last_square = square;
        square = advance(circuit, square / power, meter);
    }
    for (size_t v = 0; v < n; v++)
        meter->voltage[v] = fmin(fmax(meter->voltage[v], 0), 1);
    return square <= goal ? HORO_OK : HORO_FAILED;
}

horo_status horo_solve_circuit(const horo_circuit *circuit, horo_poles poles, horo_run *run,
                               const horo_meter *meter)
{
    memset(meter->voltage, 0, (size_t)circuit->arcs.vertex_count * sizeof(double));
    meter->voltage[poles.high] = 1;
    return circuit->rounds > 0 ? sweep(circuit, poles, run, meter->voltage)
                               : descend(circuit, poles, run, meter);
}

horo_status horo_explain_solving(horo_status status, horo_run *run)
{
    if (status != HORO_FAILED)
        return status;
    return horo_fail(run, "the voltages do not converge, as the weights differ too much; pass "
                          "rounds, or weights = false");
}
