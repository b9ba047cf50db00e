import re

import pytest
from stored_sweeps import store

from eagle_exp.harness.report import figures
from eagle_exp.harness.report.command import report_command


class Report:
    """Runs eagle-report on made-up sweeps, and reads what it writes."""

    def __init__(self, folder, capsys):
        self.folder, self.capsys = folder, capsys

    def __call__(self, *sweeps, typed=True, flags=()):
        for jobs in sweeps:
            store(self.folder, jobs, typed)
        self.run(self.folder, *["--all"] * (len(sweeps) > 1), *flags)
        return self

    def run(self, *arguments):
        assert report_command(list(map(str, arguments))) == 0
        self.said = self.capsys.readouterr().out

    @property
    def lines(self):
        return [" ".join(line.split()) for line in self.said.splitlines()]

    def text(self, name):
        path = self.folder / (name if "." in name else f"tables/{name}.md")
        return path.read_text(encoding="utf-8")

    def cells(self, name):
        lines = [line for line in self.text(name).splitlines() if line.startswith("|")]
        rows = [[cell.strip() for cell in re.split(r"(?<!\\)\|", line)[1:-1]] for line in lines]
        return [rows[0], *rows[2:]]


@pytest.fixture
def drawn_report(tmp_path, capsys):
    return Report(tmp_path / "out", capsys)


@pytest.fixture
def report(drawn_report, monkeypatch):
    """The same without its plots, which take most of the time."""
    monkeypatch.setattr(figures, "save_figures", lambda *_: {})
    return drawn_report
