#include "embedding/likelihood/sweep.h"

#include "core/parallel.h"
#include "core/portable_math.h"
#include "core/random.h"

#include <math.h>

enum {
    ROUNDS = 8,
    JUMPS = 16, /* places tried beside neighbours */
    NUDGES = 4, /* angles, and radii, tried ever nearer the best */
    PACKETS = 12,
    VERTICES_PER_BLOCK = 16
};

/* A lost packet outweighs a few unlikely edges. */
static const double lost_packet_cost = 20;

/* A leaf may expect less than one neighbour, and so lie past the rim. */
static const double room_past_rim = 3;

typedef struct {
    const horo_disk_map *map;
    horo_sweep_kind kind;
    size_t first, count; /* this round moves `count` vertices, ROUNDS apart, from `first` */
} round_job;

typedef struct {
    const horo_disk_map *map;
    horo_vertex vertex;
    const horo_vertex *neighbors;
    size_t degree;
    horo_random random;
    horo_disk_point best;
    double best_cost;
    size_t packets;
    horo_vertex sources[PACKETS];
} place_search;

/* Adds the lost packets to `cost`, stopping once the place cannot be the best. */
static double with_losses(const place_search *search, const horo_disk_point *place, double cost)
{
    for (size_t i = 0; i < search->packets && cost < search->best_cost; i++)
        if (horo_probe_is_lost(&search->map->probe, search->sources[i], search->vertex, place))
            cost += lost_packet_cost;
    return cost;
}

static void try_place(place_search *search, horo_disk_point place)
{
    const horo_disk_map *map = search->map;
    double joined = 0, apart = 0;
    for (size_t i = 0; i < search->degree; i++) {
        const double key = horo_disk_key(&place, &map->points[search->neighbors[i]]);
        joined += horo_cost_at(map->model->joined, key);
        apart += horo_cost_at(map->model->apart, key);
    }
    if (joined >= search->best_cost)
        return;
    /* The bands count neighbours as apart too, which is taken off again. */
    double cost = joined - apart +
                  horo_cost_apart(&map->bands, map->model, search->vertex, &place,
                                  search->best_cost - joined + apart);
    cost = with_losses(search, &place, cost);
    if (cost < search->best_cost) {
        search->best = place;
        search->best_cost = cost;
    }
}

static double draw_signed(place_search *search)
{
    return 2 * horo_random_unit(&search->random) - 1;
}

static const horo_disk_point *draw_neighbor(place_search *search)
{
    const size_t pick = horo_random_below(&search->random, search->degree);
    return &search->map->points[search->neighbors[pick]];
}

/* The angle in turns within which the vertex is more likely than not joined to a point. */
static double reach(const place_search *search, const horo_disk_point *point)
{
    const double slack = search->map->model->disk_radius - search->best.radius - point->radius;
    return fmin(0.5, horo_exp(slack / 2) / M_PI);
}

static void try_angles(place_search *search)
{
    for (int jump = 0; jump < JUMPS; jump++) {
        const horo_disk_point *neighbor = draw_neighbor(search);
        const double shift = reach(search, neighbor) * draw_signed(search);
        try_place(search, horo_at_angle(search->best, neighbor->angle + shift));
    }
    for (int nudge = 0; nudge < NUDGES; nudge++) {
        const double range = ldexp(reach(search, draw_neighbor(search)), -nudge);
        try_place(search,
                  horo_at_angle(search->best, search->best.angle + range * draw_signed(search)));
    }
}

static void try_radii(place_search *search)
{
    const double farthest = search->map->model->disk_radius + room_past_rim;
    for (int nudge = 0; nudge < NUDGES; nudge++) {
        const double radius = search->best.radius + ldexp(draw_signed(search), -nudge);
        try_place(search, horo_at_radius(search->best, fmin(fabs(radius), farthest)));
    }
}

static horo_disk_point best_place(const horo_disk_map *map, horo_sweep_kind kind, horo_vertex v)
{
    place_search search = {.map = map,
                           .vertex = v,
                           .neighbors = map->arcs->target + map->arcs->first[v],
                           .degree = horo_arc_count(map->arcs, v),
                           .random = horo_random_stream(map->seed, (uint64_t)v),
                           .best = map->points[v],
                           .best_cost = INFINITY};
    for (; kind == HORO_REPAIR && search.packets < PACKETS; search.packets++)
        search.sources[search.packets] =
            (horo_vertex)horo_random_below(&search.random, (uint64_t)map->arcs->vertex_count);
    if (kind == HORO_REPAIR && with_losses(&search, &search.best, 0) == 0)
        return search.best;
    try_place(&search, search.best);
    try_angles(&search);
    try_radii(&search);
    return search.best;
}

static void move_block(void *context, size_t worker, size_t block)
{
    (void)worker;
    const round_job *job = context;
    const size_t end = horo_block_end(job->count, VERTICES_PER_BLOCK, block);
    for (size_t i = block * VERTICES_PER_BLOCK; i < end && !horo_interrupted(); i++)
        job->map->moved[i] =
            best_place(job->map, job->kind, (horo_vertex)(job->first + i * ROUNDS));
}

horo_status horo_likelihood_sweep(horo_disk_map *map, horo_sweep_kind kind, horo_run *run)
{
    map->seed = horo_mix(map->seed + 1);
    const size_t n = (size_t)map->arcs->vertex_count;
    for (size_t first = 0; first < ROUNDS && first < n; first++) {
        round_job job = {map, kind, first, horo_block_count(n - first, ROUNDS)};
        HORO_TRY(horo_bands_fill(&map->bands, map->model, map->points, n));
        if (kind == HORO_REPAIR)
            horo_probe_fill(&map->probe, &map->bands);
        HORO_TRY(horo_parallel(run, "likelihood", horo_block_count(job.count, VERTICES_PER_BLOCK),
                               move_block, &job));
        for (size_t i = 0; i < job.count; i++)
            map->points[first + i * ROUNDS] = map->moved[i];
    }
    return HORO_OK;
}
