#include "generate/planted/lfr.h"

#include "core/parallel.h"
#include "core/portable_math.h"
#include "core/sort.h"
#include "generate/planted/wiring.h"

#include <math.h>

enum {
    SIZE_ATTEMPTS = 200
};

static const double tolerated_loss = 0.05;

/* A power law on the integers up to `highest`. Entry i weighs those from highest - i up. */
typedef struct {
    horo_vertex highest, count;
    double *cumulative;
} power_law;

/* Until the last step, vertices are ranked by falling inner degree, and communities by falling
 * size. The seats of community c are first_seat[c] .. first_seat[c + 1] - 1.
 */
typedef struct {
    horo_lfr_model model;
    uint64_t seed;
    horo_random random;
    horo_stubs *vertex; /* by rank, and then by seat */
    int32_t community_count;
    horo_vertex *size, *first_seat;
    size_t *first_pair; /* by community, and then for the edges between them */
    horo_pair *pairs;
} plan;

/* Fills `law` from its highest value down, to `lowest` or until its mean has fallen to `mean`; the
 * last value then has only part of its weight. Returns the mean reached.
 */
static double tabulate(power_law *law, double exponent, horo_vertex lowest, double mean)
{
    double total = 0, moment = 0;
    for (horo_vertex value = law->highest; value >= lowest; value--) {
        const double weight = horo_exp(-exponent * horo_log(value));
        if (value < mean && moment + weight * value <= mean * (total + weight)) {
            law->cumulative[law->count++] = total + (moment - mean * total) / (mean - value);
            return mean;
        }
        total += weight;
        moment += weight * value;
        law->cumulative[law->count++] = total;
    }
    return moment / total;
}

/* The value that has `share` of the weight above it. */
static horo_vertex quantile(const power_law *law, double share)
{
    const double weight = share * law->cumulative[law->count - 1];
    horo_vertex low = 0, high = law->count - 1;
    while (low < high) {
        const horo_vertex middle = low + (high - low) / 2;
        if (law->cumulative[middle] > weight)
            high = middle;
        else
            low = middle + 1;
    }
    return law->highest - low;
}

static horo_vertex most_inner_degree(horo_lfr_model model)
{
    return (horo_vertex)ceil((1 - model.mixing) * model.max_degree - 1e-9);
}

static horo_status check_model(horo_lfr_model model, horo_run *run)
{
    const horo_vertex n = model.vertex_count;
    if (model.max_degree >= n)
        return horo_fail(run, "max_degree is %d, but must be below n, which is %d",
                         model.max_degree, n);
    if (model.mean_degree > model.max_degree)
        return horo_fail(run, "degree is %g, above max_degree, which is %d", model.mean_degree,
                         model.max_degree);
    if (model.max_size > n || (int64_t)(n / model.min_size) * model.max_size < n)
        return horo_fail(run,
                         "communities of min_size %d to max_size %d cannot make up %d vertices",
                         model.min_size, model.max_size, n);
    if (model.mixing > 0 && n / model.min_size < 2)
        return horo_fail(run, "mu above 0 needs two communities, so min_size must be at most %d",
                         n / 2);
    if (most_inner_degree(model) >= model.max_size)
        return horo_fail(run,
                         "a vertex of max_degree %d has %d neighbours in its community, so "
                         "max_size must be above that, not %d",
                         model.max_degree, most_inner_degree(model), model.max_size);
    return HORO_OK;
}

static uint64_t falling_inner_degree(const void *vertex, int32_t index)
{
    return (uint64_t)(INT32_MAX - ((const horo_stubs *)vertex)[index].inner);
}

/* One draw from each of n equal slices of the law, and rounding that carries its error on, keep the
 * mean degree and the mixing at what was asked even in a small graph.
 */
static horo_status draw_degrees(plan *lfr, horo_run *run)
{
    const horo_lfr_model model = lfr->model;
    const size_t n = (size_t)model.vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    power_law law = {model.max_degree, 0,
                     horo_take(&scratch, (size_t)model.max_degree, sizeof(double))};
    horo_stubs *drawn = horo_take(&scratch, n, sizeof *drawn);
    int32_t *order = horo_take(&scratch, n, sizeof *order);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    const double least_mean = tabulate(&law, model.degree_exponent, 1, model.mean_degree);
    if (least_mean > model.mean_degree * (1 + 1e-9))
        return horo_fail(run,
                         "degree is %g, but degrees from 1 to max_degree %d have a mean of %.3g at "
                         "this gamma; raise degree or gamma, or lower max_degree",
                         model.mean_degree, model.max_degree, least_mean);

    horo_identity(order, n);
    horo_random_choose(&lfr->random, order, n, n);
    double carry = 0.5;
    for (size_t i = 0; i < n; i++) {
        HORO_TRY(horo_step(run, "drawing degrees", i, n));
        const double share = ((double)i + horo_random_unit(&lfr->random)) / (double)n;
        const horo_vertex degree = quantile(&law, share);
        carry += (1 - model.mixing) * degree;
        const horo_vertex inner = (horo_vertex)fmin(floor(carry), most_inner_degree(model));
        carry -= inner;
        drawn[i] = (horo_stubs){.vertex = order[i], .inner = inner, .outer = degree - inner};
    }
    horo_identity(order, n);
    HORO_TRY(horo_sort(order, n, falling_inner_degree, drawn));
    for (size_t rank = 0; rank < n; rank++)
        lfr->vertex[rank] = drawn[order[rank]];
    return HORO_OK;
}

/* Draws sizes until they reach n, then trims or pads them in turn to make exactly n. */
static void draw_sizes(plan *lfr, const power_law *law)
{
    const horo_lfr_model model = lfr->model;
    const int32_t most = model.vertex_count / model.min_size, least = model.mixing > 0 ? 2 : 1;
    int64_t excess = -model.vertex_count;
    int32_t count = 0;
    for (; count < most && (excess < 0 || count < least); count++) {
        lfr->size[count] = quantile(law, horo_random_unit(&lfr->random));
        excess += lfr->size[count];
    }
    for (int32_t community = 0; excess != 0;
         community = community + 1 < count ? community + 1 : 0) {
        const int change = excess > 0 ? -(lfr->size[community] > model.min_size)
                                      : lfr->size[community] < model.max_size;
        lfr->size[community] += change;
        excess += change;
    }
    lfr->community_count = count;
}

static uint64_t falling_size(const void *context, int32_t size)
{
    return (uint64_t)(((const plan *)context)->model.max_size - size);
}

/* Whether the largest communities can take the vertices with the most neighbours inside. */
static bool lay_out_seats(plan *lfr)
{
    bool fits = true;
    for (int32_t community = 0; community < lfr->community_count; community++) {
        const horo_vertex first = lfr->first_seat[community];
        fits &= lfr->vertex[first].inner < lfr->size[community];
        lfr->first_seat[community + 1] = first + lfr->size[community];
    }
    return fits;
}

static horo_status choose_sizes(plan *lfr, horo_run *run)
{
    const horo_lfr_model model = lfr->model;
    horo_arena scratch HORO_SCOPED = {0};
    power_law law = {model.max_size, 0,
                     horo_take(&scratch, (size_t)model.max_size, sizeof(double))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    tabulate(&law, model.size_exponent, model.min_size, 0);
    for (int attempt = 0; attempt < SIZE_ATTEMPTS; attempt++) {
        HORO_TRY(horo_progress(run, "drawing communities", -1));
        draw_sizes(lfr, &law);
        HORO_TRY(horo_sort(lfr->size, (size_t)lfr->community_count, falling_size, lfr));
        if (lay_out_seats(lfr))
            return HORO_OK;
    }
    return horo_fail(run,
                     "communities of %d to %d vertices are too small for vertices with %d to %d "
                     "neighbours in them; raise min_size and max_size, or lower the degrees",
                     model.min_size, model.max_size, lfr->vertex[model.vertex_count - 1].inner,
                     lfr->vertex[0].inner);
}

/* Each vertex in turn takes a random free seat in a community that is large enough for it. */
static horo_status seat_vertices(plan *lfr, int32_t *community)
{
    const size_t n = (size_t)lfr->model.vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    int32_t *seat = horo_take(&scratch, n, sizeof *seat);
    horo_vertex *taken = horo_take(&scratch, (size_t)lfr->community_count, sizeof *taken);
    horo_stubs *seated = horo_take(&scratch, n, sizeof *seated);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    int32_t open = 0;
    size_t seats = 0;
    for (size_t rank = 0; rank < n; rank++) {
        const horo_stubs vertex = lfr->vertex[rank];
        for (; open < lfr->community_count && lfr->size[open] > vertex.inner; open++)
            while (seats < (size_t)lfr->first_seat[open + 1])
                seat[seats++] = open;
        horo_random_choose(&lfr->random, seat + rank, seats - rank, 1);
        community[vertex.vertex] = seat[rank];
        seated[lfr->first_seat[seat[rank]] + taken[seat[rank]]++] = vertex;
    }
    memcpy(lfr->vertex, seated, n * sizeof *seated);
    return HORO_OK;
}

/* Sets first_pair, and returns the room that all pairs need. */
static size_t count_pairs(plan *lfr)
{
    size_t inner = 0, outer = 0;
    for (int32_t community = 0; community < lfr->community_count; community++) {
        for (horo_vertex i = lfr->first_seat[community]; i < lfr->first_seat[community + 1]; i++) {
            inner += (size_t)lfr->vertex[i].inner;
            outer += (size_t)lfr->vertex[i].outer;
        }
        lfr->first_pair[community + 1] = inner / 2;
    }
    return inner / 2 + outer / 2;
}

static horo_status wire_community(void *context, size_t worker, size_t community)
{
    (void)worker;
    const plan *lfr = context;
    horo_random random = horo_random_stream(lfr->seed, community + 1);
    return horo_wire_inside(lfr->vertex + lfr->first_seat[community], lfr->size[community], &random,
                            lfr->pairs + lfr->first_pair[community]);
}

static void report_loss(const horo_graph *graph, const int32_t *community, size_t wanted,
                        horo_run *run)
{
    if (graph->edge_count >= (1 - tolerated_loss) * (double)wanted)
        return;
    horo_edge between = 0;
    for (horo_edge edge = 0; edge < graph->edge_count; edge++)
        between += community[graph->tail[edge]] != community[graph->head[edge]];
    horo_notify(run,
                "the communities have room for only %d of the %zu edges, and the mixing is %.2f",
                graph->edge_count, wanted, between / fmax(graph->edge_count, 1));
}

horo_status horo_lfr(horo_lfr_model model, uint64_t seed, horo_run *run, horo_graph *graph,
                     horo_arena *arena, int32_t **community)
{
    HORO_TRY(check_model(model, run));
    const size_t n = (size_t)model.vertex_count, most = n / (size_t)model.min_size;
    HORO_TRY(horo_graph_reserve(graph, (double)n, (double)n * model.mean_degree / 2, run));
    horo_arena scratch HORO_SCOPED = {0};
    plan lfr = {.model = model,
                .seed = seed,
                .random = horo_random_stream(seed, 0),
                .vertex = horo_take(&scratch, n, sizeof(horo_stubs)),
                .size = horo_take(&scratch, most, sizeof(horo_vertex)),
                .first_seat = horo_take(&scratch, most + 1, sizeof(horo_vertex)),
                .first_pair = horo_take(&scratch, most + 1, sizeof(size_t))};
    *community = horo_take(arena, n, sizeof **community);
    if (scratch.failed || arena->failed)
        return HORO_NO_MEMORY;
    HORO_TRY(draw_degrees(&lfr, run));
    HORO_TRY(choose_sizes(&lfr, run));
    HORO_TRY(seat_vertices(&lfr, *community));

    const size_t pair_count = count_pairs(&lfr);
    HORO_TRY(horo_graph_check_size((double)n, (double)pair_count, run));
    lfr.pairs = horo_take(&scratch, pair_count, sizeof *lfr.pairs);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_parallel_checked(run, "wiring communities", (size_t)lfr.community_count,
                                   wire_community, &lfr));
    HORO_TRY(horo_wire_between(lfr.vertex, model.vertex_count, *community, &lfr.random, run,
                               lfr.pairs + lfr.first_pair[lfr.community_count]));
    HORO_TRY(horo_finish_with_pairs(graph, lfr.pairs, pair_count, run));
    report_loss(graph, *community, pair_count, run);
    return HORO_OK;
}
