"""Scores of partitions from igraph and NetworkX, as a Lua table on standard output.

    score_references.py GML...   each has two partitions, in the attributes "a" and "b"
"""
import sys

import igraph
import networkx


def conductance(graph, labels, weights):
    whole = networkx.MultiGraph()
    whole.add_nodes_from(range(graph.vcount()))
    whole.add_weighted_edges_from((*edge.tuple, edge[weights] if weights else 1) for edge in graph.es)
    for community in igraph.Clustering(labels):
        is_closed = networkx.cut_size(whole, community) == 0
        yield 0 if is_closed else networkx.conductance(whole, community, weight="weight")


def scores(path):
    graph = igraph.Graph.Read_GML(path)
    weights = "weight" if "weight" in graph.es.attributes() else None
    a, b = ([int(label) - 1 for label in graph.vs[key]] for key in "ab")
    ari = igraph.compare_communities(a, b, "adjusted_rand")
    # igraph 0.10.2's Graph.modularity drops the last two options, which its base class honours.
    return {
        "modularity": graph.modularity(a, weights),
        "unweighted": graph.modularity(a),
        "undirected": igraph.GraphBase.modularity(graph, a, weights, directed=False),
        "resolution": igraph.GraphBase.modularity(graph, a, weights, resolution=0.4),
        "nmi": igraph.compare_communities(a, b, "nmi"),
        "variation_of_information": igraph.compare_communities(a, b, "vi"),
        "ari": ari if ari == ari else 1,
        "conductance": "{%s}" % ", ".join(map(repr, conductance(graph, a, weights))),
    }


print("return {")
for name in sys.argv[1:]:
    print("{%s}," % ", ".join(f"{key} = {value}" for key, value in scores(name).items()))
print("}")
