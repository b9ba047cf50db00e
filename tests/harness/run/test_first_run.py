import os
import subprocess
import sys

import eagle_exp as ee
from eagle_exp.plots import run


def test_a_tiny_graph_needs_no_compiling_and_gets_the_same_answer(eagle, tmp_path):
    words = "dataset=karate", "k=3", "figures=false"
    said = subprocess.run(
        [sys.executable, "-m", "eagle_exp", *words, f"output={tmp_path / 'plain'}"],
        env=os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")},
        capture_output=True,
        check=True,
    )
    assert b"Compiling" not in said.stderr and not list((tmp_path / "cache").rglob("*.nbi"))
    eagle("-m", *words, "output=sweep")
    (compiled,) = tmp_path.glob("sweep/runs/**/result.json")
    assert (tmp_path / "plain/result.json").read_bytes() == compiled.read_bytes()


def test_the_tables_do_not_wait_for_the_figures(eagle, tmp_path, monkeypatch):
    def fail(*_):
        assert (tmp_path / "out/communities.csv").exists()
        raise OSError("no room")

    words = "output=out", "formats=svg,png"
    with monkeypatch.context() as patch:
        patch.setattr(run, "write_figures", fail)
        assert "no room" in eagle(*words, status=1).err
    assert len(ee.load_result(tmp_path / "out").communities) == 3
    assert "its figures were not drawn" in eagle(*words).err
    assert {path.suffix for path in tmp_path.glob("out/network.*")} == {".svg", ".png"}
    assert "already finished" in eagle(*words).out
    assert "unknown formats 'gif'" in eagle("formats=gif", status=1).err
