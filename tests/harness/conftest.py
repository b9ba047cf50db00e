"""The command line inside the test's own process, which spares each test the imports."""

import os
import pkgutil
import sys
from types import SimpleNamespace

import pytest

from eagle_exp.harness import cli
from eagle_exp.harness.report import writing
from eagle_exp.harness.supervision import supervisor
from eagle_exp.harness.sweep.records import read_jobs

from helpers import QUICK


@pytest.fixture
def eagle(tmp_path, monkeypatch, capfd):
    """Run `eagle-exp` in tmp_path, check its status unless that is None, and return its output."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", sys.path[:])

    def interrupted(status):
        raise SystemExit(status)

    def eagle(*arguments, status=0):
        with monkeypatch.context() as patch, pytest.raises(SystemExit) as ended:
            patch.setattr(sys, "argv", ["eagle-exp", *map(str, arguments)])
            patch.setattr(os, "_exit", interrupted)
            cli.main()
        (out, err), code = capfd.readouterr(), ended.value.code
        if isinstance(code, str):
            err, code = err + code, 1
        assert status in (code, None), out + err
        return SimpleNamespace(out=out, err=err)

    return eagle


@pytest.fixture
def sweep(eagle, tmp_path, monkeypatch):
    """Run a sweep into "out" with no report, and with no worker unless one is asked for."""

    def here(function, argument, *_):
        return pkgutil.resolve_name(function)(argument)

    def failures(root):
        return sum(job.status != "ok" for job in read_jobs(root))

    def sweep(*arguments, status=0, workers=False, output="out"):
        with monkeypatch.context() as patch:
            patch.setattr(writing, "write_report", failures)
            if not workers:
                patch.setattr(supervisor, "supervised", here)
            where = [f"output={output}"] if output else []
            said = eagle("-m", *QUICK, *where, *arguments, status=status)
        said.jobs = read_jobs(tmp_path / output) if output else None
        return said

    return sweep
