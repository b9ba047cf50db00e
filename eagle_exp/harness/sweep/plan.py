"""A whole sweep before it starts: its distinct jobs, and which of them have to run."""

import re
import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path

from ...errors import counted
from ..overrides import key_of
from ..run.fingerprint import Fingerprint, fingerprint_of, why_not_kept
from ..run.job import Job
from ..run.record import holds_run
from ..run.settings import settings_key
from .records import Sweep, earlier_runs, job_entry, run_folder


def plan(sweep: Sweep, combinations: list[Job]) -> list[Job]:
    """Record every job, say which are kept and why others are not, and return those to run."""
    # Combinations that differ only in an option that their method lacks are one job.
    distinct: dict[Path, list[Job]] = {}
    listed: list[tuple[Job, Fingerprint]] = []
    for job in combinations:
        job.prepare_process()
        fingerprint = fingerprint_of(job)
        job = replace(job, sweep=sweep.name, folder=run_folder(sweep.root, job, fingerprint.digest))
        distinct.setdefault(job.folder, []).append(job)
        listed.append((job, fingerprint))

    fingerprints = {job.folder: fingerprint for job, fingerprint in listed}
    earlier, swept = cache(lambda: earlier_runs(sweep.root)), _swept_keys(combinations)
    to_run: dict[Path, Job] = {}
    for number, (folder, equal) in enumerate(distinct.items(), 1):
        words = [f"[{number}/{len(distinct)}]", equal[0].title, *_swept_values(equal, swept)]
        job = replace(equal[0], heading=" ".join(words))
        is_kept, remark = _verdict(job, fingerprints[folder], earlier)
        if remark:
            print(f"{job.heading}: {remark}", file=sys.stderr)
        if not is_kept:
            to_run[folder] = job
    sweep.write_entries([job_entry(*pair, pair[0].folder not in to_run) for pair in listed])
    print(_totals(len(to_run), len(distinct), len(listed)), file=sys.stderr)
    return list(to_run.values())


def _swept_keys(jobs: list[Job]) -> set[str]:
    """Return the keys that take several values. Titles stand for `input`, if they differ."""
    keys = Counter(map(key_of, {override for job in jobs for override in job.overrides}))
    if len({job.dataset for job in jobs}) >= keys["input"]:
        del keys["input"]
    return {key for key, count in keys.items() if count > 1}


def _swept_values(equal: list[Job], swept: set[str]) -> list[str]:
    """Return the swept values on which a job's combinations agree, unless its title has them."""
    job = equal[0]
    in_title = {*job.title.split(), f"dataset={job.dataset}", f"method={job.method_name}"}
    in_title.add("refine=true")
    shared = (o for o in job.overrides if all(o in other.overrides for other in equal))
    values = (_as_typed(override) for override in shared if key_of(override) in swept)
    return [value for value in values if value not in in_title]


def _as_typed(override: str) -> str:
    """Undo what Hydra and the composer have added to an override."""
    return re.sub(r"=(True|False)$", lambda match: match[0].lower(), override.lstrip("+"))


def _totals(to_run: int, distinct: int, combinations: int) -> str:
    text = f"Running {counted(to_run, 'job')}"
    if to_run < distinct:
        text += f", and keeping {distinct - to_run:,} from earlier runs"
    if distinct < combinations:
        text += ". Combinations that differ only in options that their method lacks are one job"
    return f"{text}."


def _verdict(
    job: Job, fingerprint: Fingerprint, earlier: Callable[[], dict[str, Path]]
) -> tuple[bool, str | None]:
    """Return whether a job's stored result is kept, and what to say of it."""
    if job.config["overwrite"]:
        return False, None
    own = holds_run(job.folder)
    stored = job.folder if own else earlier().get(settings_key(job.config))
    if not stored or not holds_run(stored):
        return False, None
    if why := why_not_kept(stored, fingerprint):
        return False, f"to run again, since {why}"
    return own, "kept from an earlier run" if own else None
