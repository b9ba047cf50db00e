import igraph
import networkx as nx
import pytest

import eagle_exp as ee
from eagle_exp.harness.external.graph_file import GraphFile, edges_of
from eagle_exp.readers.prepare import prepare

WEIGHTS = {(0, 1): 0.3, (1, 2): 2.0, (3, 1): 0.00001}


def written(folder, *, weighted=False, directed=False, arcs=False, **options):
    graph = igraph.Graph(5, list(WEIGHTS), arcs, edge_attrs={"weight": list(WEIGHTS.values())})
    network, _ = prepare(graph, weighted=weighted, directed=directed)
    file = GraphFile(**options)
    file.write(edges_of(network, 0, weighted=weighted, directed=directed), folder)
    return folder / file.file_name


@pytest.mark.parametrize(
    ("options", "text"),
    [
        ({}, "0 1\n1 2\n1 3\n"),
        ({"first": 1, "delimiter": "tab"}, "1\t2\n2\t3\n2\t4\n"),
        ({"header": "{vertices} {edges}"}, "5 3\n0 1\n1 2\n1 3\n"),
        ({"weighted": True}, "0 1 0.3\n1 2 2\n1 3 0.00001\n"),
        ({"directed": True, "arcs": True}, "0 1\n1 2\n3 1\n"),
        ({"directed": True}, "0 1\n1 0\n1 2\n1 3\n2 1\n3 1\n"),
        ({"both_ways": True}, "0 1\n1 0\n1 2\n1 3\n2 1\n3 1\n"),
        ({"format": "metis"}, "5 3\n2\n1 3 4\n2\n2\n\n"),
        (
            {"format": "metis", "weighted": True},
            "5 3 1\n2 0.3\n1 0.3 3 2 4 0.00001\n2 2\n2 0.00001\n\n",
        ),
    ],
)
def test_text(tmp_path, options, text):
    assert written(tmp_path, **options).read_bytes() == text.encode()


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("format", ["pajek", "gml", "graphml"])
def test_networkx_reads_the_same_graph(tmp_path, format, directed):
    file = written(tmp_path, format=format, first=1, weighted=True, directed=directed, arcs=True)
    graph = getattr(nx, f"read_{format}")(file)
    pair = tuple if directed else frozenset
    read = {pair((int(v) - 1, int(w) - 1)): x for v, w, x in graph.edges(data="weight")}
    assert read == {pair(ends): weight for ends, weight in WEIGHTS.items()}
    assert (len(graph), graph.is_directed()) == (5, directed)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"format": "dot"}, "choose from edges"),
        ({"format": "pajek", "first": 0}, "numbers from 1"),
        ({"format": "gml", "both_ways": True}, "edges alone"),
        ({"format": "metis", "directed": True}, "no directions"),
        ({"name": "../graph.txt"}, "file name alone"),
    ],
)
def test_refusals(tmp_path, options, message):
    with pytest.raises(ee.InputError, match=message):
        written(tmp_path, **options)
