"""Reports of several commands: eagle-report --all, and merged folders."""

import random
import shutil

import pytest
from filelock import FileLock
from stored_sweeps import crowd, job, store

from eagle_exp.errors import InputError
from eagle_exp.harness.report.files import remove_report
from eagle_exp.harness.report.settings import settings_of
from eagle_exp.harness.report.varied import summarise

from helpers import read_csv


def test_a_method_added_later_joins_the_table(report):
    report([job("g", "eagle", k=4, eq=0.3)], [job("g", "leiden", {"figures": False}, eq=0.5)])
    assert report.cells("eq") == [["network", "eagle", "leiden"], ["g", "0.300", "**0.500**"]]
    assert [row["method"] for row in read_csv(report.folder / "summary.csv")] == ["eagle", "leiden"]
    report.run(report.folder)
    assert report.cells("eq")[0] == ["network", "leiden"]


@pytest.mark.parametrize("typed", [True, False], ids=["overrides", "configs"])
@pytest.mark.parametrize(
    ("dataset", "key", "values", "rows", "columns"),
    [
        ("lfr", "dataset.mu", (0.1, 0.5), ["lfr mu=0.1", "lfr mu=0.5"], ["a"]),
        ("g", "compare.min_size", (1, 3), ["g compare.min_size=1", "g compare.min_size=3"], ["a"]),
        ("g", "weighted", (False, True), ["g weighted=false", "g weighted=true"], ["a"]),
        ("g", "method.path", ("x", "y"), ["g"], ["a path=x", "a path=y"]),
        ("g", "refine", (False, True), ["g"], ["a", "a refine=true"]),
        ("g", "hierarchy", ("paper", "none"), ["g"], ["a hierarchy=paper", "a hierarchy=none"]),
    ],
)
def test_what_differs_is_never_averaged(report, typed, dataset, key, values, rows, columns):
    sweeps = [[job(dataset, "a", {key: value}, seed=i)] for i, value in enumerate(values)]
    table = report(*sweeps, typed=typed).cells("eq")
    assert (table[0][1:], [row[0] for row in table[1:]]) == (columns, rows)
    assert ("kept apart" in report.said) == (key in ("compare.min_size", "weighted"))


def test_a_default_stands_for_an_option_that_was_not_typed(report):
    report([job("g", "a")], [job("g", "b", {"compare.min_size": 1, "compare.vertices": "all"})])
    assert report.cells("eq") == [["network", "a", "b"], ["g", "**0.400**", "**0.400**"]]


def test_a_path_that_follows_the_network_or_the_seed_is_one_method(report):
    sweeps = [
        [job(name, "file", {"method.path": f"{name}_${{seed}}.txt"}, seed=seed, eq=seed)]
        for name in "gh"
        for seed in (1, 2)
    ]
    assert report(*sweeps).cells("eq")[1:] == [["g", "1.500 ± 0.707"], ["h", "1.500 ± 0.707"]]


def test_other_data_under_one_name_are_kept_apart(report):
    report([job("g.txt", "a", data="a" * 64)], [job("g.txt", "b", data="b" * 64)])
    assert report.cells("eq")[1:] == [
        ["g.txt data=aaaaaaa", "**0.400**", "–"],
        ["g.txt data=bbbbbbb", "–", "**0.400**"],
    ]
    assert "Different data go by the name g.txt" in report.text("eq")


def test_folders_merge_and_a_job_in_both_counts_once(report, tmp_path):
    one = store(tmp_path / "one #1", [job("g", "a"), job("g", "b", eq=0.1), job("g", "c")])
    again = [job("g", "a", seconds=9), job("g", "b", eq=0.2), job("g", "c", failure=("limit", ""))]
    two = store(tmp_path / "two", [*again, job("h", "a")])
    report.run(one, two, one, f"output={report.folder}")
    assert report.cells("eq")[:2] == [
        ["network", "a", "b version=v1", "b version=v2", "c"],
        ["g", "**0.400**", "0.100", "0.200", "**0.400**"],
    ]
    assert "also lists 2 jobs" in report.said
    runs = [row["run"] for row in read_csv(report.folder / "summary.csv")]
    assert len(runs) == 7 and all((report.folder / run / "run.log").exists() for run in runs)
    assert "../one%20%231/runs/" in report.text("index.html")
    assert not (one / "summary.csv").exists()


def test_a_report_takes_the_place_of_no_other_file(report, tmp_path, write):
    one, mine = store(tmp_path / "one", [job("g", "a")]), write("mine", "summary.csv")
    with pytest.raises(InputError, match=r"summary\.csv is in the way"):
        report.run(one, "-o", tmp_path)
    with pytest.raises(InputError, match="is a file"):
        report.run(one, "-o", mine)
    with pytest.raises(InputError, match="no folder"):
        report.run(one, tmp_path / "absent")
    assert mine.read_text() == "mine"


def test_files_that_no_longer_hold_are_removed(drawn_report):
    def files():
        paths = drawn_report.folder.glob("[pt]*/*")
        return {path.name for path in paths if path.suffix not in (".md", ".png")}

    drawn_report(crowd(["網"], ["a"], seeds=1))
    assert {"network.pdf", "onmi.tex"} < files()
    (drawn_report.folder / "plots/mine.pdf").write_text("mine")
    drawn_report([job("h", "a", seconds=None)])
    assert files() == {"h.pdf", "mine.pdf", "eq.tex", "communities.tex", "all.tex"}
    remove_report(drawn_report.folder)
    left = {path.name for path in drawn_report.folder.iterdir()}
    assert (left, files()) == ({"jobs", "runs", "plots"}, {"mine.pdf"})


def test_a_value_that_holds_the_digits_of_its_seed_is_not_a_seed(report):
    sweeps = [[job("lfr", "a", {"dataset.mu": mu}, seed=i)] for i, mu in enumerate((0.6, 0.1))]
    assert [row[0] for row in report(*sweeps).cells("eq")[1:]] == ["lfr mu=0.6", "lfr mu=0.1"]


CHOICES = {
    "dataset.mu": (0.1, 0.6, 10),
    "method.t": (0, 1, 21),
    "method.path": ("cover_0.txt", "cover_1.txt"),
    "compare.min_size": (1, 2),
    "min_weight": (None, 1),
    "refine": (False, True),
    "hierarchy": ("paper", "none"),
}


@pytest.mark.parametrize("seed", range(12))
def test_only_seeds_are_ever_averaged(tmp_path, seed):
    """Each setting gets a number of its own as its EQ, so a mixed one shows in the spread."""
    pick, numbers, seeds = random.Random(seed), {}, {}
    keys = pick.sample(sorted(CHOICES), 3)
    for _ in range(commands := pick.randint(1, 4)):
        jobs = {}
        for _ in range(10):
            options = {key: pick.choice(CHOICES[key]) for key in keys}
            labels = pick.choice(["lfr", "g"]), pick.choice("ab"), pick.choice([3, 4])
            setting, own = (*labels, *options.values()), pick.randrange(3)
            number = numbers.setdefault(setting, len(numbers))
            seeds.setdefault(number, set()).add(own)
            jobs[setting, own] = job(*labels[:2], options, k=labels[2], seed=own, eq=number)
        store(tmp_path, list(jobs.values()), typed=pick.random() < 0.5)
    summary = summarise([tmp_path], every_job=commands > 1)
    settings = settings_of(summary.jobs, summary.keys)
    assert not settings.spread["eq"].any()
    found = sorted(zip(settings.value["eq"], settings.fact.runs, strict=True))
    assert found == [(number, len(own)) for number, own in sorted(seeds.items())]


def test_a_sweep_that_is_still_running_is_not_called_stopped(report):
    store(report.folder, [job("g", "a"), job("g", "b")])
    shutil.rmtree(next(report.folder.glob("runs/*")))
    with FileLock(report.folder / ".eagle-exp.lock"):
        report.run(report.folder)
    assert "running: the sweep is still at work" in report.said and "stopped" not in report.said
    report.run(report.folder)
    assert "unfinished: stopped before its end" in report.said
