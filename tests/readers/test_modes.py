"""Two-mode graphs, in memory and in files."""

import warnings

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import eagle_exp as ee
from eagle_exp.readers.convert import as_igraph
from eagle_exp.readers.modes import mode_names, vertex_modes

PATH = [(0, 1), (1, 2), (2, 3)]


def test_the_conventions_of_igraph_and_networkx():
    assert vertex_modes(igraph.Graph.Bipartite([0, 1, 0, 1], PATH)).tolist() == [0, 1, 0, 1]
    women = as_igraph(nx.davis_southern_women_graph())
    assert vertex_modes(women).tolist() == [0] * 18 + [1] * 14
    assert mode_names(women) == ("0", "1")
    worded = igraph.Graph(PATH, vertex_attrs={"bipartite": ["paper", "author"] * 2})
    assert vertex_modes(worded).tolist() == [1, 0, 1, 0]
    assert mode_names(worded) == ("author", "paper")


@pytest.mark.parametrize(
    "attributes",
    [
        {},
        {"type": ["kinase", "ligand"] * 2},
        {"type": [True, False, False, True]},
        {"type": [0, 1, 2, 1]},
        {"bipartite": [0, None, 0, None]},
        {"bipartite": [0, 0, 1, 1]},
    ],
)
def test_other_attributes_make_no_modes(attributes):
    assert vertex_modes(igraph.Graph(PATH, vertex_attrs=attributes)) is None


WROTE = [(1, 1), (1, 2), (2, 2), (3, 1), (3, 2), (3, 3), (3, 4)]
INCIDENCE = np.array([[1, 1, 0, 0], [0, 1, 0, 0], [1, 1, 1, 1]])


def table(top, row="{},{}"):
    return "\n".join([top, *(row.format(*pair) for pair in WROTE)]).lstrip()


def degrees_by_mode(graph):
    degrees, modes = np.array(graph.degree()), vertex_modes(graph)
    return [sorted(degrees[modes == mode].tolist()) for mode in (0, 1)]


DEGREES = [[1, 2, 4], [1, 1, 2, 3]]


@pytest.mark.parametrize(
    "top", ["author_id,paper_id", "userId,movieId", "# Student No,Course No", "genes,diseaseid"]
)
def test_ids_that_collide_under_two_kinds_are_refused_with_both_readings(write, top):
    path = write(table(top))
    with pytest.raises(ee.InputError, match=r"share 3 ids.*two_mode=True.*two_mode=False"):
        ee.read_graph(path)
    assert degrees_by_mode(ee.read_graph(path, two_mode=True)) == DEGREES
    as_one = ee.read_graph(path, two_mode=False)
    assert (as_one.vcount(), vertex_modes(as_one)) == (4, None)


@pytest.mark.parametrize(
    "top",
    ["", "source,target", "from,to", "protein1,protein2", "citing,cited", "user_id,friend_id",
     "employee_id,manager_id", "paper_id,reference_id", "tf,gene", "source_id,target_id",
     "# school friends"],
)  # fmt: skip
def test_ordinary_edge_lists_have_one_mode(write, recwarn, top):
    graph = ee.read_graph(write(table(top)))
    assert (graph.vcount(), vertex_modes(graph)) == (4, None)
    assert not any("two_mode" in str(warning.message) for warning in recwarn)


def test_ids_of_unknown_kinds_get_a_note(write):
    with pytest.warns(ee.Notice, match="one set of vertices.*two_mode=True"):
        assert ee.read_graph(write(table("vessel_id,harbour_id"))).vcount() == 4


@pytest.mark.parametrize(
    ("top", "row", "two_mode", "first", "modes"),
    [
        ("author_id,paper_id", "{},{}", True, "author_1", ("author", "paper")),
        ("vessel_id,harbour_id", "{},{}", True, "vessel_1", ("vessel", "harbour")),
        ("", "{} {}", True, "L1", ("0", "1")),
        ("", "a{} p{}", True, "a1", ("0", "1")),
        ("author,paper", "a{},p{}", None, "a1", ("author", "paper")),
        ("% bip unweighted", "{} {}", None, "L1", ("0", "1")),
        ("*Vertices 7 3\n*Edges", "{0} {1}", "pajek", "1", ("0", "1")),
    ],
)
def test_names_and_modes(write, top, row, two_mode, first, modes):
    text = table(top, row)
    if two_mode == "pajek":
        text, two_mode = "\n".join([top, *(f"{v} {w + 3}" for v, w in WROTE)]), None
    graph = ee.read_graph(write(text), two_mode=two_mode)
    assert (graph.vs[0]["name"], mode_names(graph)) == (first, modes)
    assert degrees_by_mode(graph) == DEGREES
    assert vertex_modes(ee.read_graph(write(text), two_mode=False)) is None


@pytest.mark.parametrize(
    "text",
    [
        ",p,q,r,s\na,1,1,0,0\nb,0,1,0,0\nc,1,1,1,1\n",
        "author,p,q,r,s\n1,1,1,,\n2,,1,,\n3,1,1,1,1\n",
        "1 1 0 0\n0 1 0 0\n1 1 1 1\n",
        table("%%MatrixMarket matrix coordinate pattern general\n3 4 7", "{} {}"),
        table("dl nr=3 nc=4 format=edgelist2 data:", "{} {}"),
        table("Name,Event", "n{} x,e{} y").replace("1", "i").replace("2", "j"),
        "a p\nq a\nb q\nc p\nq c\nc r\ns c\n",
    ],
)
def test_other_forms_of_two_modes(write, text):
    assert degrees_by_mode(ee.read_graph(write(text), two_mode=True)) == DEGREES


def test_two_modes_in_memory():
    edges = pd.DataFrame(WROTE, columns=["author_id", "paper_id"])
    crossed = pd.crosstab(edges.author_id, edges.paper_id)
    for source in (edges, crossed, np.array(WROTE), INCIDENCE, sparse.csr_array(INCIDENCE)):
        assert degrees_by_mode(ee.read_graph(source, two_mode=True)) == DEGREES
    with pytest.raises(ee.InputError, match="two kinds of thing"):
        ee.eagle_plus(edges)


@pytest.mark.parametrize("writer", [nx.write_graphml, nx.write_gexf, nx.write_gml])
def test_files_of_networkx_keep_their_modes(tmp_path, writer):
    women = nx.davis_southern_women_graph()
    women.graph.clear()
    writer(women, tmp_path / "women")
    with warnings.catch_warnings(action="error"):
        assert vertex_modes(ee.read_graph(tmp_path / "women")).tolist() == [0] * 18 + [1] * 14


def test_a_network_with_an_odd_cycle_has_no_two_modes(write):
    with pytest.raises(ee.InputError, match="cycle of odd length"):
        ee.read_graph(write("graph { a -- b -- c -- a }"), two_mode=True)
