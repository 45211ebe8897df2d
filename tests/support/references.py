"""Answers from igraph and NetworkX, as a Lua table on standard output.

    references.py scores GML...   betweenness, load and the rest for each file
    references.py read GML...     what each library reads from each file
"""
import sys
import warnings

import igraph
import networkx

warnings.simplefilter("ignore")


def lua(value):
    if isinstance(value, dict):
        return "{%s}" % ", ".join(f"{key} = {lua(item)}" for key, item in value.items())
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


def scores(path):
    graph = igraph.Graph.Read_GML(path)
    weights = "weight" if "weight" in graph.es.attributes() else None
    simple = graph.as_undirected().simplify()
    return {
        "degree": graph.degree(),
        "betweenness": graph.betweenness(weights=weights),
        "edge_betweenness": graph.edge_betweenness(weights=weights),
        "load": load(graph),
        "path_length": graph.average_path_length(weights=weights),
        "clustering": simple.transitivity_avglocal_undirected(mode="zero"),
        "components": sorted([v + 1 for v in part] for part in graph.connected_components("weak")),
    }


def read(path):
    by_igraph, by_networkx = igraph.Graph.Read_GML(path), networkx.read_gml(path)
    return {
        "names": list(by_networkx),
        "weights": by_igraph.es["weight"],
        "total": by_networkx.size(weight="weight"),
        "directed": [by_igraph.is_directed(), by_networkx.is_directed()],
    }


print("return", lua([{"scores": scores, "read": read}[sys.argv[1]](path) for path in sys.argv[2:]]))
