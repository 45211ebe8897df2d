/* What a format's reader hands over: the edges as listed, and what the file says about them.
 * read.c settles direction, weights and repeats in the same way for every format.
 */
#ifndef HORO_IO_DRAFT_H
#define HORO_IO_DRAFT_H

#include "io/read.h"
#include "io/text.h"

typedef struct {
    horo_graph graph;       /* unfinished, with vertices in order of first mention */
    horo_vertex *order;     /* of the vertices in the result; NULL to keep it */
    const horo_span *names; /* NULL to keep them */
    bool as_stored;         /* the file declares its structure, so repeats are meant */
    horo_choice directed;
    bool direction_is_hint; /* only a comment says so, and the rows may overrule it */
    bool weights_are_guess; /* nothing calls them weights */
    char weight_source[128];
    int64_t bad_length_line; /* of the first weight that is not positive, or 0 */
    double bad_length;
} horo_draft;

/* Gives the newest edge a weight that was found on `line`. Amortised O(1). */
static inline horo_status horo_draft_weigh(horo_draft *draft, double weight, int64_t line)
{
    if (weight <= 0 && draft->bad_length_line == 0) {
        draft->bad_length_line = line;
        draft->bad_length = weight;
    }
    return horo_graph_weigh_last(&draft->graph, weight);
}

/* One per format. Arrays of the draft may come from the text's arena. O(size of the file). */
horo_status horo_read_edge_list(horo_text *text, const horo_read_options *options,
                                horo_draft *draft);
horo_status horo_read_gml(horo_text *text, const horo_read_options *options, horo_draft *draft);
horo_status horo_read_dimacs(horo_text *text, const horo_read_options *options, horo_draft *draft);
horo_status horo_read_tntp(horo_text *text, const horo_read_options *options, horo_draft *draft);

#endif
