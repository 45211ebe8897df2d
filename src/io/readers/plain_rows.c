#include "io/readers/plain_rows.h"

#include "core/number.h"

enum {
    OTHER,
    SEPARATOR,
    INNER, /* may be in a field, but not first */
    LETTER
};

void horo_plain_rows_start(horo_plain_rows *plain, horo_ends *ends, const horo_rows *rows,
                           const horo_edge_columns *columns)
{
    const bool has_weight = columns->weight == 2;
    if (columns->source != 0 || columns->target != 1 || columns->count != 2 + (size_t)has_weight ||
        columns->has_dictionary)
        return;
    *plain = (horo_plain_rows){ends, rows, .columns = columns};
    for (int byte = '!'; byte <= '~'; byte++)
        plain->kind[byte] = strchr("#%'", byte) ? INNER : LETTER;
    plain->kind['"'] = OTHER;
    plain->kind[(unsigned char)rows->separator] = SEPARATOR;
    if (rows->separator == ' ')
        plain->kind['\t'] = SEPARATOR;
}

/* The field is empty if it is not plain. The NUL after the text stops the scan. */
static inline horo_span cut_field(const horo_plain_rows *plain, const char *start)
{
    const char *end = start;
    if (plain->kind[(unsigned char)*end] == LETTER)
        while (plain->kind[(unsigned char)*++end] >= INNER) {
        }
    return (horo_span){start, (size_t)(end - start)};
}

static inline bool is_followed(const horo_plain_rows *plain, horo_span field)
{
    return field.length > 0 && plain->kind[(unsigned char)field.bytes[field.length]] == SEPARATOR;
}

/* The general reader sees the first weight of each kind that it must remember or report. */
static bool is_plain_weight(const horo_plain_rows *plain, horo_span field, double *weight)
{
    return horo_parse_number(field, '.', weight) &&
           (*weight > 0 || plain->ends->draft->has_bad_length) &&
           (plain->rows->decimal_point == '.' || !memchr(field.bytes, '.', field.length));
}

/* Returns the start of the next row, or NULL if this one is not plain. */
static inline const char *cut_row(const horo_plain_rows *plain, const char *start, horo_span *names,
                                  double *weight)
{
    names[0] = cut_field(plain, start);
    if (!is_followed(plain, names[0]) ||
        (plain->columns->names && horo_span_equal(names[0], plain->columns->names[0])))
        return NULL;
    horo_span last = names[1] = cut_field(plain, start + names[0].length + 1);
    if (plain->columns->count > 2) {
        if (!is_followed(plain, last))
            return NULL;
        last = cut_field(plain, last.bytes + last.length + 1);
        if (!is_plain_weight(plain, last, weight))
            return NULL;
    }
    const char *end = last.bytes + last.length;
    end += *end == '\r';
    return *end == '\n' && last.length > 0 ? end + 1 : NULL;
}

horo_status horo_read_plain_rows(const horo_plain_rows *plain)
{
    for (size_t count = HORO_MOST_ROWS; plain->ends && count == HORO_MOST_ROWS;) {
        horo_draft *draft = plain->ends->draft;
        horo_graph *graph = &draft->graph;
        const bool has_weights = plain->columns->count > 2;
        if (has_weights && !graph->weight)
            break;
        horo_span names[2 * HORO_MOST_ROWS];
        double weights[HORO_MOST_ROWS];
        const char *start = horo_text_peek(draft->text).bytes, *end = start, *next = NULL;
        for (count = 0; count < HORO_MOST_ROWS &&
                        (next = cut_row(plain, end, &names[2 * count], &weights[count]));
             count++)
            end = next;
        if (count == 0)
            break;
        HORO_TRY(horo_ends_add(plain->ends, names, count));
        if (has_weights)
            memcpy(graph->weight + graph->edge_count - count, weights, count * sizeof *weights);
        horo_text_skip(draft->text, (size_t)(end - start), (int64_t)count);
    }
    return HORO_OK;
}
