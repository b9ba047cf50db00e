import igraph
import pytest
from hypothesis import given
from hypothesis import strategies as st

import eagle_exp as ee
from eagle_exp.core.cliques.greedy import greedy_cliques
from eagle_exp.readers.prepare import prepare

import literal_length
from helpers import dataset, graphs, multipartite


@given(graphs(30), st.integers(2, 5))
def test_the_cliques_are_those_of_the_definition(graph, k):
    network, names = prepare(graph)
    assert greedy_cliques(network, k).named(names) == literal_length.greedy_cliques(graph, k)


def test_a_refused_graph_is_advised_to_take_them_and_then_runs():
    graph = multipartite(8)
    with pytest.raises(ee.LimitError, match="cliques=greedy"):
        ee.eagle(graph, max_cliques=100)
    result = ee.eagle(graph, max_cliques=1, cliques="greedy")
    assert len(result.dendrogram.leaves) <= graph.vcount()
    assert result.parameters["cliques"] == "greedy"
    assert ee.hierarchy(graph, max_cliques=1, cliques="greedy", stop="significant").members


def test_a_hub_costs_no_more_than_its_edges():
    network, _ = prepare(igraph.Graph.Star(200_000))
    assert len(greedy_cliques(network, 2)) == 199_999


def test_an_unknown_kind_is_refused(karate):
    with pytest.raises(ee.InputError, match="choose from maximal, greedy"):
        ee.eagle(karate, cliques="fast")


def test_facebook():
    assert ee.eagle(dataset("facebook"), cliques="greedy").eq > 0.78
