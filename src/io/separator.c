#include "io/separator.h"

#include "core/number.h"
#include "io/rows.h"
#include "io/words.h"

enum {
    SAMPLE_ROWS = 100
};

/* Whether a space parts two names and a weight follows, as in `a b 0,5` or `1 2<tab>3`, so that the
 * comma or tab is not the row's separator. `Ann Lee<tab>3` is a name and a number.
 */
static bool is_spaced_edge(horo_span line)
{
    const horo_span first = horo_cut_word(&line);
    const bool spaced = line.length > 0 && line.bytes[0] == ' ';
    const horo_span second = horo_cut_word(&line);
    const bool tab_follows = line.length > 0 && line.bytes[0] == '\t';
    const horo_span third = horo_cut_word(&line);
    if (!spaced || horo_span_has_any(first, ",;\"") || horo_span_has_any(second, ",;\""))
        return false;
    if (horo_span_starts(third, "{"))
        return true;
    if (!horo_looks_like_number(third) || (tab_follows && line.length > 0))
        return false;
    return !tab_follows || (horo_looks_like_number(first) && horo_looks_like_number(second)) ||
           !horo_is_plain_integer(third);
}

/* Whether the row is numbers with both tabs and spaces between them. */
static bool is_spaced_numbers(horo_span line)
{
    size_t words = 0;
    const bool has_space = horo_span_has_any(line, " ");
    for (horo_span word = horo_cut_word(&line); word.length > 0;
         word = horo_cut_word(&line), words++)
        if (!horo_looks_like_number(word) || (words < 2 && horo_span_has_any(word, ",")))
            return false;
    return has_space && words > 2;
}

bool horo_has_outside_quotes(horo_span line, char wanted)
{
    bool quoted = false;
    for (size_t i = 0; i < line.length; i++) {
        quoted ^= line.bytes[i] == '"';
        if (!quoted && line.bytes[i] == wanted)
            return true;
    }
    return false;
}

/* Cuts a line off, and those after it while a quote that starts a field stays open. */
static horo_span cut_record(horo_span *rest)
{
    const horo_span all = *rest;
    horo_span line = horo_cut_line(rest);
    for (bool quoted = false; !horo_is_comment(all);) {
        for (size_t i = 0; i < line.length; i++)
            if (line.bytes[i] == '"' && (quoted || i == 0 || strchr("\t;,|\"", line.bytes[i - 1])))
                quoted = !quoted;
        if (!quoted || rest->length == 0)
            break;
        line = horo_cut_line(rest);
    }
    return horo_span_slice(all, 0, (size_t)(line.bytes - all.bytes) + line.length);
}

/* Bars separate only where nothing else does, since names such as sp|P12345 hold them. */
static bool is_barred(horo_span line, bool is_header)
{
    return horo_has_outside_quotes(line, '|') && !(is_header && horo_has_outside_quotes(line, ' '));
}

char horo_detect_separator(horo_span sample, bool has_comments, bool of_edges)
{
    size_t rows = 0, votes[3] = {0}, barred = 0, best = 0;
    while (sample.length > 0 && rows < SAMPLE_ROWS) {
        const horo_span line = horo_span_trim(cut_record(&sample));
        if (line.length == 0 || (has_comments && horo_is_comment(line)))
            continue;
        barred += is_barred(line, rows++ == 0);
        const bool is_spaced = is_spaced_edge(line) || is_spaced_numbers(line);
        for (size_t i = 0; i < 3; i++)
            if (!is_spaced || (HORO_SEPARATORS[i] == '\t' && !of_edges))
                votes[i] += horo_has_outside_quotes(line, HORO_SEPARATORS[i]);
    }
    for (size_t i = 1; i < 3; i++)
        if (votes[i] > votes[best])
            best = i;
    if (votes[best] > 0 && 2 * votes[best] >= rows)
        return HORO_SEPARATORS[best];
    return rows > 0 && barred == rows ? '|' : ' ';
}
