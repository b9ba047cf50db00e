from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import eagle_exp as ee
from eagle_exp.core.statistics.incidence import row_blocks
from eagle_exp.metrics.incidence import incidence
from eagle_exp.metrics.statistics import cover_statistics

from helpers import graphs
from literal import Literal


@given(graphs(), st.data())
def test_extended_modularity_is_literal(graph, data):
    cover = data.draw(st.lists(st.sets(st.integers(0, graph.vcount() - 1)), max_size=5))
    assert ee.extended_modularity(graph, cover) == pytest.approx(float(Literal(graph).eq(cover)))


def test_an_unknown_vertex_is_named(karate):
    with pytest.raises(ee.InputError, match="vertex 1 is not in the graph; its names are text"):
        ee.extended_modularity(karate, [[1]])


def test_statistics():
    assert cover_statistics([[1, 2, 3, 4], [4, 5], [4, 1, 6], [7]], n=10) == {
        "communities": 4,
        "largest_size": 4,
        "median_size": 2.5,
        "mean_size": 2.5,
        "coverage": 0.7,
        "overlapping_vertices": 2,
        "overlapping_pairs": 3,
        "top3_share": 0.6,
    }
    assert not any(cover_statistics([], n=0).values())


@given(st.lists(st.sets(st.integers(0, 12)), max_size=8))
def test_overlapping_pairs_are_literal(cover):
    expected = sum(bool(a & b) for a, b in combinations(cover, 2))
    assert cover_statistics(cover, 13)["overlapping_pairs"] == expected


def test_blocks_take_every_row_once():
    matrix, _ = incidence([[0, v] for v in range(1, 30)], [])
    blocks = row_blocks(matrix, matrix, most=100)
    assert len(blocks) > 5
    assert [row for block in blocks for row in range(29)[block]] == list(range(29))
