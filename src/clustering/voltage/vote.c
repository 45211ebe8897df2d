#include "clustering/voltage/vote.h"

#include "core/parallel.h"

typedef struct {
    horo_meter meter;
    double *voltage;
    horo_vertex *order;
} workspace;

typedef struct {
    const horo_circuit *circuit;
    const horo_poles *poles;
    horo_cut_rule rule;
    workspace *workspaces;
    horo_solve_function *solve;
    size_t n, group_count, bytes;
    uint8_t *groups; /* each has `bytes` bytes, with a bit for each vertex */
} ballot;

static bool holds(const ballot *votes, size_t group, size_t v)
{
    return votes->groups[group * votes->bytes + v / 8] >> v % 8 & 1;
}

static void fill_group(const ballot *votes, size_t group, const horo_vertex *members, size_t size)
{
    for (size_t i = 0; i < size; i++)
        votes->groups[group * votes->bytes + (size_t)members[i] / 8] |=
            (uint8_t)(1 << members[i] % 8);
}

static horo_status cast(const ballot *votes, const workspace *own, size_t pair)
{
    const double *voltage = own->voltage;
    const size_t n = votes->n;
    HORO_TRY(horo_order_voltages(voltage, n, own->order));
    const size_t low = horo_cut_voltages(voltage, own->order, n, votes->rule, false).size;
    const size_t high = votes->rule.parts == 2
                            ? n - low
                            : horo_cut_voltages(voltage, own->order, n, votes->rule, true).size;
    fill_group(votes, 2 * pair, own->order, low);
    fill_group(votes, 2 * pair + 1, own->order + n - high, high);
    return HORO_OK;
}

static horo_status cast_block(void *context, size_t worker, size_t block)
{
    const ballot *votes = context;
    const workspace *own = &votes->workspaces[worker];
    const size_t first = block * HORO_LANES;
    const size_t count = horo_block_end(votes->group_count / 2, HORO_LANES, block) - first;
    HORO_TRY(votes->solve(votes->circuit, votes->poles + first, count, NULL, &own->meter));
    for (size_t lane = 0; lane < count; lane++) {
        horo_read_meter(votes->circuit, &own->meter, lane, own->voltage);
        HORO_TRY(cast(votes, own, first + lane));
    }
    return HORO_OK;
}

/* Counts, for each vertex, the groups that hold it and the leader; or all, if that is n. */
static horo_status tally(const ballot *votes, size_t leader, horo_run *run, size_t *count)
{
    memset(count, 0, votes->n * sizeof *count);
    for (size_t group = 0; group < votes->group_count; group++) {
        if (leader < votes->n && !holds(votes, group, leader))
            continue;
        HORO_TRY(horo_progress(run, "counting votes", -1));
        for (size_t v = 0; v < votes->n; v++)
            count[v] += holds(votes, group, v);
    }
    return HORO_OK;
}

/* The free vertex of the greatest merit, ties to the lowest; n if none has any. */
static size_t choose_leader(const size_t *merit, const int32_t *label, size_t n)
{
    size_t leader = n, greatest = 0;
    for (size_t v = 0; v < n; v++)
        if (label[v] < 0 && merit[v] > greatest) {
            leader = v;
            greatest = merit[v];
        }
    return leader;
}

/* The vertices that no leader took in form one community, or each its own. */
static void label_rest(size_t n, bool as_one, int32_t *label)
{
    int32_t rest = -1;
    for (size_t v = 0; v < n; v++) {
        if (label[v] >= 0)
            continue;
        if (rest < 0 || !as_one)
            rest = (int32_t)v;
        label[v] = rest;
    }
}

static horo_status elect(const ballot *votes, horo_run *run, int32_t *label)
{
    const size_t n = votes->n;
    const bool in_two = votes->rule.parts == 2;
    horo_arena scratch HORO_SCOPED = {0};
    size_t *merit = horo_take(&scratch, n, sizeof *merit);
    size_t *together = horo_take(&scratch, n, sizeof *together);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    if (!in_two)
        HORO_TRY(tally(votes, n, run, merit));
    for (size_t v = 0; v < n && in_two; v++)
        merit[v] = horo_arc_count(&votes->circuit->arcs, (horo_vertex)v);
    memset(label, 0xFF, n * sizeof *label);
    for (int32_t seats = in_two ? 1 : votes->rule.parts; seats > 0; seats--) {
        const size_t leader = choose_leader(merit, label, n);
        if (leader == n)
            break;
        HORO_TRY(tally(votes, leader, run, together));
        for (size_t v = 0; v < n; v++)
            if (label[v] < 0 && 2 * together[v] > together[leader])
                label[v] = (int32_t)leader;
    }
    label_rest(n, in_two, label);
    return HORO_OK;
}

horo_status horo_vote(const horo_circuit *circuit, const horo_poles *poles, size_t runs,
                      horo_cut_rule rule, horo_run *run, int32_t *label)
{
    const size_t n = (size_t)circuit->arcs.vertex_count;
    const size_t blocks = horo_block_count(runs, HORO_LANES),
                 workers = horo_worker_count(run, blocks);
    horo_arena scratch HORO_SCOPED = {0};
    ballot votes = {circuit,
                    poles,
                    rule,
                    horo_take(&scratch, workers, sizeof(workspace)),
                    .solve = HORO_SIMD_PICK(run->simd, horo_solve_circuit),
                    .n = n,
                    .group_count = 2 * runs,
                    .bytes = n / 8 + 1};
    votes.groups = horo_take(&scratch, votes.group_count, votes.bytes);
    for (size_t worker = 0; worker < workers && !scratch.failed; worker++)
        votes.workspaces[worker] =
            (workspace){horo_meter_new(circuit, &scratch), horo_take(&scratch, n, sizeof(double)),
                        horo_take(&scratch, n, sizeof(horo_vertex))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_explain_solving(horo_parallel_checked(run, "voting", blocks, cast_block, &votes),
                                  run));
    return elect(&votes, run, label);
}
