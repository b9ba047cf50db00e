import tracemalloc
from dataclasses import replace

import igraph
import pandas as pd
import pytest
from hypothesis import given, settings

import eagle_exp as ee

from helpers import graphs, read_csv


@settings(max_examples=25)
@given(graphs(25))
def test_each_true_community_gets_its_best_match_at_any_level(graph):
    result = replace(ee.cpm(graph, 3), hierarchy=ee.hierarchy(graph, "cpm", k=3))
    truth, found = ee.newman_fast(graph).communities, result.to_frame(graph)
    rows = ee.truth_matches(graph, result, truth)
    for true, row in zip(truth, rows.itertuples(), strict=True):
        scores = [2 * len(true & set(c)) / (len(true) + len(c)) for c in found.members]
        assert (row.size, row.f1) == (len(true), pytest.approx(max(scores, default=0)))
        if not row.f1:
            assert row.match is row.match_level is pd.NA and set(row.missed) == true
            continue
        best = found.iloc[scores.index(max(scores))]
        assert (row.match, row.match_level, row.match_label) == (best.id, best.level, best.label)
        assert set(row.missed) == true - set(best.members) and row.match_size == best["size"]
        assert row.shared == len(true) - len(row.missed)


def test_every_way_to_the_table_takes_a_truth(schematic):
    result, truth = ee.eagle(schematic), {"ring": ["1", "2", "elsewhere"]}
    table = result.to_frame(schematic, truth=truth)
    assert table.best_match.dropna().to_dict() == {1: "ring"} and table.best_match_f1[1] == 0.5
    assert table.equals(ee.community_table(schematic, result.communities, truth=truth))
    assert table.equals(ee.hierarchy(schematic, max_depth=1).to_frame(schematic, truth=truth))
    assert result.to_frame(truth=truth).best_match.equals(table.best_match)


def test_a_saved_result_has_the_scores_and_the_matches(tmp_path, schematic):
    result = replace(ee.eagle(schematic), hierarchy=ee.hierarchy(schematic), metrics={"mine": 1})
    truth = {"left": ["3", "7", "8", "9", "10", "11", "12", "13", "1", "elsewhere"]}
    ee.save_result(result, tmp_path, graph=schematic, truth=truth)
    assert ee.load_result(tmp_path) == result and result.metrics == {"mine": 1}
    assert ee.load_result(tmp_path).metrics == {"mine": 1} | ee.compare(
        result, truth, graph=schematic
    )
    (row,) = read_csv(tmp_path / "truth_matches.csv")
    assert [row[key] for key in ("truth", "match", "match_level", "missed")] == [
        "left",
        "3",
        "2",
        "1",
    ]


def test_a_large_match_is_not_copied_for_each_true_community():
    n = 6000
    graph, truth = igraph.Graph.Ring(n), [range(v, v + 3) for v in range(0, n, 3)]
    ee.truth_matches(graph, [[0, 1]], truth[:1])  # loads the libraries
    tracemalloc.start()
    table = ee.truth_matches(graph, [range(1, n)], truth)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert [list(missed) for missed in table["missed"] if missed] == [[0]]
    assert peak < 20e6  # the copies alone would take 96 MB
