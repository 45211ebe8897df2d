#include "routing/parametric/search.h"

enum {
    UNREACHED,
    WAITING,
    SCANNED
};

/* A depth-first search against the arcs lists each vertex as it leaves it. */
static horo_status order_vertices(horo_exact_search *search)
{
    const horo_arcs *in = &search->problem->graph->in;
    horo_arena scratch HORO_SCOPED = {0};
    size_t *tried = horo_take(&scratch, (size_t)in->vertex_count, sizeof *tried);
    horo_vertex *path = horo_take(&scratch, (size_t)in->vertex_count, sizeof *path);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    memset(search->rank, -1, (size_t)in->vertex_count * sizeof *search->rank);
    path[0] = search->problem->target;
    search->rank[path[0]] = 0;
    for (size_t depth = 1; depth > 0;) {
        const horo_vertex v = path[depth - 1];
        if (tried[v] == horo_arc_count(in, v)) {
            search->rank[v] = search->count;
            search->order[search->count++] = path[--depth];
            continue;
        }
        const horo_vertex u = in->target[in->first[v] + tried[v]++];
        if (search->rank[u] < 0) {
            search->rank[u] = 0;
            path[depth++] = u;
        }
    }
    return HORO_OK;
}

/* Dijkstra's algorithm is for cycles without negative costs; one round is faster without cycles. */
static bool suits_dijkstra(horo_exact_search *search)
{
    const horo_parametric_problem *problem = search->problem;
    const horo_graph *graph = problem->graph;
    bool cyclic = !graph->directed;
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        if (!horo_leads_to_target(search, graph->head[edge]))
            continue;
        cyclic |= search->rank[graph->tail[edge]] >= search->rank[graph->head[edge]];
        for (int end = 0; end < 2; end++) {
            horo_line_at(search->offer, &search->lines[edge], end ? problem->to : problem->from);
            if (mpz_sgn(search->offer) < 0)
                return false;
        }
    }
    return cyclic;
}

static bool is_nearer(const void *context, horo_vertex u, horo_vertex v)
{
    const horo_exact_search *search = context;
    return mpz_cmp(search->label[u], search->label[v]) < 0;
}

horo_status horo_exact_search_prepare(horo_exact_search *search,
                                      const horo_parametric_problem *problem, horo_run *run)
{
    const size_t n = (size_t)problem->graph->vertex_count, m = (size_t)problem->graph->edge_count;
    horo_arena *arena = &search->arena;
    search->run = run;
    search->lines = horo_take(arena, m, sizeof *search->lines);
    search->label = horo_take(arena, n, sizeof *search->label);
    search->last = horo_take(arena, n, sizeof *search->last);
    search->state = horo_take(arena, n, sizeof *search->state);
    search->order = horo_take(arena, n, sizeof *search->order);
    search->rank = horo_take(arena, n, sizeof *search->rank);
    search->queue = horo_queue_new(arena, n, is_nearer, search);
    search->mark = horo_take(arena, n, sizeof *search->mark);
    if (arena->failed)
        return HORO_NO_MEMORY;
    search->problem = problem;
    mpz_init(search->offer);
    for (size_t v = 0; v < n; v++)
        mpz_init(search->label[v]);
    for (size_t edge = 0; edge < m; edge++)
        mpz_inits(search->lines[edge].slope, search->lines[edge].intercept, NULL);
    HORO_TRY(horo_scale_costs(problem, run, search->lines));
    HORO_TRY(order_vertices(search));
    search->nearest_first = suits_dijkstra(search);
    return HORO_OK;
}

void horo_exact_search_release(horo_exact_search *search)
{
    if (search->problem) {
        mpz_clear(search->offer);
        for (horo_vertex v = 0; v < search->problem->graph->vertex_count; v++)
            mpz_clear(search->label[v]);
        for (horo_edge edge = 0; edge < search->problem->graph->edge_count; edge++)
            mpz_clears(search->lines[edge].slope, search->lines[edge].intercept, NULL);
    }
    horo_arena_release(&search->arena);
}

/* Never falls as a label that is not negative grows, however long that is. */
static double rough_size(mpz_srcptr label)
{
    long exponent = 0;
    const double fraction = mpz_get_d_2exp(&exponent, label);
    return (double)exponent + fraction;
}

static void await_scan(horo_exact_search *search, horo_vertex v)
{
    search->waiting += search->state[v] != WAITING;
    search->state[v] = WAITING;
    if (search->nearest_first)
        horo_queue_set(&search->queue, v, rough_size(search->label[v]));
}

static horo_status scan(horo_exact_search *search, horo_vertex u, mpq_srcptr x)
{
    const horo_arcs *out = &search->problem->graph->out;
    search->state[u] = SCANNED;
    search->waiting--;
    for (size_t arc = out->first[u]; arc < out->first[u + 1]; arc++) {
        const horo_vertex v = out->target[arc];
        if (!horo_leads_to_target(search, v))
            continue;
        horo_line_at(search->offer, &search->lines[out->edge[arc]], x);
        mpz_add(search->offer, search->offer, search->label[u]);
        if (search->state[v] != UNREACHED && mpz_cmp(search->offer, search->label[v]) >= 0)
            continue;
        mpz_swap(search->label[v], search->offer);
        search->last[v] = (horo_last_step){u, out->edge[arc]};
        await_scan(search, v);
    }
    return horo_interrupted() ? HORO_INTERRUPTED : HORO_OK;
}

static horo_status scan_nearest_first(horo_exact_search *search, mpq_srcptr x)
{
    for (horo_vertex u; (u = horo_queue_pop(&search->queue)) != search->problem->target;)
        HORO_TRY(scan(search, u, x));
    return HORO_OK;
}

/* A vertex on a cycle of last steps, or -1. Only a negative cycle can become one, and it will. */
static horo_vertex find_cycle(horo_exact_search *search)
{
    for (horo_vertex i = 0; i < search->count; i++)
        search->mark[search->order[i]] = -1;
    for (horo_vertex walk = 0; walk < search->count; walk++) {
        horo_vertex v = search->order[walk];
        if (search->state[v] == UNREACHED)
            continue;
        for (; v >= 0 && search->mark[v] < 0; v = search->last[v].from)
            search->mark[v] = walk;
        if (v >= 0 && search->mark[v] == walk)
            return v;
    }
    return -1;
}

/* Bellman and Ford's algorithm. */
static horo_status scan_in_rounds(horo_exact_search *search, mpq_srcptr x, const char *end)
{
    while (search->waiting > 0) {
        for (horo_vertex i = 0; i < search->count; i++)
            if (search->state[search->order[i]] == WAITING)
                HORO_TRY(scan(search, search->order[i], x));
        const horo_vertex culprit = search->waiting > 0 ? find_cycle(search) : -1;
        if (culprit < 0)
            continue;
        const horo_graph *graph = search->problem->graph;
        horo_name_space space;
        const horo_span name = horo_vertex_name(graph, culprit, &space);
        return horo_fail(search->run,
                         "at %s, a cycle through vertex %.*s has a negative cost%s, so no path is "
                         "shortest; narrow the range",
                         end, HORO_SHOW(name),
                         graph->directed ? "" : " (an edge there and back is a cycle)");
    }
    return HORO_OK;
}

horo_status horo_best_path_at(horo_exact_search *search, mpq_srcptr x, const char *end,
                              horo_arena *arena, horo_edge_path *path)
{
    const horo_vertex source = search->problem->source, target = search->problem->target;
    memset(search->state, UNREACHED, (size_t)search->problem->graph->vertex_count);
    mpz_set_ui(search->label[source], 0);
    search->last[source] = (horo_last_step){-1, -1};
    search->waiting = 0;
    horo_queue_clear(&search->queue);
    await_scan(search, source);
    HORO_TRY(search->nearest_first ? scan_nearest_first(search, x)
                                   : scan_in_rounds(search, x, end));
    size_t length = 0;
    for (horo_vertex v = target; v != source; v = search->last[v].from)
        length++;
    horo_edge *edges = horo_take(arena, length, sizeof *edges);
    if (arena->failed)
        return HORO_NO_MEMORY;
    *path = (horo_edge_path){edges, length};
    for (horo_vertex v = target; v != source; v = search->last[v].from)
        edges[--length] = search->last[v].edge;
    return HORO_OK;
}
