from stored_sweeps import job

from helpers import read_csv

MISSING = ("failed", "gce is not installed")


def test_networks_are_rows_and_methods_are_columns(report):
    scores = {(0.1, "a"): (0.8, 0.9), (0.1, "b"): (0.7, 0.7), (0.5, "a"): (0.2, 0.4)}
    scores[0.5, "b"] = (0.6, 0.6)
    report(
        [
            job("lfr", method, {"dataset.mu": mu}, seed=seed, onmi=value, mean_conductance=value)
            for (mu, method), values in scores.items()
            for seed, value in enumerate(values)
        ]
    )
    assert report.cells("onmi") == [
        ["network", "a", "b"],
        ["lfr mu=0.1", "**0.850** ± 0.071", "0.700"],
        ["lfr mu=0.5", "0.300 ± 0.141", "**0.600**"],
    ]
    assert report.cells("mean_conductance")[1][1:] == ["0.850 ± 0.071", "**0.700**"]
    assert r"\textbf{0.850} $\pm$ 0.071 & 0.700" in report.text("tables/onmi.tex")
    assert "**" not in report.text("communities")


def test_scores_that_look_equal_are_all_bold(report):
    report([job("g", m, eq=eq) for m, eq in zip("abc", (0.5001, 0.5004, 0.4994), strict=True)])
    assert report.cells("eq")[1] == ["g", "**0.500**", "**0.500**", "0.499"]


def test_the_finest_cover_names_its_rule_and_its_scoring(report):
    options = {"hierarchy": "significant", "compare.min_size": 3, "compare.vertices": "truth"}
    report(
        [
            job("g", "eagle", options, onmi=0.1, finest_onmi=0.7, hierarchy_seconds=2.0),
            job("g", "plus", options, onmi=0.6, finest_onmi=0.6),
            job("g", "file", options, onmi=0.8, seconds=None),
        ]
    )
    assert report.cells("finest_onmi")[1] == ["g", "0.700", "0.600", "**0.800**"]
    assert report.cells("total_seconds")[1] == ["g", "2.500", "**0.500**", "–"]
    for text in (report.text("finest_onmi"), report.text("comparison.md")):
        assert "For eagle: the finest cover is the bottom of hierarchy=significant" in text
        assert "For plus: the finest cover is the lowest of the method's own levels" in text
        assert "For file: the finest cover is the only cover" in text
        assert "(compare.vertices=truth)" in text and "(compare.min_size=3)" in text


def test_a_method_that_missed_seeds_does_not_compete(report):
    report(
        [
            *(job("lfr", "a", seed=seed, compression=0.2) for seed in (0, 1)),
            job("lfr", "b", seed=0, compression=0.9),
            job("lfr", "b", seed=1, failure=("limit", "too slow")),
            job("lfr", "c", seed=0, compression=0.8),
            job("lfr", "gce", seed=0, failure=MISSING),
        ]
    )
    assert report.cells("compression")[1] == ["lfr", "**0.200**", "0.900†", "0.800†", "failed"]
    assert "gce on lfr, failed: gce is not installed" in report.text("compression")
    assert "lfr a 0.400 a 0.200" in report.lines


def test_a_sweep_in_which_nothing_finished(drawn_report):
    drawn_report([job("g", "gce", failure=MISSING)])
    (row,) = read_csv(drawn_report.folder / "summary.csv")
    assert (row["status"], row["reason"], row["compression"]) == (*MISSING, "")
    assert "Note 1, failed: gce is not installed" in drawn_report.said


def test_tables_without_their_notes(report):
    report([job("g", "eagle", k=k, onmi=0.5) for k in (3, 4)], flags=["--no-notes"])
    for name in ("onmi", "comparison.md"):
        assert all(line.startswith("|") for line in report.text(name).splitlines())
    assert "was tuned" not in report.text("tables/onmi.tex") and "was tuned" in report.said
