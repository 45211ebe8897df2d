#include "io/integer_names.h"

#include "core/number.h"

#include <stdlib.h>

typedef struct {
    horo_span name;
    horo_vertex vertex;
} named_vertex;

static int compare_integers(const void *left, const void *right)
{
    const horo_span a = ((const named_vertex *)left)->name, b = ((const named_vertex *)right)->name;
    const int sign = a.bytes[0] == '-' ? -1 : 1;
    if ((a.bytes[0] == '-') != (b.bytes[0] == '-'))
        return sign;
    if (a.length != b.length)
        return a.length > b.length ? sign : -sign;
    const int digits = memcmp(a.bytes, b.bytes, a.length);
    return sign * ((digits > 0) - (digits < 0));
}

horo_status horo_order_by_integer_names(const horo_graph *graph, horo_arena *arena,
                                        horo_vertex **order)
{
    const horo_vertex n = graph->names.count;
    *order = NULL;
    horo_arena scratch HORO_SCOPED = {0};
    named_vertex *named = horo_take(&scratch, (size_t)n, sizeof *named);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_vertex v = 0; v < n; v++) {
        named[v] = (named_vertex){horo_strings_get(&graph->names, v), v};
        if (!horo_is_plain_integer(named[v].name))
            return HORO_OK;
    }
    if (n == 0)
        return HORO_OK;
    qsort(named, (size_t)n, sizeof *named, compare_integers);
    *order = horo_take(arena, (size_t)n, sizeof **order);
    if (!*order)
        return HORO_NO_MEMORY;
    for (horo_vertex v = 0; v < n; v++)
        (*order)[v] = named[v].vertex;
    return HORO_OK;
}
