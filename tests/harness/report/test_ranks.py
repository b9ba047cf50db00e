import math
import re

import pytest
from stored_sweeps import job


def sweep(rows, methods="abc"):
    """A job for each score: None is not run, and a text is the status of a failure."""
    return [
        job(f"g{i}", m, failure=(value, "why"))
        if isinstance(value, str)
        else job(f"g{i}", m, onmi=value, f1=value, omega=value)
        for i, row in enumerate(rows)
        for m, value in zip(methods, row, strict=True)
        if value is not None
    ]


def test_friedmans_test_by_hand(report):
    report(sweep([(0.9, 0.5, 0.1)] * 5 + [(0.5, 0.9, 0.1)]))
    assert report.cells("onmi")[-1] == ["mean rank", "**1.17**", "1.83", "3.00"]
    statistic = 12 / (6 * 3 * 4) * (7**2 + 11**2 + 18**2) - 3 * 6 * 4
    p = math.exp(-statistic / 2)  # chi-squared with two degrees of freedom
    distance = 2.3437 * math.sqrt(3 * 4 / (6 * 6))
    for text in (report.text("onmi"), report.said):
        assert f"χ² = {statistic:.2f}, p = {p:.4f}: the methods differ" in text
        assert f"is {distance:.2f}; a is that far ahead of c." in text
    assert "tie on all 6 networks" in report.text("seconds")


def test_no_difference_is_claimed_for_mixed_results(report):
    report(sweep([(3, 2, 1), (1, 3, 2), (2, 1, 3)] * 2))
    assert "p = 1: no difference is shown" in report.text("onmi")
    assert "ahead" not in report.text("onmi")


@pytest.mark.parametrize(("row", "count", "needed"), [((3, 2, 1), 4, 5), ((2, 1), 5, 6)])
def test_too_few_networks(report, row, count, needed):
    report(sweep([row] * count, "abc"[: len(row)]))
    assert f"differ: {count} networks, of {needed} needed" in report.text("onmi")
    assert "mean rank" not in report.text("onmi")


def test_two_methods_get_wilcoxons_test(report):
    report(sweep([(0.1, 0.2 + i / 10) for i in range(5)] + [("limit", 0.1)], "ab"))
    assert f"Wilcoxon's test on 6 networks, p = {2 / 2**6:.3g}: b is better" in report.text("onmi")


def test_gaps_are_left_out_and_a_limit_ranks_last(report):
    rows = [(3, 2, 1, "failed", None)] * 4 + [("limit", 2, 1, "failed", 9), (3, None, 1, None, 9)]
    report(sweep(rows, "abcde"))
    assert report.cells("onmi")[-1] == ["mean rank", "**1.40**", "1.80", "2.80", "", ""]
    assert re.search("Left out of the means and ranks .*: d, e, g5", report.text("onmi"))


def test_one_network_scored_in_several_ways_counts_once(report):
    sizes = range(1, 7)
    report([job("g", m, {"compare.min_size": s}, onmi=ord(m)) for s in sizes for m in "abc"])
    assert "1 network, of 5 needed" in report.text("onmi")


def test_two_limits_on_one_network_are_a_tie(report):
    wins = [(0.5 + i / 20, 0.1, None) for i in range(7)]
    report(sweep([*wins, ("limit", "limit", 0.3)]))
    assert f"on 8 networks, p = {2 / 2**7:.3g}: a is better" in report.text("onmi")


def test_the_settings_of_a_generator_count_as_one_network(report):
    scores = {"a": 0.9, "b": 0.5, "c": 0.1}
    mixed = [
        job("lfr", m, {"dataset.mu": mu / 10}, onmi=scores[m]) for mu in range(8) for m in "abc"
    ]
    assert "1 network, of 5 needed" in report(mixed).text("onmi")
    report([*mixed, *sweep([(0.1, 0.5, 0.9)] * 4)])
    assert report.cells("onmi")[-1] == ["mean rank", "2.60", "2.00", "**1.40**"]
    assert "one generator count as one network" in report.text("onmi")
