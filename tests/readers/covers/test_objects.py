"""Covers as Python libraries hold them are read right, or refused."""

from types import SimpleNamespace

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

from eagle_exp import InputError, Notice
from eagle_exp.readers.covers.objects import as_cover, as_covers

EDGES = [(0, 1), (0, 2), (1, 2), (2, 3), (2, 4), (3, 4)]
INDICES = [[0, 1, 2], [2, 3, 4]]
MATRIX = np.array([[1, 0], [1, 0], [1, 1], [0, 1], [0, 1]])
LABELS = [[0], [0], [0, 1], [1], [1]]
NAMINGS = [list("edcba"), [1, 2, 3, 4, 5], [0, 1, 2, 3, 4], [(0, v) for v in range(5)]]


def named(names):
    return igraph.Graph(EDGES, vertex_attrs={"name": names})


def by_name(names, indices=INDICES):
    return [frozenset(names[v] for v in members) for members in indices]


def rows(names):
    pairs = [(name, c) for name, labels in zip(names, LABELS, strict=True) for c in labels]
    return pd.DataFrame(pairs, columns=["vertex", "community"])


WITH_NAMES = {
    "lists": lambda names: [list(members) for members in by_name(names)],
    "generators": lambda names: (iter(members) for members in by_name(names)),
    "result": lambda names: SimpleNamespace(communities=by_name(names)),
    "igraph": lambda names: igraph.VertexCover(named(names), INDICES),
    "labels by vertex": lambda names: dict(zip(names, LABELS, strict=True)),
    "members by number": lambda names: dict(enumerate(by_name(names))),
    "scores by community": lambda names: dict.fromkeys(by_name(names), 0.5),
    "series of members": lambda names: pd.Series(by_name(names)),
    "series of labels": lambda names: pd.Series(LABELS, index=names),
    "frame of memberships": rows,
    "frame of 0 and 1": lambda names: pd.DataFrame(MATRIX, index=names),
    "frame with a column of names": lambda names: pd.DataFrame(MATRIX == 1).assign(node=names),
}
BY_POSITION = [
    MATRIX,
    MATRIX.tolist(),
    MATRIX.astype(bool),
    MATRIX.astype(float),
    sparse.csr_matrix(MATRIX),
    sparse.coo_array(MATRIX),
    pd.DataFrame(MATRIX),
    igraph.Cover(INDICES),
    igraph.VertexCover(igraph.Graph(EDGES), INDICES),
]


@pytest.mark.parametrize("form", WITH_NAMES)
def test_a_form_with_names_needs_no_graph(form):
    for names in NAMINGS:
        assert as_cover(WITH_NAMES[form](names)) == by_name(names)
        assert as_cover(WITH_NAMES[form](names), named(names)) == by_name(names)


@pytest.mark.parametrize("found", BY_POSITION)
def test_positions_take_the_names_of_the_graph(found):
    for names in NAMINGS:
        assert as_cover(found, named(names)) == by_name(names)
    assert as_covers(found, INDICES) == [by_name(range(5))] * 2
    for names in NAMINGS[:2]:
        with pytest.raises(InputError, match="numbers its vertices from 0 to 4"):
            as_covers(found, by_name(names))


def test_partitions():
    names, labels = list("edcba"), [1, 1, 1, 0, 0]
    expected = by_name(names, [[3, 4], [0, 1, 2]])
    for found in (
        labels,
        np.array(labels),
        pd.Series(labels),
        dict(zip(names, labels, strict=True)),
        pd.DataFrame({"cluster": labels}, index=names),
        igraph.Clustering(labels),
        igraph.VertexClustering(named(names), labels),
    ):
        assert as_cover(found, named(names)) == expected
    assert as_cover({"a": "x", "b": None, "c": "x"}) == [{"a", "c"}]


def test_a_clustering_of_a_copy_in_another_order():
    graph = nx.Graph([(4, 3), (4, 2), (3, 2), (2, 1), (2, 0), (1, 0)])
    by_index = igraph.VertexClustering(igraph.Graph([*EDGES, (0, 3)]), [0, 0, 0, 1, 1])
    converted = igraph.VertexClustering(igraph.Graph.from_networkx(graph), [1, 1, 0, 0, 0])
    assert as_cover(by_index, graph) == as_cover(converted, graph) == [{0, 1, 2}, {3, 4}]
    with pytest.warns(Notice, match=r"starts with \[4, 3, 2, 1\]"):
        assert as_cover(MATRIX, graph) == [{4, 3, 2}, {2, 1, 0}]


def test_the_graph_turns_a_matrix():
    names = list("edcba")
    assert as_cover(MATRIX.T, named(names)) == by_name(names)
    assert as_cover(pd.DataFrame(MATRIX.T, ["x", "y"], names), named(names)) == by_name(names)


@pytest.mark.parametrize(
    "found", [[], [[0, 1]], [[0], [1]], [[0, 1], [0, 1]], [[], [2]], np.array(INDICES)]
)
def test_small_communities_are_no_matrix(found):
    assert as_cover(found) == [frozenset(members) for members in found]


@pytest.mark.parametrize(
    ("found", "cause"),
    [
        (MATRIX * 0.9, "only 0 and 1"),
        (sparse.csr_array(MATRIX * 2), "only 0 and 1"),
        (MATRIX.T, "transpose"),
        ({0: [0, 1], 1: [1, 2]}, "cannot tell whether the keys"),
        ({"a": 0.3, "b": 0.1}, "not the number 0.3"),
        ({"a": {0: 0.3}}, "dict of dicts"),
        (pd.DataFrame({"x": ["a"], "y": ["b"]}), "name two of them"),
        (["a", "b"], "must be a collection"),
        ([[["a"]]], "hashable"),
        ("truth.txt", "read_cover"),
        (named(list("abcde")).community_fastgreedy(), "as_clustering"),
        (None, "expected a collection"),
    ],
)
def test_refusals(found, cause):
    with pytest.raises(InputError, match=cause):
        as_cover(found)


def test_a_clustering_names_the_rows_of_the_matrix_that_it_is_compared_with():
    names = [4, 2, 0, 1, 3]
    with pytest.warns(Notice, match="graph's own order"):
        covers = as_covers(MATRIX, igraph.VertexCover(named(names), INDICES))
    assert covers == [by_name(names)] * 2


def test_the_labels_of_each_vertex_without_their_keys_get_a_note():
    with pytest.warns(Notice, match="only 3 of the 15 communities differ"):
        as_cover(dict(enumerate(LABELS * 3)).values())


@pytest.mark.parametrize("names", [list("edcba"), [1, 2, 3, 4, 5], list("01234")])
def test_a_method_is_told_to_return_names(names):
    assert as_cover(by_name(names), named(names), returned_by="mine") == by_name(names)
    thinned = igraph.VertexCover(igraph.Graph(5, EDGES[:2]), INDICES)
    assert as_cover(thinned, named(names), returned_by="mine") == by_name(names)
    with pytest.raises(InputError, match=r"mine returned vertex indices.*return the names"):
        as_cover(INDICES, named(names), returned_by="mine")
