import os

import matplotlib as mpl
import pytest
from hypothesis import HealthCheck, settings

import eagle_exp as ee

mpl.use("agg")
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="count a skipped test as failed")


def pytest_make_parametrize_id(val, argname):
    """Archives hold the time, and parallel workers must agree on the names of tests."""
    return argname if isinstance(val, bytes) else None


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    report = yield
    if report.skipped and item.config.getoption("--no-skips"):
        report.outcome, report.longrepr = "failed", f"skipped: {report.longrepr[2]}"
    return report


@pytest.fixture
def schematic():
    return ee.load_dataset("schematic")


@pytest.fixture
def karate():
    return ee.load_dataset("karate")


@pytest.fixture
def write(tmp_path):
    """Write text or bytes to a file, and return its path."""

    def write(content, name="graph.txt"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture(autouse=True)
def plain_errors(monkeypatch):
    """The command line sets this variable; keep it from leaking between tests."""
    monkeypatch.setitem(os.environ, "HYDRA_FULL_ERROR", "0")
