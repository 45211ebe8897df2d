"""Times one job in igraph or graph-tool, as job.lua does in horo, and prints in the same form.

    peer.py LIBRARY JOB VERTICES FILE
"""
import sys
import time
import warnings
from typing import Any, Callable, Iterable

REPEATS = 3

Edges = list[tuple[int, int]]
Job = Callable[[], Iterable[float]]


def in_igraph(job: str, vertices: int, edges: Edges, weights: list[float]) -> Job:
    import igraph

    graph: Any = igraph.Graph(n=vertices, edges=edges)
    return lambda: list(graph.betweenness(weights=weights if job == "weighted" else None))


def in_graph_tool(job: str, vertices: int, edges: Edges, weights: list[float]) -> Job:
    import graph_tool
    import graph_tool.centrality

    graph: Any = graph_tool.Graph(directed=False)
    graph.add_vertex(vertices)
    graph.add_edge_list(edges)
    lengths = graph.new_edge_property("double", vals=weights) if job == "weighted" else None
    return lambda: list(graph_tool.centrality.betweenness(graph, weight=lengths, norm=False)[0].a)


def main(library: str, job: str, vertices: str, path: str) -> None:
    warnings.simplefilter("ignore")
    with open(path) as file:
        rows = [line.split() for line in file if not line.startswith("#")]
    edges = [(int(row[0]) - 1, int(row[1]) - 1) for row in rows]
    prepare = in_igraph if library == "igraph" else in_graph_tool
    run = prepare(job, int(vertices), edges, [float(row[2]) for row in rows])
    times = []
    for _ in range(REPEATS):
        start = time.perf_counter()
        values = run()
        times.append(time.perf_counter() - start)
    with open("/proc/self/status") as status:
        kilobytes = next(line.split()[1] for line in status if line.startswith("VmHWM"))
    print(min(times), kilobytes, *(repr(float(value)) for value in values))


if __name__ == "__main__":
    main(*sys.argv[1:])
