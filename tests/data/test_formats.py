import bz2
import gzip
import io
import lzma
import re
import zipfile
from contextlib import suppress

import igraph
import networkx as nx
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

import eagle_exp as ee

from helpers import edge_set, read_csv, reference

GRAPHML = """<?xml version="1.0"?>{}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d" for="node" attr.name="label"/><graph edgedefault="undirected">
<node id="n0"><data key="d">{}</data></node><node id="n1"><data key="d">b</data></node>
<node id="n2"><data key="d">c</data></node><node id="n3"><data key="d">d</data></node>
<edge source="n0" target="n1"/></graph></graphml>"""


def zipped(**members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def test_every_reference_file_gives_its_stated_counts():
    manifest = reference("manifest.csv")
    rows = read_csv(manifest)
    assert len(rows) >= 30
    for row in rows:
        stated = list(map(int, re.findall(r"\d+", row["contents"])[:2]))
        if "groups" in row["contents"]:
            cover = ee.read_cover(manifest.parent / row["file"])
            assert [len(cover), len(frozenset().union(*cover))] == stated, row["file"]
        else:
            graph = ee.read_graph(manifest.parent / row["file"])
            assert [len(set(graph.vs["name"])), graph.ecount()] == stated, row["file"]


@pytest.mark.parametrize("pack", [bytes, gzip.compress, bz2.compress, lzma.compress, "zip"])
@pytest.mark.parametrize("writer", [nx.write_gml, nx.write_graphml, nx.write_gexf, nx.write_pajek])
def test_what_networkx_writes(write, writer, pack):
    source = nx.Graph([("007", "7", {"weight": 0.5}), ("7", "José & <co>", {"weight": 2.0})])
    source.add_node("alone")
    writer(source, data := io.BytesIO())
    packed = zipped(README="x", inner=data.getvalue()) if pack == "zip" else pack(data.getvalue())
    graph = ee.read_graph(write(packed))
    assert graph.vs["name"] == list(source)
    assert edge_set(graph) == set(map(frozenset, source.edges))
    assert graph.es["weight"] == [0.5, 2]


@pytest.mark.parametrize(
    ("text", "names", "edges"),
    [
        ("*Vertices 3\n*Arcs\n*Edges\n1 2\n", "123", ["12"]),
        ('*vertices 3\n1 "x"\n2 "x"\n3 "x"\n*Edgeslist\n1 2 3\n', "123", ["12", "13"]),
        ('*Network n\n*Vertices 2\n1 "a" 0 0\n2 "b"\n*Matrix\n0 1\n1 0\n', "ab", ["ab"]),
        ("%%MatrixMarket matrix coordinate pattern symmetric\n3 3 1\n2 1\n", "123", ["12"]),
        (
            "graph [ node [ id 5 ] node [ id 7 ] " + "edge [ source 5 target 7 ] " * 2 + "]",
            "57",
            ["57"],
        ),
        ("graph [ node [ id 0 label 007 ] ]", ["007"], []),
        (GRAPHML.format("", "b"), ["b (n0)", "b (n1)", "c", "d"], [["b (n0)", "b (n1)"]]),
    ],
)
def test_awkward_files(write, text, names, edges):
    graph = ee.read_graph(write(text))
    assert (graph.vs["name"], edge_set(graph)) == (list(names), set(map(frozenset, edges)))


def test_sif(write):
    graph = ee.read_graph(write("a pp b c\nd\n", "net.sif"))
    assert (graph.vcount(), edge_set(graph)) == (4, {frozenset("ab"), frozenset("ac")})


def test_arcs_beside_edges(write):
    graph = ee.read_graph(write("*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n"), directed=True)
    assert edge_set(graph) == {("1", "2"), ("2", "3"), ("3", "2")}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("*Vertices 2\n*Edges\n1 3\n", "line 3: vertex 3 is outside"),
        ("*Vertices 99999999999\n", "line 1: .* declared"),
        ("graph [\nnode [ id 1 ]\nnode [ id ]\n]", "GML.*line 3"),
        (GRAPHML.format("", "a")[:-20], "line 5: not valid XML"),
        (GRAPHML.format("", "a").replace('target="n1"', 'target="x"'), "no node's id"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 1\n", "square"),
        ("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1\n", "Matrix Market"),
        (gzip.compress(b"a b\n" * 99)[:-9], "cut off"),
        (zipped(one="a b", two="c d"), "member=: one, two"),
    ],
)
def test_broken_files(write, content, message):
    with pytest.raises(ee.InputError, match=message):
        ee.read_graph(write(content))


def test_missing_file_and_folder(tmp_path):
    for path in (tmp_path / "absent.csv", tmp_path):
        with pytest.raises(ee.InputError, match="cannot be read"):
            ee.read_graph(path)


def test_limits(write):
    for packed in (gzip.compress(b"a b\n" * 9999), zipped(one="a b\n" * 9999)):
        with pytest.raises(ee.LimitError, match="max_bytes"):
            ee.read_graph(write(packed), max_bytes=9999)
    with pytest.raises(ee.LimitError, match="XML entities"):
        ee.read_graph(write(GRAPHML.format('<!DOCTYPE g [<!ENTITY e "x">]>', "&e;")))


def test_tables_and_matrices_from_python():
    frame = pd.DataFrame({"weight": [2, 3], "To": [1, 2], "From": [0, 1]})
    matrix = sparse.csr_array([[0, 2, 0], [2, 0, 3], [0, 3, 0]])
    for source in (frame, matrix):
        graph = ee.read_graph(source)
        assert (edge_set(graph), graph.es["weight"]) == ({frozenset("01"), frozenset("12")}, [2, 3])
        assert ee.eagle(source).communities == [{0, 1, 2}]
    with pytest.raises(ee.InputError, match="row 1"):
        ee.read_graph(pd.DataFrame([["a", "b"], ["c", None]]))


PIECES = [
    *(
        "\n",
        "\n",
        "\n",
        " ",
        " ",
        "\t",
        ",",
        ";",
        '"',
        "#",
        "%",
        "\r",
        "a",
        "b",
        "0",
        "1",
        "2",
        "-1",
    ),
    *("0,5", "1e999", "nan", "²", "é", "{}", "Source", "Target", "weight", "sep=", "% bip x", "0:"),
    *("*Vertices 3\n", "*Edges\n", "*Arcslist\n", "*Matrix\n", "[[", "]]", "vertex,community\n"),
    *("<graphml><graph>", "</graph></graphml>", "<gexf><graph>", "</graph></gexf>", "<node/>"),
    *('<node id="a"><data/></node>', '<edge source="a" target="a"/>', "<key/>"),
]
contents = st.lists(st.sampled_from(PIECES), max_size=24).map("".join) | st.binary(max_size=30)


@settings(max_examples=1200)
@given(
    contents, st.sampled_from([None, None, "edges", "matrix", "pajek", "sif", "graphml", "gexf"])
)
def test_fuzzed_graphs_give_a_graph_or_an_input_error(write, content, format):
    with suppress(ee.InputError):
        graph = ee.read_graph(write(content), format=format)
        assert isinstance(graph, igraph.Graph)
        assert graph.is_simple()
        assert len({name for name in graph.vs["name"] if isinstance(name, str)}) == graph.vcount()


@settings(max_examples=400)
@given(contents)
def test_fuzzed_covers_give_a_cover_or_an_input_error(write, content):
    with suppress(ee.InputError):
        assert all(ee.read_cover(write(content)))
