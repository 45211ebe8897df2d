#include "io/format.h"

#include "io/rows.h"
#include "io/words.h"

typedef struct {
    const char *sign, *name;
} foreign_format;

static const foreign_format foreign_starts[] = {
    {"%%matrixmarket", "Matrix Market"},
    {"<?xml", "XML"},
    {"<graphml", "GraphML"},
    {"<gexf", "GEXF"},
    {"<!doctype", "a web page"},
    {"<html", "a web page"},
    {"*vertices", "Pajek"},
    {"*network", "Pajek"},
    {"digraph ", "DOT"},
    {"strict digraph", "DOT"},
    {"strict graph", "DOT"},
    {"{\"", "JSON"},
    {"[{", "JSON"},
    {"% bip ", "a two-mode KONECT network"},
    {NULL, NULL},
};

static const foreign_format foreign_extensions[] = {
    {".graphml", "GraphML"},
    {".gexf", "GEXF"},
    {".xml", "XML"},
    {".net", "Pajek"},
    {".paj", "Pajek"},
    {".dot", "DOT"},
    {".gv", "DOT"},
    {".mtx", "Matrix Market"},
    {".graph", "METIS"},
    {".metis", "METIS"},
    {".gr", "DIMACS"},
    {".co", "DIMACS coordinates"},
    {".col", "a DIMACS colouring problem"},
    {".max", "a DIMACS flow problem"},
    {".json", "JSON"},
    {".tntp", "TNTP"},
    {".tpgr", "TPGR (see timedep.read)"},
    {".adjlist", "an adjacency list"},
    {".xlsx", "a spreadsheet"},
    {NULL, NULL},
};

bool horo_has_extension(const char *path, const char *extension)
{
    horo_span name = horo_span_of(path);
    if (horo_span_ends(name, ".gz"))
        name.length -= strlen(".gz");
    return horo_span_ends(name, extension);
}

static const char *foreign_by_extension(const char *path)
{
    const foreign_format *format = foreign_extensions;
    while (format->sign && !horo_has_extension(path, format->sign))
        format++;
    return format->name;
}

/* Looks at the comments on top and the first line after them. */
static const char *foreign_by_content(horo_span start)
{
    while (start.length > 0) {
        const horo_span line = horo_span_trim(horo_cut_line(&start));
        for (const foreign_format *format = foreign_starts; format->sign; format++)
            if (horo_span_starts(line, format->sign))
                return format->name;
        if (line.length > 0 && !horo_is_comment(line))
            break;
    }
    return NULL;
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
                horo_span_is(problem, "edge") || horo_span_is(problem, "max"));
    }
    return false;
}

static horo_format recognize(const char *path, horo_span start)
{
    if (horo_span_starts(start, HORO_EDGE_LIST_MARK))
        return HORO_FORMAT_EDGE_LIST;
    if (looks_like_gml(start) || horo_has_extension(path, ".gml"))
        return HORO_FORMAT_GML;
    if (looks_like_dimacs(start) || horo_has_extension(path, ".gr"))
        return HORO_FORMAT_DIMACS;
    if (horo_span_starts(start, "<number of ") || horo_has_extension(path, ".tntp"))
        return HORO_FORMAT_TNTP;
    return HORO_FORMAT_UNSTATED;
}

horo_status horo_format_to_read(const char *path, horo_span start, horo_run *run,
                                horo_format *format)
{
    *format = recognize(path, start);
    if (*format != HORO_FORMAT_UNSTATED)
        return HORO_OK;
    *format = HORO_FORMAT_EDGE_LIST;
    const char *foreign = foreign_by_content(start);
    if (!foreign)
        foreign = foreign_by_extension(path);
    if (foreign)
        return horo_fail(run,
                         "%s looks like %s, and horo reads edge lists, GML, DIMACS .gr and TNTP; "
                         "convert it, or pass format = \"edgelist\" if it is one",
                         path, foreign);
    return HORO_OK;
}

horo_status horo_format_to_write(const char *path, horo_run *run, horo_format *format)
{
    const char *foreign = horo_has_extension(path, ".csv") ? "CSV" : foreign_by_extension(path);
    if (foreign)
        return horo_fail(run, "%s names %s, and horo writes edge lists (.txt) and GML (.gml)", path,
                         foreign);
    *format = horo_has_extension(path, ".gml") ? HORO_FORMAT_GML : HORO_FORMAT_EDGE_LIST;
    return HORO_OK;
}
