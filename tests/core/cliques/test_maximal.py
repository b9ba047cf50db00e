"""Each way to the maximal cliques, against a plain call of igraph."""

from unittest import mock

import igraph
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import eagle_exp as ee
from eagle_exp.core.cliques import maximal
from eagle_exp.core.cliques.maximal import CliqueSearch, maximal_cliques
from eagle_exp.core.structures.seeding import seeded_igraph
from eagle_exp.core.structures.sets import Sets
from eagle_exp.readers.prepare import prepare

from helpers import clumpy_graph, graphs

WAYS = {
    "igraph": {"_GROUP": 1},
    "igraph, after counting": {"_GROUP": 1, "_UNCOUNTED_MEMBERS": 0},
    "our own search": {"_IGRAPH_UP_TO": 0},
}


def listed(way, network, search):
    with mock.patch.multiple(maximal, **WAYS[way]):
        return maximal_cliques(network, search)


def assert_as_igraph(graph, k):
    network, names = prepare(graph)
    expected = sorted(map(sorted, graph.maximal_cliques(min=k)))
    for way in WAYS:
        assert sorted(map(sorted, listed(way, network, CliqueSearch(k)).named(names))) == expected


@settings(max_examples=100)
@given(graphs(40), st.integers(2, 6))
def test_small_graphs(graph, k):
    assert_as_igraph(graph, k)


@pytest.mark.parametrize("n", [63, 64, 65, 66, 128, 129, 130, 200])
def test_sets_of_several_words(n):
    """A clique that lacks a few edges, under a sparse graph that gives it earlier neighbours."""
    graph = igraph.Graph.Full(n)
    graph.delete_edges(np.random.default_rng(n).choice(graph.ecount(), 6, replace=False).tolist())
    with seeded_igraph(n):
        assert_as_igraph(graph | igraph.Graph.Erdos_Renyi(2 * n, 0.04), 3)
    assert_as_igraph(igraph.Graph.Full(n), 4)


def test_a_dense_random_graph():
    with seeded_igraph(0):
        assert_as_igraph(igraph.Graph.Erdos_Renyi(220, 0.3), 4)


@pytest.mark.parametrize("way", WAYS)
def test_a_network_of_many_parts(way):
    pieces = [clumpy_graph(seed, 30) for seed in range(5)] + [igraph.Graph.Full(90)]
    whole = igraph.disjoint_union([igraph.Graph(p.vcount(), p.get_edgelist()) for p in pieces])
    network, names = prepare(whole)
    parts = network.induced(Sets.from_sizes([p.vcount() for p in pieces], np.arange(network.n)))
    with mock.patch.object(maximal, "list_cliques", wraps=maximal.list_cliques) as ours:
        found = listed(way, parts, CliqueSearch(3)).named(names)
    assert sorted(map(sorted, found)) == sorted(map(sorted, whole.maximal_cliques(min=3)))
    assert ours.called == (way == "our own search")
    with pytest.raises(ee.LimitError):  # the limits hold for all parts together
        listed(way, parts, CliqueSearch(3, max_cliques=len(found) - 1))


@settings(max_examples=60)
@given(graphs(30), st.integers(2, 5), st.integers(1, 25), st.integers(1, 90))
def test_all_ways_refuse_the_same_graphs(graph, k, cliques, members):
    def refuses(way):
        try:
            listed(way, prepare(graph)[0], CliqueSearch(k, cliques, members))
        except ee.LimitError:
            return True
        return False

    assert len(set(map(refuses, WAYS))) == 1


def test_limits_and_k_beyond_64_bits(karate):
    network, _ = prepare(karate)
    for way in WAYS:
        assert len(listed(way, network, CliqueSearch(4, 10**30, 10**30))) == 4
    assert len(maximal_cliques(network, CliqueSearch(10**30))) == 0
