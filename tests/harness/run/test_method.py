"""The keys that reach a method: the number of communities, and directions."""

import pytest

import eagle_exp as ee

from helpers import QUICK, clumpy_graph

FLAT = "hierarchy=none"
OWN = """
def deal(graph, n_communities=2):
    return [graph.vs["name"][first::n_communities] for first in range(n_communities)]

def piles(graph, count):
    return deal(graph, count or 2)

def fixed(graph):
    return deal(graph)
"""


@pytest.fixture
def own(tmp_path, write):
    (tmp_path / "conf/method").mkdir(parents=True)
    write(OWN, "dealing.py")
    for name, more in {"deal": "", "piles": "count: ${n_communities}", "fixed": ""}.items():
        write(f"_target_: dealing.{name}\n{more}", f"conf/method/{name}.yaml")
    return ["--config-dir", "conf"]


def counts(said):
    return [job.metrics.get("communities") for job in said.jobs]


def test_the_count_sweeps_and_truth_counts_the_communities_that_are_scored(write, sweep, own):
    write("1 2 3\n4 5 6\n4 5 6\n7 8 9\n10 11 12\n13 14\n", "truth.txt")
    scoring = ["truth=truth.txt", "compare.min_size=3", "compare.duplicates=false"]
    said = sweep("method=deal,piles", "n_communities=null,3,truth", *scoring, FLAT, *own)
    assert counts(said) == [2, 3, 4] * 2
    assert said.jobs[2].config["n_communities"] == "truth"
    assert "[3/6] schematic deal n_communities=truth: 4 communities" in said.err


def test_built_in_methods_take_the_count_and_still_have_a_hierarchy(sweep):
    said = sweep("dataset=karate", "method=eagle,newman,eagle_plus", "n_communities=3,truth")
    assert counts(said) == [3, 2] * 3 and said.jobs[0].metrics["depth"] > 1


def test_a_method_that_cannot_says_so_in_its_row(sweep, own):
    said = sweep("method=infomap,fixed", "n_communities=null,3", FLAT, *own, status=1)
    assert [job.status for job in said.jobs] == ["ok", "failed"] * 2
    assert said.jobs[1].reason.startswith("infomap cannot be asked for a number of communities")
    assert said.jobs[3].reason.endswith("an argument named n_communities")


def test_a_users_method_is_not_asked_for_that_count_inside_each_community(eagle, own):
    assert "Hierarchy" not in eagle("method=deal", "n_communities=5", *own, *QUICK).out


def test_directions_sweep_and_reach_the_ladder(tmp_path, write, sweep):
    arcs = clumpy_graph(3, 40, directed=True).get_edgelist()
    path = write("".join(f"v{v} v{w}\n" for v, w in arcs))
    said = sweep(path, "method=eagle_plus", "directed=true,false")
    found = [ee.load_result(tmp_path / "out" / job.run).rungs for job in said.jobs]
    graph = ee.read_graph(path, directed=True)
    assert found[0] == ee.eagle_plus(graph, directed=True).rungs != found[1]


def test_a_run_of_eagle_plus_draws_its_scales(eagle, tmp_path):
    eagle("method=eagle_plus", "explorer=false", "output=out")
    assert {file.name for file in tmp_path.glob("out/scales.*")} == {"scales.pdf", "scales.png"}
