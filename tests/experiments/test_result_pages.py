"""The pages of the peers and of the small experiments, from sweeps with chosen numbers."""

import re

import pandas as pd
import peers
import pytest
import sweep_page
from picking import picking_table
from stored_sweeps import crowd, job, store


def scored(network, method, score, options=(), **more):
    family = {"dataset.family": "circles" if network < 6 else "groups"}
    parts = dict.fromkeys(("onmi", "f1", "omega"), score)
    facts = {"edges": 100 * (network + 1), "compression": 1 - score, "eq": score}
    return job(f"n{network}", method, family | dict(options), **parts, **facts, **more)


def rows_of(text):
    return [line.replace("**", "").replace(" |", "").strip("| ") for line in text.splitlines()]


@pytest.fixture
def sweeps(tmp_path, monkeypatch):
    """The slow peer ran only on the six easy networks, where it is worse than the others."""
    level = [0.8] * 6 + [0.2] * 6
    gains = {"eagle_plus": 0, "leiden": -0.05, "infomap": -0.02}
    real = [scored(n, m, level[n] + gain) for n in range(12) for m, gain in gains.items()]
    real += [scored(n, "mcl", level[n] + (0.15 if n == 7 else -0.01)) for n in range(12)]
    real += [scored(n, "cpm", 0.5) for n in range(11)]
    real.append(scored(11, "cpm", 0, failure=("limit", "too many cliques")))
    outside = [scored(n, "oslom", 0.7) for n in range(6)]
    outside += [scored(n, "gce", 0, failure=("not installed", "no program")) for n in range(6)]
    monkeypatch.setattr(peers, "suite", lambda test: [f"n{n}" for n in range(12, 18)])
    real += [scored(n, m, 0.3 - gain) for n in range(12, 18) for m, gain in gains.items()]
    told = {"n_communities": "truth"}
    counted = [scored(n, m, 0.9 + gain, told) for n in range(12) for m, gain in gains.items()]
    jobs = real, outside, counted, crowd([0.1, 0.3], list(gains))
    return [store(tmp_path / str(i), own, typed=i == 3) for i, own in enumerate(jobs)]


def test_a_peer_is_compared_only_on_the_networks_that_it_finished(sweeps, tmp_path):
    peers.main(tmp_path / "page", sweeps)
    page = (tmp_path / "page/README.md").read_text(encoding="utf-8")
    test, suite, counted, *_, ran = page.split("\n## ")[1:]
    assert "leiden 6 0.300 0.350 0 6 0.031" in rows_of(test)
    whole, shared, pairs = re.split("The other methods stop|Each row of the next", suite)
    assert "oslom" not in whole and "cpm" not in whole and "on the 6 networks" in shared
    assert {"oslom 6 0.800 0.700 6 0 0.031", "n7 0.200 cpm 0.500"} < set(rows_of(pairs))
    assert "On 5 of the 12 networks" in pairs  # those where cpm finished and the others are weak
    assert "0.900" in counted and "0.900" not in whole
    assert "12 not run, with 700 or more edges" in ran and "6 not installed" in ran
    kept = {path.name for path in (tmp_path / "page").rglob("*.*")}
    assert kept == {"README.md", "scores.md", "summary.csv", "ranks-score.png", "ranks-test.png"}


def test_runs_that_were_scored_otherwise_are_refused(sweeps, tmp_path):
    other = store(tmp_path / "other", [scored(0, "slpa", 0.5, {"compare.min_size": 3})])
    with pytest.raises(SystemExit, match=r"differ in compare\.min_size"):
        peers.main(tmp_path / "page", [*sweeps, other])


def test_picking_by_hand():
    scores = pd.DataFrame({"a": [0.8, 0.2, 0.4], "b": [0.4, 0.6, 0.6]})
    merit = pd.DataFrame({"a": [1, 1, 2], "b": [0, 1, 1]})  # a tie on the second network
    rows = rows_of(picking_table(scores, {"EQ": merit}, pd.Series(["x", "y", "y"]), "a"))
    assert rows[2:] == [
        "the highest EQ 0.800 0.400 0.533 50% 83%",
        "always a 0.800 0.300 0.467 33% 100%",
        "always b 0.400 0.600 0.533 67% 0%",
        "at random 0.600 0.450 0.500 50% 50%",
        "the highest score, which needs the truth 0.800 0.600 0.667 100% 33%",
    ]


def test_a_small_experiment_keeps_only_what_its_page_shows(tmp_path, write):
    sweep = store(tmp_path / "sweep", crowd(["karate", "football"], ["eagle", "newman"]))
    (tmp_path / "page/plots").mkdir(parents=True)
    write("", "page/plots/earlier.png")
    sweep_page.main("k_sweep", sweep, tmp_path / "page")
    kept = {path.name for path in (tmp_path / "page").rglob("*.*")}
    assert kept == {"README.md", "summary.csv", "football.png"}
    assert "(plots/football.png)" in (tmp_path / "page/README.md").read_text(encoding="utf-8")
    assert len(pd.read_csv(tmp_path / "page/summary.csv")) == 12
