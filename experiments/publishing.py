"""What a page under results/ keeps of its sweeps: the text, a row for each job, some figures."""

import shutil
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from eagle_exp.harness.report.contents import Report
from eagle_exp.harness.report.figures import figures_of
from eagle_exp.harness.report.jobs import csv_rows
from eagle_exp.harness.report.varied import SweepSummary
from eagle_exp.plots.style import save
from eagle_exp.store.csv_cells import csv_text

METRICS = (
    "communities", "score", "onmi", "f1", "omega", "eq", "compression", "coverage",
    "overlapping_vertices", "depth", "finest_onmi", "best_level_score", "overlap_f1", "seconds",
)  # fmt: skip
_DECIMALS = 4
_DPI = 150


def jobs_csv(summary: SweepSummary) -> str:
    """Return summary.csv with the main metrics only, and without the folders of the runs."""
    kept = {*summary.jobs.key, "status", *METRICS}
    columns = [
        [round(cell, _DECIMALS) if isinstance(cell, float) else cell for cell in column]
        for column in zip(*csv_rows(summary.jobs, str), strict=True)
        if column[0] in kept and set(column[1:]) != {None}
    ]
    return csv_text(zip(*columns, strict=True))


def drawn(report: Report, names: Collection[str]) -> dict[str, Any]:
    """Return the report's figures that have these names."""
    figures = {name: figure for name, _, figure in figures_of(report) if name in names}
    if missing := [name for name in names if name not in figures]:
        raise SystemExit(f"error: the report has no figure {missing[0]}; did its jobs finish?")
    return figures


def publish(folder: Path, texts: Mapping[str, str], figures: Mapping[str, Any]) -> None:
    """Write a page's files, and remove the plots that an earlier version of the page showed."""
    shutil.rmtree(folder / "plots", ignore_errors=True)
    (folder / "plots" if figures else folder).mkdir(parents=True, exist_ok=True)
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8", newline="")
    for name, figure in figures.items():
        save(figure, folder / "plots" / name, kinds=["png"], dpi=_DPI)
    print(f"Wrote {folder / 'README.md'}")
