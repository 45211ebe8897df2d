#include "embedding/rigel.h"

#include "core/parallel.h"
#include "embedding/hyperboloid.h"
#include "embedding/nelder_mead.h"
#include "embedding/rigel_fit.h"
#include "graph/arcs.h"
#include "graph/components.h"
#include "graph/search.h"

#include <math.h>

enum {
    JOINT_RESTARTS = 5,
    VERTICES_PER_BLOCK = 512
};

typedef struct {
    horo_placement placement;
    horo_simd simd;
    const horo_vertex *vertices;
    size_t count;
    horo_placement_scratch *scratch; /* by worker */
} placement_job;

static bool is_drawn(const horo_fit_setup *setup, size_t drawn, size_t landmark)
{
    for (size_t i = 0; i < drawn; i++)
        if (setup->anchors[i] == landmark)
            return true;
    return false;
}

horo_fit_setup horo_draw_fit(const horo_placement *placement, horo_vertex v)
{
    const size_t landmarks = placement->landmark_count;
    horo_fit_setup setup = {.anchor_count =
                                landmarks < HORO_MOST_ANCHORS ? landmarks : HORO_MOST_ANCHORS};
    horo_random random = horo_random_stream(placement->seed, (uint64_t)v);
    for (size_t axis = 0; axis < placement->dimension; axis++)
        setup.start[axis] = 2 * horo_random_unit(&random) - 1;
    /* Floyd's sampling without replacement. */
    for (size_t drawn = 0; drawn < setup.anchor_count; drawn++) {
        const size_t newest = landmarks - setup.anchor_count + drawn;
        const size_t landmark = horo_random_below(&random, newest + 1);
        setup.anchors[drawn] = is_drawn(&setup, drawn, landmark) ? newest : landmark;
    }
    return setup;
}

static horo_status check_input(const horo_graph *graph, horo_rigel_options options, horo_run *run)
{
    HORO_TRY(horo_check_connected(graph, run));
    if (options.landmarks < 1 || options.landmarks > graph->vertex_count)
        return horo_fail(run, "landmarks must be from 1 to the number of vertices, %d, not %d",
                         graph->vertex_count, options.landmarks);
    if (options.dimension < 1 || options.dimension > HORO_MAX_RIGEL_DIMENSION)
        return horo_fail(run, "dimension must be from 1 to %d, not %zu", HORO_MAX_RIGEL_DIMENSION,
                         options.dimension);
    return HORO_OK;
}

/* Orders all vertices by degree, and measures the hops from the first `landmarks` of them. */
static horo_status survey(const horo_graph *graph, size_t landmarks, horo_run *run,
                          horo_vertex *by_degree, int32_t *hops)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_arcs arcs;
    const horo_arc_choice choice = {.direction = HORO_BOTH};
    HORO_TRY(horo_build_arcs(graph, choice, run, &scratch, &arcs));
    HORO_TRY(horo_order_by_degree(&arcs, by_degree));
    horo_search search = horo_search_new(&arcs, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t landmark = 0; landmark < landmarks; landmark++) {
        HORO_TRY(horo_progress(run, "Rigel landmarks", (double)landmark / (double)landmarks));
        horo_search_from(&search, by_degree[landmark], INFINITY);
        for (size_t v = 0; v < n; v++)
            hops[landmark * n + v] = (int32_t)search.distance[v];
    }
    return HORO_OK;
}

static horo_status fit_jointly(const horo_placement *placement, horo_run *run)
{
    const size_t count = placement->landmark_count, dimension = placement->dimension;
    const horo_vertex *landmarks = placement->landmarks;
    horo_joint_fit fit = {.count = count, .dimension = dimension};
    double point[HORO_MOST_ANCHORS * HORO_MAX_RIGEL_DIMENSION];
    for (size_t i = 0; i < count; i++) {
        const horo_fit_setup setup = horo_draw_fit(placement, landmarks[i]);
        for (size_t axis = 0; axis < dimension; axis++)
            point[axis * count + i] = setup.start[axis];
        for (size_t j = 0; j < count; j++)
            fit.hops[i].lane[j] =
                placement->hops[i * placement->vertex_count + (size_t)landmarks[j]];
    }
    /* A simplex in so many dimensions collapses early; a fresh one gets further. */
    for (int restart = 0; restart < JOINT_RESTARTS; restart++)
        HORO_TRY(horo_nelder_mead(HORO_SIMD_PICK(run->simd, horo_joint_error), &fit,
                                  count * dimension, run, point));
    for (size_t i = 0; i < count; i++)
        for (size_t axis = 0; axis < dimension; axis++)
            placement->coordinates[(size_t)landmarks[i] * dimension + axis] =
                point[axis * count + i];
    return HORO_OK;
}

static void place_block(void *context, size_t worker, size_t block)
{
    const placement_job *job = context;
    const size_t first = block * VERTICES_PER_BLOCK;
    const size_t count = horo_block_end(job->count, VERTICES_PER_BLOCK, block) - first;
    horo_place_function *place = HORO_SIMD_PICK(job->simd, horo_place_vertices);
    place(&job->placement, job->vertices + first, count, &job->scratch[worker]);
}

/* Places the vertices that follow the current landmarks in order of degree, up to number `end`. */
static horo_status place_until(const horo_placement *placement, size_t end, horo_run *run)
{
    placement_job job = {*placement, run->simd, placement->landmarks + placement->landmark_count,
                         .count = end - placement->landmark_count};
    const size_t blocks = horo_block_count(job.count, VERTICES_PER_BLOCK);
    horo_arena scratch HORO_SCOPED = {0};
    job.scratch = horo_take(&scratch, horo_worker_count(run, blocks), sizeof *job.scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    return horo_parallel(run, "Rigel", blocks, place_block, &job);
}

horo_status horo_rigel(const horo_graph *graph, horo_rigel_options options, horo_run *run,
                       horo_embedding *embedding)
{
    HORO_TRY(check_input(graph, options, run));
    const size_t n = (size_t)graph->vertex_count, landmarks = (size_t)options.landmarks;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *by_degree = horo_take(&scratch, n, sizeof *by_degree);
    int32_t *hops = horo_take(&scratch, landmarks * n, sizeof *hops);
    double *coordinates = horo_take(&scratch, n * options.dimension, sizeof *coordinates);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(survey(graph, landmarks, run, by_degree, hops));

    const size_t joint = landmarks < HORO_MOST_ANCHORS ? landmarks : HORO_MOST_ANCHORS;
    horo_placement placement = {options.dimension, options.seed, by_degree, joint, hops, n,
                                coordinates};
    HORO_TRY(fit_jointly(&placement, run));
    HORO_TRY(place_until(&placement, landmarks, run));
    placement.landmark_count = landmarks;
    HORO_TRY(place_until(&placement, n, run));
    return horo_hyperboloid(coordinates, graph->vertex_count, options.dimension, run, embedding);
}
