"""Files through igraph and NetworkX, with answers as a Lua table on standard output.

    file_peers.py read FILE...   the names, edges and scores that each library finds in each file
    file_peers.py write          saves one graph in every format that each writes, and lists the files
"""
import csv
import json
import sys

import igraph
import networkx

from references import lua

EDGES = [("Ann", "Zoë", 0.5), ("Zoë", "Cy", 2.0), ("Cy", "Ann", 3.0), ("Cy", "Di", 4.0)]


def read_csv(path):
    with open(path, newline="", encoding="utf-8") as file:
        rows = [(row["Source"], row["Target"], float(row["Weight"])) for row in csv.DictReader(file)]
    graph = networkx.DiGraph()
    graph.add_weighted_edges_from(rows)
    return graph


def read_json(path):
    with open(path, encoding="utf-8") as file:
        return networkx.node_link_graph(json.load(file))


def read_mtx(path):
    import scipy.io
    return networkx.relabel_nodes(networkx.DiGraph(scipy.io.mmread(path)), lambda v: str(v + 1))


def read_dot(path):
    import pygraphviz
    return networkx.nx_agraph.from_agraph(pygraphviz.AGraph(path))


def read_edges(path):
    return networkx.read_weighted_edgelist(path, create_using=networkx.DiGraph)


NETWORKX = {"gml": networkx.read_gml, "graphml": networkx.read_graphml, "gexf": networkx.read_gexf,
            "net": networkx.read_pajek, "json": read_json, "csv": read_csv, "mtx": read_mtx, "dot": read_dot,
            "txt": read_edges, "ncol": read_edges}
IGRAPH = {"gml": (igraph.Graph.Read_GML, "label"), "graphml": (igraph.Graph.Read_GraphML, "id"),
          "net": (igraph.Graph.Read_Pajek, "name"), "ncol": (igraph.Graph.Read_Ncol, "name")}


def described(directed, edges, scores):
    return {"directed": directed, "edges": {f"{u}>{v}": float(weight) for u, v, weight in edges},
            "scores": {name: float(score) for name, score in scores if score is not None}}


def read(path):
    extension = path.rsplit(".", 1)[1]
    graph = NETWORKX[extension](path)
    found = {"networkx": described(graph.is_directed(), graph.edges(data="weight"), graph.nodes(data="score"))}
    if extension in IGRAPH:
        reader, key = IGRAPH[extension]
        graph = reader(path)
        names = graph.vs[key if key in graph.vs.attributes() else "id"]
        edges = [(names[edge.source], names[edge.target], edge["weight"]) for edge in graph.es]
        scores = zip(names, graph.vs["score"]) if "score" in graph.vs.attributes() else []
        found["igraph"] = described(graph.is_directed(), edges, scores)
    return found


def write_json(graph, path):
    with open(path, "w", encoding="utf-8") as file:
        json.dump(networkx.node_link_data(graph), file)


def write_cytoscape(graph, path):
    with open(path, "w", encoding="utf-8") as file:
        json.dump(networkx.cytoscape_data(graph), file)


def write():
    theirs = networkx.DiGraph()
    theirs.add_weighted_edges_from(EDGES)
    writers = {"gml": networkx.write_gml, "graphml": networkx.write_graphml, "gexf": networkx.write_gexf,
               "net": networkx.write_pajek, "json": write_json, "cyjs": write_cytoscape,
               "dot": networkx.nx_agraph.write_dot, "edgelist": networkx.write_edgelist}
    for extension, writer in writers.items():
        writer(theirs, "networkx." + extension)
    other = igraph.Graph.TupleList(EDGES, directed=True, weights=True)
    other.write("igraph.graphml")
    other.write("igraph.ncol")
    other.vs["id"] = other.vs["name"]
    other.write("igraph.net")
    return ["networkx." + extension for extension in writers] + ["igraph.graphml", "igraph.ncol", "igraph.net"]


print("return", lua(write() if sys.argv[1] == "write" else [read(path) for path in sys.argv[2:]]))
