/* The downhill simplex of nelder_mead.c for 16 vertices at once, one per lane.
 *
 * The lanes take each step together: all try a reflection and then a second point, and masks pick
 * what each keeps. A lane that is done takes the next vertex. No lane reads another, so a vertex
 * gets the same point in any company.
 */
#include "core/lanes.h"
#include "embedding/nelder_mead.h"
#include "embedding/rigel_fit.h"

/* The rows of an anchor. */
enum {
    HOPS,
    HEIGHT,
    FIRST_AXIS
};

typedef horo_row point[HORO_MAX_RIGEL_DIMENSION];

typedef struct {
    const horo_placement *placement;
    horo_placement_scratch *scratch;
    size_t dimension, anchor_count;
    horo_mask busy;
    horo_vertex vertex[HORO_LANES];
    horo_lanes evaluations;
    horo_lanes best, second_worst, worst;
    horo_row worst_corner;
    point sum, worst_point, reflected, other;
} search;

static horo_lanes evaluate(const search *state, const horo_row *x)
{
    horo_lanes square = lanes_all(1);
    for (size_t axis = 0; axis < state->dimension; axis++)
        square = lanes_add_product(square, lanes_load(&x[axis]), lanes_load(&x[axis]));
    const horo_lanes height = lanes_sqrt(square);

    /* Two loops, as each is short enough for the processor to overlap its turns. */
    horo_row cosh[HORO_MOST_ANCHORS];
    for (size_t i = 0; i < state->anchor_count; i++) {
        const horo_row *anchor = state->scratch->anchors[i];
        horo_lanes dot = lanes_all(0);
        for (size_t axis = 0; axis < state->dimension; axis++)
            dot = lanes_add_product(dot, lanes_load(&x[axis]),
                                    lanes_load(&anchor[FIRST_AXIS + axis]));
        lanes_store(&cosh[i],
                    lanes_subtract(lanes_multiply(height, lanes_load(&anchor[HEIGHT])), dot));
    }
    horo_lanes error = lanes_all(0);
    for (size_t i = 0; i < state->anchor_count; i++) {
        const horo_lanes hops = lanes_load(&state->scratch->anchors[i][HOPS]);
        const horo_lanes miss = lanes_subtract(lanes_acosh(lanes_load(&cosh[i])), hops);
        error = lanes_add_product(error, miss, miss);
    }
    return error;
}

static void evaluate_corners(search *state, horo_mask lanes)
{
    for (size_t axis = 0; axis < state->dimension; axis++)
        lanes_store_some(&state->sum[axis], lanes, lanes_all(0));
    for (size_t index = 0; index <= state->dimension; index++) {
        const horo_row *corner = state->scratch->corners[index];
        lanes_store_some(&state->scratch->values[index], lanes, evaluate(state, corner));
        for (size_t axis = 0; axis < state->dimension; axis++)
            lanes_add_to(&state->sum[axis], lanes_keep(lanes, lanes_load(&corner[axis])));
    }
    const horo_lanes corners = lanes_all((double)state->dimension + 1);
    state->evaluations = lanes_add(state->evaluations, lanes_keep(lanes, corners));
}

static void load_anchor(const search *state, size_t landmark, size_t lane, horo_row *anchor)
{
    const horo_placement *placement = state->placement;
    const double *x =
        placement->coordinates + (size_t)placement->landmarks[landmark] * state->dimension;
    double square = 1;
    for (size_t axis = 0; axis < state->dimension; axis++) {
        anchor[FIRST_AXIS + axis].lane[lane] = x[axis];
        square += x[axis] * x[axis];
    }
    anchor[HEIGHT].lane[lane] = sqrt(square);
    anchor[HOPS].lane[lane] =
        placement->hops[landmark * placement->vertex_count + (size_t)state->vertex[lane]];
}

static void start_lane(search *state, size_t lane, horo_vertex v)
{
    const horo_fit_setup setup = horo_draw_fit(state->placement, v);
    state->vertex[lane] = v;
    state->anchor_count = setup.anchor_count;
    for (size_t i = 0; i < setup.anchor_count; i++)
        load_anchor(state, setup.anchors[i], lane, state->scratch->anchors[i]);
    for (size_t index = 0; index <= state->dimension; index++)
        for (size_t axis = 0; axis < state->dimension; axis++)
            state->scratch->corners[index][axis].lane[lane] =
                setup.start[axis] + (index == axis + 1);
}

/* Gives idle lanes the next vertices, and returns how many it took. */
static size_t fill_lanes(search *state, const horo_vertex *vertices, size_t count)
{
    horo_mask started = 0;
    size_t taken = 0;
    for (size_t lane = 0; lane < HORO_LANES && taken < count; lane++) {
        if (!(state->busy >> lane & 1)) {
            start_lane(state, lane, vertices[taken++]);
            started |= (horo_mask)1 << lane;
        }
    }
    state->busy |= started;
    state->evaluations = lanes_keep(~started, state->evaluations);
    evaluate_corners(state, started);
    return taken;
}

static size_t best_corner(const search *state, size_t lane)
{
    const horo_row *values = state->scratch->values;
    size_t best = 0;
    for (size_t index = 1; index <= state->dimension; index++)
        if (values[index].lane[lane] < values[best].lane[lane])
            best = index;
    return best;
}

static void rank_corners(search *state)
{
    const horo_row *values = state->scratch->values;
    horo_lanes best = lanes_load(&values[0]), worst = best, second = lanes_all(-INFINITY);
    horo_lanes worst_corner = lanes_all(0);
    for (size_t index = 1; index <= state->dimension; index++) {
        const horo_lanes value = lanes_load(&values[index]);
        worst_corner =
            lanes_choose(lanes_less(worst, value), lanes_all((double)index), worst_corner);
        best = lanes_min(value, best);
        second = lanes_max(lanes_min(value, worst), second);
        worst = lanes_max(value, worst);
    }
    lanes_store(&state->worst_corner, worst_corner);
    state->best = best;
    state->second_worst = second;
    state->worst = worst;
}

static void retire_lanes(search *state)
{
    const horo_lanes budget = lanes_all(HORO_EVALUATIONS_PER_UNKNOWN * (double)state->dimension);
    const horo_lanes span = lanes_subtract(state->worst, state->best);
    const horo_mask done = state->busy & (lanes_less(span, lanes_all(HORO_SIMPLEX_SPAN)) |
                                          ~lanes_less(state->evaluations, budget));
    for (horo_mask left = done; left; left &= left - 1) {
        const size_t lane = (size_t)__builtin_ctz(left);
        const horo_row *best = state->scratch->corners[best_corner(state, lane)];
        double *x = state->placement->coordinates + (size_t)state->vertex[lane] * state->dimension;
        for (size_t axis = 0; axis < state->dimension; axis++)
            x[axis] = best[axis].lane[lane];
    }
    state->busy &= ~done;
}

static void fetch_worst(search *state)
{
    for (size_t lane = 0; lane < HORO_LANES; lane++) {
        const horo_row *corner = state->scratch->corners[(size_t)state->worst_corner.lane[lane]];
        for (size_t axis = 0; axis < state->dimension; axis++)
            state->worst_point[axis].lane[lane] = corner[axis].lane[lane];
    }
}

/* Tries the point `reach` beyond the centre of the other corners, as seen from the worst. */
HORO_INLINE horo_lanes try_point(const search *state, horo_lanes reach, horo_row *x)
{
    const horo_lanes share = lanes_all(1 / (double)state->dimension);
    for (size_t axis = 0; axis < state->dimension; axis++) {
        const horo_lanes worst = lanes_load(&state->worst_point[axis]);
        const horo_lanes centre =
            lanes_multiply(lanes_subtract(lanes_load(&state->sum[axis]), worst), share);
        lanes_store(&x[axis], lanes_add_product(centre, reach, lanes_subtract(centre, worst)));
    }
    return evaluate(state, x);
}

HORO_INLINE void replace_worst(search *state, horo_mask lanes, horo_mask by_other, horo_lanes value)
{
    for (size_t axis = 0; axis < state->dimension; axis++) {
        const horo_lanes x = lanes_choose(by_other, lanes_load(&state->other[axis]),
                                          lanes_load(&state->reflected[axis]));
        const horo_lanes move = lanes_subtract(x, lanes_load(&state->worst_point[axis]));
        lanes_add_to(&state->sum[axis], lanes_keep(lanes, move));
        lanes_store(&state->other[axis], x);
    }
    horo_row values;
    lanes_store(&values, value);
    for (horo_mask left = lanes; left; left &= left - 1) {
        const size_t lane = (size_t)__builtin_ctz(left),
                     index = (size_t)state->worst_corner.lane[lane];
        horo_row *corner = state->scratch->corners[index];
        for (size_t axis = 0; axis < state->dimension; axis++)
            corner[axis].lane[lane] = state->other[axis].lane[lane];
        state->scratch->values[index].lane[lane] = values.lane[lane];
    }
}

static void shrink(search *state, horo_mask lanes)
{
    for (horo_mask left = lanes; left; left &= left - 1) {
        const size_t lane = (size_t)__builtin_ctz(left);
        const horo_row *best = state->scratch->corners[best_corner(state, lane)];
        for (size_t index = 0; index <= state->dimension; index++) {
            horo_row *corner = state->scratch->corners[index];
            for (size_t axis = 0; axis < state->dimension; axis++)
                corner[axis].lane[lane] = (corner[axis].lane[lane] + best[axis].lane[lane]) / 2;
        }
    }
    evaluate_corners(state, lanes);
}

static void step(search *state)
{
    fetch_worst(state);
    const horo_lanes reflected = try_point(state, lanes_all(1), state->reflected);
    const horo_mask expand = lanes_less(reflected, state->best);
    const horo_mask contract = ~lanes_less(reflected, state->second_worst);
    const horo_mask outside = lanes_less(reflected, state->worst);
    const horo_lanes reach =
        lanes_choose(expand, lanes_all(2), lanes_choose(outside, lanes_all(0.5), lanes_all(-0.5)));
    const horo_lanes other = try_point(state, reach, state->other);

    const horo_mask tried = expand | contract;
    const horo_mask by_other = tried & lanes_less(other, lanes_min(reflected, state->worst));
    const horo_mask stuck = state->busy & contract & ~by_other;
    state->evaluations =
        lanes_add(state->evaluations, lanes_choose(tried, lanes_all(2), lanes_all(1)));
    replace_worst(state, state->busy & ~stuck, by_other, lanes_choose(by_other, other, reflected));
    if (stuck)
        shrink(state, stuck);
}

void HORO_SIMD_NAME(horo_place_vertices)(const horo_placement *placement,
                                         const horo_vertex *vertices, size_t count,
                                         horo_placement_scratch *scratch)
{
    search state = {placement, scratch, .dimension = placement->dimension};
    for (size_t taken = 0; (state.busy || taken < count) && !horo_interrupted();) {
        if (state.busy != HORO_ALL_LANES && taken < count)
            taken += fill_lanes(&state, vertices + taken, count - taken);
        rank_corners(&state);
        retire_lanes(&state);
        step(&state);
    }
}
