"""The benchmark's bookkeeping. Nothing here depends on how long anything takes."""

import sys

import bench
import pytest
from bench_parts import PARTS, Bench
from bench_timing import time_lines


def test_ctrl_c_keeps_the_parts_that_are_finished(tmp_path, monkeypatch):
    def finished(_):
        """A heading.

        Its text.
        """
        yield {"task": "one", "seconds": 1.2345}
        yield {"task": "two", "seconds": 1234.6, "MB": 7}

    def interrupted(_):
        yield {"task": "lost"}
        raise KeyboardInterrupt

    monkeypatch.setitem(PARTS, "paper", finished)
    monkeypatch.setitem(PARTS, "plus", interrupted)
    with pytest.raises(KeyboardInterrupt):
        bench.main([str(tmp_path), "--parts", "paper", "plus"])
    page = (tmp_path / "README.md").read_text(encoding="utf-8")
    assert "## A heading\n\nIts text.\n\n| task | seconds | MB |\n| :-- | --: | --: |" in page
    assert "| one | 1.23 |  |\n| two | 1,235 | 7 |" in page
    assert "lost" not in page and page.count("has not been measured") == len(PARTS) - 1


def test_a_call_is_measured_beside_its_reference(tmp_path):
    row = Bench(tmp_path, toy=True).call("EAGLE", "dblp", "igraph Leiden")
    assert (row["network"], row["edges"], round(row["EQ"], 4)) == ("karate", 78, 0.4174)
    assert row["ratio"] == row["seconds"] / row["its seconds"]


def test_a_command_is_stopped_at_its_last_awaited_line():
    code = "import sys, time; print('a1\\nx\\nb2', file=sys.stderr); time.sleep(float(sys.argv[1]))"
    found = time_lines([sys.executable, "-c", code, "3600"], [r"a(\d)", r"b(\d)"])
    assert [text for text, _ in found] == ["1", "2"]
    with pytest.raises(RuntimeError, match="said: a1"):
        time_lines([sys.executable, "-c", code, "0"], [r"c(\d)"])
