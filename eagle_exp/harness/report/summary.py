"""The stored jobs of one or more sweeps, as the rows of a report."""

import hashlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...metrics.comparison import PARTS
from ..sweep.records import JobRecord, read_jobs
from .settings import Row, Setting, pooled
from .varied import LABELS, notes_on, standing, varied_keys

_ALWAYS = ["communities", "eq", "compression", "seconds"]
# What a run did before its config had these keys.
_IMPLIED = {"refine": "false", "compare.vertices": "all", "compare.duplicates": "true"}
_IMPLIED |= {"n_communities": "null", "two_mode": "null"}


@dataclass
class SweepSummary:
    folders: list[Path]
    rows: list[Row]
    varied: list[str]  # the keys beyond the labels that tell jobs apart, such as "dataset.mu"
    settings: list[Setting]
    notes: list[str]

    @property
    def keys(self) -> list[str]:
        return _keys(self.varied)

    def table(self, path_text: Callable[[Path], str]) -> list[list[Any]]:
        """Return the titles and then a line for each job, as in summary.csv."""
        metrics = dict.fromkeys([*_ALWAYS, *(key for row in self.rows for key in row.metrics)])
        titles = [*LABELS, *self.varied, "status", *metrics, "reason", "run"]
        lines = (
            row.metrics
            | row.keys
            | {"status": row.status, "reason": row.reason, "run": path_text(row.folder)}
            for row in self.rows
        )
        return [titles, *([line.get(title) for title in titles] for line in lines)]


def summarise(folders: list[Path], every_job: bool = False) -> SweepSummary:
    """Gather the distinct jobs of each folder's latest sweep, or all of them."""
    rows = [_row(folder, job) for folder in folders for job in read_jobs(folder, every_job)]
    one_command = len(folders) == 1 and not every_job
    varied = varied_keys(rows, one_command)
    counted = rows if one_command else standing(rows, varied)
    notes = list(notes_on(rows, counted, varied))
    return SweepSummary(folders, rows, varied, pooled(counted, _keys(varied)), notes)


def _keys(varied: list[str]) -> list[str]:
    return ["dataset", *varied, "method", "k"]


def _row(root: Path, job: JobRecord) -> Row:
    row = Row(root / job.run, dict(job.labels), job.status, job.reason, _with_scores(job.metrics))
    row.config = _flat(job.config) if job.config else {}
    row.checksums = {"input": job.input_sha256, "truth": job.truth_sha256, "code": job.code}
    for key, value in (pair for point in job.overrides for pair in point.items()):
        row.overrides.setdefault(key, set()).add(value)
    row.page = root / job.log if job.log else None
    if job.status == "ok" and (explorer := row.folder / "report.html").exists():
        row.page = explorer
    return row


def _with_scores(metrics: dict[str, Any]) -> dict[str, Any]:
    """Add the score to a run that was stored with its three parts only."""
    scores = {}
    for level in ("", "finest_", "upper_"):
        parts = [metrics.get(level + part) for part in PARTS]
        if all(isinstance(value, int | float) for value in parts):
            scores[f"{level}score"] = sum(filter(None, parts)) / len(parts)
    return metrics | scores | metrics


def _flat(config: dict[str, Any]) -> dict[str, Any]:
    """Return a config by its dotted keys, with values as they are typed on the command line."""
    flat = dict(_leaves("", config | ({"dataset": None} if config.get("input") else {})))
    stop = flat.get("hierarchy.stop", "null")
    implied = _IMPLIED | {"hierarchy": "none" if stop == "null" else stop}
    if flat.get("method._target_") == "eagle_exp.eagle":
        implied |= dict.fromkeys(("cliques", "method.cliques"), "maximal")
    return implied | flat


def _leaves(prefix: str, config: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    for key, value in config.items():
        if isinstance(value, dict):
            yield from _leaves(f"{prefix}{key}.", value)
        else:
            yield f"{prefix}{key}", _typed(value)


def _typed(value: Any) -> Any:
    if value is None or isinstance(value, bool):
        return "null" if value is None else str(value).lower()
    if isinstance(value, list):
        text = f"[{','.join(str(_typed(item)) for item in value)}]"
        return text if len(text) < 60 else f"[{hashlib.sha256(text.encode()).hexdigest()[:7]}]"
    return value if isinstance(value, int | float) else str(value)
