import random

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import eagle_exp as ee

from helpers import clumpy_graph, dataset, graphs, named, reference
from literal import Literal


def test_schematic(schematic):
    newman = ee.newman_fast(schematic)
    assert set(newman.communities) == named(range(1, 7), range(7, 18), range(18, 24))
    assert round(newman.eq, 4) == 0.5101
    assert set(ee.cpm(schematic, 4).communities) == named(
        range(1, 7), [3, *range(7, 14)], [10, 11, 12, 14, 15, 16, 17], range(18, 24)
    )


@given(graphs())
def test_newman_is_literal(graph):
    tree = ee.newman_fast(graph).dendrogram
    assert Literal(graph).check(tree)[0] == [{v} for v in range(graph.vcount())]


def joins_like_fastgreedy(seed):
    graph, pick = clumpy_graph(seed, 60) + clumpy_graph(seed + 100, 40), random.Random(seed)
    graph.es["weight"] = [pick.random() for _ in graph.es]
    ours, theirs = ee.newman_fast(graph, weighted=True), graph.community_fastgreedy("weight")
    assert not graph.is_connected()
    nodes, literal = list(ours.dendrogram.leaves), Literal(graph, weighted=True)
    for joins in zip(ours.dendrogram.merges.tolist(), theirs.merges, strict=False):
        own, other = (literal.similarity(nodes[a], nodes[b]) for a, b in joins)
        if own != other:  # igraph now and then passes over the best pair
            assert own > other + 1e-9
            return False
        nodes.append(nodes[joins[0][0]] | nodes[joins[0][1]])
    assert set(ours.communities) == set(map(frozenset, theirs.as_clustering()))
    return True


def test_newman_equals_fastgreedy_when_weights_leave_no_ties():
    assert sum(map(joins_like_fastgreedy, range(12))) >= 9


@given(graphs(40), st.integers(2, 6))
def test_cpm_equals_networkx(graph, k):
    expected = nx.community.k_clique_communities(Literal(graph).plain, k)
    assert sorted(map(sorted, ee.cpm(graph, k).communities)) == sorted(map(sorted, expected))


@pytest.mark.parametrize("k", range(3, 10))
def test_cpm_equals_cfinder(k):
    expected = ee.read_cover(reference(f"yeast/dip_core_cfinder/k{k}.txt"))
    found = ee.cpm(dataset("dip_core"), k).communities
    assert sorted(map(sorted, found)) == sorted(map(sorted, expected))


@pytest.mark.parametrize(
    ("name", "count"),
    [("email_eu_core", 3), ("enron", 2584), ("cond_mat_large", 4309), ("cond_mat", 319)],
)
def test_cpm_counts(name, count):
    assert len(ee.cpm(dataset(name), 4).communities) == count


def test_leiden_is_seeded_and_leaves_random_alone():
    graph, state = clumpy_graph(5, 300), random.getstate()
    covers = [ee.leiden(graph, seed=seed).communities for seed in (None, None, 1)]
    assert covers[0] == covers[1] != covers[2]
    assert random.getstate() == state
