"""Jobs that die, hang and grow, in real workers."""

import os
import signal
import subprocess
import time
from pathlib import Path

import psutil
import pytest
import yaml

from eagle_exp.harness.supervision.guard import is_alive
from eagle_exp.harness.sweep.records import read_jobs

from helpers import QUICK, program

UNRULY = """
import ctypes, os, re, signal, subprocess, sys, tempfile, time
from pathlib import Path
from hydra.utils import get_original_cwd

def child(code):
    started = subprocess.Popen([sys.executable, "-S", "-c", code], start_new_session=True)
    Path(f"{started.pid}.pid").write_text(tempfile.mkdtemp())
    return started

def find(graph, how):
    Path(get_original_cwd(), f"{how}.worker").write_text(str(os.getpid()))
    if how == "exit":
        os._exit(3)
    if how == "quit":
        sys.exit(0)
    if how == "crash":
        ctypes.string_at(0)
    if how == "hang":
        child("import time; time.sleep(300)")
        re.match("(a*)*b", "a" * 99)  # holds the interpreter lock
    if how == "grow":
        child("import time; held = b'x' * 600_000_000; time.sleep(300)").wait()
    if how == "litter":
        globals()["kept"] = open("buffered", "w")
        kept.write("flushed")
        child("import time; time.sleep(300)")
    if how == "late":  # submitit's local executor sends this signal when time is nearly over
        with open("attempts", "a") as attempts:
            attempts.write("x")
        os.kill(os.getppid(), signal.SIGUSR2)
        time.sleep(300)
    if how == "parricide":
        os.kill(os.getppid(), 9)
        time.sleep(300)
    return [graph.vs["name"][:3]]
"""


@pytest.fixture
def unruly(tmp_path, write):
    (tmp_path / "conf/method").mkdir(parents=True)
    write("_target_: unruly.find\nhow: well\n", "conf/method/unruly.yaml")
    write(UNRULY, "unruly.py")
    return ["method=unruly", "hierarchy=none", "--config-dir", "conf"]


def until(condition):
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def children_ended(folder):
    notes = list(folder.glob("*.pid"))
    running = [note for note in notes if psutil.pid_exists(int(note.stem))]
    return notes and not any(is_alive(psutil.Process(int(note.stem))) for note in running)


def test_a_job_that_dies_is_a_row_and_a_healthy_worker_is_reused(tmp_path, sweep, unruly):
    jobs = sweep(*unruly, "method.how=one,quit,two,exit,crash", workers=True, status=1).jobs
    assert [job.reason for job in jobs] == [
        None,
        "the method called sys.exit(0)",
        None,
        "its process exited with status 3",
        "its process was killed by SIGSEGV",
    ]
    assert "unruly.py" in (tmp_path / "out" / jobs[4].log).read_text()
    pids = [(tmp_path / f"{how}.worker").read_text() for how in ("one", "two", "crash")]
    assert pids[0] == pids[1] != pids[2] != str(os.getpid())


def test_memory_counts_a_jobs_children(tmp_path, sweep, unruly):
    jobs = sweep(*unruly, "method.how=well,grow", "max_memory_gb=0.6", workers=True, status=1).jobs
    assert [job.status for job in jobs] == ["ok", "limit"] and "max_memory_gb=0.6" in jobs[1].reason
    assert children_ended(tmp_path)
    assert not Path(next(tmp_path.glob("*.pid")).read_text()).exists()  # its temporary folder


def test_a_worker_ends_in_good_order_and_leaves_no_child(tmp_path, sweep, unruly):
    sweep(*unruly, "method.how=litter", workers=True)
    assert (tmp_path / "buffered").read_text() == "flushed" and children_ended(tmp_path)


def test_a_single_run_has_limits_too(tmp_path, eagle, unruly):
    said = eagle(*unruly, "method.how=hang", "max_seconds=3", "output=out", *QUICK, status=1)
    assert said.err == "error: the job ran longer than max_seconds=3" and "23 vertices" in said.out
    assert children_ended(tmp_path) and not (tmp_path / "out").exists()


def start(tmp_path, *arguments):
    return subprocess.Popen(
        [program(), *arguments, *QUICK, "output=out"],
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


@pytest.mark.parametrize(
    "launcher", [["joblib", "hydra.launcher.n_jobs=2"], ["submitit_local"]], ids=lambda x: x[0]
)
def test_a_launcher_goes_on_when_its_own_process_dies(tmp_path, unruly, launcher):
    options = [f"hydra/launcher={launcher[0]}", *launcher[1:], "method.how=parricide,well"]
    with start(tmp_path, "-m", *unruly, *options) as command:
        said = command.communicate()[0]
    failed, good = read_jobs(tmp_path / "out")
    assert (command.returncode, failed.status, good.status) == (1, "failed", "ok"), said
    assert good.metrics["largest_size"] == 3
    assert yaml.safe_load((tmp_path / "out" / good.run / "config.yaml").read_text())["threads"] == 1


def test_a_submitit_timeout_is_a_limit_and_is_not_tried_again(tmp_path, unruly):
    options = ["hydra/launcher=submitit_local", "hydra.launcher.timeout_min=9", "method.how=late"]
    with start(tmp_path, "-m", *unruly, *options) as command:
        said = command.communicate()[0]
    (job,) = read_jobs(tmp_path / "out")
    assert (job.status, job.reason) == ("limit", "reached the launcher's limit on time"), said
    assert (tmp_path / "attempts").read_text() == "x"


@pytest.mark.parametrize("stop", ["SIGINT", "SIGKILL"])
def test_nothing_outlives_the_command(tmp_path, eagle, unruly, stop):
    with start(tmp_path, "-m", *unruly, "method.how=well,hang,later") as command:
        until(lambda: list(tmp_path.glob("*.pid")))
        family = psutil.Process(command.pid).children(recursive=True)
        for second in (["-m"], []):
            assert "another eagle-exp is writing" in eagle(*second, "output=out", status=1).err
        os.killpg(command.pid, signal.Signals[stop])
        said = command.communicate()[0]
    until(lambda: not any(map(is_alive, family)))
    assert [job.status for job in read_jobs(tmp_path / "out")] == ["ok", "unfinished", "unfinished"]
    if stop == "SIGINT":
        assert command.returncode == 130 and "To resume" in said and "Traceback" not in said
        assert (tmp_path / "out/summary.csv").read_text().count("unfinished") == 2
