import pickle
import random

import igraph
import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from scipy.cluster import hierarchy as scipy_hierarchy

import eagle_exp as ee

from helpers import dataset, graphs, multipartite, named
from literal import NO_TIE_RULE, Literal

K4 = igraph.Graph.Full(4)


def test_schematic(schematic):
    result = ee.eagle(schematic, k=4)
    assert (schematic.vcount(), schematic.ecount()) == (23, 64)
    assert set(result.communities) == named(range(1, 7), [3, *range(7, 18)], range(18, 24))


@pytest.mark.parametrize(
    ("name", "at_3", "at_4"),
    [
        ("schematic", (0.4647, 3), (0.4779, 3)),
        ("karate", (0.3573, 2), (0.4174, 4)),
        ("dolphins", (0.4431, 4), (0.5268, 4)),
        ("football", (0.5073, 6), (0.5909, 8)),
        ("polbooks", (0.4653, 3), (0.5193, 4)),
    ],
)
def test_known_values(name, at_3, at_4):
    results = [ee.eagle(dataset(name), k) for k in (3, 4)]
    assert [(round(r.eq, 4), len(r.communities)) for r in results] == [at_3, at_4]


@pytest.mark.parametrize("seed", [None, 1, 2])
def test_word_association(seed):
    result = ee.eagle(dataset("word_association"), seed=seed)
    assert (len(result.communities), round(result.eq, 4)) == (16, 0.4818)
    assert result.eq - result.dendrogram.eq[-17] == pytest.approx(3e-6, abs=5e-7)
    for cover in (result.communities, result.dendrogram.cut(17)):
        assert sum(bool(a & b) for i, a in enumerate(cover) for b in cover[:i]) == 63


def test_cond_mat():
    result = ee.eagle(dataset("cond_mat"))
    assert 1730 <= len(result.communities) <= 1765
    assert 0.854 <= result.eq <= 0.859
    assert 0.19 <= len(frozenset().union(*result.communities[:3])) / 16662 <= 0.245


@pytest.mark.parametrize(
    ("graph", "communities", "eq"),
    [
        (igraph.Graph(), [], 0),
        (igraph.Graph(1), [{0}], 0),
        (igraph.Graph(3), [{0}, {1}, {2}], 0),
        (K4, [{0, 1, 2, 3}], 0),
        (K4 + K4, [{0, 1, 2, 3}, {4, 5, 6, 7}], 0.5),
        (K4 + K4 + 2, [{0, 1, 2, 3}, {4, 5, 6, 7}, {8}, {9}], 0.5),
    ],
)
@pytest.mark.parametrize("method", [ee.eagle, ee.newman_fast, ee.leiden])
def test_smallest_graphs(method, graph, communities, eq):
    result = method(graph)
    assert (result.communities, result.eq) == (communities, eq)


def test_k_above_the_largest_clique_is_newman(karate):
    assert ee.eagle(karate, k=10**30).dendrogram == ee.newman_fast(karate).dendrogram


@pytest.mark.parametrize("k", [1, 0, -3, 3.5, "4", None, True, float("nan")])
def test_bad_k(karate, k):
    with pytest.raises(ee.InputError, match="k must be a whole number of at least 2"):
        ee.eagle(karate, k)


def test_what_is_dropped_or_ignored_gets_a_notice_and_the_graph_stays(karate):
    messy = karate.as_directed()
    messy.add_edge(0, 0)
    messy.es["weight"] = range(messy.ecount())
    before = pickle.dumps(messy)
    with pytest.warns(ee.Notice) as notices:
        assert ee.eagle(messy).dendrogram == ee.eagle(karate).dendrogram
    text = " ".join(str(notice.message) for notice in notices)
    for part in ("directions are ignored", "weights are ignored", "1 self-loop", "78 repeated"):
        assert part in text
    assert notices[0].filename == __file__
    assert pickle.dumps(messy) == before


def test_networkx_graphs_are_answered_in_their_own_names():
    graph = nx.relabel_nodes(nx.barbell_graph(4, 0), {0: "zero", 7: (7, "seven")})
    assert set(ee.eagle(graph).communities) == {
        frozenset(["zero", 1, 2, 3]),
        frozenset([4, 5, 6, (7, "seven")]),
    }


@pytest.mark.parametrize(
    ("graph", "message"),
    [("edges.csv", "read_graph"), (igraph.Graph(2, vertex_attrs={"name": ["a", "a"]}), "differ")],
)
def test_bad_graphs(graph, message):
    with pytest.raises(ee.InputError, match=message):
        ee.eagle(graph)


def test_a_seed_changes_only_ties_and_repeats():
    ring = igraph.Graph.Ring(30)
    covers = [ee.eagle(ring, seed=seed).communities for seed in (1, 2, 1)]
    assert covers[0] == covers[2] != covers[1]
    Literal(ring).check(ee.eagle(ring, seed=1).dendrogram, slack=NO_TIE_RULE)


def test_order_of_vertices_and_edges_changes_nothing(karate):
    order = random.Random(0).sample(range(34), 34)
    assert ee.eagle(karate.permute_vertices(order), 3) == ee.eagle(karate, 3)


def test_cuts_and_linkage(karate):
    tree = ee.eagle(karate, 3).dendrogram
    s, linkage = len(tree.leaves), tree.to_linkage()
    assert tree.merges.shape == (s - 1, 2)
    assert scipy_hierarchy.is_valid_linkage(linkage)
    for count in range(1, s + 1):
        labels = scipy_hierarchy.cut_tree(linkage, count).ravel()
        groups = [[tree.leaves[i] for i in np.flatnonzero(labels == j)] for j in range(count)]
        assert set(tree.cut(count)) == {frozenset().union(*group) for group in groups}
        assert ee.extended_modularity(karate, tree.cut(count)) == pytest.approx(tree.eq[-count])
    for count in (0, s + 1):
        with pytest.raises(ee.InputError):
            tree.cut(count)


@given(graphs())
def test_exact_subordinates_are_literal(graph):
    leaves = ee.eagle(graph, 3, subordinate="exact").dendrogram.leaves
    assert leaves == Literal(graph).leaves(3, exact=True)


def test_exact_subordinates_are_suggested_and_help_on_email():
    with pytest.warns(ee.Notice, match="subordinate=exact"):
        paper = ee.eagle(dataset("email_eu_core"))
    exact = ee.eagle(dataset("email_eu_core"), subordinate="exact")
    found = [(len(result.dendrogram.eq), round(result.eq, 2)) for result in (paper, exact)]
    assert found == [(41889, 0.10), (3032, 0.29)]


@pytest.mark.parametrize("method", [ee.eagle, ee.cpm])
def test_clique_limits_are_sharp(method):
    graph = multipartite(5)
    assert method(graph, max_cliques=243, max_clique_members=5 * 243).communities
    with pytest.raises(ee.LimitError, match=r"242 maximal cliques.*higher k.*min_weight"):
        method(graph, max_cliques=242)
    with pytest.raises(ee.LimitError, match="max_clique_members"):
        method(graph, max_clique_members=5 * 243 - 1)


@pytest.mark.parametrize(("method", "k"), [(ee.eagle, 4), (ee.cpm, 21)])
def test_exponentially_many_cliques_are_refused_even_if_all_are_below_k(method, k):
    with pytest.raises(ee.LimitError):
        method(multipartite(20), k)


def test_facebook_is_refused():
    with pytest.raises(ee.LimitError):
        ee.eagle(dataset("facebook"))


def test_conversions(schematic):
    result = ee.eagle(schematic)
    frame = result.to_frame()
    assert frame[frame["vertex"] == "3"]["community"].tolist() == [0, 1]
    assert result.to_vertex_cover(schematic).membership[2] == [0, 1]
    assert ee.cpm(schematic, 6).to_frame()["community"].isna().sum() == 17
    assert repr(result).startswith("eagle (k=4): 3 communities on 23 vertices, EQ 0.4779\n")
