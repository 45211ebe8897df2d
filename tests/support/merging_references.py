"""The modularity of NetworkX's greedy cuts, and igraph's mean by Louvain and Leiden, as a Lua table.

igraph 0.10 is no reference for the greedy method: with weights it can miss the best merge.

    merging_references.py GML...
"""
import random
import sys
import warnings

import igraph
import networkx
from networkx.algorithms import community

warnings.simplefilter("ignore")
random.seed(1)
RUNS = 5


def greedy_cuts(path):
    graph = networkx.read_gml(path)
    cuts = [community.greedy_modularity_communities(graph, "weight", cutoff=k, best_n=k) for k in (30, 3)]
    cuts.append(community.greedy_modularity_communities(graph, "weight"))
    return ", ".join(repr(community.modularity(graph, cut)) for cut in cuts)


def answers(path):
    graph = igraph.Graph.Read_GML(path)

    def score(clustering):
        return graph.modularity(clustering.membership, weights="weight")

    louvain = sum(score(graph.community_multilevel("weight")) for _ in range(RUNS)) / RUNS
    leiden = sum(score(graph.community_leiden("modularity", "weight")) for _ in range(RUNS)) / RUNS
    return f"{{ greedy = {{ {greedy_cuts(path)} }}, louvain = {louvain}, leiden = {leiden} }}"


print("return {", ", ".join(map(answers, sys.argv[1:])), "}")
