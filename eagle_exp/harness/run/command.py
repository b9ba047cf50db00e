"""A single run: in this process unless it has limits, and with a summary on the terminal."""

import sys
from dataclasses import replace

from ...atomic import clear_drafts, refuse_if_taken
from ...errors import InputError, LimitError, counted, flag
from ..console import Log
from ..overrides import matching_files
from ..supervision.guard import guarding_children
from ..supervision.supervisor import Limits, StoppedError, retire, supervised
from .fingerprint import Fingerprint, fingerprint_of, why_not_kept
from .job import Job
from .output import holding
from .pipeline import recall, run
from .pipes import copy_pipes
from .record import CONFIG, LOG, METRICS, RECORD, RESULT, read_object, read_record
from .settings import PRESENTING, default_config, settings_key

_ALWAYS_WRITTEN = (
    "communities.txt",
    "membership.csv",
    "strengths.csv",
    CONFIG,
    LOG,
    METRICS,
    RECORD,
)
_WORTH_NAMING = ["report.html", "communities.txt", "communities.csv", "strengths.csv"]
_WORTH_NAMING += ["fine.txt", "broad.txt", "truth_matches.csv", "enrichment.csv"]


def run_single(job: Job) -> None:
    if len(matching := matching_files(job.config["input"])) > 1:
        raise InputError(
            f"{len(matching)} files match {job.config['input']}; add -m to run on each"
        )
    if matching:
        job = replace(job, config=job.config | {"input": matching[0]}).with_own_files()
    limits, folder = Limits.of(job.config), job.folder
    job.prepare_process()
    with holding(folder) as scratch:
        copy_pipes(job.config, scratch, job.pipes)
        if _is_finished(job):
            print("This run is already finished; overwrite=true repeats it.")
            recall(job, Log(echo=True))
        elif any(limits):
            _run_supervised(job, limits)
        elif job.is_self_contained:
            _run_aloud(job)
        else:
            with guarding_children(leave=False):
                _run_aloud(job)
    files = read_record(folder).get("files", [])
    shown = [name for name in _WORTH_NAMING if name in files]
    if figures := len({name[:-4] for name in files if name.endswith((".png", ".pdf", ".svg"))}):
        shown.append(counted(figures, "figure"))
    print(f"Files      {folder}: {', '.join(shown)} and more")


def _is_finished(job: Job) -> bool:
    """Say whether the folder holds this job's result. Refuse one where files would be lost."""
    folder, overwrite = job.folder, flag("overwrite", job.config["overwrite"])
    if not (folder / RESULT).exists():
        if not read_record(folder):
            for name in _ALWAYS_WRITTEN:
                refuse_if_taken(folder / name)
        return False
    if overwrite:
        return False
    if not _is_same_job(job, fingerprint := fingerprint_of(job)):
        raise InputError(
            f"{folder} holds a result from other settings or another input; choose another "
            "output, or set overwrite=true"
        )
    if why := why_not_kept(folder, fingerprint):
        print(f"note: running again, since {why}", file=sys.stderr)
    return not why


def _is_same_job(job: Job, now: Fingerprint) -> bool:
    record = read_record(job.folder)
    if record.get("fingerprint") == now.digest:
        return True
    # Another version of eagle-exp may digest other keys, so compare the stored config instead.
    then = read_object(job.folder / CONFIG)
    return (
        settings_key(then) == settings_key(job.config)
        and all(then.get(key, default_config()[key]) == job.config[key] for key in PRESENTING)
        and all(record.get(key, checksum) == checksum for key, checksum in now.checksums.items())
    )


def _run_aloud(job: Job) -> None:
    run(job, Log(echo=True))


def _run_supervised(job: Job, limits: Limits) -> None:
    try:
        supervised(f"{__name__}:_run_aloud", job.for_worker(), limits)
    except StoppedError as stop:
        error = LimitError(f"the job {stop}") if stop.status == "limit" else InputError(str(stop))
        error.add_note(stop.details)  # for HYDRA_FULL_ERROR=1
        raise error from None
    finally:
        retire()
        clear_drafts(job.folder)
