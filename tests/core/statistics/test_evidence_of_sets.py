import math
import random
from itertools import combinations

import igraph
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from eagle_exp.core.structures.seeding import seeded_igraph
from eagle_exp.results.catalogue import Catalogue

from helpers import graphs


def evidence(graph, cover, **options):
    return Catalogue(cover, graph, **options).evidence[1:].tolist()


def literal_surprise(graph, members, weights):
    k = graph.strength(weights=weights)
    sides = graph.vs["type"] if "type" in graph.vs.attributes() else range(graph.vcount())

    def exposure(vertices):
        return sum(k[v] * k[w] for v, w in combinations(vertices, 2) if sides[v] != sides[w])

    ends = sum(k[v] for v in members)
    inner = sum(a for e, a in zip(graph.es, weights, strict=True) if set(e.tuple) <= set(members))
    if not inner:
        return 0
    f, p = 2 * inner / ends, sum(k) * exposure(members) / exposure(range(len(k))) / ends
    if f <= p + 1e-12:
        return 0
    return ends / 2 * sum(a * math.log(a / b) for a, b in ((f, p), (1 - f, 1 - p)) if a > 1e-14)


def literal_evidence(graph, members):
    weights = np.array(graph.es["weight"] if graph.is_weighted() else [1] * graph.ecount())
    caps = {np.quantile(weights, 0.75), (weights**2).sum() / weights.sum()}
    best = max(literal_surprise(graph, members, np.minimum(weights / cap, 1)) for cap in caps)
    n, s = sum(map(bool, graph.degree())), max(2, sum(map(bool, graph.degree(members))))
    return max(0, best - math.log(len(caps) * s * (s - 1) * math.comb(n, s)))


@settings(max_examples=30)
@given(graphs(25), st.booleans(), st.booleans(), st.randoms(use_true_random=False))
def test_evidence_is_the_literal_one(noise, weighted, two_mode, pick):
    block = igraph.Graph.Full_Bipartite(6, 6) if two_mode else igraph.Graph.Full(12)
    graph = igraph.Graph(block.get_edgelist() + [(v + 12, w + 12) for v, w in block.get_edgelist()])
    graph.add_vertices(5)
    sides = [v % 12 >= 6 for v in range(29)]
    graph.add_edges((v, w) for v, w in noise.get_edgelist() if sides[v] != sides[w])
    graph.simplify()
    if two_mode:
        graph.vs["type"] = sides
    if weighted:
        graph.es["weight"] = [1 + i % 3 + pick.random() for i in range(graph.ecount())]
    cover = [range(12), [*range(12, 24), 28], range(29), [0], [], pick.sample(range(29), 9)]
    expected = [literal_evidence(graph, list(members)) for members in cover]
    assert evidence(graph, cover) == pytest.approx(expected, abs=1e-6)


def test_a_lone_clique_has_evidence_but_the_rest_of_the_graph_has_none():
    graph = igraph.Graph.Full(6) + igraph.Graph.Lattice([10, 10])
    clique, rest = evidence(graph, [range(6), range(6, 106)])
    assert clique > 10 and rest == 0


def with_weights(graph, draw):
    graph.es["weight"] = [draw() for _ in graph.es]
    return graph


@pytest.mark.parametrize(
    "make",
    [
        lambda: igraph.Graph.Erdos_Renyi(400, m=200),
        lambda: igraph.Graph.Erdos_Renyi(400, m=800),
        lambda: igraph.Graph.Erdos_Renyi(40, 0.5),
        lambda: igraph.Graph.Static_Power_Law(400, 1000, 2.1),
        lambda: igraph.Graph.Random_Bipartite(30, 400, m=800),
        lambda: with_weights(igraph.Graph.Full(40), lambda: random.paretovariate(1)),
    ],
)
def test_nothing_in_a_random_graph_has_any(make):
    with seeded_igraph(0):
        random.seed(0)
        graph = make()
        weights = "weight" if graph.is_weighted() else None
        cuts = [graph.community_leiden("modularity", weights, r) for r in (0.3, 1, 3)]
    cover = [*graph.components(), *(members for cut in cuts for members in cut)]
    assert max(evidence(graph, cover)) == 0


@pytest.mark.parametrize("groups", [2, 10])
def test_groups_that_only_the_weights_show(groups):
    graph = igraph.Graph.Full(100)
    cover = [range(first, 100, groups) for first in range(groups)]
    weights = np.array([1 + 19 * ((w - v) % groups == 0) for v, w in graph.get_edgelist()])
    graph.es["weight"] = weights
    found = evidence(graph, cover)
    assert min(found) > 0 == max(evidence(graph, cover, weighted=False))
    graph.es["weight"] = weights * 1e-9
    assert evidence(graph, cover) == pytest.approx(found)
