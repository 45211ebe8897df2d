#include "io/readers/ends.h"

#include "core/limits.h"
#include "core/parallel.h"
#include "io/integer_names.h"

enum {
    EDGES_PER_BLOCK = 1 << 19,
    MEMORY_PER_EDGE = 128, /* that the machine must have before we take room on a guess */
    MOST_DIGITS = 10,
    MOST_NAMES = 2 * HORO_MOST_ROWS,
    SPARSEST =
        64 /* numbers in the range for each edge, past which hashing their names is cheaper */
};

/* Numbers that wait to be added as names. */
typedef struct {
    size_t count;
    char digits[MOST_NAMES][MOST_DIGITS];
    horo_span name[MOST_NAMES];
} spellings;

/* -1 unless the name is a number that spells it again, as 7 does and 007 does not. */
static int64_t number_of(horo_span name)
{
    if (name.length > MOST_DIGITS || (name.bytes[0] == '0' && name.length > 1))
        return -1;
    uint64_t number = 0;
    bool is_digits = true;
    for (size_t i = 0; i < name.length; i++) {
        const unsigned digit = (unsigned char)name.bytes[i] - (unsigned)'0';
        is_digits &= digit < 10;
        number = 10 * number + digit;
    }
    return is_digits && number <= HORO_MAX_VERTICES ? (int64_t)number : -1;
}

static bool to_numbers(const horo_span *names, size_t count, horo_vertex *numbers,
                       horo_vertex *highest)
{
    int64_t most = *highest;
    for (size_t i = 0; i < count; i++) {
        const int64_t number = number_of(names[i]);
        if (number < 0)
            return false;
        numbers[i] = (horo_vertex)number;
        most = number > most ? number : most;
    }
    *highest = (horo_vertex)most;
    return true;
}

static void spell(spellings *batch, uint32_t number)
{
    char *end = batch->digits[batch->count] + MOST_DIGITS, *start = end;
    do
        *--start = (char)('0' + number % 10);
    while ((number /= 10) > 0);
    batch->name[batch->count++] = (horo_span){start, (size_t)(end - start)};
}

static horo_status add_names(const horo_ends *ends, const horo_span *names, size_t count,
                             horo_vertex *vertices)
{
    horo_graph *graph = &ends->draft->graph;
    const bool added = horo_strings_add_all(&graph->names, &graph->arena, names, count, vertices);
    graph->vertex_count = graph->names.count;
    if (added)
        return horo_interrupted() ? HORO_INTERRUPTED : HORO_OK;
    HORO_TRY(horo_graph_check_size(graph->vertex_count + 1.0, 0, ends->draft->text->run));
    return HORO_NO_MEMORY;
}

static void set_ends(horo_graph *graph, size_t first, const horo_vertex *vertices, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        graph->tail[first + i] = vertices[2 * i];
        graph->head[first + i] = vertices[2 * i + 1];
    }
}

horo_status horo_ends_spell(horo_ends *ends)
{
    horo_graph *graph = &ends->draft->graph;
    const size_t count = ends->has_names ? 0 : (size_t)graph->edge_count;
    ends->has_names = true;
    for (size_t first = 0; first < count; first += HORO_MOST_ROWS) {
        spellings batch = {0};
        horo_vertex vertices[MOST_NAMES];
        for (size_t edge = first; edge < count && batch.count < MOST_NAMES; edge++) {
            spell(&batch, (uint32_t)graph->tail[edge]);
            spell(&batch, (uint32_t)graph->head[edge]);
        }
        HORO_TRY(add_names(ends, batch.name, batch.count, vertices));
        set_ends(graph, first, vertices, batch.count / 2);
    }
    return HORO_OK;
}

/* Doubling would copy the edges, and clear new pages, several times over. Room that stays unused
 * costs nothing. */
static horo_status expect_the_rest(horo_ends *ends)
{
    horo_graph *graph = &ends->draft->graph;
    const horo_source *source = &ends->draft->text->source;
    ends->has_room = true;
    const double expected =
        1.25 * graph->edge_count * (double)source->size / (double)source->packed_bytes;
    if (expected > HORO_MAX_EDGES || expected > (double)horo_machine_memory() / MEMORY_PER_EDGE)
        return HORO_OK;
    return horo_graph_reserve(graph, graph->vertex_count, expected, source->run);
}

horo_status horo_ends_add(horo_ends *ends, const horo_span *names, size_t count)
{
    horo_graph *graph = &ends->draft->graph;
    horo_vertex vertices[MOST_NAMES];
    if (!ends->has_names && !to_numbers(names, 2 * count, vertices, &ends->highest))
        HORO_TRY(horo_ends_spell(ends));
    if (ends->has_names)
        HORO_TRY(add_names(ends, names, 2 * count, vertices));
    if (!ends->has_room && graph->edge_count > EDGES_PER_BLOCK)
        HORO_TRY(expect_the_rest(ends));
    const horo_text *text = ends->draft->text;
    HORO_TRY(horo_draft_place(ends->draft, text->line_number,
                              horo_graph_extend(graph, count, text->run)));
    set_ends(graph, (size_t)graph->edge_count - count, vertices, count);
    return HORO_OK;
}

static horo_status name_marked(const horo_ends *ends, const uint64_t *marks, size_t words,
                               size_t total)
{
    horo_graph *graph = &ends->draft->graph;
    if (!horo_strings_reserve(&graph->names, &graph->arena, total))
        return HORO_NO_MEMORY;
    spellings batch = {0};
    for (size_t word = 0; word < words; word++) {
        for (uint64_t bits = marks[word]; bits; bits &= bits - 1)
            spell(&batch, (uint32_t)(64 * word) + (uint32_t)__builtin_ctzll(bits));
        if (batch.count + 64 <= MOST_NAMES && word + 1 < words)
            continue;
        horo_vertex vertices[MOST_NAMES];
        HORO_TRY(add_names(ends, batch.name, batch.count, vertices));
        batch.count = 0;
    }
    return HORO_OK;
}

typedef struct {
    horo_graph *graph;
    const uint64_t *marks;
    const horo_vertex *before; /* by word of `marks` */
} ranking;

static horo_vertex rank_of(const ranking *ranks, horo_vertex number)
{
    const uint64_t below = ranks->marks[number / 64] & ((UINT64_C(1) << number % 64) - 1);
    return ranks->before[number / 64] + __builtin_popcountll(below);
}

static void rank_block(void *context, size_t worker, size_t block)
{
    const ranking *ranks = context;
    horo_graph *graph = ranks->graph;
    const size_t end = horo_block_end((size_t)graph->edge_count, EDGES_PER_BLOCK, block);
    (void)worker;
    for (size_t edge = block * EDGES_PER_BLOCK; edge < end; edge++) {
        graph->tail[edge] = rank_of(ranks, graph->tail[edge]);
        graph->head[edge] = rank_of(ranks, graph->head[edge]);
    }
}

/* A bit marks each number that is used, and its vertex is the count of the marks below it. */
static horo_status rank_numbers(const horo_ends *ends)
{
    horo_graph *graph = &ends->draft->graph;
    const size_t words = (size_t)ends->highest / 64 + 1, count = (size_t)graph->edge_count;
    horo_arena scratch HORO_SCOPED = {0};
    uint64_t *marks = horo_take(&scratch, words, sizeof *marks);
    horo_vertex *before = horo_take(&scratch, words, sizeof *before);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t edge = 0; edge < count; edge++) {
        marks[graph->tail[edge] / 64] |= UINT64_C(1) << graph->tail[edge] % 64;
        marks[graph->head[edge] / 64] |= UINT64_C(1) << graph->head[edge] % 64;
    }
    size_t total = 0;
    for (size_t word = 0; word < words; total += (size_t)__builtin_popcountll(marks[word++]))
        before[word] = (horo_vertex)total;
    if (total <= (size_t)ends->highest)
        HORO_TRY(horo_parallel(ends->draft->text->run, "numbering vertices",
                               horo_block_count(count, EDGES_PER_BLOCK), rank_block,
                               &(ranking){graph, marks, before}));
    return name_marked(ends, marks, words, total);
}

horo_status horo_ends_finish(horo_ends *ends)
{
    horo_draft *draft = ends->draft;
    if (!ends->has_names && ends->highest / SPARSEST < draft->graph.edge_count)
        return rank_numbers(ends);
    HORO_TRY(horo_ends_spell(ends));
    return horo_order_by_integer_names(&draft->graph, &draft->text->arena, &draft->order);
}
