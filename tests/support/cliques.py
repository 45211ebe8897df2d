"""Cliques and their communities from NetworkX, as a Lua table on standard output.

Each line of standard input is a graph: n, and then the ends of its edges.
"""
import sys

import networkx


def lua(sets):
    rows = sorted(sorted(members) for members in sets)
    return str(rows).replace("[", "{").replace("]", "}")


print("return {")
for line in sys.stdin:
    n, *ends = map(int, line.split())
    graph = networkx.empty_graph(range(1, n + 1))
    graph.add_edges_from((u, v) for u, v in zip(ends[::2], ends[1::2]) if u != v)
    covers = [lua(networkx.community.k_clique_communities(graph, k)) for k in range(2, 7)]
    print("{%s, %s}," % (lua(networkx.find_cliques(graph)), ", ".join(covers)))
print("}")
