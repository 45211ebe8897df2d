"""Times one job in igraph, graph-tool or NetworkX, as job.lua does in horo, and prints in the same form.

    peer.py LIBRARY JOB VERTICES FILE
"""
import random
import sys
import time
import warnings
from typing import Any, Callable, Iterable

REPEATS, SHORT_SECONDS, LONG_SECONDS = 3, 0.2, 10
PAGERANK_TOLERANCE = 1e-10  # igraph's, which cannot be changed
DECAY_SOURCES = 300
SOURCES = 8

Edges = list[tuple[int, int]]
# A job, and how to turn its result into numbers once the clock has stopped.
Jobs = dict[str, tuple[Callable[[], Any], Callable[[Any], Iterable[float]]]]


def sources_among(vertices: int) -> list[int]:
    return [index * (vertices // SOURCES) for index in range(SOURCES)]


def in_igraph(vertices: int, edges: Edges, weights: list[float], directed: bool) -> Jobs:
    import igraph

    random.seed(1)
    graph: Any = igraph.Graph(n=vertices, edges=edges, directed=directed)

    def modularity(clustering: Any) -> list[float]:
        return [graph.modularity(clustering.membership)]

    def best_cut(dendrogram: Any) -> list[float]:
        return modularity(dendrogram.as_clustering())

    def row_sums(rows: list[list[float]]) -> list[float]:
        return [sum(row) for row in rows]

    def decay(rows: list[list[float]]) -> list[float]:
        return [sum(0.8**distance for distance in row) - 1 for row in rows]

    return {
        "betweenness": (graph.betweenness, list),
        "weighted betweenness": (lambda: graph.betweenness(weights=weights), list),
        "closeness": (graph.closeness, list),
        "weighted closeness": (lambda: graph.closeness(weights=weights), list),
        "harmonic": (lambda: graph.harmonic_centrality(normalized=False), list),
        "decay": (lambda: graph.distances(range(DECAY_SOURCES)), decay),
        "weighted distances": (lambda: graph.distances(sources_among(vertices), weights=weights), row_sums),
        "diameter": (lambda: [graph.diameter()], list),
        "PageRank": (graph.pagerank, list),
        "clustering": (lambda: graph.transitivity_local_undirected(mode="zero"), list),
        "generating BA": (lambda: igraph.Graph.Barabasi(1000000, 5), lambda made: [made.ecount()]),
        "Girvan-Newman": (graph.community_edge_betweenness, best_cut),
        "Walktrap": (graph.community_walktrap, best_cut),
        "greedy modularity": (graph.community_fastgreedy, best_cut),
        "Louvain": (graph.community_multilevel, modularity),
        "Leiden": (lambda: graph.community_leiden(objective_function="modularity"), modularity),
        "label propagation": (graph.community_label_propagation, modularity),
    }


def in_graph_tool(vertices: int, edges: Edges, weights: list[float], directed: bool) -> Jobs:
    import graph_tool
    from graph_tool import centrality, clustering, generation, stats, topology

    graph: Any = graph_tool.Graph(directed=directed)
    graph.add_vertex(vertices)
    graph.add_edge_list(edges)
    lengths = graph.new_edge_property("double", vals=weights)

    def array(scores: Any) -> Iterable[float]:
        return list(scores.a)

    return {
        "betweenness": (lambda: centrality.betweenness(graph, norm=False)[0], array),
        "weighted betweenness": (lambda: centrality.betweenness(graph, weight=lengths, norm=False)[0], array),
        "closeness": (lambda: centrality.closeness(graph), array),
        "weighted closeness": (lambda: centrality.closeness(graph, weight=lengths), array),
        "harmonic": (lambda: centrality.closeness(graph, harmonic=True, norm=False), array),
        "weighted distances": (
            lambda: [topology.shortest_distance(graph, source, weights=lengths) for source in sources_among(vertices)],
            lambda rows: [row.a.sum() for row in rows],
        ),
        # Its pseudo_diameter is only a lower bound.
        "diameter": (lambda: stats.distance_histogram(graph)[0], lambda counts: [counts.nonzero()[0][-1]]),
        "PageRank": (lambda: centrality.pagerank(graph, epsilon=PAGERANK_TOLERANCE), array),
        "clustering": (lambda: clustering.local_clustering(graph), array),
        "generating BA": (
            lambda: generation.price_network(1000000, m=5, directed=False),
            lambda made: [made.num_edges()],
        ),
    }


def in_networkx(vertices: int, edges: Edges, _: list[float], directed: bool) -> Jobs:
    import networkx

    graph: Any = networkx.empty_graph(vertices, networkx.DiGraph if directed else networkx.Graph)
    graph.add_edges_from(edges)
    return {
        "clique percolation": (
            lambda: list(networkx.community.k_clique_communities(graph, 4)),
            lambda communities: sorted(map(len, communities)),
        ),
    }


def main(library: str, job: str, vertices: str, path: str) -> None:
    warnings.simplefilter("ignore")
    with open(path) as file:
        directed = ": directed" in file.readline()
        rows = [line.split() for line in file if not line.startswith("#")]
    edges = [(int(row[0]) - 1, int(row[1]) - 1) for row in rows]
    prepare = {"igraph": in_igraph, "graph-tool": in_graph_tool, "NetworkX": in_networkx}[library]
    run, numbers = prepare(int(vertices), edges, [float(row[2]) for row in rows], directed)[job]
    times: list[float] = []
    while not times or min(times) < LONG_SECONDS and (len(times) < REPEATS or len(times) * min(times) < SHORT_SECONDS):
        result = None
        start = time.perf_counter()
        result = run()
        times.append(time.perf_counter() - start)
    with open("/proc/self/status") as status:
        kilobytes = next(line.split()[1] for line in status if line.startswith("VmHWM"))
    print(min(times), kilobytes, *(repr(float(value)) for value in numbers(result)))


if __name__ == "__main__":
    main(*sys.argv[1:])
