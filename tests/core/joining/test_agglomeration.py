"""The engine against the literal definitions, on every one of its paths."""

import random
from functools import partial

import igraph
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

import eagle_exp as ee
from eagle_exp.core.cliques.maximal import CliqueSearch, maximal_cliques
from eagle_exp.core.jit.kernels import run
from eagle_exp.core.joining.agglomeration import agglomerate
from eagle_exp.core.joining.curve import eq_curves, new_replay
from eagle_exp.core.joining.joins import Policy
from eagle_exp.core.joining.leaves import leaves_from
from eagle_exp.core.structures.sets import Sets
from eagle_exp.readers import prepare as boundary
from eagle_exp.results.dendrogram import dendrogram_of
from eagle_exp.threads import using_threads

from helpers import clumpy_graph, dataset, graphs
from literal import NO_TIE_RULE, Literal

NEVER = 10**15
PLAIN = Policy(fixed_cost=NEVER, search_above=NEVER, pack_from=NEVER)
EAGER = Policy(fixed_cost=0, cost_per_neighbour=0, search_above=0, steps_per_search=1, pack_from=2)
POLICIES = [Policy(), EAGER, EAGER._replace(pool_per_item=1), EAGER._replace(fixed_cost=60)]
POLICIES += [EAGER._replace(pack_from=NEVER), EAGER._replace(vain_step=0)]


def dendrogram(graph, k, policy, **options):
    network, names = boundary.prepare(graph, **options)
    leaves = leaves_from(network, maximal_cliques(network, CliqueSearch(k)))
    return dendrogram_of(agglomerate(network, leaves, policy), network, names)


def assert_literal(graph, tree, weighted=False, slack=0):
    literal = Literal(graph, weighted)
    exact = [literal.eq(cover) for cover in literal.check(tree, slack)]
    assert tree.eq == pytest.approx(list(map(float, exact)), abs=1e-9)
    assert slack or tree.best_count == len(exact) - exact.index(max(exact))


@settings(max_examples=150)
@given(graphs(), st.integers(2, 5), st.sampled_from(POLICIES))
def test_every_join_and_the_whole_curve_are_literal(graph, k, policy):
    tree = dendrogram(graph, k, policy)
    assert tree.leaves == Literal(graph).leaves(k)
    assert_literal(graph, tree)


@settings(max_examples=60)
@given(st.data(), st.booleans(), st.sampled_from(["none", "whole", "real"]), st.integers(3, 7))
def test_weights_and_directions_are_literal(data, directed, weights, k):
    graph, pick = data.draw(graphs(14, directed)), random.Random(k)
    draw = pick.random if weights == "real" else partial(pick.randint, 1, 5)
    graph.es["weight"] = [draw() for _ in graph.es]
    policy = data.draw(st.sampled_from(POLICIES))
    tree = dendrogram(graph, k, policy, weighted=weights != "none", directed=directed)
    assert_literal(graph, tree, weights != "none", slack=1e-12 if weights == "real" else 0)


@settings(max_examples=80)
@given(st.data(), st.booleans(), st.sampled_from(POLICIES))
def test_leaves_that_are_not_cliques_are_literal(data, directed, policy):
    graph = data.draw(graphs(14, directed))
    graph.es["weight"] = [1 + edge.index % 3 for edge in graph.es]
    network, names = boundary.prepare(graph, weighted=True, directed=directed)
    sets = data.draw(st.lists(st.sets(st.integers(0, network.n - 1), min_size=1), max_size=6))
    leaves = leaves_from(network, Sets.from_lists([sorted(members) for members in sets]))
    tree = dendrogram_of(agglomerate(network, leaves, policy, cliques=False), network, names)
    assert_literal(graph, tree, weighted=True)


@pytest.mark.parametrize("seed", range(24))
def test_fast_paths_change_nothing_on_larger_graphs(seed):
    """The plain policy keeps no row and searches no trie; the tests above hold it to the letter."""
    directed, k = seed % 3 == 0, (3, 4, 50)[seed // 8]
    graph = clumpy_graph(seed, 1500, directed)
    graph.add_edges([(hub, v) for hub in range(seed % 4) for v in range(9 + hub, 1500, 3)])
    graph.es["weight"] = [1 + edge.index % 4 for edge in graph.simplify().es]
    options = {"directed": directed, "weighted": seed % 2 == 1}
    expected = dendrogram(graph, k, PLAIN, **options)
    for policy in POLICIES:
        assert dendrogram(graph, k, policy, **options) == expected


@settings(max_examples=40)
@given(graphs(), st.integers(2, 4))
def test_the_plain_policy_is_literal(graph, k):
    assert_literal(graph, dendrogram(graph, k, PLAIN))


@pytest.mark.parametrize("name", ["word_association", "collins", "facebook_414"])
def test_fast_paths_change_nothing_on_real_graphs(name):
    assert dendrogram(dataset(name), 4, Policy()) == dendrogram(dataset(name), 4, PLAIN)


def test_the_curve_is_the_same_when_a_second_thread_follows_the_joins():
    graph, trees = dataset("word_association"), []
    for threads in (1, 2):
        with using_threads(threads):
            trees.append(dendrogram(graph, 4, Policy(follow_from=0)))
    assert trees[0] == trees[1]


def test_the_curve_can_stop_after_any_join(karate):
    network, _ = boundary.prepare(karate)
    network = network.induced(Sets.from_lists([range(20), [5], range(10, 34)]))
    leaves = leaves_from(network, maximal_cliques(network, CliqueSearch(3)))
    whole, eq = agglomerate(network, leaves), np.full(len(leaves), np.nan)
    replay = new_replay(network.adjacency, leaves.offsets, leaves.members, len(whole.merges))
    for ready in range(len(whole.merges) + 1):
        run(eq_curves, replay, whole.merges[:ready], whole.bounds, network.totals, eq)
    assert np.array_equal(np.where(abs(eq) < 1e-12, 0, eq), whole.eq)


@pytest.mark.parametrize("policy", [PLAIN, EAGER])
@pytest.mark.parametrize("seed", range(6))
def test_integer_scores_do_not_overflow_at_the_size_limit(seed, policy):
    """Weights bring W to the limit, with nearly all of it on one edge or spread evenly."""
    graph = clumpy_graph(seed, 12) | igraph.Graph.Full(5)
    each = 1 if seed % 2 else boundary.MAX_TOTAL // 2 // graph.ecount() - graph.ecount()
    weights = [each + i for i in range(graph.ecount() - 1)]
    graph.es["weight"] = [boundary.MAX_TOTAL // 2 - sum(weights), *weights]
    network, _ = boundary.prepare(graph, weighted=True)
    assert network.weights.dtype == np.int64
    assert network.totals[0] == boundary.MAX_TOTAL
    assert 6 * boundary.MAX_TOTAL**2 < 2**63
    assert_literal(
        graph, dendrogram(graph, 3, policy, weighted=True), weighted=True, slack=NO_TIE_RULE
    )


def test_a_graph_past_the_size_limit_is_refused(monkeypatch, karate):
    monkeypatch.setattr(boundary, "MAX_TOTAL", 2 * 77)
    with pytest.raises(ee.LimitError, match="at most 77 edges"):
        ee.eagle(karate)


def test_dblp_is_exact_at_scale():
    """Sparse algebra, which shares no code with the engine, recomputes EQ and sampled joins."""
    graph = dataset("dblp")
    result = ee.eagle(graph)
    tree, a = result.dendrogram, sparse.csr_array(graph.get_adjacency_sparse())
    number, k = {name: v for v, name in enumerate(graph.vs["name"])}, a.sum(axis=1)
    two_m, s = int(k.sum()), len(tree.eq)

    def matrix(cover):
        cells = [(i, number[name]) for i, members in enumerate(cover) for name in members]
        return sparse.csr_array((np.ones(len(cells), int), np.array(cells).T))

    x = matrix(result.communities)
    x = x.multiply(1 / x.sum(axis=0)).tocsr()
    eq = ((x @ a).multiply(x).sum() - ((x @ k) ** 2).sum() / two_m) / two_m
    assert result.eq == pytest.approx(eq, abs=1e-9)
    assert result.eq == pytest.approx(0.70, abs=0.01)

    leaves = matrix(tree.leaves)
    for step in (3_000, 100_000, 170_000, s - 2_000, s - 5):
        top = np.arange(2 * s - 1)
        for t in range(step - 1, -1, -1):
            top[tree.merges[t]] = top[s + t]
        under = sparse.csr_array((np.ones(s, int), (top[:s], np.arange(s))), (s + step, s))
        x = ((under @ leaves) > 0).astype(int)
        gross = sparse.triu(x @ (two_m * a + sparse.diags_array(k**2, dtype=int)) @ x.T, 1).tocoo()
        scores = gross.data - (x @ k)[gross.row] * (x @ k)[gross.col]
        best = np.flatnonzero(scores == scores.max())
        assert tuple(tree.merges[step]) in zip(gross.row[best], gross.col[best], strict=True)
