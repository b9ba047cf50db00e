import random
from itertools import combinations

import igraph
import pytest

import eagle_exp as ee
from eagle_exp.core.structures.seeding import seeded_igraph

from helpers import clumpy_graph


def test_a_ring_of_cliques_is_cut_between_them():
    cliques = [range(first, first + 5) for first in range(0, 150, 5)]
    edges = [pair for clique in cliques for pair in combinations(clique, 2)]
    graph = igraph.Graph(151, edges + [(v, (v + 6) % 150) for v in range(0, 150, 5)])
    expected = {*map(frozenset, cliques), frozenset([150])}
    assert set(ee.infomap(graph).communities) == expected
    assert set(ee.hierarchy(graph, method="infomap").finest()) == expected


def test_weights_decide():
    graph = igraph.Graph.Full(8)
    graph.es["weight"] = [50 if (v + w) % 2 == 0 else 0.5 for v, w in graph.get_edgelist()]
    assert len(ee.infomap(graph).communities) == 1
    assert ee.infomap(graph, weighted=True).communities == [{0, 2, 4, 6}, {1, 3, 5, 7}]


def test_directions_reach_igraph():
    graph = clumpy_graph(5, 100, directed=True)
    with seeded_igraph(0):
        found = igraph.Graph(100, sorted(graph.get_edgelist()), True).community_infomap()
    expected = set(map(frozenset, found))
    assert set(ee.infomap(graph, directed=True).communities) == expected
    assert set(ee.infomap(graph).communities) != expected


def test_runs_repeat_and_leave_random_alone():
    graph, state = clumpy_graph(5, 300), random.getstate()
    covers = [ee.infomap(graph, seed=seed, trials=1).communities for seed in (None, None, 1)]
    assert covers[0] == covers[1] != covers[2]
    assert random.getstate() == state


def test_trials_are_checked(schematic):
    with pytest.raises(ee.InputError, match="trials"):
        ee.hierarchy(schematic, method="infomap", trials=0)
