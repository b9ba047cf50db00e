from collections import Counter
from contextlib import suppress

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
