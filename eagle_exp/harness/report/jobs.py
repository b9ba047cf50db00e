"""The stored jobs of one or more sweeps, as the one table of which every report is a view.

The table has a row for each job, and its columns come in parts:

    key      the labels, and every other key that tells jobs apart
    option   the whole config by dotted keys, with values as they are typed
    typed    whether a command line or an experiment's grid set each of these options
    metric   what the run measured
    fact     status, reason, folder, page, and the checksums of the data and the code
"""

import hashlib
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from ...metrics.comparison import PARTS
from ..run.settings import flattened, keys_of_methods, shipped_defaults
from ..run.tuning import tuning_of
from ..sweep.records import JobRecord, read_jobs

LABELS = ["dataset", "method", "k", "seed"]
SEEDS = ["seed", "dataset.seed", "method.seed"]

_ALWAYS = dict.fromkeys(["communities", "eq", "compression", "seconds"])


def job_table(folders: list[Path], every_job: bool = False) -> pd.DataFrame:
    """Read the distinct jobs of each folder's latest sweep, or all of them."""
    listed = [(root, job) for root in folders for job in read_jobs(root, every_job)]
    parts = {
        "key": frame(job.labels for _, job in listed),
        "option": frame(_options(job) for _, job in listed),
        "typed": frame(dict.fromkeys(["seed", *_overrides(job)], True) for _, job in listed),
        "metric": frame(_ALWAYS | _with_scores(job.metrics) for _, job in listed),
        "fact": frame(_facts(root, job) for root, job in listed),
    }
    return pd.concat(parts, axis=1)


def csv_rows(jobs: pd.DataFrame, path_text: Callable[[Path], str]) -> list[list[Any]]:
    """Return the titles and then a line for each job, as in summary.csv."""
    fact = jobs.fact.assign(run=jobs.fact.folder.map(path_text))
    table = pd.concat([jobs.key, fact.status, jobs.metric, fact[["reason", "run"]]], axis=1)
    return [list(table), *table.astype(object).where(table.notna(), None).to_numpy().tolist()]


def frame(rows: Iterable[Mapping[str, Any]]) -> pd.DataFrame:
    """Return a table that keeps each value as it is, with None where a row lacks a column."""
    rows = list(rows)
    columns = list(dict.fromkeys(key for row in rows for key in row))
    return pd.DataFrame([[row.get(key) for key in columns] for row in rows], None, columns, object)


def column_of(table: pd.DataFrame, title: str) -> pd.Series:
    """Return a column, which is all gaps if no job has it."""
    return table.reindex(columns=[title])[title]


def groups(*columns: pd.DataFrame | pd.Series) -> pd.Series:
    """Number the distinct rows in the order in which they first occur. Gaps are equal."""
    table = pd.concat(columns, axis=1).astype(object)
    rows = map(tuple, table.where(table.notna(), None).to_numpy())
    numbers: dict[tuple[Any, ...], int] = {}
    return pd.Series([numbers.setdefault(row, len(numbers)) for row in rows], table.index, int)


def _facts(root: Path, job: JobRecord) -> dict[str, Any]:
    page = root / job.log if job.log else None
    if job.status == "ok" and (explorer := root / job.run / "report.html").exists():
        page = explorer
    others = {key: sorted(map(str, x)) for key, x in _overrides(job).items() if key not in SEEDS}
    is_seeded = any(key in SEEDS for key in _overrides(job))
    return {
        "status": job.status,
        "reason": job.reason,
        "folder": root / job.run,
        "page": page,
        "has_config": bool(job.config),
        "data": job.input_sha256,
        "truth_data": job.truth_sha256,
        "code": job.code,
        "tuning": tuning_of(job.config),
        # It is equal for the jobs that one command made by varying only the seed.
        "origin": repr((root, job.sweep, others, is_seeded or job.run)),
    }


def _overrides(job: JobRecord) -> dict[str, set[Any]]:
    """Return each key's values, over all the combinations of a grid that are this job."""
    keys = dict.fromkeys(key for point in job.overrides for key in point)
    return {key: {point[key] for point in job.overrides if key in point} for key in keys}


def _options(job: JobRecord) -> dict[str, Any]:
    """Return a job's options. One is None if the job would be the same with any value of it."""
    config: dict[str, Any] = job.config | ({"dataset": {}} if job.config.get("input") else {})
    flat = flattened(config)
    options = {key: _as_typed(value) for key, value in (shipped_defaults(flat) | flat).items()}
    options["hierarchy"] = "none" if flat.get("hierarchy.stop") is None else flat["hierarchy.stop"]
    options |= {key: None for key in keys_of_methods() if f"method.{key}" not in options}
    if not job.config:
        options = dict.fromkeys(options)
    for key, (value, *more) in _overrides(job).items():
        if more or key not in options or key == "hierarchy" or not job.config or "${" in str(value):
            options[key] = None if more and key not in SEEDS else value
    return options | {key: text for key, text in job.seeded.items() if key not in SEEDS}


def _as_typed(value: Any) -> Any:
    if value is None or isinstance(value, bool):
        return "null" if value is None else str(value).lower()
    if isinstance(value, list):
        text = f"[{','.join(str(_as_typed(item)) for item in value)}]"
        return text if len(text) < 60 else f"[{hashlib.sha256(text.encode()).hexdigest()[:7]}]"
    return value if isinstance(value, int | float) else str(value)


def _with_scores(metrics: dict[str, Any]) -> dict[str, Any]:
    """Add the score to a run that was stored with its three parts only."""
    scores = {}
    for level in ("", "finest_", "upper_"):
        parts = [metrics.get(level + part) for part in PARTS]
        if all(isinstance(value, int | float) for value in parts):
            scores[f"{level}score"] = sum(filter(None, parts)) / len(parts)
    return metrics | scores | metrics
