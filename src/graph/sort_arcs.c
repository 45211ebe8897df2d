#include "graph/sort_arcs.h"

#include "core/parallel.h"

static const char task[] = "indexing edges";

enum {
    ARCS_PER_BUCKET = 1 << 14, /* aimed at, while the buckets are few enough to deal into at once */
    MOST_BUCKETS = 1 << 9,
    MOST_SHIFT = 16,
    EDGES_PER_BLOCK = 1 << 19,
    MOST_DIGIT_BITS = 11
};

typedef struct {
    horo_vertex target;
    horo_edge edge;
    uint32_t source; /* from the bucket's first */
} held_arc;

typedef struct {
    horo_arena arena;
    held_arc *from, *to;
    size_t *next; /* by digit, or by source */
} worker_space;

typedef struct {
    const horo_graph *graph;
    horo_arc_choice choice;
    horo_arcs *arcs;
    unsigned shift; /* a source's bucket is its number shifted by this */
    size_t buckets;
    size_t *place; /* by block and then bucket: first a count, then where the next arc goes */
    size_t *start; /* by bucket, and one past the last */
    uint16_t *source;
    worker_space *spaces;
} sorter;

static inline void deal_arc(const sorter *self, size_t *place, bool counts, horo_vertex source,
                            horo_vertex target, size_t edge)
{
    const size_t at = place[(uint32_t)source >> self->shift]++;
    if (counts)
        return;
    self->arcs->target[at] = target;
    self->arcs->edge[at] = (horo_edge)edge;
    self->source[at] = (uint16_t)((uint32_t)source & ((1U << self->shift) - 1));
}

/* Inlined, so that counting and dealing each get a loop of their own. */
static inline __attribute__((always_inline)) void visit_block(const sorter *shared, size_t block,
                                                              bool counts)
{
    const sorter self = *shared;
    const horo_arc_choice *choice = &self.choice;
    size_t *place = self.place + block * self.buckets;
    const size_t end = horo_block_end((size_t)self.graph->edge_count, EDGES_PER_BLOCK, block);
    for (size_t edge = block * EDGES_PER_BLOCK; edge < end; edge++) {
        horo_vertex tail = self.graph->tail[edge], head = self.graph->head[edge];
        if (choice->number) {
            tail = choice->number[tail];
            head = choice->number[head];
        }
        if (tail < 0 || head < 0 || (tail == head && !choice->keep_loops))
            continue;
        if (choice->direction != HORO_IN)
            deal_arc(&self, place, counts, tail, head, edge);
        if (choice->direction != HORO_OUT)
            deal_arc(&self, place, counts, head, tail, edge);
    }
}

static void count_block(void *context, size_t worker, size_t block)
{
    (void)worker;
    visit_block(context, block, true);
}

static void deal_block(void *context, size_t worker, size_t block)
{
    (void)worker;
    visit_block(context, block, false);
}

/* Turns counts into starts, the first of which is `start`. */
static void accumulate(size_t *counts, size_t count, size_t start)
{
    for (size_t i = 0; i < count; i++) {
        const size_t size = counts[i];
        counts[i] = start;
        start += size;
    }
}

static void sort_by_digit(worker_space *space, size_t count, unsigned shift, unsigned bits)
{
    held_arc *from = space->from, *to = space->to;
    size_t *next = memset(space->next, 0, sizeof *next << bits);
    const uint32_t mask = (1U << bits) - 1;
    for (size_t i = 0; i < count; i++)
        next[(uint32_t)from[i].target >> shift & mask]++;
    accumulate(next, (size_t)1 << bits, 0);
    for (size_t i = 0; i < count; i++)
        to[next[(uint32_t)from[i].target >> shift & mask]++] = from[i];
    space->from = to;
    space->to = from;
}

static void fill_lists(const sorter *self, const worker_space *space, size_t bucket)
{
    horo_arcs *arcs = self->arcs;
    const size_t start = self->start[bucket], count = self->start[bucket + 1] - start,
                 first = bucket << self->shift;
    const size_t sources =
        horo_block_end((size_t)arcs->vertex_count, (size_t)1 << self->shift, bucket) - first;
    size_t *next = memset(space->next, 0, sources * sizeof *next);
    for (size_t i = 0; i < count; i++)
        next[space->from[i].source]++;
    accumulate(next, sources, start);
    memcpy(arcs->first + first, next, sources * sizeof *next);
    for (size_t i = 0; i < count; i++) {
        const held_arc arc = space->from[i];
        const size_t at = next[arc.source]++;
        arcs->target[at] = arc.target;
        arcs->edge[at] = arc.edge;
    }
}

/* Arcs were dealt in order of edge, and every pass is stable. */
static horo_status sort_bucket(void *context, size_t worker, size_t bucket)
{
    const sorter *self = context;
    worker_space *space = &self->spaces[worker];
    const size_t start = self->start[bucket], count = self->start[bucket + 1] - start;
    const unsigned bits = 32 - (unsigned)__builtin_clz((uint32_t)self->arcs->vertex_count);
    const unsigned passes = (bits + MOST_DIGIT_BITS - 1) / MOST_DIGIT_BITS,
                   digit = (bits + passes - 1) / passes;
    space->from = horo_grow(&space->arena, space->from, count, sizeof(held_arc));
    space->to = horo_grow(&space->arena, space->to, count, sizeof(held_arc));
    space->next =
        horo_grow(&space->arena, space->next,
                  (size_t)1 << (digit > self->shift ? digit : self->shift), sizeof(size_t));
    if (space->arena.failed)
        return HORO_NO_MEMORY;
    for (size_t i = 0; i < count; i++)
        space->from[i] = (held_arc){self->arcs->target[start + i], self->arcs->edge[start + i],
                                    self->source[start + i]};
    for (unsigned pass = 0; pass < passes && count > 1 && !horo_interrupted(); pass++)
        sort_by_digit(space, count, pass * digit, digit);
    fill_lists(self, space, bucket);
    return HORO_OK;
}

static void choose_buckets(sorter *self)
{
    const size_t vertices = (size_t)self->choice.vertex_count;
    const size_t wanted = 2 * (size_t)self->graph->edge_count / ARCS_PER_BUCKET + 1;
    for (self->shift = 0;; self->shift++) {
        self->buckets = horo_block_count(vertices, (size_t)1 << self->shift);
        if ((self->buckets <= wanted && self->buckets <= MOST_BUCKETS) || self->shift == MOST_SHIFT)
            return;
    }
}

static size_t place_blocks(const sorter *self, size_t blocks)
{
    size_t total = 0;
    for (size_t bucket = 0; bucket < self->buckets; bucket++) {
        self->start[bucket] = total;
        for (size_t block = 0; block < blocks; block++) {
            const size_t count = self->place[block * self->buckets + bucket];
            self->place[block * self->buckets + bucket] = total;
            total += count;
        }
    }
    return self->start[self->buckets] = total;
}

static void release_spaces(void *array)
{
    worker_space *spaces = array;
    for (size_t worker = 0; worker < horo_array_bytes(array) / sizeof *spaces; worker++)
        horo_arena_release(&spaces[worker].arena);
}

horo_status horo_sort_arcs(const horo_graph *graph, const horo_arc_choice *choice, horo_run *run,
                           horo_arena *arena, horo_arcs *arcs)
{
    horo_arena scratch HORO_SCOPED = {0};
    const size_t blocks = horo_block_count((size_t)graph->edge_count, EDGES_PER_BLOCK);
    *arcs =
        (horo_arcs){choice->vertex_count,
                    .first = horo_take(arena, (size_t)choice->vertex_count + 2, sizeof(size_t))};
    sorter self = {graph, *choice, .arcs = arcs};
    choose_buckets(&self);
    self.place = horo_take(&scratch, blocks * self.buckets, sizeof(size_t));
    self.start = horo_take(&scratch, self.buckets + 1, sizeof(size_t));
    self.spaces = horo_take(&scratch, horo_worker_count(run, self.buckets), sizeof(worker_space));
    if (scratch.failed || arena->failed)
        return HORO_NO_MEMORY;
    horo_clear_with(self.spaces, release_spaces);
    HORO_TRY(horo_parallel(run, task, blocks, count_block, &self));

    const size_t count = arcs->first[arcs->vertex_count] = place_blocks(&self, blocks);
    self.source = horo_take(&scratch, count, sizeof *self.source);
    arcs->target = horo_take(arena, count, sizeof *arcs->target);
    arcs->edge = horo_take(arena, count, sizeof *arcs->edge);
    if (scratch.failed || arena->failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_parallel(run, task, blocks, deal_block, &self));
    return horo_parallel_checked(run, task, self.buckets, sort_bucket, &self);
}
