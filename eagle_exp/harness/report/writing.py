"""A sweep's report: summary.csv, the tables, the plots and index.html."""

import math
import os
import re
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ...atomic import write_text
from ...errors import InputError
from ...pages.index import Runs, Sheet, files_of, index_page
from ...store.csv_cells import csv_text
from .contents import Report, Titled
from .latex import document, latex
from .summary import SweepSummary, summarise
from .tables import OF_HIERARCHIES
from .text import markdown, plain
from .view import View

_MAIN_FILES = ("index.html", "summary.csv", "comparison.md", "comparison.tex")
_ALL_TABLES = "tables/all.tex"
_REMOVABLE = re.compile(r"(plots|tables)/[\w-]+\.\w+")


def write_report(root: Path) -> int:
    """Rebuild the latest sweep's report, print its answer, and count the jobs that failed."""
    return write_summary(summarise([root]), root)


def remove_report(root: Path) -> None:
    """Remove a folder's report, so that it cannot pass for that of a command that never ends."""
    if (files := _report_files(root)) is not None:
        _remove(root, files)
        for name in _MAIN_FILES:
            (root / name).unlink(missing_ok=True)


def write_summary(summary: SweepSummary, output: Path, view: View | None = None) -> int:
    """Write and print a report, and count the jobs that failed."""
    from .figures import save_figures  # not before a sweep's jobs, whose memory is measured

    _check_output(summary, output)
    earlier = _report_files(output) or set()
    report = Report(summary, view or View())
    width, comparison = report.view.width, report.comparison()
    jobs = summary.table(partial(_relative, output))
    texts = {
        "summary.csv": csv_text(jobs),
        "comparison.md": markdown(comparison),
        "comparison.tex": latex(comparison, width),
    }
    answers, by_measure, sources = report.answers(), report.by_measure(), {}
    for name, title, table in (*answers, *by_measure):
        if name:
            texts[f"tables/{name}.md"] = markdown(table)
            texts[f"tables/{name}.tex"] = sources[title] = latex(table, width)
    if sources:
        texts[_ALL_TABLES] = document(sources, width)
    for name, text in texts.items():
        (output / name).parent.mkdir(parents=True, exist_ok=True)
        write_text(output / name, text)

    plots = save_figures(report, output)
    _remove(output, earlier - {*texts, *plots})
    title = " + ".join(folder.resolve().name for folder in summary.folders)
    top, tabs = list(map(_sheet, answers)), list(map(_sheet, by_measure))
    runs = _runs(summary, jobs, output)
    write_text(output / "index.html", index_page(title, top, tabs, plots, runs))

    print(f"\n{plain(report.comparison(without=OF_HIERARCHIES))}")
    for answer in sorted(answers, key=lambda answer: bool(answer.name)):  # the means come last
        print(f"{answer.title}\n{plain(answer.table)}")
    folders = [f"{name}/" for name in ("tables", "plots", "runs") if (output / name).is_dir()]
    print(f"Files  {output}: {', '.join([*_MAIN_FILES, *folders])}")
    return sum(len(setting.failed) for setting in report.settings)


def _check_output(summary: SweepSummary, output: Path) -> None:
    if output.exists() and not output.is_dir():
        raise InputError(f"output {output} is a file; give a folder")
    own = output.resolve() in [folder.resolve() for folder in summary.folders]
    taken = [name for name in (*_MAIN_FILES, "plots", "tables") if (output / name).exists()]
    if taken and not own and _report_files(output) is None:
        raise InputError(f"{output / taken[0]} is in the way; choose another output")


def _report_files(folder: Path) -> set[str] | None:
    """Return the tables and plots of the folder's report, if it has one. Others are the user's."""
    try:
        files = files_of((folder / "index.html").read_text(encoding="utf-8", errors="replace"))
    except OSError:
        return None
    return None if files is None else {name for name in files if _REMOVABLE.fullmatch(str(name))}


def _remove(output: Path, names: set[str]) -> None:
    for path in (output / name for name in names):
        path.unlink(missing_ok=True)
        if path.suffix == ".png":
            path.with_suffix(".pdf").unlink(missing_ok=True)
        with suppress(OSError):
            path.parent.rmdir()  # only if it is empty


def _sheet(titled: Titled) -> Sheet:
    name, title, table = titled
    files = {"Markdown": f"tables/{name}.md", "LaTeX": f"tables/{name}.tex"}
    files = files | {"all tables in one LaTeX document": _ALL_TABLES} if name else {}
    sections = [[[cell._asdict() for cell in row] for row in rows] for rows in table.sections]
    return Sheet(title, table.titles, sections, table.is_number, table.notes, files)


def _runs(summary: SweepSummary, jobs: list[list[Any]], output: Path) -> Runs:
    def shown(value: Any) -> Any:
        return str(value) if isinstance(value, float) and not math.isfinite(value) else value

    columns = [c for c in zip(*jobs, strict=True) if c[0] != "run" and set(c[1:]) != {None}]
    titles, *rows = ([shown(value) for value in row] for row in zip(*columns, strict=True))
    pages = (row.page for row in summary.rows)
    links = [quote(os.fsencode(_relative(output, page))) if page else None for page in pages]
    return Runs(titles, rows, links)


def _relative(output: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), output.resolve())).as_posix()
    except ValueError:  # on another drive
        return path.resolve().as_posix()
