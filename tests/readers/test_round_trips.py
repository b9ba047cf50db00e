"""Write a random graph in each format and spelling, and read it back."""

import io
import json
import random
from xml.sax.saxutils import quoteattr

import igraph
import networkx as nx
import numpy as np
import pytest
from scipy import io as scipy_io
from scipy import sparse

import eagle_exp as ee

WRITERS = {}
NAMES = {
    "any": lambda v: ["Zoë {}", "a&b<{}>", "0{}", "x,{}", "w{}"][v % 5].format(v),
    "words": "w{}é".format,
    "from 1": lambda v: str(v + 1),
    "from 0": str,
}


def writer(names, *, weights=True, isolated=True, format=None):
    """Register a function from a networkx graph to a file, with what its format can hold."""

    def register(function):
        WRITERS[function.__name__] = (function, NAMES[names], weights, isolated, format)
        return function

    return register


def written(save, *arguments, **options):
    save(file := io.BytesIO(), *arguments, **options)
    return file.getvalue()


def joined(*parts):
    return "".join(
        line + "\n" for part in parts for line in ([part] if isinstance(part, str) else part)
    )


def weighted(g):
    return g.edges(data="weight")


def matrix_rows(g):
    return [[f"{x:g}" for x in row] for row in nx.to_numpy_array(g)]


@writer("any", format="json")
def node_link(g):
    return json.dumps(nx.node_link_data(g, edges="edges"), indent=1)


@writer("any")
def json_adjacency(g):
    return json.dumps(nx.adjacency_data(g))


@writer("any")
def cytoscape_json(g):
    return json.dumps(nx.cytoscape_data(g))


@writer("any")
def cytoscape_elements(g):
    edges = [{"data": {"source": v, "target": w, "weight": x}} for v, w, x in weighted(g)]
    return json.dumps([{"data": {"id": v}} for v in g] + edges)


@writer("any")
def d3_by_place(g):
    at = list(g).index
    links = [{"source": at(v), "target": at(w), "value": x} for v, w, x in weighted(g)]
    return json.dumps({"nodes": [{"name": v} for v in g], "links": links})


@writer("any")
def json_graph_format(g):
    edges = [{"from": v, "to": w, "metadata": {"weight": x}} for v, w, x in weighted(g)]
    return json.dumps({"graph": {"nodes": {v: {} for v in g}, "edges": edges}})


@writer("any", weights=False)
def json_neighbours(g):
    return json.dumps(nx.to_dict_of_lists(g))


@writer("any", isolated=False)
def json_triples(g):
    return json.dumps(list(g.edges(data=True)))


@writer("any", isolated=False)
def json_lines(g):
    return joined(json.dumps({"src": v, "dst": w, "weight": x}) for v, w, x in weighted(g))


@writer("any", format="xgmml")
def xgmml(g):
    at = list(g).index
    return joined(
        '<graph xmlns="http://www.cs.rpi.edu/XGMML" directed="0">',
        (f'<node id="{at(v)}" label={quoteattr(v)}/>' for v in g),
        (
            f'<edge source="{at(v)}" target="{at(w)}"><att name="weight" value="{x}"/></edge>'
            for v, w, x in weighted(g)
        ),
        "</graph>",
    )


@writer("any", format="dot")
def dot(g):
    edges = (f'"{v}":n -- "{w}" [color=red, weight={x}]' for v, w, x in weighted(g))
    top = '// drawn\nstrict graph "a b"\n{\ngraph [bb="0,0"]; size=7\nnode [label="\\N"]'
    return joined(top, (f'"{v}";' for v in g), "subgraph cluster_0 {", edges, "}}")


@writer("words", weights=False)
def dot_groups(g):
    return joined("digraph{", (f"{v}->{{{' '.join(g[v])}}}" for v in g), "}")


@writer("any", format="gdf")
def gdf(g):
    at = list(g).index
    return joined(
        "nodedef> name VARCHAR,label VARCHAR,x DOUBLE default 0",
        (f"n{at(v)},'{v}'" for v in g),
        "edgedef> node1,node2,weight DOUBLE,directed BOOLEAN",
        (f'n{at(v)},"n{at(w)}",{x},false' for v, w, x in weighted(g)),
    )


@writer("any", format="tgf")
def tgf(g):
    at = list(g).index
    return joined(
        (f"{at(v)} {v}" for v in g), "#", (f"{at(v)} {at(w)} {x}" for v, w, x in weighted(g))
    )


@writer("any", format="dl")
def dl_full_matrix(g):
    top = f"DL\nN={len(g)}\nFORMAT = FULLMATRIX DIAGONAL PRESENT"
    labels = [f'"{v}"' for v in g]
    return joined(
        top, "ROW LABELS:", labels, "COLUMN LABELS:", labels, "DATA:", map(" ".join, matrix_rows(g))
    )


@writer("words")
def dl_lower_half(g):
    rows = (" ".join(row[:i]) for i, row in enumerate(matrix_rows(g)))
    return joined(f"dl n={len(g)}, format=lh diagonal=absent\nlabels:", ",".join(g), "data:", rows)


@writer("words")
def dl_embedded_matrix(g):
    rows = (" ".join([v, *row]) for v, row in zip(g, matrix_rows(g), strict=True))
    return joined(f"dl n={len(g)}\nlabels embedded\ndata:", " ".join(g), rows)


@writer("from 1")
def dl_edge_list(g):
    return joined(
        f"dl n = {len(g)} format = edgelist1 data:", (f"{v} {w} {x}" for v, w, x in weighted(g))
    )


@writer("words", weights=False)
def dl_node_list(g):
    top = f"dl n={len(g)}\nformat=nodelist1\nlabels embedded:\ndata:"
    return joined(top, nx.generate_adjlist(g))


@writer("words", isolated=False, format="lgl")
def lgl(g):
    later = {v: [f"{w} {x}" for u, w, x in weighted(g) if u == v] for v in g}
    return joined(*([f"# {v}", *others] for v, others in later.items() if others))


@writer("from 1", weights=False, format="metis")
def metis(g):
    return joined(f"% a graph\n{len(g)} {len(g.edges)}", (" ".join(g[v]) for v in g))


@writer("from 1")
def metis_with_weights(g):
    rows = (" ".join(["7 7", *(f"{w} {g[v][w]['weight']}" for w in g[v])]) for v in g)
    return joined(f"{len(g)} {len(g.edges)} 11 2", rows)


@writer("from 0", weights=False, format="adjlist")
def adjacency_list(g):
    return written(lambda file: nx.write_adjlist(g, file))


@writer("words", weights=False)
def adjacency_with_colons(g):
    return joined(f"{v}: {' '.join(g[v])}" for v in g)


@writer("from 0", format="adjlist")
def multiline_adjacency_list(g):
    return written(lambda file: nx.write_multiline_adjlist(g, file))


@writer("from 1", format="mtx")
def matrix_market(g):
    return written(scipy_io.mmwrite, nx.to_scipy_sparse_array(g))


@writer("from 1")
def matrix_market_array(g):
    return written(scipy_io.mmwrite, nx.to_numpy_array(g))


@writer("from 1")
def matrix_market_without_banner(g):
    return joined(f"{len(g)} {len(g)} {len(g.edges)}", (f"{v} {w} {x}" for v, w, x in weighted(g)))


@writer("from 1", weights=False)
def matrix_market_with_size_in_a_comment(g):
    top = f"%MatrixMarket matrix coordinate pattern symmetric\n% {len(g)} {len(g)} {len(g.edges)}"
    return joined(top, map(" ".join, g.edges))


@writer("from 1")
def matrix_market_with_both_triangles(g):
    top = f"%%MatrixMarket matrix coordinate real symmetric\n{len(g)} {len(g)} {2 * len(g.edges)}"
    return joined(top, (f"{v} {w} {x}" for v, w, x in weighted(g.to_directed())))


@writer("from 1", format="mat")
def matlab(g):
    problem = {"A": sparse.csc_array(nx.to_numpy_array(g)), "title": "x", "id": 3}
    return written(scipy_io.savemat, {"Problem": problem}, do_compression=True)


@writer("from 1")
def matlab_dense(g):
    return written(scipy_io.savemat, {"M": nx.to_numpy_array(g), "groups": np.ones((len(g), 2))})


@writer("from 0", format="npz")
def scipy_npz(g):
    return written(sparse.save_npz, nx.to_scipy_sparse_array(g, format="coo"))


@writer("from 0")
def npz_in_parts(g):
    a = nx.to_scipy_sparse_array(g)
    parts = {f"adj_{part}": getattr(a, part) for part in ("data", "indices", "indptr", "shape")}
    return written(np.savez, **parts, notes=np.array([{}]))


@writer("from 0")
def npy(g):
    return written(np.save, nx.to_numpy_array(g))


@writer("any", format="pajek")
def pajek_links(g):
    at = list(g).index
    links = (f"{at(v)} {at(w)} {x}" for v, w, x in weighted(g))
    return joined("My network\n*Vertices", (f'{at(v)} "{v}"' for v in g), "*Links", links)


@writer("words", format="gml")
def gml_with_text_ids(g):
    edges = (f'edge [ id e source {v} target "{w}" weight {x} ]' for v, w, x in weighted(g))
    return joined("graph [ directed false", (f"node [ id {v} source web ]" for v in g), edges, "]")


@writer("any")
def graphml(g):
    return joined(nx.generate_graphml(g))


@writer("any")
def gexf(g):
    return joined(nx.generate_gexf(g))


@writer("any", isolated=False, format="edges")
def table_behind_an_index(g):
    return nx.to_pandas_edgelist(g).set_axis(["one", "other", "calls"], axis=1).to_csv()


@pytest.mark.parametrize("spelling", WRITERS)
def test_a_graph_comes_back(write, spelling):
    function, name, weights, isolated, format = WRITERS[spelling]
    for seed in range(8):
        pick = random.Random(seed)
        n = pick.randint(6, 20)
        g = nx.relabel_nodes(nx.gnm_random_graph(n, pick.randint(n, 2 * n), seed), name)
        if not isolated:
            g.remove_nodes_from(list(nx.isolates(g)))
        for v, w in g.edges if weights else ():
            g[v][w]["weight"] = pick.choice([0.5, 2, 3, 12.25])
        path = write(function(g))
        graph = ee.read_graph(path, format=format if seed == 0 else None)
        names = graph.vs["name"]
        found = {frozenset((names[e.source], names[e.target])): e.attributes() for e in graph.es}
        assert sorted(names) == sorted(g)
        assert found == {frozenset((v, w)): data for v, w, data in g.edges(data=True)}


@pytest.mark.parametrize("format", ["dot", "lgl", "ncol", "pajek", "gml", "graphml"])
def test_what_igraph_writes(tmp_path, format):
    source = igraph.Graph.Famous("Zachary")
    source.vs["name"] = [f"v{v}" for v in range(34)]
    source.es["weight"] = [1 + e / 4 for e in range(78)]
    source.write(str(path := tmp_path / "graph"), format)
    graph = ee.read_graph(path)
    assert sorted(graph.vs["name"]) == sorted(source.vs["name"])
    assert sorted(graph.es["weight"]) == source.es["weight"]
