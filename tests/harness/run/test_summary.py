"""What a run says: its summary, and its advice."""

from dataclasses import replace
from itertools import combinations

import igraph
import pytest
from hydra import compose, initialize_config_dir
from omegaconf import OmegaConf

import eagle_exp as ee
from eagle_exp.harness.console import Log
from eagle_exp.harness.run.advice import advice
from eagle_exp.harness.run.job import Job
from eagle_exp.harness.run.loading import Inputs
from eagle_exp.harness.run.measuring import measured_result
from eagle_exp.harness.run.summary import describe_inputs, summarise
from eagle_exp.locations import CONF
from eagle_exp.metrics.comparison import compare
from eagle_exp.readers.covers import Cover
from eagle_exp.results.catalogue import Catalogue

from helpers import QUICK, dataset, read_csv


def job_of(*options):
    with initialize_config_dir(str(CONF), version_base=None):
        return Job(OmegaConf.to_container(compose("config", list(options)), resolve=True))


def summary_of(graph, *options, **changes):
    job, log = job_of(*options), Log(echo=False)
    result = replace(measured_result(job, graph), **changes)
    summarise(job, result, Catalogue(result, graph), log)
    return log.text


def advice_on(graph, *options, **changes):
    job = job_of("hierarchy=none", *options)
    result = replace(measured_result(job, graph), **changes)
    return " ".join(advice(job, result, Catalogue(result, graph, weighted=job.config["weighted"])))


def test_the_score_of_the_own_cover_leads_and_a_finished_run_says_the_same(tmp_path, eagle, karate):
    said = eagle("dataset=karate", "output=out", *QUICK).out
    scores = compare(ee.load_result(tmp_path / "out"), ee.load_truth("karate"), graph=karate)
    parts = "{score:.3f}, the mean of NMI {onmi:.3f}, F1 {f1:.3f} and Omega {omega:.3f}"
    assert f"Score      {parts.format_map(scores)}\nResult     4 communities" in said
    assert f"the finest cover scores {scores['finest_score']:.3f}" in said
    first = read_csv(tmp_path / "out/communities.csv")[0]
    assert f"  #0{first['size']:>8}  {first['label']}, " in said
    assert eagle("dataset=karate", "output=out", *QUICK).out.partition("\n")[2] == said


def test_a_run_says_how_it_understood_the_truth(schematic):
    truth = Cover(map(frozenset, ["123456", ["18", "19", "absent"]]), description="in lines")
    describe_inputs(job_of("truth=a/groups.txt"), Inputs(schematic, truth), log := Log(echo=False))
    assert "groups.txt: 2 communities on 9 vertices; in lines" in log.text


def test_the_levels_above_a_cover_are_counted(schematic):
    def node(*children):
        return ee.Hierarchy(frozenset().union(*(c.members for c in children)), list(children))

    ends = [ee.Hierarchy(frozenset(map(str, range(v, v + 4)))) for v in (1, 5, 9, 13, 17)]
    root = node(node(node(*ends[:2]), ends[2]), node(*ends[3:]))
    said = summary_of(schematic, communities=[end.members for end in ends], hierarchy=root)
    assert "Hierarchy  they join into 4 communities, then 2\n" in said


def test_a_guess_that_flips_and_a_scale_that_does_not_recur_are_said(schematic):
    result = ee.eagle_plus(schematic)
    found = replace(ee.stability(schematic, result, runs=3), guesses={"fine": 1, "broad": 2})
    found._found.stability[:] = 0.5
    said = summary_of(schematic, "method=eagle_plus", stability=found)
    assert "the guess flips: 2 of 3 reruns guessed broad" in said
    assert "broad: 3 communities; none recurs" in said


def test_no_communities_in_words():
    said = summary_of(igraph.Graph.Star(8), "method=eagle_plus")
    assert "Result     no communities\n" in said and "Evidence" not in said


def test_a_method_that_is_not_timed(schematic):
    untimed = {"seconds": None, "overlapping_vertices": 1, "coverage": 1}
    assert summary_of(schematic, metrics=untimed).startswith("Method     eagle k=4\n")


@pytest.mark.parametrize(
    ("name", "options", "note"),
    [
        ("cond_mat", "k=7", "only 0.14% of the vertices are in a clique of 7 or more, so EAGLE"),
        ("cond_mat", "k=7 method=cpm", "; try k=4 (7.9%) or k=3 (37%)"),
        ("cond_mat", "k=4", None),
        ("karate", "k=9 cliques=greedy", "no vertex is in a clique of 9 or more"),
        ("karate", "k=9 method=newman", None),
        ("karate", "k=3", None),  # two real groups, of which one holds over half
        ("dolphins", "k=2 method=cpm", "100% of the vertices and is hardly denser than"),
    ],
)
def test_a_note_says_when_k_is_wrong(name, options, note):
    said = advice_on(dataset(name), *options.split())
    assert note in said if note else not said


def test_no_k_suits_a_graph_without_triangles_and_no_method_one_without_edges():
    assert "no k suits" in advice_on(igraph.Graph.Ring(12))
    assert advice_on(igraph.Graph(5)).startswith("the network has no edges, so no method")


def test_a_bin_of_leftovers_gets_a_note_whatever_the_method():
    graph = igraph.Graph.Full(6) + igraph.Graph.Ring(14)
    cover = [frozenset(range(6, 20)), frozenset(range(6))]
    said = advice_on(graph, "method=leiden", communities=cover)
    density, overall = 14 / (14 * 13 / 2), 29 / (20 * 19 / 2)
    assert "holds 70% of the vertices" in said and f"({density / overall:.2f} times" in said


def test_a_complete_weighted_graph_is_explained_and_the_advice_works():
    pairs = list(combinations(range(12), 2))
    weights = [9.0 if (v < 7) == (w < 7) else 0.5 for v, w in pairs]
    graph = igraph.Graph(pairs, edge_attrs={"weight": weights})
    said = advice_on(graph, "weighted=true")
    assert said.startswith("every pair of vertices is linked") and "from 0.5 to 9" in said
    assert "method=eagle_plus weighted=true" in said
    assert "2 communities" in summary_of(graph, "method=eagle_plus", "weighted=true")
    assert not advice_on(graph, "method=eagle_plus", "weighted=true")
