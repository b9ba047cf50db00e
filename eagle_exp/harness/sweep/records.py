"""The layout of a sweep's folder, and the jobs that it records.

    runs/NAME/                      a run's folder for each distinct job
    jobs/SWEEP/NUMBER.json          an entry for each job of a command, all written before any runs
    jobs/SWEEP/NAME.failure.json    the status and reason of a job that failed in that command
    jobs/SWEEP/NAME.log             its log, if the run's folder still holds an older result

SWEEP is the time of the command. Folders from the first release have entries with only `run`,
`labels` and `overrides`, and only for the jobs that their latest command began.
"""

import datetime
import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal, NamedTuple

from ...atomic import clear_drafts, whole_folder, write_json, write_text
from ...errors import InputError
from ..run.fingerprint import Fingerprint
from ..run.job import Job
from ..run.output import is_taken
from ..run.record import (
    CONFIG,
    LOG,
    METRICS,
    RECORD,
    RESULT,
    damage,
    holds_run,
    read_object,
    read_record,
    stored_config,
    write_trail,
)
from ..run.settings import flattened, settings_key

Status = Literal["ok", "failed", "limit", "running", "unfinished", "damaged", "not installed"]

_TIME = "%Y%m%d-%H%M%S-%f"


class Outcome(NamedTuple):
    """How a job ended."""

    status: str
    text: str  # what it found, or why it failed
    log: str = ""
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class JobRecord:
    """One distinct job. `run` and `log` are below the sweep's folder, with forward slashes."""

    labels: dict[str, Any]  # dataset, method, k and seed
    overrides: list[dict[str, Any]]  # of each point of the grid that is this job, if known
    run: str
    config: dict[str, Any]  # resolved; empty if it is lost
    sweep: str | None  # the last command that had the job, if known
    status: Status = "unfinished"
    reason: str | None = None
    metrics: dict[str, Any] = field(default_factory=dict)  # empty unless the status is "ok"
    log: str | None = None
    input_sha256: str | None = None
    truth_sha256: str | None = None
    code: str | None = None  # the digest of eagle-exp's code that made the result
    seeded: dict[str, str] = field(default_factory=dict)  # the options with ${seed}, as written


def read_jobs(root: Path, everything: bool = False) -> list[JobRecord]:
    """Return the jobs of the latest command in its order, or all that the folder ever had.

    Of jobs from different commands with the same settings and data, only the newer is returned.
    """
    sweeps = Sweep.all_in(root)
    if not everything and sweeps:
        jobs = sweeps[-1].listed()
    else:
        jobs = _newest(root, sweeps) if everything else []
    if not jobs:
        hint = "eagle-report --all reads its runs" if any(_run_folders(root)) else ""
        hint = hint or "give the output folder of an eagle-exp -m run"
        raise InputError(f"{root} holds no sweep; {hint}")
    running = sweeps[-1].name if sweeps and is_taken(root) else ""
    return [_with_outcome(root, job, entry, job.sweep == running) for job, entry in jobs]


def earlier_runs(root: Path) -> dict[str, Path]:
    """Return the newest run's folder for each `settings_key`."""
    jobs = _newest(root, Sweep.all_in(root))
    return {settings_key(job.config): root / job.run for job, _ in jobs if job.config}


def run_folder(root: Path, job: Job, digest: str) -> Path:
    return root / "runs" / f"{slug(job.title)}-{digest[:12]}"


def slug(text: str) -> str:
    """Return text that is safe in a file name."""
    return re.sub(r"[^A-Za-z0-9_]+", "-", text.replace("=", ""))[:60].strip("-") or "network"


def job_entry(job: Job, fingerprint: Fingerprint, is_kept: bool) -> dict[str, Any]:
    return {
        "run": job.folder.name,
        "labels": job.labels,
        "overrides": job.overrides,
        "kept": is_kept,
        **fingerprint.checksums,
        "config": stored_config(job.config),
        "seeded": {k: x for k, x in flattened(job.unresolved).items() if "${seed}" in str(x)},
    }


def tidy(root: Path) -> None:
    """Clear up after a command that was killed. The caller holds the folder's lock."""
    for folder in (root / "jobs", root / "runs", root / "plots", root / "tables"):
        clear_drafts(folder)
        for inner in folder.glob("*/"):
            clear_drafts(inner)


_Listed = tuple[JobRecord, dict[str, Any]]  # a job without its outcome, and its entry
_Data = tuple[str | None, str | None]  # the checksums of input and truth, where known


@dataclass(frozen=True)
class Sweep:
    """One command's part of a sweep's folder."""

    root: Path
    name: str

    @classmethod
    def all_in(cls, root: Path) -> list["Sweep"]:
        folders = sorted(root.glob("jobs/*"))
        return [cls(root, f.name) for f in folders if re.fullmatch(r"\d{8}-\d{6}-\d{6}", f.name)]

    @classmethod
    def next_in(cls, root: Path) -> "Sweep":
        """Name a sweep that comes after all others, even if the clock was put back."""
        time = datetime.datetime.now(datetime.UTC).replace(tzinfo=None)
        for last in cls.all_in(root)[-1:]:
            step = datetime.timedelta(microseconds=1)
            time = max(time, datetime.datetime.strptime(last.name, _TIME) + step)
        return cls(root, time.strftime(_TIME))

    @property
    def folder(self) -> Path:
        return self.root / "jobs" / self.name

    def write_entries(self, entries: list[dict[str, Any]]) -> None:
        with whole_folder(self.folder, "0.json") as draft:
            for number, entry in enumerate(entries):
                text = json.dumps(entry, indent=2, default=repr) + "\n"
                (draft / f"{number}.json").write_text(text, encoding="utf-8")

    def failure(self, name: str) -> Path:
        return self.folder / f"{name}.failure.json"

    def write_failure(self, job: Job, outcome: Outcome) -> None:
        """Record a failure, and leave any older result in the run's folder as it is."""
        folder, log = job.folder, f"{outcome.log or outcome.text}\n"
        if holds_run(folder):
            write_text(self.folder / f"{folder.name}.log", log)
        else:
            folder.mkdir(parents=True, exist_ok=True)
            write_trail(folder, job.config, log)
        write_json(self.failure(folder.name), {"status": outcome.status, "reason": outcome.text})

    def has_ended(self, job: Job) -> bool:
        """Say whether this command has run a job to a result or a failure."""
        made = read_record(job.folder).get("sweep") == self.name
        return made or self.failure(job.folder.name).exists()

    def listed(self) -> list[_Listed]:
        paths = [path for path in self.folder.glob("*.json") if path.stem.isdecimal()]
        jobs: dict[str, _Listed] = {}
        for path in sorted(paths, key=lambda path: int(path.stem)):
            entry = read_object(path)
            if not entry.keys() >= {"run", "labels", "overrides"}:
                place = path.relative_to(self.root).as_posix()
                lost = JobRecord(_labels({}, place), [], place, {}, self.name)
                jobs[place] = replace(lost, status="damaged", reason=f"{place} is damaged"), {}
                continue
            if (run := f"runs/{entry['run']}") not in jobs:
                config = entry.get("config") or read_object(self.root / run / CONFIG)
                jobs[run] = JobRecord(entry["labels"], [], run, config, self.name), entry
            pairs = (override.partition("=") for override in entry["overrides"])
            jobs[run][0].overrides.append({key.lstrip("+"): _value(text) for key, _, text in pairs})
        return list(jobs.values())


def _newest(root: Path, sweeps: list[Sweep]) -> list[_Listed]:
    """Return all jobs, oldest first, less those that a later command had again."""
    commands = [sweep.listed() for sweep in sweeps]
    listed = {job.run for jobs in commands for job, _ in jobs}
    loose = [folder for folder in _run_folders(root) if f"runs/{folder.name}" not in listed]
    commands[:0] = [[_unlisted(folder)] for folder in sorted(loose, key=_written)]
    kept: list[_Listed] = []
    later: dict[str, list[_Data]] = {}
    for jobs in reversed(commands):
        names = [{job.run, settings_key(job.config) if job.config else job.run} for job, _ in jobs]
        data = [_data(root, *job) for job in jobs]
        kept[:0] = [
            job
            for job, own, met in zip(jobs, names, data, strict=True)
            if not any(_agree(met, other) for name in own for other in later.get(name, ()))
        ]
        for own, met in zip(names, data, strict=True):
            for name in own:
                later.setdefault(name, []).append(met)
    return kept


def _data(root: Path, job: JobRecord, entry: dict[str, Any]) -> _Data:
    source = entry if "input_sha256" in entry else read_record(root / job.run)
    return source.get("input_sha256"), source.get("truth_sha256")


def _agree(one: _Data, other: _Data) -> bool:
    return all(None in pair or pair[0] == pair[1] for pair in zip(one, other, strict=True))


def _run_folders(root: Path) -> Iterator[Path]:
    for folder in sorted(root.glob("runs/*")):
        ours = any((folder / name).exists() for name in (CONFIG, RECORD, RESULT))
        if ours and not folder.name.startswith("."):
            yield folder


def _written(folder: Path) -> float:
    return next(p for n in (RECORD, CONFIG, RESULT) if (p := folder / n).exists()).stat().st_mtime


def _unlisted(folder: Path) -> _Listed:
    """Describe a run whose entry is gone by its own files."""
    config = read_object(folder / CONFIG)
    job = JobRecord(_labels(config, folder.name), [], f"runs/{folder.name}", config, None)
    if (folder / LOG).exists() and not holds_run(folder):
        text = (folder / LOG).read_text(encoding="utf-8", errors="replace")
        raised = re.findall(r"^(?:\w+\.)*(\w+(?:Error|Exception))\b:? ?(.*)", text, re.MULTILINE)
        kind, message = raised[-1] if raised else ("", f"see {LOG}")
        status: Status = "limit" if kind in ("LimitError", "MemoryError") else "failed"
        named = kind not in ("", "LimitError", "InputError")
        job = replace(job, status=status, reason=f"{kind}: {message}" if named else message)
    return job, {}


def _labels(config: dict[str, Any], otherwise: str) -> dict[str, Any]:
    try:
        return Job(config).labels
    except (LookupError, TypeError, AttributeError, InputError):
        return {"dataset": otherwise, "method": "unknown", "k": None, "seed": None}


def _with_outcome(root: Path, job: JobRecord, entry: dict[str, Any], is_running: bool) -> JobRecord:
    folder = root / job.run
    record = read_record(folder)
    # A result that this command set out to replace is not its outcome.
    current = entry.get("kept", True) or record.get("sweep") == job.sweep
    checksums = _data(root, job, entry)
    job = replace(
        job,
        log=f"{job.run}/{LOG}" if (current or not record) and (folder / LOG).exists() else None,
        input_sha256=checksums[0],
        truth_sha256=checksums[1],
        seeded={key: str(text) for key, text in entry.get("seeded", {}).items()},
    )
    if job.reason:
        return job
    if job.sweep and (failure := Sweep(root, job.sweep).failure(folder.name)).exists():
        said, log = read_object(failure), failure.with_name(f"{folder.name}.log")
        return replace(
            job,
            status=said.get("status", "failed"),
            reason=said.get("reason", "its reason is lost"),
            log=log.relative_to(root).as_posix() if log.exists() else job.log,
        )
    written = entry.get("kept") or holds_run(folder)
    if not written or (record and not current):
        if is_running:
            return replace(job, status="running", reason="the sweep is still at work")
        return replace(job, reason="stopped before its end; run the sweep again")
    if wrong := damage(folder):
        return replace(job, status="damaged", reason=f"{job.run}/{wrong}; run the sweep again")
    code = record.get("depends", {}).get("code")
    return replace(job, status="ok", metrics=read_object(folder / METRICS), code=code)


def _value(text: str) -> Any:
    for kind in (int, float):
        try:
            return kind(text)
        except ValueError:
            continue
    if quoted := re.fullmatch(r"""(['"])(.*)\1""", text, re.DOTALL):
        return quoted[2].replace(f"\\{quoted[1]}", quoted[1]).replace("\\${", "${")
    return text
