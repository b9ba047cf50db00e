"""Weights and directions, by their identities."""

import random

import numpy as np
import pytest

import eagle_exp as ee

from helpers import clumpy_graph, dataset

METHODS = [ee.eagle, ee.newman_fast]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("weight", [1, 0.1, np.pi, 1e-200, 1e200])
def test_equal_weights_and_symmetric_arcs_give_the_plain_result(karate, method, weight):
    plain, arcs = method(karate), karate.as_directed()
    karate.es["weight"] = arcs.es["weight"] = weight
    assert method(karate, weighted=True).dendrogram == plain.dendrogram
    assert method(arcs, directed=True).dendrogram == plain.dendrogram
    assert method(arcs, weighted=True, directed=True).dendrogram == plain.dendrogram


@pytest.mark.parametrize("method", [ee.newman_fast, ee.leiden])
@pytest.mark.parametrize("seed", range(8))
def test_eq_of_a_partition_is_igraphs_modularity(method, seed):
    directed, pick = seed % 2 == 1, random.Random(seed)
    graph = clumpy_graph(seed, 80, directed)
    graph.es["weight"] = [pick.random() for _ in graph.es]
    result = method(graph, weighted=True, directed=directed)
    labels = [own[0] for own in result.to_vertex_cover(graph).membership]
    assert result.eq == pytest.approx(graph.modularity(labels, "weight"), abs=1e-12)


@pytest.mark.parametrize(
    ("weight", "message"),
    [
        (-1, "negative"),
        (None, "missing"),
        (np.nan, "missing"),
        (np.inf, "infinite"),
        ("x", "numbers"),
    ],
)
def test_bad_weights(karate, weight, message):
    karate.es["weight"] = 1
    karate.es[3]["weight"] = weight
    with pytest.raises(ee.InputError, match=message):
        ee.eagle(karate, weighted=True)


def test_no_weights(karate):
    with pytest.raises(ee.InputError, match="needs edge weights"):
        ee.eagle(karate, weighted=True)


def test_an_edge_of_weight_zero_is_no_edge(karate):
    karate.es["weight"] = [0] + [1] * 77
    with pytest.warns(ee.Notice, match="1 edge of weight 0"):
        result = ee.eagle(karate, weighted=True)
    karate.delete_edges([0])
    assert result.dendrogram == ee.eagle(karate).dendrogram


@pytest.mark.parametrize(
    ("name", "directed"), [("word_association_directed", True), ("collins", False)]
)
def test_real_networks(name, directed):
    graph, options = dataset(name, directed=directed), {"weighted": True, "directed": directed}
    result = ee.eagle(graph, **options)
    assert graph.is_directed() == directed
    assert result.eq == pytest.approx(ee.extended_modularity(graph, result.communities, **options))
    assert result.eq > ee.extended_modularity(graph, ee.eagle(graph).communities, **options) - 0.02
