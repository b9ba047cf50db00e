import pytest
from stored_sweeps import job

from eagle_exp.errors import InputError
from eagle_exp.harness.report import figures
from eagle_exp.harness.report.command import report_command


def scored(network, method, score, options=(), **more):
    return job(network, method, options, **dict.fromkeys(("onmi", "f1", "omega"), score) | more)


BY_K = [
    scored("g", "eagle", 0.9, k=3, eq=0.3, compression=0.1),
    scored("g", "eagle", 0.5, k=4, eq=0.4, compression=0.1),
    scored("g", "eagle", 0.2, k=5, eq=0.2, compression=0.3),
    scored("g", "leiden", 0.6, eq=0.5, compression=0.15),
]


@pytest.mark.parametrize(
    ("flags", "cell", "criterion"),
    [
        ("", "0.500 (4)", "EQ"),
        ("--select compression", "0.200 (5)", "compression"),
        ("--select truth", "**0.900** (3)", "score"),
    ],
)
def test_the_criterion_chooses_and_every_table_says_so(report, flags, cell, criterion):
    report([*BY_K, *(scored("h", m, 0.1) for m in ("eagle", "leiden"))], flags=flags.split())
    assert report.cells("score")[1][1] == cell
    for text in (report.said, *map(report.text, ("score", "eq", "overview", "comparison.md"))):
        assert f"by the highest mean {criterion}, which chose k among 3, 4 and 5" in text
        assert ("uses the truth" in text) == (criterion == "score")


def test_the_terminal_explains_a_higher_score_that_was_not_chosen(report):
    assert "g leiden 0.600 EQ did not choose eagle k=3, which reaches 0.900" in report(BY_K).lines
    assert [row[3] for row in report.cells("comparison.md")] == ["chosen", "", "yes", "", ""]


def test_a_cover_without_communities_never_wins(report):
    jobs = [
        scored("g", "cpm", 0.257, k=3, compression=-0.1),
        scored("g", "cpm", 0.0, k=6, compression=0.0, communities=0, seconds=0.1),
        scored("g", "empty", 0.0, compression=0.0, communities=0, seconds=0.1),
    ]
    report(jobs, flags=["--select", "compression"])
    assert report.cells("compression")[1] == ["g", "**-0.100** (3)", "0.000‡"]
    assert report.cells("seconds")[1][2] == "0.100‡"


def test_any_option_can_be_tuned_and_equals_take_the_lowest(report):
    jobs = [scored("g", "demon", e, {"method.epsilon": e}, eq=-abs(e - 0.5)) for e in (0.2, 0.5)]
    jobs += [scored("g", "eagle", k / 100, k=k) for k in (10, 9)]
    assert report(jobs).cells("score")[0][1:] == ["demon epsilon=0.2", "demon epsilon=0.5", "eagle"]
    for spelling in ("epsilon", "method.epsilon", "method.demon.epsilon"):
        report.run(report.folder, "--tune", f"k,{spelling}")
        assert report.cells("score")[1] == ["g", "**0.500** (epsilon=0.5)", "0.090 (k=9)"]
    report.run(report.folder, "--tune", "none")
    assert report.cells("score")[0][3:] == ["eagle k=10", "eagle k=9"]
    assert "was tuned" not in report.said


def test_without_the_criterion_each_setting_has_a_column(report):
    report([job("g", "eagle", k=k) for k in (3, 4)], flags=["--select", "compression"])
    assert report.cells("eq")[0] == ["network", "eagle k=3", "eagle k=4"]
    assert "no compression to choose by" in report.text("eq")


@pytest.mark.parametrize(
    ("flags", "message"),
    [("--tune mu", "no method here varies 'mu'"), ("--select truth", "against a truth")],
)
def test_a_rule_that_cannot_be_followed_is_refused(report, flags, message):
    with pytest.raises(InputError, match=message):
        report([job("lfr", "a", {"dataset.mu": mu}) for mu in (1, 2)], flags=flags.split())


def test_a_sweep_takes_the_rule_as_keys_and_its_report_keeps_it(
    sweep, eagle, tmp_path, monkeypatch
):
    grid = ("dataset=karate", "method=eagle,cpm", "k=3,4,6", "subordinate=threshold,exact")
    sweep(*grid, "tune=k,subordinate", "select=truth")
    monkeypatch.setattr(figures, "save_figures", lambda *_: {})
    assert report_command(["out"]) == 0
    table = (tmp_path / "out/tables/score.md").read_text(encoding="utf-8")
    assert "**0.904** (k=3, subordinate=threshold)" in table and "0.257 (k=3)" in table
    for wrong, message in (("select=eq,truth", "cannot be swept"), ("tune=kk", "an option 'kk'")):
        assert message in eagle("-m", wrong, status=1).err
