#include "io/readers/dot_worker.h"

#include "core/limits.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static _Noreturn void give_up(const char *cause)
{
    dprintf(STDERR_FILENO, "%s\n", cause);
    _exit(1);
}

#ifndef HORO_HAS_CGRAPH

int horo_print_dot_records(void *source)
{
    (void)source;
    give_up("this horo was built without Graphviz; install libgraphviz-dev (Debian, Ubuntu) or "
            "graphviz-devel (Fedora), and build it again");
}

#else

#include <graphviz/cgraph.h>
#include <sys/resource.h>

enum {
    BYTES_PER_OBJECT = 400 /* of cgraph's, roughly */
};

#define SPELLED(number) #number
#define SPELLING(macro) SPELLED(macro)

/* cgraph's callbacks take no context. */
static Agraph_t *root;
static size_t objects_left;
static horo_arena names_arena;
static horo_buffer *names; /* by a node's number, since cgraph forgets those that start with % */

/* Each new key costs cgraph a pass over all nodes or edges. */
static void check_keys(void)
{
    for (int kind = AGRAPH; kind <= AGEDGE && root; kind++) {
        int count = 0;
        for (Agsym_t *key = agnxtattr(root, kind, NULL); key; key = agnxtattr(root, kind, key))
            if (++count > HORO_MAX_ATTRIBUTES)
                give_up("the keys exceed the limit of " SPELLING(
                    HORO_MAX_ATTRIBUTES) " different attributes");
    }
}

/* Its scanner takes time in the square of a word's length. */
static void check_words(horo_span text)
{
    for (size_t at = 0, length = 0; at < text.length; at++)
        if ((length = strchr(" \t\n;,", text.bytes[at]) ? 0 : length + 1) > HORO_MAX_DOT_WORD_BYTES)
            give_up("a word exceeds the limit of 1 MiB");
}

static int read_some(void *channel, char *buffer, int room)
{
    horo_span *rest = channel;
    check_keys();
    const size_t count = rest->length < (size_t)room ? rest->length : (size_t)room;
    memcpy(buffer, rest->bytes, count);
    *rest = horo_span_slice(*rest, count, rest->length);
    return (int)count;
}

static void keep_name(Agnode_t *node)
{
    names = horo_grow(&names_arena, names, (size_t)AGSEQ(node) + 1, sizeof *names);
    if (names && agnameof(node)[0] == '%') {
        names[AGSEQ(node)].arena = &names_arena;
        horo_buffer_add(&names[AGSEQ(node)], horo_span_of(agnameof(node)));
    }
    if (names_arena.failed)
        give_up("there is not enough memory for its nodes");
}

static const char *name_of(Agnode_t *node)
{
    return names[AGSEQ(node)].bytes ? names[AGSEQ(node)].bytes : agnameof(node);
}

/* A few bytes such as {a b c} -> {d e f} make many edges. */
static void count_object(void *state, int kind, void *object)
{
    size_t depth = 0;
    (void)state;
    for (Agraph_t *graph = kind == AGRAPH ? object : NULL; graph; graph = agparent(graph))
        if (++depth > HORO_MAX_NESTING)
            give_up("subgraphs nest deeper than the limit of " SPELLING(HORO_MAX_NESTING));
    if (kind == AGRAPH && !root)
        root = object;
    if (kind == AGNODE)
        keep_name(object);
    if (objects_left-- == 0)
        give_up("the statements make more edges than the limit allows: one for each byte of the "
                "file, and "
                "a million more, as far as memory goes");
}

static int print_message(char *message) // NOLINT(readability-non-const-parameter): cgraph's type
{
    return dprintf(STDERR_FILENO, "%s", message);
}

static void print_record(FILE *output, int kind, const char *first, const char *second)
{
    fprintf(output, "%c%s%c%s%c", kind, first, '\0', second, '\0');
}

static void print_attributes(FILE *output, Agraph_t *graph, int kind, void *object)
{
    for (Agsym_t *key = agnxtattr(graph, kind, NULL); key; key = agnxtattr(graph, kind, key)) {
        const char *value = agxget(object, key);
        if (value && *value && strcmp(value, "\\N") != 0)
            print_record(output, HORO_DOT_ATTRIBUTE, key->name, value);
    }
}

static int compare_edges(const void *left, const void *right)
{
    const unsigned a = AGSEQ(*(Agedge_t *const *)left), b = AGSEQ(*(Agedge_t *const *)right);
    return (a > b) - (a < b);
}

/* cgraph lists edges by their tails, and we want them in the file's order. */
static void print_graph(FILE *output, Agraph_t *graph)
{
    horo_arena scratch HORO_SCOPED = {0};
    Agedge_t **edges = horo_take(&scratch, (size_t)agnedges(graph), sizeof(Agedge_t *));
    size_t count = 0;
    if (!edges)
        give_up("there is not enough memory for its edges");
    if (agisdirected(graph))
        print_record(output, HORO_DOT_DIRECTED, "", "");
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        print_record(output, HORO_DOT_NODE, name_of(node), "");
        print_attributes(output, graph, AGNODE, node);
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge))
            edges[count++] = edge;
    }
    qsort(edges, count, sizeof(Agedge_t *), compare_edges);
    for (size_t i = 0; i < count; i++) {
        print_record(output, HORO_DOT_EDGE, name_of(agtail(edges[i])), name_of(aghead(edges[i])));
        print_attributes(output, graph, AGEDGE, edges[i]);
    }
}

int horo_print_dot_records(void *source)
{
    const size_t by_size = ((const horo_span *)source)->length + 1000000,
                 by_memory = horo_machine_memory() / BYTES_PER_OBJECT;
    objects_left = by_size < by_memory ? by_size : by_memory;
    check_words(*(const horo_span *)source);
    const rlim_t seconds = HORO_DOT_SECONDS + (by_size >> 20);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    setrlimit(RLIMIT_CPU, &(struct rlimit){seconds, seconds});
    Agiodisc_t input = AgIoDisc;
    Agiddisc_t ids = AgIdDisc;
    Agdisc_t discipline = AgDefaultDisc;
    input.afread = read_some;
    ids.idregister = count_object;
    discipline.io = &input;
    discipline.id = &ids;
    agseterrf(print_message);

    Agraph_t *graph = agread(source, &discipline);
    if (!graph)
        give_up("there is no graph in it");
    if (agread(source, &discipline))
        give_up("it holds a second graph; keep one graph in a file");
    FILE *output = fdopen(STDOUT_FILENO, "w");
    if (!output)
        give_up("there is not enough memory to read it");
    print_graph(output, graph);
    return fclose(output) != 0 || agerrors() > 0;
}

#endif
