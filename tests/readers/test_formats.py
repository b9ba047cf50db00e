import bz2
import gzip
import io
import lzma
import pickle
import re
import subprocess
import sys
import zipfile
from contextlib import suppress

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse
from scipy.io import savemat

import eagle_exp as ee
from eagle_exp.readers.graphs import FORMATS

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
        ("%%MatrixMarket matrix coordinate pattern general\n3 3 1\n0 1\n", "012", ["01"]),
        ("%%MatrixMarket matrix coordinate pattern general\n1 3\n", "123", ["13"]),
        ("dl n=3\ndata:\n010\n100\n000\n", "123", ["12"]),
        (
            "dl n=2 format=el1\nlabels:\nAnn Lee\nBo\ndata:\n1 2\n",
            ["Ann Lee", "Bo"],
            [["Ann Lee", "Bo"]],
        ),
        ("dl n=2 format=el1 data:\na b\n", "ab", ["ab"]),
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


@pytest.mark.parametrize(
    "text",
    [
        "[" * 101 + "[]" + "]" * 101,
        "[" * 100_000,
        "graph {" + "{" * 100_000,
        "graph [" + "a [" * 100_000,
        "<graphml>" + "<a>" * 200 + "</a>" * 200 + "</graphml>",
    ],
    ids=lambda text: text[:9],
)
def test_deep_nesting(write, text):
    with pytest.raises(ee.LimitError, match="100 levels"):
        ee.read_graph(write(text))


def test_limits_of_matlab_and_numpy_files(tmp_path):
    nested = {"A": np.eye(4)}
    for _ in range(101):
        nested = {"inner": nested}
    savemat(tmp_path / "deep.mat", nested)
    savemat(tmp_path / "big.mat", {"A": np.zeros((300, 300))}, do_compression=True)
    np.savez_compressed(tmp_path / "big.npz", A=np.zeros((300, 300)))
    for name, cause in (("deep.mat", "levels"), ("big.mat", "max_bytes"), ("big.npz", "max_bytes")):
        with pytest.raises(ee.LimitError, match=cause):
            ee.read_graph(tmp_path / name, max_bytes=100_000)
    sparse.save_npz(tmp_path / "wide.npz", sparse.coo_array((10**12, 10**12)))
    with pytest.raises(ee.InputError, match="vertices declared"):
        ee.read_graph(tmp_path / "wide.npz")


def test_dot_groups_have_a_limit(write):
    group = "{" + " ".join(map(str, range(2300))) + "}"
    with pytest.raises(ee.LimitError, match="imply"):
        ee.read_graph(write(f"graph {{ {group} -- {group} }}"))


def test_nothing_is_unpickled(tmp_path):
    class Trap:
        def __reduce__(self):
            return (tmp_path / "sprung").touch, ()

    np.savez(tmp_path / "a.npz", A=np.array([[Trap()] * 2] * 2))
    np.save(tmp_path / "a.npy", np.array([[Trap()] * 2] * 2))
    (tmp_path / "a.gpickle").write_bytes(pickle.dumps(Trap()))
    for name in ("a.npz", "a.npy", "a.gpickle"):
        with pytest.raises(ee.InputError, match=r"no matrix|pickle"):
            ee.read_graph(tmp_path / name)
    assert not (tmp_path / "sprung").exists()


def test_one_of_several_matrices(tmp_path):
    savemat(path := tmp_path / "two.mat", {"day": np.eye(4, k=1), "night": np.eye(5, k=1)})
    with pytest.raises(ee.InputError, match=r"member=: day \(4 × 4\), night"):
        ee.read_graph(path)
    assert ee.read_graph(path, member="night").vcount() == 5


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("c a colouring\np edge 3 2\ne 1 2\ne 2 3\n", "DIMACS"),
        ('(tlp "2.0"\n(nodes 0 1)\n(edge 0 0 1))', "TLP"),
        ("*node data\nID x\n1 2\n*tie data\nfrom to\n1 2\n", "VNA"),
        ("LEDA.GRAPH\nvoid\nvoid\n2\n", "LEDA"),
        (">>graph6<<DQc\n", "graph6"),
        ("@prefix x: <urn:x> .\nx:a x:knows x:b .\n", "RDF"),
        ("t # 0\nv 0 1\nv 1 1\ne 0 1 1\n", "gSpan"),
        ("edges:\n  - [a, b]\n", "YAML"),
        ("<!DOCTYPE html>\n<html><p>a b</html>", "HTML"),
        ('<?xml version="1.0"?><gxl><graph/></gxl>', "GXL"),
        ('{"one": ["a", "b"], "two": ["b", "c"]}', "JSON, but not a network"),
        ("version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 9\n", "Git LFS"),
        (b"MATLAB 7.3 MAT-file", "MATLAB 7.3"),
        (gzip.compress(b"X\n\0\0\0\3"), "R data"),
    ],
)
def test_formats_that_are_not_read_are_named(write, content, name):
    with pytest.raises(ee.InputError, match=name):
        ee.read_graph(write(content))


@pytest.mark.parametrize(
    "ending", ["txt", "graph", "mtx", "lgl", "tgf", "dl", "dot", "json", "mat"]
)
@pytest.mark.parametrize(
    "text", ["1 2\n1 3\n2 3\n3 4\n", "1 2 3\n1 3 1\n2 3 2\n3 4 1\n", "1 2\n1 3\n#\n2 3\n3 4\n"]
)
def test_an_edge_list_is_read_whatever_its_ending(write, text, ending):
    assert ee.read_graph(write(text, f"graph.{ending}")).ecount() == 4


def test_comments_over_parts_of_an_edge_list_are_not_lgl(write):
    for text in ("# first\n1 2\n1 3\n# second\n2 3\n", "# 1\n1 2\n1 3\n# 2\n2 3\n"):
        assert ee.read_graph(write(text)).vs["name"] == ["1", "2", "3"]


@pytest.mark.parametrize(
    "text",
    [
        '*Vertices 3\n*Arcs :1 "likes"\n1 2\n*Arcs :2 "helps"\n2 3\n',
        "*Vertices 3\n*Edges\n1: 1 2\n2: 2 3\n",
        "dl n=3 nm=2 format=el1\ndata:\n1 2\n!\n2 3\n",
    ],
)
def test_merged_relations_are_mentioned(write, text):
    with pytest.warns(ee.Notice, match="2 relations"):
        assert ee.read_graph(write(text)).ecount() == 2


@pytest.mark.parametrize(
    "text",
    [
        '*Vertices 3 1\n1 "a"\n2 "x"\n3 "y"\n*Matrix\n1 1\n',
        "dl nr=1, nc=2\nrow labels:\na\ncolumn labels:\nx y\ndata:\n1 1\n",
        "dl nr=1 nc=2 format=edgelist2 labels embedded data:\na x\na y\n",
    ],
)
def test_two_modes(write, text):
    assert edge_set(ee.read_graph(write(text))) == {frozenset("ax"), frozenset("ay")}


def test_gexf_defaults(write):
    text = """<gexf><graph><attributes class="node"><attribute id="0" title="side">
    <default>left</default></attribute></attributes><nodes><node id="a"/></nodes></graph></gexf>"""
    assert ee.read_graph(write(text)).vs["side"] == ["left"]


def test_an_edge_list_needs_no_heavy_library(write):
    paths = [str(write("1 2\n2 3\n3 1\n1 4\n")), str(write("from,to,n\na,b,1\n", "words.csv"))]
    script = (
        f"import sys, eagle_exp as ee; list(map(ee.read_graph, {paths}));"
        "print({'pandas', 'scipy', 'openpyxl'} & set(sys.modules))"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert done.stdout == "set()\n"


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
@given(contents, st.none() | st.sampled_from(FORMATS))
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
