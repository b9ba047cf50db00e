"""A sweep's report: summary.csv, the tables, the plots and index.html."""

import math
import os
import sys
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ...atomic import write_text
from ...errors import counted
from ...pages.index import Runs, Sheet, index_page
from ...store.csv_cells import csv_text
from . import figures
from .contents import Report, Titled
from .files import MAIN_FILES, check_output, remove_files, report_files
from .jobs import csv_rows
from .latex import document, latex
from .tables import OF_HIERARCHIES, ReportTable
from .text import markdown, plain
from .varied import SweepSummary, summarise
from .view import View

_ALL_TABLES = "tables/all.tex"


def write_report(root: Path) -> int:
    """Rebuild the latest sweep's report, print its answer, and count the jobs that failed."""
    return write_summary(summarise([root]), root)


def write_summary(summary: SweepSummary, output: Path, view: View | None = None) -> int:
    """Write and print a report, and count the jobs that failed."""
    check_output(summary.folders, output)
    earlier = report_files(output) or set()
    report = Report(summary, view or View())
    width, comparison = report.view.width, report.comparison()
    jobs = csv_rows(summary.jobs, partial(_relative, output))

    def filed(table: ReportTable) -> ReportTable:
        return table if report.view.notes else table._replace(notes=[])

    texts = {
        "summary.csv": csv_text(jobs),
        "comparison.md": markdown(filed(comparison)),
        "comparison.tex": latex(filed(comparison), width),
    }
    answers, by_measure, sources = report.answers(), report.by_measure(), {}
    for name, title, table in (*answers, *by_measure):
        if name:
            texts[f"tables/{name}.md"] = markdown(filed(table))
            texts[f"tables/{name}.tex"] = sources[title] = latex(filed(table), width)
    if sources:
        texts[_ALL_TABLES] = document(sources, width)
    for name, text in texts.items():
        (output / name).parent.mkdir(parents=True, exist_ok=True)
        write_text(output / name, text)

    plots = figures.save_figures(report, output)
    remove_files(output, earlier - {*texts, *plots})
    title = " + ".join(folder.resolve().name for folder in summary.folders)
    top, tabs = ([_sheet(titled, output) for titled in own] for own in (answers, by_measure))
    runs = _runs(summary, jobs, output)
    write_text(output / "index.html", index_page(title, top, tabs, plots, runs))

    print(f"\n{plain(report.comparison(without=OF_HIERARCHIES))}")
    for answer in sorted(answers, key=lambda answer: bool(answer.name)):  # the means come last
        print(f"{answer.title}\n{plain(answer.table)}")
    folders = [f"{name}/" for name in ("tables", "plots", "runs") if (output / name).is_dir()]
    print(f"Files  {output}: {', '.join([*MAIN_FILES, *folders])}")
    shown = summary.jobs.fact[summary.jobs.key.method.isin(report.whole.settings.key.method)]
    if running := int((shown.status == "running").sum()):
        print(f"The sweep is still running, with {counted(running, 'job')} to go.", file=sys.stderr)
    return int((shown.counts & ~shown.status.isin(["ok", "running"])).sum())


def _sheet(titled: Titled, output: Path) -> Sheet:
    name, title, table = titled
    files = {"Markdown": f"tables/{name}.md", "LaTeX": f"tables/{name}.tex"}
    files = files | {"all tables in one LaTeX document": _ALL_TABLES} if name else {}
    sections = [
        [[cell._asdict() | {"page": _link(output, cell.page)} for cell in row] for row in rows]
        for rows in table.sections
    ]
    return Sheet(title, table.titles, sections, table.is_number, table.notes, files)


def _runs(summary: SweepSummary, jobs: list[list[Any]], output: Path) -> Runs:
    def shown(value: Any) -> Any:
        return str(value) if isinstance(value, float) and not math.isfinite(value) else value

    columns = [c for c in zip(*jobs, strict=True) if c[0] != "run" and set(c[1:]) != {None}]
    front = [*summary.jobs.key, "status", "score", "communities", "eq"]
    columns.sort(key=lambda column: front.index(column[0]) if column[0] in front else len(front))
    titles, *rows = ([shown(value) for value in row] for row in zip(*columns, strict=True))
    return Runs(titles, rows, [_link(output, page) for page in summary.jobs.fact.page])


def _link(output: Path, page: Path | None) -> str | None:
    return quote(os.fsencode(_relative(output, page))) if page else None


def _relative(output: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), output.resolve())).as_posix()
    except ValueError:  # on another drive
        return path.resolve().as_posix()
