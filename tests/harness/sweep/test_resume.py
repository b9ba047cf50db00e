"""Which stored results a sweep keeps."""

import json
import os
import shutil
import threading
from pathlib import Path

import pytest

import eagle_exp as ee
from eagle_exp.harness.report.command import report_command
from eagle_exp.harness.run import checksums, fingerprint, imports
from eagle_exp.harness.sweep import command
from eagle_exp.harness.sweep.records import read_jobs

from helpers import named, read_csv

STORED = Path(__file__).parent / "stored"  # a sweep by each release, under the name of its commit
FLAT = "hierarchy=none"
KEPT = "kept from an earlier run"

OWN = {
    "conf/method/one.yaml": "_target_: one.find\nmore: {files: ['{dataset}.bin', models]}",
    "conf/method/two.yaml": "_target_: two.find\n",
    "one.py": "import shared\ndef find(graph, more):\n    import kit.late\n    return [['1']]",
    "two.py": "import shared, gadget\ndef find(graph):\n    return [['2']]",
    "shared.py": "",
    "kit/late.py": "",
    "schematic.bin": "",
    "models/a": "",
    "gadget.py": "",
    "gadget-1.0.dist-info/METADATA": "Name: gadget\nVersion: 1.0",
}


def remarks(said):
    return [line.partition(": ")[2] for line in said.err.splitlines() if line.startswith("[")]


def forget_what_is_installed():
    for function in (imports.version_of, checksums.code_digest):
        function.cache_clear()


@pytest.fixture
def planning(sweep, monkeypatch):
    """Return what a sweep says of its jobs, and run none."""

    def planning(*arguments):
        forget_what_is_installed()
        with monkeypatch.context() as patch:
            patch.setattr(command, "launch_jobs", lambda *_: None)
            return remarks(sweep(*arguments, status=None))

    yield planning
    forget_what_is_installed()


def test_a_users_method_is_rerun_for_just_what_it_depends_on(tmp_path, write, sweep, planning):
    for name, text in OWN.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        write(text, name)
    grid = ["method=one,two,newman", FLAT, "--config-dir", "conf"]
    sweep(*grid, workers=True)
    assert planning(*grid, "threads=3", "max_seconds=5", "max_memory_gb=9") == [KEPT] * 3
    for name, jobs in {"shared.py": "12", "kit/late.py": "1", "schematic.bin": "1"}.items():
        write("# edited", name)
        again = f"to run again, since {Path(name)} changed"
        assert planning(*grid) == [again if job in jobs else KEPT for job in "123"]
        statuses = [job.status for job in read_jobs(tmp_path / "out")]
        assert statuses == ["unfinished" if job in jobs else "ok" for job in "123"]
        write(OWN[name], name)
    assert not list(tmp_path.rglob("late*.pyc"))
    write("", "models/b")
    write("Name: gadget\nVersion: 1.1", "gadget-1.0.dist-info/METADATA")
    causes = [remark.partition("since ")[2] for remark in planning(*grid)]
    assert causes == ["the files in models changed", "gadget changed from 1.0 to 1.1", ""]


def test_our_own_code_and_libraries_count(tmp_path, sweep, planning, monkeypatch):
    copy = tmp_path / "package"
    shutil.copytree(checksums._PACKAGE, copy, ignore=shutil.ignore_patterns("__pycache__"))
    sweep(FLAT)
    monkeypatch.setattr(checksums, "_PACKAGE", copy)
    (copy / "harness/report/tables.py").write_text("")
    assert planning(FLAT) == [KEPT]
    (tmp_path / "new/igraph-99.0.dist-info").mkdir(parents=True)
    (tmp_path / "new/igraph-99.0.dist-info/METADATA").write_text("Name: igraph\nVersion: 99.0")
    monkeypatch.syspath_prepend(tmp_path / "new")
    assert planning(FLAT)[0].endswith(" to 99.0")
    (copy / "metrics/modularity.py").write_text("")
    assert planning(FLAT) == ["to run again, since the code of eagle-exp changed"]


def test_changed_data_is_another_job(tmp_path, write, sweep):
    write("a b\nb c\n")
    write("a b\n", "truth.txt")
    grid = ["graph.txt", "truth=truth.txt", FLAT]
    sweep(*grid)
    write("a b\nb c\nc d\n")
    assert remarks(sweep(*grid))[0] == "to run again, since the input changed"
    write("a b c\n", "truth.txt")
    assert remarks(sweep(*grid))[0] == "to run again, since the truth changed"
    assert [job.metrics["edges"] for job in read_jobs(tmp_path / "out", True)] == [2, 3, 3]


def test_changed_attributes_are_read_again_and_replace_their_job(tmp_path, write, sweep):
    write("name,side\n1,east\n2,west\n", "a.csv")
    grid = ["attributes=a.csv", FLAT]
    sweep(*grid)
    assert remarks(sweep(*grid)) == [KEPT]
    write("name,side\n1,west\n2,east\n", "a.csv")
    assert remarks(sweep(*grid))[0] == "to run again, since the attributes changed"
    assert len(read_jobs(tmp_path / "out", True)) == 1


def test_a_pipe_is_read_once_and_known_by_its_data(tmp_path, sweep):
    os.mkfifo(pipe := tmp_path / "pipe")
    for text, edges, kept in (("a b", 1, 0), ("a b\nb c", 2, 0), ("a b", 1, 2)):
        threading.Thread(target=pipe.write_text, args=[text], daemon=True).start()
        said = sweep("pipe", "k=3,4", FLAT)
        assert [job.metrics["edges"] for job in said.jobs] == [edges] * 2
        assert remarks(said).count(KEPT) == kept


@pytest.mark.parametrize("name", ["result.json", "metrics.json", "run.json"])
def test_a_damaged_result_is_named_and_rerun(tmp_path, sweep, name):
    (job,) = sweep(FLAT).jobs
    file = tmp_path / "out" / job.run / name
    file.write_bytes(file.read_bytes()[:-9])
    (damaged,) = read_jobs(tmp_path / "out")
    assert (damaged.status, damaged.metrics) == ("damaged", {})
    assert f"{job.run}/{name}" in damaged.reason
    assert remarks(sweep(FLAT))[0] == f"to run again, since {name} is damaged"


def test_a_failed_rerun_keeps_the_old_result_but_does_not_show_it(tmp_path, sweep, monkeypatch):
    sweep(FLAT)
    monkeypatch.setattr(fingerprint, "code_digest", lambda: "newer")
    monkeypatch.setattr("eagle_exp.harness.run.folder._write_files", lambda *_: 1 / 0)
    (job,) = sweep(FLAT, status=1).jobs
    assert (job.status, job.metrics) == ("failed", {})
    assert "ZeroDivisionError" in (tmp_path / "out" / job.log).read_text()
    assert len(ee.load_result(tmp_path / "out" / job.run).communities) == 3


def test_a_sweep_that_is_killed_at_any_step_resumes(tmp_path, sweep, monkeypatch):
    """Copy the folder before each change of a name in it, which is what a kill would leave."""
    out, copies, seen = tmp_path / "out", [], set()

    def after_a_copy(change):
        def changing(*paths, **options):
            names = [p.relative_to(out) for p in out.rglob("*") if p.is_file()]
            shown = [p for p in names if ".partial" not in str(p) or p.name == ".moves.json"]
            if (state := frozenset((p, (out / p).stat().st_ino) for p in shown)) not in seen:
                seen.add(state)
                copies.append(shutil.copytree(out, tmp_path / f"killed{len(copies)}"))
            return change(*paths, **options)

        return changing

    def table(jobs):
        return [(job.run, job.status, job.metrics.get("eq")) for job in jobs]

    sweep("k=3", FLAT)
    with monkeypatch.context() as patch:
        for name in ("replace", "rename", "unlink"):
            patch.setattr(Path, name, after_a_copy(getattr(Path, name)))
        whole = table(sweep("k=3,4", FLAT, "overwrite=true").jobs)
    assert len(copies) > 10
    for copy in copies:
        assert all(row in whole for row in table(read_jobs(copy)) if row[1] == "ok")
        said = sweep("k=3,4", FLAT, output=copy.name)
        assert table(said.jobs) == whole and remarks(said)[0] == KEPT
        assert not list(copy.rglob(".*"))


def test_a_released_sweep_opens_whole_and_is_rerun(tmp_path, sweep):
    def rows(everything):
        jobs = read_jobs(tmp_path / "out", everything)
        return [(*map(job.labels.get, ("dataset", "method", "k")), job.status) for job in jobs]

    shutil.copytree(STORED / "60f1c5a", tmp_path / "out")
    latest = [("karate", "eagle", 1, "failed"), ("karate", "eagle", 4, "ok")]
    latest.append(("karate", "leiden", None, "ok"))
    earlier = {("net.txt", "cpm", 1, "failed"), ("net.txt", "cpm", 3, "ok")}
    earlier.add(("net.txt", "leiden", None, "ok"))
    assert rows(False) == rows(True)[3:] == latest and set(rows(True)[:3]) == earlier
    for job in read_jobs(tmp_path / "out", True):
        if job.status == "ok":
            assert ee.load_result(tmp_path / "out" / job.run).eq == job.metrics["eq"]
        else:
            assert job.reason == "k must be a whole number of at least 2, not 1"

    said = sweep("dataset=karate", FLAT)
    assert remarks(said)[0] == "to run again, since an earlier version of eagle-exp stored it"
    assert sorted(rows(True), key=str) == sorted([*latest, *earlier], key=str)
    (metrics,) = tmp_path.glob("out/runs/karate-leiden*/metrics.json")
    metrics.write_text(json.dumps({"eq": 1})[:-1])
    assert ("karate", "leiden", None, "damaged") in rows(True)


def test_a_sweep_of_the_second_release_opens_and_resumes(tmp_path, write, sweep):
    def rows(everything):
        jobs = read_jobs(out, everything)
        return [(job.labels["method"], job.labels["k"], job.status) for job in jobs]

    out = shutil.copytree(STORED / "3719a7e", tmp_path / "out")
    latest = [("eagle", 1, "failed"), ("eagle", 3, "ok"), ("leiden", None, "ok")]
    assert rows(False) == latest and rows(True) == [("cpm", 3, "ok"), *latest]
    for job in (job for job in read_jobs(out, True) if job.status == "ok"):
        stored = ee.load_result(out / job.run)
        assert set(stored.communities) == named("abc", "def") and stored.hierarchy
        assert stored.metrics == job.metrics

    write("a b\nb c\na c\nc d\nd e\ne f\nd f\n", "net.txt")
    write("a b c\nd e f\n", "groups.txt")
    grid = ["net.txt", "truth=groups.txt", "method=eagle,leiden", "k=3"]
    assert remarks(sweep(*grid))[:2] == ["to run again, since the code of eagle-exp changed"] * 2
    assert rows(True) == [("cpm", 3, "ok"), *latest]
    assert remarks(sweep(*grid)) == [KEPT] * 2


def test_a_sweep_of_the_third_release_keeps_its_counts_apart_and_resumes(tmp_path, write, sweep):
    out = shutil.copytree(STORED / "5b31fab", tmp_path / "out")
    for job in read_jobs(out):
        stored = ee.load_result(out / job.run)
        assert set(stored.communities) == named("abc", "def") and stored.metrics == job.metrics
    report_command([str(out)])
    assert (out / "tables/score.md").exists() and (out / "tables/score-given-a-count.md").exists()
    write("a b\nb c\na c\nc d\nd e\ne f\nd f\n", "net.txt")
    write("a b c\nd e f\n", "groups.txt")
    grid = ["net.txt", "truth=groups.txt", "method=eagle,newman", "n_communities=null,2", "k=3"]
    assert remarks(sweep(*grid))[:4] == ["to run again, since the code of eagle-exp changed"] * 4
    assert len(read_jobs(out, True)) == 4


@pytest.mark.parametrize(("release", "finished"), [("60f1c5a", 4), ("3719a7e", 3), ("5b31fab", 4)])
def test_a_released_sweep_is_reported(tmp_path, release, finished):
    out = shutil.copytree(STORED / release, tmp_path / "out")
    report_command([str(out), "--all"])
    rows = [row for row in read_csv(out / "summary.csv") if row["status"] == "ok"]
    assert len(rows) == finished
    for row in rows:
        eq = ee.load_result(out / row["run"]).eq
        assert float(row["eq"]) == eq and f"{eq:.4f}" in (out / "comparison.md").read_text("utf-8")
        if row["onmi"]:
            parts = [float(row[part]) for part in ("onmi", "f1", "omega")]
            assert float(row["score"]) == pytest.approx(sum(parts) / 3)


def test_a_released_single_run_is_repeated_only_for_its_own_settings(tmp_path, eagle):
    shutil.copytree(next(STORED.glob("60f1c5a/runs/karate-eagle-k4*")), tmp_path / "out")
    run = ["dataset=karate", FLAT, "figures=false", "explorer=false", "output=out"]
    assert "other settings" in eagle(*run, "k=3", status=1).err
    assert "an earlier version" in eagle(*run).err
