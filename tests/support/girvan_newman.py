"""igraph's Girvan-Newman, as a Lua table: for each file, the membership at each count.

    girvan_newman.py GML...
"""
import sys

import igraph


def lua(items):
    return "{%s}" % ", ".join(map(str, items))


def levels(path):
    graph = igraph.Graph.Read_GML(path)
    tree = graph.community_edge_betweenness(weights="weight" if graph.is_weighted() else None)
    return lua(lua(tree.as_clustering(count).membership) for count in range(1, graph.vcount() + 1))


print("return", lua(map(levels, sys.argv[1:])))
