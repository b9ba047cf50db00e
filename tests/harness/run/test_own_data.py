"""A user's own datasets and metrics."""

import json

import pytest

from helpers import QUICK

TRIANGLES = "a b\nb c\na c\nc d\nd e\ne f\nd f\n"


def test_a_local_dataset_needs_no_checksum_and_its_edits_are_noticed(sweep, write, tmp_path):
    (tmp_path / "conf/dataset").mkdir(parents=True)
    write(
        "name: mine\nfile: mine.txt\ntruth: {file: {path: groups.txt}}\n", "conf/dataset/mine.yaml"
    )
    grid = ("dataset=mine,karate", "k=3", "--config-dir", "conf")
    assert "no file mine.txt in the working folder" in sweep(*grid, status=1).err
    write(TRIANGLES, "mine.txt")
    write("a b c\nd e f\n", "groups.txt")
    assert sweep(*grid).jobs[0].metrics["score"] == 1
    write("a b c d\ne f\n", "groups.txt")
    said = sweep(*grid)
    assert "since the truth changed" in said.err and said.jobs[0].metrics["score"] < 1


def test_a_sweep_mixes_datasets_with_files_and_their_truths(sweep, write):
    for name, truth in (("one", "a b c\nd e f\n"), ("two", "a b c d e f\n")):
        write(TRIANGLES, f"{name}.csv")
        write(truth, f"{name}.truth")
    grid = (
        "dataset=karate,schematic",
        "*.csv",
        "truth={dataset}.truth",
        "read.header=false",
        "k=3",
    )
    found = {job.labels["dataset"]: job.metrics.get("score") for job in sweep(*grid).jobs}
    assert list(found) == ["karate", "schematic", "one.csv", "two.csv"]
    assert [round(found["karate"], 3), found["schematic"], found["one.csv"]] == [0.904, None, 1]
    assert found["two.csv"] < 0.5


def test_a_truth_of_a_small_part_gets_a_note(eagle, write):
    write("1 2 3 4 5 6\n", "part.txt")
    said = eagle("truth=part.txt", *QUICK).err
    assert "covers only 26% of the vertices" in said and "compare.vertices=truth" in said
    assert "covers only" not in eagle("truth=part.txt", "compare.vertices=truth", *QUICK).err


METRICS = """
def largest(graph, communities):
    return len(communities[0]) / graph.vcount()

def surplus(graph, communities, truth):
    return len(communities) - len(truth)

def wordy(graph, communities):
    return "many"
"""


def test_a_metric_is_a_function_and_a_line_of_config(eagle, write, tmp_path):
    write(METRICS, "my_metrics.py")
    own = ("metrics.largest=my_metrics.largest", "metrics.surplus=my_metrics.surplus")
    eagle("-m", "dataset=schematic,karate", "method=eagle,newman", *own, "output=out", *QUICK)
    (run,) = tmp_path.glob("out/runs/schematic-eagle*")
    stored = json.loads((run / "metrics.json").read_text())
    assert (stored["largest"], stored["surplus"]) == (12 / 23, None)
    assert "**0.522**" in (tmp_path / "out/tables/largest.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("override", "message"),
    [
        ("metrics.x=my_metrics.wordy", "must return a number or None, not 'many'"),
        ("metrics.eq=my_metrics.largest", "already a metric named eq"),
        ("metrics.x=my_metrics.absent", "cannot import the metric"),
    ],
)
def test_a_bad_metric_is_named(eagle, write, override, message):
    write(METRICS, "my_metrics.py")
    assert message in eagle(override, *QUICK, status=1).err


def test_an_empty_cover_has_no_finest_communities(eagle, tmp_path):
    eagle("method=cpm", "k=9", "figures=false", "output=out")
    assert json.loads((tmp_path / "out/metrics.json").read_text())["finest_communities"] == 0
