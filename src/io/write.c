#include "io/write.h"

horo_status horo_write_graph(const horo_graph *graph, const char *path, horo_format format,
                             horo_run *run)
{
    if (format == HORO_FORMAT_UNSTATED)
        HORO_TRY(horo_format_to_write(path, run, &format));
    horo_output output HORO_SCOPED_OUTPUT = {0};
    HORO_TRY(horo_output_open(&output, path, run));
    HORO_TRY(format == HORO_FORMAT_GML ? horo_write_gml(graph, &output)
                                       : horo_write_edge_list(graph, &output));
    return horo_output_commit(&output);
}
