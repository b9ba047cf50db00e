"""Stability, hints and the least size, on the command line."""

import json

import eagle_exp as ee

from helpers import QUICK, dataset, read_csv


def test_a_single_run_of_eagle_plus_leads_with_what_recurs(eagle, tmp_path):
    dataset("football")
    run = ("dataset=football", "method=eagle_plus", *QUICK)
    said = eagle(*run, "output=with").out
    rows, result = read_csv(tmp_path / "with/communities.csv"), ee.load_result(tmp_path / "with")
    stable = sum(float(row["stability"]) >= 0.85 for row in rows[:12])
    assert f" s\nStability  {stable} of 12 communities recur" in said and stable > 8
    broad = sum(row["level"] == "1" for row in rows)
    assert "fine: 12 communities" in said and f"broad: {broad} communities" in said
    assert len((tmp_path / "with/broad.txt").read_text().splitlines()) == broad
    assert "guessed fine, since" in said and "natural" not in said
    assert eagle(*run, "output=with").out.partition("\n")[2] == said
    assert "Stability" not in eagle(*run, "stability=0", "output=without").out
    assert ee.load_result(tmp_path / "without") == result


def test_a_sweep_measures_it_only_when_asked_and_for_any_method(sweep, write, tmp_path):
    write("def halves(graph):\n    return graph.community_fastgreedy().as_clustering()", "mine.py")
    assert "mean_stability" not in sweep("method=eagle_plus").jobs[0].metrics
    for job in sweep("method=eagle,leiden", "refine=false,true", "stability=2", "k=3").jobs:
        assert 0.5 < job.metrics["mean_stability"] <= 1
    (tmp_path / "method").mkdir()
    write("name: mine\n_target_: mine.halves\n", "method/mine.yaml")
    (job,) = sweep("method=mine", "stability=2", "--config-dir", ".").jobs
    assert 0.5 < job.metrics["mean_stability"] <= 1


def test_hints_come_from_a_file_or_the_truth_and_are_kept_apart(eagle, write, tmp_path):
    write("person,side\n1,a\n5,a\n2,a\n34,b\n25,b\n", "people.csv")
    said = eagle("dataset=karate", "known=people.csv", *QUICK).out
    assert "Known      2 groups on 5 vertices" in said and "Result     2 communities" in said
    grid = ("dataset=karate", "method=eagle,newman", "examples=null,1", "output=out")
    eagle("-m", *grid, *QUICK)
    free, told = (
        (tmp_path / f"out/tables/score{end}.md").read_text() for end in ("", "-given-examples")
    )
    assert "0.502" in free and "0.502" not in told and "was given examples" in told
    assert "cpm cannot use known" in eagle("method=cpm", "known=people.csv", status=1).err


def test_small_communities_are_left_out_at_every_level(eagle, tmp_path, karate):
    eagle("dataset=karate", "min_size=6", "output=out", *QUICK)
    result, kept = ee.load_result(tmp_path / "out"), ee.eagle(karate).communities[:2]
    assert (result.communities, result.eq) == (kept, ee.extended_modularity(karate, kept))
    assert min(int(row["size"]) for row in read_csv(tmp_path / "out/communities.csv")) >= 6
    assert json.loads((tmp_path / "out/metrics.json").read_text())["coverage"] == 24 / 34


def test_the_focus_has_its_communities_listed_by_strength(eagle):
    lines = (
        eagle("focus=3", *QUICK).out.partition("Focus      3 is in 2 communities\n")[2].split("\n")
    )
    assert [(line.split()[0], line[-5:-1]) for line in lines[:2]] == [
        ("#1", "0.79"),
        ("#0", "0.45"),
    ]
