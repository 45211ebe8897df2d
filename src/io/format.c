#include "io/format.h"

#include "io/signs.h"

const char *const horo_format_options[] = {
    "",     "edgelist", "ncol",  "csv",    "gml",    "graphml", "gexf",    "pajek", "dot",   "mtx",
    "json", "matrix",   "metis", "dimacs", "konect", "tntp",    "adjlist", "sif",   "nodes", NULL};

const char *const horo_format_titles[] = {"",
                                          "an edge list",
                                          "NCOL",
                                          "CSV",
                                          "GML",
                                          "GraphML",
                                          "GEXF",
                                          "Pajek",
                                          "DOT",
                                          "Matrix Market",
                                          "node-link JSON",
                                          "an adjacency matrix",
                                          "METIS",
                                          "DIMACS",
                                          "KONECT",
                                          "TNTP",
                                          "an adjacency list",
                                          "SIF",
                                          "a table of nodes"};

typedef struct {
    const char *extension;
    horo_format format;
    const char *foreign; /* what it is, if horo does not handle it */
} named_format;

static const named_format extensions[] = {
    {".ncol", HORO_FORMAT_NCOL, NULL},
    {".csv", HORO_FORMAT_CSV, NULL},
    {".gml", HORO_FORMAT_GML, NULL},
    {".graphml", HORO_FORMAT_GRAPHML, NULL},
    {".xml", HORO_FORMAT_GRAPHML, NULL},
    {".gexf", HORO_FORMAT_GEXF, NULL},
    {".net", HORO_FORMAT_PAJEK, NULL},
    {".paj", HORO_FORMAT_PAJEK, NULL},
    {".pajek", HORO_FORMAT_PAJEK, NULL},
    {".dot", HORO_FORMAT_DOT, NULL},
    {".gv", HORO_FORMAT_DOT, NULL},
    {".mtx", HORO_FORMAT_MATRIX_MARKET, NULL},
    {".json", HORO_FORMAT_JSON, NULL},
    {".graph", HORO_FORMAT_METIS, NULL},
    {".metis", HORO_FORMAT_METIS, NULL},
    {".gr", HORO_FORMAT_DIMACS, NULL},
    {".col", HORO_FORMAT_DIMACS, NULL},
    {".clq", HORO_FORMAT_DIMACS, NULL},
    {".max", HORO_FORMAT_DIMACS, NULL},
    {".dimacs", HORO_FORMAT_DIMACS, NULL},
    {".tntp", HORO_FORMAT_TNTP, NULL},
    {".adjlist", HORO_FORMAT_ADJACENCY_LIST, NULL},
    {".sif", HORO_FORMAT_SIF, NULL},
    {".co", .foreign = "DIMACS coordinates"},
    {".tpgr", .foreign = "TPGR (see timedep.read)"},
    {".lgl", .foreign = "LGL"},
    {".gdf", .foreign = "GDF"},
    {".xgmml", .foreign = "XGMML"},
    {".xlsx", .foreign = "a spreadsheet"},
    {NULL, HORO_FORMAT_UNSTATED, NULL},
};

bool horo_has_extension(const char *path, const char *extension)
{
    horo_span name = horo_span_of(path);
    if (horo_span_ends(name, ".gz"))
        name.length -= strlen(".gz");
    return horo_span_ends(name, extension);
}

static const named_format *by_extension(const char *path)
{
    const named_format *named = extensions;
    while (named->extension && !horo_has_extension(path, named->extension))
        named++;
    return named;
}

horo_status horo_format_to_read(const horo_text *text, horo_format *format, bool *by_name)
{
    const named_format *named = by_extension(text->path);
    const char *foreign = horo_foreign_by_content(horo_text_peek(text));
    *format = horo_format_by_content(text);
    if (*format != HORO_FORMAT_UNSTATED)
        return HORO_OK;
    if (foreign || named->foreign)
        return horo_text_fail_at(text, 0,
                                 "this looks like %s, which graph.read does not take; convert it, "
                                 "or pass format = \"edgelist\" if it is one",
                                 foreign ? foreign : named->foreign);
    *by_name = named->format > HORO_FORMAT_CSV;
    *format = *by_name ? named->format : HORO_FORMAT_CSV;
    return HORO_OK;
}

horo_status horo_format_to_write(const char *path, horo_run *run, horo_format *format)
{
    const named_format *named = by_extension(path);
    if (named->foreign || named->format >= HORO_FORMAT_MATRIX)
        return horo_fail(run,
                         "%s names %s, and horo writes .txt, .ncol, .csv, .gml, .graphml, .gexf, "
                         ".net, .paj, .dot, .mtx and .json",
                         path, named->foreign ? named->foreign : horo_format_titles[named->format]);
    *format = named->extension ? named->format : HORO_FORMAT_EDGE_LIST;
    return HORO_OK;
}
