import shutil

import pytest
import yaml

import eagle_exp as ee
from eagle_exp.locations import CONF

from helpers import QUICK, read_csv, shell

GRID = ["-m", "dataset=schematic,karate", "method=eagle,newman,cpm", "k=3,4", *QUICK]

FRAGILE = """
from pathlib import Path

def find(graph, k):
    with Path("calls").open("a") as calls:
        calls.write(str(k))
    if k == 4 and Path("fail").exists():
        raise RuntimeError("50% of a_b & <c> | d")
    return [graph.vs["name"][:k]]
"""


def column(folder, key):
    return [row[key] for row in read_csv(folder / "summary.csv")]


@pytest.fixture(scope="module")
def serial(tmp_path_factory):
    folder = tmp_path_factory.mktemp("serial")
    return folder / "out", shell(*GRID, "output=out", cwd=folder).stdout


@pytest.fixture
def fragile(tmp_path, write):
    """Return the arguments of a sweep of a user's method that can be made to fail."""
    (tmp_path / "conf/method").mkdir(parents=True)
    write("_target_: fragile.find\nk: ${k}\n", "conf/method/fragile.yaml")
    write(FRAGILE, "fragile.py")
    return ["-m", "method=fragile", "hierarchy=none", "output=out", *QUICK, "--config-dir", "conf"]


def test_a_sweep_ends_in_tables_and_plots(serial):
    folder, said = serial
    rows = [row for row in read_csv(folder / "summary.csv") if row["dataset"] == "karate"]
    assert [(r["method"], r["k"], r["communities"], r["eq"][:5]) for r in rows] == [
        ("eagle", "3", "2", "0.357"),
        ("eagle", "4", "4", "0.417"),
        ("newman", "", "3", "0.380"),
        ("cpm", "3", "3", "0.185"),
        ("cpm", "4", "3", "0.114"),
    ]
    assert len(list(folder.glob("runs/*"))) == 10
    assert ee.load_result(folder / rows[1]["run"]).eq == float(rows[1]["eq"])
    tables = [(folder / f"comparison.{kind}").read_text() for kind in ("md", "tex")]
    assert all("0.4174" in text for text in (said, *tables)) and tables[0].count("newman") == 2
    plots = {name + end for name in ("schematic", "karate") for end in ("", "-distributions")}
    assert {plot.stem for plot in folder.glob("plots/*.pdf")} == plots


def test_the_report_is_rebuilt_from_a_moved_folder(serial, tmp_path):
    copy = shutil.copytree(serial[0], tmp_path / "out")
    made = ["summary.csv", "comparison.md", "comparison.tex", "index.html", "plots/karate.png"]
    for name in made:
        (copy / name).unlink()
    shell("out", cwd=tmp_path, name="eagle-report")
    assert all((copy / name).read_bytes() == (serial[0] / name).read_bytes() for name in made)
    assert "holds no sweep" in shell(".", cwd=tmp_path, name="eagle-report", status=1).stderr


def test_a_sweep_says_once_how_it_read_a_file(write, sweep):
    write("a b\nb c\nc c\n", "once.txt")
    said = sweep("once.txt", "k=3,4").err
    assert said.count("3 vertices, 2 edges") == said.count("dropped 1 self-loop") == 1


def test_a_progress_line_has_its_number_and_the_swept_values_that_reach_the_job(sweep):
    grid = ["method=infomap,newman", "method.trials=1,2", "k=3,4", "compare.min_size=1,2"]
    lines = sweep(*grid, "hierarchy=none").err.splitlines()
    assert lines[0] == "Preparing 16 combinations of options ..."
    assert lines[1].startswith("Running 6 jobs. Combinations that differ only in")
    assert [line.partition(":")[0] for line in lines if line.startswith("[")][2:] == [
        "[3/6] schematic infomap method.trials=2 compare.min_size=1",
        "[4/6] schematic infomap method.trials=2 compare.min_size=2",
        "[5/6] schematic newman compare.min_size=1",
        "[6/6] schematic newman compare.min_size=2",
    ]


def test_no_two_progress_lines_have_the_same_heading(tmp_path, write, sweep, fragile):
    for folder, edges in (("a", "x y\ny z\n"), ("b", "x y\nx z\n")):
        (tmp_path / folder).mkdir()
        write(edges, f"{folder}/net.txt")
    said = sweep("a/net.txt", "b/net.txt", "refine=false,true", *fragile).err
    assert [line.partition(":")[0] for line in said.splitlines() if line.startswith("[")] == [
        "[1/4] net.txt find k=4 input='a/net.txt' refine=false",
        "[2/4] net.txt find k=4 refined input='a/net.txt'",
        "[3/4] net.txt find k=4 input='b/net.txt' refine=false",
        "[4/4] net.txt find k=4 refined input='b/net.txt'",
    ]


def test_seeds_give_a_mean_and_a_spread(tmp_path):
    options = ["dataset=lfr", "dataset.n=200", "dataset.overlapping=20", "hierarchy=none"]
    shell("-m", *options, "seed=1,2", "output=out", *QUICK, cwd=tmp_path)
    one, other = map(float, column(tmp_path / "out", "eq"))
    cell = f"{(one + other) / 2:.4f} ± {abs(one - other) / 2**0.5:.4f}"
    assert cell in (tmp_path / "out/comparison.md").read_text(encoding="utf-8")


def test_a_failure_is_a_row_with_a_log_and_is_tried_again(tmp_path, write, fragile):
    marker, out = write("", "fail"), tmp_path / "out"
    shell("k=3,4,5", *fragile, cwd=tmp_path, status=1)
    assert column(out, "status") == ["ok", "failed", "ok"]
    assert column(out, "reason")[1] == "RuntimeError: 50% of a_b & <c> | d"
    assert "Traceback" in (out / column(out, "run")[1] / "run.log").read_text()
    assert r"50\% of a\_b \& \textless{}c" in (out / "comparison.tex").read_text()
    assert r"&amp; &lt;c> \| d" in (out / "comparison.md").read_text()
    marker.unlink()
    shell("k=3,4,5", *fragile, cwd=tmp_path)
    assert (tmp_path / "calls").read_text() == "3454"


def test_every_passed_limit_is_reported(sweep):
    jobs = sweep(*GRID, "max_cliques=2", status=1).jobs
    assert [job.status for job in jobs] == ["limit", "limit", "ok", "limit", "limit"] * 2


EXPERIMENTS = sorted(
    path.relative_to(CONF / "experiment").with_suffix("").as_posix()
    for path in (CONF / "experiment").rglob("*.yaml")
)


@pytest.mark.parametrize("name", EXPERIMENTS)
def test_every_experiment_runs_at_a_small_size(sweep, name):
    text = (CONF / f"experiment/{name}.yaml").read_text(encoding="utf-8")
    small = ["dataset=karate"]
    if "/dataset: lfr" in text:
        grid = yaml.safe_load(text)["hydra"]["sweeper"]["params"]
        firsts = {key: str(grid[key]).split(",")[0] for key in grid if key.startswith("dataset.")}
        sizes = {"n": 200, "overlapping": 10, "min_size": 20, "max_size": 50}
        sizes |= {"n": 400} if "hierarchical" in text else {}
        firsts |= {f"dataset.{key}": size for key, size in sizes.items()}
        small = [f"{key}={value}" for key, value in firsts.items()]
    jobs = sweep(f"experiment={name}", *small, "seed=0", "k=4", status=None).jobs
    assert {"ok"} <= {job.status for job in jobs} <= {"ok", "not installed"}
    assert {"eagle", "eagle_plus", "leiden"} & {job.labels["method"] for job in jobs}
