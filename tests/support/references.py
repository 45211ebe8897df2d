"""Answers from igraph and NetworkX, as a Lua table on standard output.

    references.py scores GML...   betweenness, load and the rest for each file
"""
import sys
import warnings

import igraph
import networkx

warnings.simplefilter("ignore")


def lua(value):
    if isinstance(value, dict):
        return "{%s}" % ", ".join(f"[{lua(key)}] = {lua(item)}" for key, item in value.items())
    if isinstance(value, (list, tuple)):
        return "{%s}" % ", ".join(map(lua, value))
    if isinstance(value, str):
        return '"%s"' % "".join(f"\\{byte:03}" for byte in value.encode())
    return "nil" if value is None or value != value else repr(value).lower()


def load(graph):
    """TLC from NetworkX, whose search runs from our destination and leaves out the ends."""
    simple = networkx.DiGraph() if graph.is_directed() else networkx.Graph()
    simple.add_nodes_from(range(graph.vcount()))
    weighted = "weight" in graph.es.attributes()
    for edge in sorted(graph.es, key=lambda edge: -edge["weight"] if weighted else 0):
        if edge.source != edge.target:
            simple.add_edge(edge.target, edge.source, weight=edge["weight"] if weighted else 1)
    relayed = networkx.load_centrality(simple, normalized=False, weight="weight" if weighted else None)
    reached = graph.neighborhood_size(order=graph.vcount(), mode="out")
    reaching = graph.neighborhood_size(order=graph.vcount(), mode="in")
    return [relayed[v] + reached[v] + reaching[v] - 1 for v in range(graph.vcount())]


def assortativity(graph):
    """igraph's is noise where it should be undefined."""
    tails, heads = graph.outdegree(), graph.indegree()
    arcs = graph.get_edgelist() + ([] if graph.is_directed() else [edge[::-1] for edge in graph.get_edgelist()])
    varies = len({tails[u] for u, _ in arcs}) > 1 and len({heads[v] for _, v in arcs}) > 1
    return graph.assortativity_degree() if varies else None


def katz(graph, weights):
    summed = networkx.DiGraph()
    summed.add_nodes_from(range(graph.vcount()))
    for edge in graph.es:
        for u, v in [edge.tuple] if graph.is_directed() else [edge.tuple, edge.tuple[::-1]]:
            before = summed.get_edge_data(u, v, {"weight": 0})["weight"]
            summed.add_edge(u, v, weight=before + (edge[weights] if weights else 1))
    return list(networkx.katz_centrality(summed, 0.02, tol=1e-14, normalized=False, weight="weight").values())


def everyday(graph, simple, weights):
    closeness = graph.closeness(mode="out", weights=weights)
    eccentricity = [max(d for d in row if d < float("inf")) for row in graph.distances(weights=weights)]
    core = graph.connected_components("strong").giant() if graph.vcount() else graph
    unique = len([part for part in graph.connected_components("strong") if len(part) == core.vcount()]) == 1
    return {
        "closeness": [value if value == value else 0 for value in closeness],
        "harmonic": graph.harmonic_centrality(mode="out", weights=weights, normalized=False),
        "eccentricity": eccentricity,
        "diameter": graph.diameter(weights=weights) if graph.vcount() else 0,
        "radius": min(eccentricity, default=0),
        "pagerank": graph.pagerank(weights=weights),
        "personal": graph.personalized_pagerank(reset_vertices=0, weights=weights) if graph.vcount() else [],
        "eigenvector": core.eigenvector_centrality(weights=weights) if unique and core.vcount() > 2 else None,
        "katz": katz(graph, weights),
        "strength": [graph.strength(mode=mode, weights=weights) for mode in ("out", "in", "all")],
        "cores": [graph.copy().simplify().coreness(mode) for mode in ("out", "in", "all")],
        "density": graph.density() if graph.vcount() > 1 else None,
        "triangles": list(networkx.triangles(simple.to_networkx()).values()),
        "local_clustering": simple.transitivity_local_undirected(mode="zero"),
        "transitivity": simple.transitivity_undirected(),
        "assortativity": assortativity(graph),
        "by_class": graph.assortativity_nominal([v % 3 for v in range(graph.vcount())]) if graph.ecount() else None,
        "strong": sorted([v + 1 for v in part] for part in graph.connected_components("strong")),
    }


def scores(path):
    graph = igraph.Graph.Read_GML(path)
    weights = "weight" if "weight" in graph.es.attributes() else None
    simple = graph.as_undirected().simplify()
    return {
        **everyday(graph, simple, weights),
        "degree": graph.degree(),
        "betweenness": graph.betweenness(weights=weights),
        "edge_betweenness": graph.edge_betweenness(weights=weights),
        "load": load(graph),
        "path_length": graph.average_path_length(weights=weights),
        "clustering": simple.transitivity_avglocal_undirected(mode="zero"),
        "components": sorted([v + 1 for v in part] for part in graph.connected_components("weak")),
    }


if __name__ == "__main__":
    print("return", lua([scores(path) for path in sys.argv[2:]]))
