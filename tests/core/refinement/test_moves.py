"""Each move's predicted change is the change of the full length."""

import random

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from eagle_exp.core.jit.kernels import run
from eagle_exp.core.refinement import annealing, costs, deletions, leaps, splits
from eagle_exp.core.refinement.divisions import greedy_eagle
from eagle_exp.core.refinement.journal import settle, shift
from eagle_exp.core.refinement.length import length_of
from eagle_exp.core.refinement.options import list_options
from eagle_exp.core.refinement.search import Search
from eagle_exp.core.refinement.state import NONE, copy_of, cover_of
from eagle_exp.core.refinement.vertices import move_vertices
from eagle_exp.core.structures.sets import Sets
from eagle_exp.readers.prepare import prepare

from helpers import graphs
from literal_length import Length


@st.composite
def searches(draw):
    """A search from a cover of cliques and random sets, some weighted."""
    graph, pick = draw(graphs(26)), random.Random(draw(st.integers(0, 10**6)))
    assume(graph.ecount() > 3)
    graph.es["weight"] = [pick.choice([1, 2, 7]) for _ in graph.es]
    network, _ = prepare(graph, weighted=pick.random() < 0.5)
    n = network.n
    cover = [pick.sample(range(n), pick.randint(2, n)) for _ in range(pick.randint(0, 3))]
    cover += [c for c in graph.maximal_cliques(2) if pick.random() < 0.6]
    start = Sets.from_lists(list(map(sorted, cover)))
    return Search(network, start, greedy_eagle(network, 3), 0)


def full_length(network, state):
    numbers, cover = cover_of(state)
    edges = zip(network.tails.tolist(), network.heads.tolist(), strict=True)
    weights = dict(zip(edges, network.weights.tolist(), strict=True))
    rates = [state.totals["background"][0], *state.groups["rate"][numbers]]
    literal = Length(network.n, weights, cover.named(range(network.n)))
    return literal.at(rates)


def split_pass(search):
    divider = greedy_eagle(search.network, 3)
    proposals = splits.propose_splits(search.state, search.network, divider)
    run(splits.split_communities, search.state, proposals)


PASSES = {
    "vertices": lambda search: run(move_vertices, search.state, np.inf),
    "leaps": lambda search: run(leaps.leap_vertices, search.state),
    "deletions": lambda search: run(deletions.delete_communities, search.state),
    "splits": split_pass,
    "annealing": lambda search: annealing.stir(search.state, 2.0, search.random),
}


@pytest.mark.parametrize("name", PASSES)
def test_a_pass_gains_what_it_says(name):
    gains = []

    @settings(max_examples=40)
    @given(searches())
    def check(search):
        state = search.state
        before, said = full_length(search.network, state), state.totals["gained"][0]
        PASSES[name](search)
        gains.append(state.totals["gained"][0] - said)
        search.fit()
        after = full_length(search.network, state)
        assert before - after == pytest.approx(state.totals["gained"][0] - said, abs=1e-6)
        assert search.cover.sizes.min(initial=2) >= 2

    check()
    assert any(gains)
    assert name == "annealing" or min(gains) >= 0


@settings(max_examples=25)
@given(searches(), st.integers(0, 25))
def test_every_option_of_a_vertex_costs_what_it_says(search, v):
    network, state, v = search.network, search.state, v % search.network.n
    before = full_length(network, state)
    for out, into, cost in state.scratch.options[: list_options(state, v, NONE)].tolist():
        shift(changed := copy_of(state), v, out, into)
        assert full_length(network, changed) - before == pytest.approx(cost, abs=1e-6)
        costs.force(forced := copy_of(state), v, out, into)
        assert forced.totals["change"][0] == pytest.approx(cost, abs=1e-6)
        assert settle(forced) == (cost < -1e-7)
        assert full_length(network, forced) == pytest.approx(before + min(cost, 0), abs=1e-6)


@settings(max_examples=25)
@given(searches())
def test_the_rates_of_a_search_bound_the_length_from_above(search):
    search.shorten(1e9)
    assert (
        length_of(search.network, search.cover) <= full_length(search.network, search.state) + 1e-4
    )
