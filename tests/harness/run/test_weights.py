"""A run, its stored result and that result's hierarchy agree on whether weights count."""

import json
import pickle
from dataclasses import replace

import pytest

import eagle_exp as ee

from helpers import QUICK, dataset, read_csv


def evidence(found, graph):
    return found.to_frame(graph)["evidence"].tolist()


@pytest.mark.parametrize("weighted", [False, True])
@pytest.mark.parametrize("method", ["cpm", "eagle", "eagle_plus", "cpm refine=true"])
def test_the_tables_of_a_stored_run_are_those_that_it_wrote(eagle, tmp_path, method, weighted):
    graph, run = dataset("lesmis"), tmp_path / "run"
    eagle(
        "dataset=lesmis", *f"method={method}".split(), f"weighted={weighted}", "output=run", *QUICK
    )
    written = [float(row["evidence"]) for row in read_csv(run / "communities.csv")]
    result = ee.load_result(run)
    assert result.weighted is result.hierarchy.weighted is weighted
    assert evidence(result, graph) == evidence(result.hierarchy, graph) == written
    other = ee.community_table(graph, result, weighted=not weighted)
    assert other["evidence"].tolist() != written

    stored = json.loads((run / "result.json").read_text())
    del stored["weighted"]  # as earlier releases wrote it
    (run / "result.json").write_text(json.dumps(stored))
    assert evidence(ee.load_result(run), graph) == written


@pytest.mark.parametrize("weighted", [False, True])
def test_a_hierarchy_and_its_copies_and_parts_remember(tmp_path, weighted):
    graph = dataset("lesmis")
    root, result = ee.hierarchy(graph, weighted=weighted), ee.eagle(graph, weighted=weighted)
    expected = ee.community_table(graph, result.communities, weighted=weighted)["evidence"].tolist()
    ee.save_result(root, tmp_path)
    copies = [ee.load_result(tmp_path), pickle.loads(pickle.dumps(root)), replace(root, eq=0.5)]
    for found in (result, root, *copies):
        assert evidence(found, graph)[: len(expected)] == expected
    assert root.children[0].weighted is weighted
    assert ee.cpm(graph).weighted is False
