"""What a run says, beside the files that it writes."""

import igraph
import pytest
from hydra import compose, initialize_config_dir
from omegaconf import OmegaConf

import eagle_exp as ee
from eagle_exp.core.results.catalogue import Catalogue
from eagle_exp.data.covers import Cover
from eagle_exp.harness.console import Log
from eagle_exp.harness.run.folder import write_files
from eagle_exp.harness.run.job import Job
from eagle_exp.harness.run.measuring import measured_result
from eagle_exp.harness.run.summary import describe_network, summarise
from eagle_exp.locations import CONF
from eagle_exp.metrics.comparison import compare

from helpers import dataset, named, read_csv

TRUTH = Cover(map(frozenset, ["123456", ["18", "19", "absent"]]), ["six", None], "by hand")


def job_of(*options):
    with initialize_config_dir(str(CONF), version_base=None):
        config = compose("config", ["figures=false", *options])
    return Job(OmegaConf.to_container(config, resolve=True))


def run(graph, *options, truth=None):
    job, log = job_of(*options), Log(echo=False)
    result = measured_result(job, graph)
    if truth:
        result.metrics.update(compare(result, truth, graph=graph))
    summarise(job, result, log, Catalogue(result, graph))
    return job, result, log.text


def test_characteristic_members_come_first_also_for_a_finished_run(schematic, tmp_path):
    job, result, said = run(schematic, truth=TRUTH)
    write_files(tmp_path, job, schematic, result, TRUTH)
    rows = read_csv(tmp_path / "communities.csv")
    assert f"  #0      12  {rows[0]['label']}, " in said and rows[0]["label"] == "10, 8, 12"
    assert [row["best_match"] for row in rows[:3]] == ["six", "six", "truth 2"]
    assert "compression 0.263" in said and "(top cover)" in said and "(finest cover)" in said
    assert ee.read_cover(tmp_path / "finest.txt") == result.hierarchy.finest()
    summarise(job, result, log := Log(echo=False), tmp_path)
    assert log.text == said
    header, *lines = (tmp_path / "communities.csv").read_text().splitlines(keepends=True)
    (tmp_path / "communities.csv").write_text("".join([header, *reversed(lines)]))
    summarise(job, result, log := Log(echo=False), tmp_path)
    assert "  #0      12  3, 7, 8" in log.text
    (tmp_path / "communities.csv").unlink()  # as in a run of the first release
    summarise(job, result, log := Log(echo=False), tmp_path)
    assert "  #0      12  3, 7, 8" in log.text


def test_a_run_says_how_it_understood_the_truth(schematic):
    describe_network(job_of("truth=a/groups.txt"), schematic, log := Log(echo=False), TRUTH)
    assert "groups.txt: 2 communities on 9 vertices; by hand" in log.text


def test_a_refined_cover_and_the_level_above(schematic, tmp_path):
    job, result, said = run(schematic, "method=eagle_plus", truth=TRUTH)
    assert "4 communities" in said and "joined into 3 communities, EQ 0.4779" in said
    assert f"NMI {result.metrics['upper_onmi']:.3f}" in said.splitlines()[-1]
    write_files(tmp_path, job, schematic, result)
    assert (tmp_path / "finest.txt").read_text() == (tmp_path / "communities.txt").read_text()
    (upper,) = read_csv(tmp_path / "communities.csv")[4:]
    assert named(upper["members"].split()) == named([3, *range(7, 18)])


def test_no_communities_in_words(tmp_path):
    graph = igraph.Graph.Formula("1 -- 2:3:4:5:6:18:19")
    job, result, said = run(graph, "method=eagle_plus", "graphml=true", truth=TRUTH)
    assert "Result     no communities\n" in said
    write_files(tmp_path, job, graph, result, TRUTH)
    assert read_csv(tmp_path / "communities.csv") == []
    assert ee.read_graph(tmp_path / "graph.graphml").vcount() == 8


def test_a_method_that_is_not_timed(schematic):
    job, result, _ = run(schematic, "hierarchy=none")
    result.metrics["seconds"] = None
    summarise(job, result, log := Log(echo=False))
    assert log.text.startswith("Method     eagle k=4\n")


@pytest.mark.parametrize(
    ("name", "options", "note"),
    [
        ("cond_mat", "k=7", "only 0.14% of the vertices are in a clique of 7 or more, so EAGLE"),
        ("cond_mat", "k=7 method=cpm", "; try k=4 (7.9%) or k=3 (37%)"),
        ("cond_mat", "k=4", None),
        ("karate", "k=9 cliques=greedy", "no vertex is in a clique of 9 or more"),
        ("karate", "k=9 method=newman", None),
    ],
)
def test_a_note_says_when_k_is_wrong(name, options, note):
    said = run(dataset(name), "hierarchy=none", *options.split())[2]
    assert note in said if note else "note:" not in said


def test_no_k_suits_a_graph_without_triangles():
    assert "no k suits" in run(igraph.Graph.Ring(12), "hierarchy=none")[2]
