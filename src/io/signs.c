#include "io/signs.h"

#include "core/number.h"
#include "io/json.h"
#include "io/rows.h"
#include "io/words.h"

enum {
    MOST_LINES = 200 /* after the comments */
};

/* The next line that is neither blank nor a comment, trimmed; empty if there is none. */
static horo_span cut_content(horo_span *rest)
{
    while (rest->length > 0) {
        const horo_span line = horo_span_trim(horo_cut_line(rest));
        if (line.length > 0 && !horo_is_comment(line))
            return line;
    }
    return horo_span_of("");
}

/* What follows the first `mark`, or nothing. */
static horo_span skip_past(horo_span text, const char *mark)
{
    const char *found = memmem(text.bytes, text.length, mark, strlen(mark));
    return horo_span_slice(text, found ? (size_t)(found - text.bytes) + strlen(mark) : text.length,
                           text.length);
}

/* GML has the word `graph` and then a bracket, perhaps after a few lines such as `Creator`. */
static bool looks_like_gml(horo_span start)
{
    bool after_graph = false;
    for (int lines = 0; start.length > 0 && lines < 20;) {
        horo_span line = horo_span_trim(horo_cut_line(&start));
        if (line.length == 0 || horo_is_comment(line))
            continue;
        lines++;
        if (horo_span_starts(line, "graph")) {
            line = horo_span_trim(horo_span_slice(line, strlen("graph"), line.length));
            after_graph = true;
        }
        if (after_graph && horo_span_starts(line, "["))
            return true;
        after_graph = line.length == 0;
    }
    return false;
}

/* DIMACS has a line such as `p sp 4 5` after its comments. The reader says which problems it takes.
 */
static bool looks_like_dimacs(horo_span start)
{
    while (start.length > 0) {
        horo_span line = horo_cut_line(&start);
        const horo_span kind = horo_cut_word(&line), problem = horo_cut_word(&line);
        if (kind.length == 0 || horo_span_is(kind, "c"))
            continue;
        horo_cut_word(&line);
        return horo_span_is(kind, "p") && horo_cut_word(&line).length > 0 &&
               (horo_span_is(problem, "sp") || horo_span_is(problem, "aux") ||
                horo_span_is(problem, "edge") || horo_span_is(problem, "max") ||
                horo_span_is(problem, "min") || horo_span_is(problem, "col") ||
                horo_span_is(problem, "edges"));
    }
    return false;
}

/* The name of the first element, without its prefix; empty if the text does not start with one. */
static horo_span xml_root(horo_span text)
{
    if (!horo_span_starts(horo_span_skip_white_space(text), "<"))
        return horo_span_of("");
    for (text = skip_past(text, "<"); horo_span_starts(text, "?") || horo_span_starts(text, "!");)
        text = skip_past(horo_span_starts(text, "!--") ? skip_past(text, "-->") : text, "<");
    size_t start = 0, end = 0;
    for (; end < text.length && !strchr(" \t\r\n/>", text.bytes[end]); end++)
        start = text.bytes[end] == ':' ? end + 1 : start;
    return horo_span_slice(text, start, end);
}

static horo_span skip_dot_comments(horo_span text)
{
    for (;;) {
        text = horo_span_skip_white_space(text);
        if (horo_span_starts(text, "/*"))
            text = skip_past(text, "*/");
        else if (horo_span_starts(text, "//") || horo_span_starts(text, "#"))
            horo_cut_line(&text);
        else
            return text;
    }
}

static horo_span cut_dot_word(horo_span *rest)
{
    const horo_span text = skip_dot_comments(*rest);
    size_t end = 0;
    if (horo_span_starts(text, "\""))
        end = text.length - skip_past(horo_span_slice(text, 1, text.length), "\"").length;
    while (end < text.length && !strchr(" \t\r\n{\"", text.bytes[end]))
        end++;
    *rest = horo_span_slice(text, end, text.length);
    return horo_span_slice(text, 0, end);
}

/* `strict digraph name {`, where only the second word and the brace are needed. */
static bool looks_like_dot(horo_span text)
{
    horo_span word = cut_dot_word(&text);
    if (horo_span_is(word, "strict"))
        word = cut_dot_word(&text);
    cut_dot_word(&text);
    return (horo_span_is(word, "graph") || horo_span_is(word, "digraph")) &&
           horo_span_starts(skip_dot_comments(text), "{");
}

/* Free text may stand above the first section. */
static bool looks_like_pajek(horo_span text)
{
    for (int lines = 0; lines < MOST_LINES && text.length > 0; lines++) {
        horo_span line = cut_content(&text);
        const horo_span word = horo_cut_word(&line);
        if (horo_span_is(word, "*vertices") || horo_span_is(word, "*network"))
            return true;
    }
    return false;
}

static bool looks_like_konect(horo_span text)
{
    text = horo_span_skip_white_space(text);
    horo_span line = horo_cut_line(&text);
    if (!horo_span_starts(line, "%"))
        return false;
    line = horo_span_slice(line, 1, line.length);
    const horo_span kind = horo_cut_word(&line);
    return horo_span_is(kind, "sym") || horo_span_is(kind, "asym") || horo_span_is(kind, "bip");
}

/* The number of words in a line, or SIZE_MAX unless all are digits. */
static size_t count_naturals(horo_span line)
{
    size_t count = 0;
    for (horo_span word = horo_cut_word(&line); word.length > 0;
         word = horo_cut_word(&line), count++)
        if (horo_natural_value(word) < 0)
            return SIZE_MAX;
    return count;
}

/* METIS has no mark. Its rows differ in length, as those of an edge list may not, and there is one
 * for each vertex that the first declares.
 */
static bool looks_like_metis(horo_span text, bool is_whole)
{
    horo_span header = cut_content(&text);
    const size_t width = count_naturals(header);
    const int64_t vertices = horo_natural_value(horo_cut_word(&header));
    int64_t rows = 0, last_filled = 0, uneven = 0;
    if (width < 2 || width > 4)
        return false;
    while (text.length > 0 && rows < MOST_LINES) {
        const horo_span line = horo_cut_line(&text);
        if (horo_is_comment(line))
            continue;
        const size_t count = count_naturals(line);
        if (count == SIZE_MAX)
            return false;
        rows++;
        last_filled = count > 0 ? rows : last_filled;
        uneven += count > 0 && count != width;
    }
    return uneven > 1 && 4 * uneven > rows && last_filled <= vertices &&
           (rows >= vertices || text.length > 0 || !is_whole);
}

horo_format horo_format_by_content(const horo_text *text)
{
    const horo_span start = horo_text_peek(text), first = horo_span_skip_white_space(start),
                    root = xml_root(start);
    if (horo_span_starts(start, HORO_EDGE_LIST_MARK))
        return HORO_FORMAT_EDGE_LIST;
    if (horo_span_is(root, "graphml") || horo_span_is(root, "gexf"))
        return horo_span_is(root, "gexf") ? HORO_FORMAT_GEXF : HORO_FORMAT_GRAPHML;
    if (horo_span_starts(first, "%%matrixmarket") || horo_span_starts(first, "%matrixmarket"))
        return HORO_FORMAT_MATRIX_MARKET;
    if (horo_span_starts(first, "<number of "))
        return HORO_FORMAT_TNTP;
    if (horo_looks_like_json(start))
        return HORO_FORMAT_JSON;
    if (looks_like_konect(start))
        return HORO_FORMAT_KONECT;
    if (looks_like_dot(start))
        return HORO_FORMAT_DOT;
    if (looks_like_gml(start))
        return HORO_FORMAT_GML;
    if (looks_like_pajek(start))
        return HORO_FORMAT_PAJEK;
    if (looks_like_dimacs(start))
        return HORO_FORMAT_DIMACS;
    const bool may_be_metis = !horo_has_extension(text->path, ".adjlist");
    return may_be_metis && looks_like_metis(start, horo_text_peeks_all(text))
               ? HORO_FORMAT_METIS
               : HORO_FORMAT_UNSTATED;
}

const char *horo_foreign_by_content(horo_span start)
{
    static const struct {
        const char *sign, *name;
    } signs[] = {
        {"<!doctype html", "a web page"},
        {"<html", "a web page"},
        {"<?xml", "XML that is neither GraphML nor GEXF"},
        {"nodedef>", "GDF"},
        {"dl n=", "UCINET's DL"},
        {"dl n =", "UCINET's DL"},
        {"*node data", "VNA"},
        {"(tlp ", "Tulip's TLP"},
        {"leda.graph", "LEDA"},
        {"version https://git-lfs", "a pointer of Git LFS"},
    };
    const horo_span line = cut_content(&start);
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
        if (horo_span_starts(line, signs[i].sign))
            return signs[i].name;
    return NULL;
}
