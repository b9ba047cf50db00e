"""The ladder is the literal one, and each move's predicted gain is the true one."""

import random
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from eagle_exp.core.scales.blocks import blocks_of
from eagle_exp.core.scales.evidence import NONE, Partition, arcs_of
from eagle_exp.core.scales.joins import possible_joins
from eagle_exp.core.scales.ladder import Ladder
from eagle_exp.core.scales.moves import move_blocks
from eagle_exp.readers.prepare import prepare

import literal_ladder as literal
from helpers import clumpy_graph


@st.composite
def cases(draw):
    """A plain, directed or two-mode graph, as arcs and as a literal graph.

    All its weights differ, so that rounding decides no tie.
    """
    seed, kind = draw(st.integers(0, 10**6)), draw(st.sampled_from(["plain", "directed", "modes"]))
    pick, directed = random.Random(seed), kind == "directed"
    graph = clumpy_graph(seed, pick.randint(4, 32), directed)
    modes = np.arange(graph.vcount()) % 2 if kind == "modes" else None
    if modes is not None:
        graph.delete_edges([edge for edge in graph.es if sum(edge.tuple) % 2 == 0])
    assume(graph.ecount() > 3)
    graph.es["weight"] = [pick.lognormvariate(0, 0.7) for _ in graph.es]
    weights = dict(zip(graph.get_edgelist(), graph.es["weight"], strict=True))
    network, _ = prepare(graph, weighted=True, directed=directed)
    return (
        arcs_of(replace(network, modes=modes)),
        literal.Graph(network.n, weights, directed, modes),
        pick,
    )


def random_labels(graph, pick, most):
    labels = [pick.randrange(most) if v in graph.linked else NONE for v in range(graph.n)]
    return literal.consecutive(labels)


def summed(graph, labels, background):
    return sum(graph.evidence(c, background) for c in literal.communities(list(labels)))


@settings(max_examples=60)
@given(cases())
def test_the_ladder_is_the_literal_one(case):
    arcs, graph, _ = case
    rungs = Ladder(arcs).rungs
    assert [rung.labels.tolist() for rung in rungs] == literal.ladder(graph)
    for rung in rungs:
        labels = rung.labels.tolist()
        assert rung.evidence == pytest.approx(graph.total_evidence(labels), abs=1e-6)
        assert rung.cost == pytest.approx(graph.cost(labels), abs=1e-6)


def test_each_move_gains_what_it_says():
    gains = []

    @settings(max_examples=40)
    @given(cases())
    def check(case):
        arcs, graph, pick = case
        partition = Partition(arcs, np.array(random_labels(graph, pick, 4)))
        finer = np.array(random_labels(graph, pick, pick.choice([3, 99])), np.int32)
        blocks = blocks_of(partition.labels, finer)
        for b in range(len(blocks.offsets) - 1):
            background = partition.background
            assert background == pytest.approx(graph.background(partition.labels.tolist()))
            before = summed(graph, partition.labels, background)
            one = blocks._replace(offsets=blocks.offsets[b : b + 2], of_vertex=blocks.of_vertex - b)
            gains.append(move_blocks(partition, one))
            after = summed(graph, partition.labels, background)
            assert after - before == pytest.approx(gains[-1], abs=1e-6)

    check()
    assert min(gains) == 0 and np.count_nonzero(gains) > 50


@settings(max_examples=40)
@given(cases())
def test_each_join_loses_what_it_says(case):
    arcs, graph, pick = case
    labels = random_labels(graph, pick, 8)
    partition = Partition(arcs, np.array(labels))
    before, joins = summed(graph, labels, partition.background), possible_joins(partition)
    assert len(joins)
    for label, into, _, loss in joins.tolist():
        joined = [into if own == label else own for own in labels]
        assert before - summed(graph, joined, partition.background) == pytest.approx(loss, abs=1e-6)
