"""Evaluates each line of standard input, "igraph" or "networkx" and then an expression, on the karate club.

Prints a Lua list of the results, with `true` for one that is not made of numbers.
"""
import numbers
import sys

import igraph as ig
import networkx as nx

karate = nx.Graph()
karate.add_nodes_from(range(34))
karate.add_edges_from(nx.karate_club_graph().edges)
halves, thirds = [v // 17 for v in range(34)], [v // 12 for v in range(34)]
NAMES = {
    "igraph": {"ig": ig, "g": ig.Graph(list(karate.edges)), "c": halves, "truth": thirds},
    "networkx": {"nx": nx, "g": karate, "c": [range(17), range(17, 34)]},
}


def as_lua(value):
    if isinstance(value, dict):
        value = [value[key] for key in sorted(value)]
    if isinstance(value, list):
        return "{" + ", ".join(map(as_lua, value)) + "}"
    return repr(float(value)) if isinstance(value, numbers.Real) else "true"


lines = (line.split(" ", 1) for line in sys.stdin)
print("{" + ", ".join(as_lua(eval(code, dict(NAMES[library]))) for library, code in lines) + "}")
