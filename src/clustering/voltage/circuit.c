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
            circuit->total[v] += circuit->arcs.length ? circuit->arcs.length[arc] : 1;
    return HORO_OK;
}

horo_meter horo_meter_new(const horo_circuit *circuit, horo_arena *arena)
{
    const size_t n = (size_t)circuit->arcs.vertex_count;
    return (horo_meter){
        horo_take(arena, n, sizeof(horo_row)), horo_take(arena, n, sizeof(horo_row)),
        horo_take(arena, n, sizeof(horo_row)), horo_take(arena, n, sizeof(horo_row)),
        horo_take(arena, n, sizeof(uint16_t))};
}

void horo_read_meter(const horo_circuit *circuit, const horo_meter *meter, size_t lane,
                     double *voltage)
{
    /* Rounding can leave a vertex that hangs from a pole just past it. */
    for (horo_vertex v = 0; v < circuit->arcs.vertex_count; v++)
        voltage[v] = fmin(fmax(meter->voltage[v].lane[lane], 0), 1);
}

horo_status horo_voltages(const horo_circuit *circuit, horo_poles poles, horo_run *run,
                          double *voltage)
{
    horo_arena scratch HORO_SCOPED = {0};
    const horo_meter meter = horo_meter_new(circuit, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_solve_function *solve = HORO_SIMD_PICK(run->simd, horo_solve_circuit);
    HORO_TRY(horo_explain_solving(solve(circuit, &poles, 1, run, &meter), run));
    horo_read_meter(circuit, &meter, 0, voltage);
    return HORO_OK;
}

horo_status horo_explain_solving(horo_status status, horo_run *run)
{
    if (status != HORO_FAILED)
        return status;
    return horo_fail(run, "the voltages do not converge, as the weights differ too much; pass "
                          "rounds, or weights = false");
}
