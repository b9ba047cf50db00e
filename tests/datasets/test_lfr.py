from collections import Counter
from contextlib import suppress

import igraph
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

import eagle_exp as ee

from helpers import edge_set, reference


def generated(**parameters):
    return ee.load_dataset("lfr", **parameters), ee.load_truth("lfr", **parameters)


def mixing(graph, truth):
    homes = [{i for i, c in enumerate(truth) if name in c} for name in graph.vs["name"]]
    lists = enumerate(graph.get_adjlist())
    return np.mean([np.mean([homes[v].isdisjoint(homes[w]) for w in own]) for v, own in lists])


def overlap(truth):
    return Counter(Counter(name for members in truth for name in members).values())


@pytest.mark.parametrize(
    ("instance", "parameters"),
    [
        ("N1000_mu0.1_on100_om2", {"mu": 0.1}),
        ("N1000_mu0.5_on100_om2", {"mu": 0.5}),
        ("N1000_mu0.3_on300_om2", {"overlapping": 300}),
        (
            "N5000_mu0.3_on500_om2",
            {"n": 5000, "mean_degree": 10, "max_size": 100, "overlapping": 500},
        ),
    ],
)
def test_agrees_with_the_original_program(instance, parameters):
    folder = reference(f"lfr/{instance}")
    theirs = ee.read_graph(folder / "network.dat"), ee.read_cover(folder / "community.dat")
    ours = generated(**parameters)
    assert np.mean(ours[0].degree()) == pytest.approx(np.mean(theirs[0].degree()), rel=0.06)
    assert stats.ks_2samp(ours[0].degree(), theirs[0].degree()).statistic < 0.1
    assert stats.ks_2samp(*([len(c) for c in truth] for _, truth in (ours, theirs))).pvalue > 0.01
    assert overlap(ours[1]) == overlap(theirs[1])
    assert mixing(*ours) == pytest.approx(mixing(*theirs), abs=0.01)


def test_seeded_and_true_to_its_parameters():
    graph, truth = generated(seed=3, mu=0.4, memberships=3)
    assert edge_set(graph) == edge_set(ee.load_dataset("lfr", seed=3, mu=0.4, memberships=3))
    assert edge_set(graph) != edge_set(ee.load_dataset("lfr", seed=4, mu=0.4, memberships=3))
    assert overlap(truth) == {1: 900, 3: 100}
    assert all(20 <= len(members) <= 50 for members in truth)
    assert mixing(graph, truth) == pytest.approx(0.4, abs=0.01)


@pytest.mark.parametrize(
    "parameters",
    [
        {"mu": 1.5},
        {"mean_degree": 60},
        {"mean_degree": 1},
        {"min_size": 60},
        {"min_size": 5, "max_size": 10},
        {"overlapping": 2000},
        {"n": 100, "min_size": 100, "max_size": 100, "overlapping": 0},
        {"mixing": 0.3},
    ],
)
def test_impossible_parameters(parameters):
    with pytest.raises(ee.InputError):
        ee.load_dataset("lfr", **parameters)


@settings(max_examples=150)
@given(
    st.fixed_dictionaries(
        {
            "n": st.integers(20, 80),
            "mean_degree": st.integers(2, 8),
            "max_degree": st.integers(4, 16),
        }
        | {"min_size": st.integers(2, 12), "max_size": st.integers(8, 30), "mu": st.floats(0, 1)}
        | {"overlapping": st.integers(0, 20), "memberships": st.integers(1, 5)}
    )
)
def test_any_parameters_end_in_a_simple_graph_or_an_error(parameters):
    with suppress(ee.InputError):
        graph = ee.load_dataset("lfr", **parameters)
        assert graph.is_simple()
        assert graph.maxdegree() <= parameters["max_degree"]


def shares_outside(graph, truth, mode="all", weights=None):
    """Return the share of each vertex's edges that lead to no community of its own."""
    homes = [{i for i, c in enumerate(truth) if name in c} for name in graph.vs["name"]]
    leaves = np.array([homes[v].isdisjoint(homes[w]) for v, w in graph.get_edgelist()])
    weights = np.ones(len(leaves)) if weights is None else np.array(weights)
    outside, whole = (
        graph.strength(mode=mode, weights=list(w)) for w in (weights * leaves, weights)
    )
    return np.divide(outside, whole)


@pytest.mark.parametrize(("mu", "within", "overlapping"), [(0.1, 0.2, 100), (0.25, 0.4, 0)])
def test_two_levels_have_their_mixing_sizes_and_degrees(mu, within, overlapping):
    options = {"mu": mu, "mu_within": within, "overlapping": overlapping, "seed": 1}
    graph = ee.load_dataset("lfr_hierarchical", **options)
    parents, small = (ee.load_truth("lfr_hierarchical", level=i, **options) for i in (1, 2))
    assert edge_set(graph) == edge_set(ee.load_dataset("lfr_hierarchical", level=1, **options))
    assert mixing(graph, parents) == pytest.approx(mu, abs=0.01)
    assert mixing(graph, small) == pytest.approx(mu + within, abs=0.01)
    assert all(any(members <= parent for parent in parents) for members in small)
    assert all(110 <= len(c) <= 250 for c in parents) and all(20 <= len(c) <= 50 for c in small)
    assert np.mean(graph.degree()) == pytest.approx(20, rel=0.05) and graph.maxdegree() <= 50


@pytest.mark.parametrize(("weight_mu", "exponent"), [(0.1, 1.5), (0.5, 1.0)])
def test_weights_have_their_own_mixing_and_strengths(weight_mu, exponent):
    graph = ee.load_dataset("lfr_weighted", weight_mu=weight_mu, strength_exponent=exponent)
    assert edge_set(graph) == edge_set(ee.load_dataset("lfr"))
    shares = shares_outside(graph, ee.load_truth("lfr_weighted"), weights=graph.es["weight"])
    assert np.abs(shares - weight_mu).mean() < 0.005
    wanted = np.array(graph.degree(), float) ** exponent
    assert np.abs(np.array(graph.strength(weights="weight")) / wanted - 1).mean() < 0.01


@pytest.mark.parametrize("mu", [0.1, 0.4])
def test_directions_have_their_mixing_and_degrees(mu):
    graph, truth = ee.load_dataset("lfr_directed", mu=mu), ee.load_truth("lfr_directed", mu=mu)
    assert graph.is_directed() and graph.is_simple() and graph.reciprocity() < 0.7
    for mode in ("in", "out"):
        assert shares_outside(graph, truth, mode).mean() == pytest.approx(mu, abs=0.02)
    assert (
        stats.ks_2samp(graph.indegree(), ee.load_dataset("lfr").degree(), method="asymp").statistic
        < 0.05
    )
    assert np.std(graph.outdegree()) < 0.6 * np.std(graph.indegree())


@pytest.mark.parametrize("xi", [0.1, 0.5])
def test_abcd_has_its_mixing_and_degrees(xi):
    state = np.random.get_state()[1].tolist()
    graph, truth = ee.load_dataset("abcd", xi=xi), ee.load_truth("abcd", xi=xi)
    assert np.random.get_state()[1].tolist() == state
    assert edge_set(graph) == edge_set(ee.load_dataset("abcd", xi=xi))
    assert edge_set(graph) != edge_set(ee.load_dataset("abcd", xi=xi, seed=1))
    # An edge that is placed without regard to communities may still fall inside one.
    inside = sum((len(members) / 1000) ** 2 for members in truth)
    assert mixing(graph, truth) == pytest.approx(xi * (1 - inside), abs=0.03)
    assert graph.is_simple() and 5 <= min(graph.degree()) <= graph.maxdegree() <= 31
    assert igraph.power_law_fit(graph.degree(), xmin=5).alpha == pytest.approx(2.7, abs=0.3)
    assert sum(map(len, ee.load_truth("abcd", outliers=50))) == 950


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("abcd", {"degree_exponent": 4}),
        ("abcd", {"n": 60}),
        ("lfr", {"level": 1}),
        ("lfr_hierarchical", {"level": 3}),
        ("lfr_hierarchical", {"mu": 0.9}),
        ("lfr_weighted", {"weight_mu": 0}),
    ],
)
def test_impossible_parameters_of_the_other_benchmarks(name, parameters):
    with pytest.raises(ee.InputError, match="parameter"):
        ee.load_dataset(name, **parameters)
