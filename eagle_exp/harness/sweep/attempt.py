"""A sweep's job, inside its worker."""

import traceback

from ...errors import LimitError, counted
from ..console import LineKind, Log, reason
from ..external import NotInstalledError
from ..run.job import Job
from ..run.pipeline import run
from ..run.summary import score_text
from .records import Outcome


def attempt(job: Job) -> Outcome:
    log = Log(echo=False)
    try:
        result = run(job, log)
        found = counted(len(result.communities), "community", "communities")
        status, text = (
            "ok",
            f"{found}, EQ {result.eq:.4f}" if result.communities else "no communities",
        )
        if "score" in result.metrics:
            text += f"; score {score_text(result.metrics)}"
    except Exception as error:
        status, text = _status(error), reason(error)
        log.say(traceback.format_exc())
    shown = (LineKind.NOTE, LineKind.READING) if job.config["input"] else (LineKind.NOTE,)
    return Outcome(status, text, log.text, [line for kind, line in log.lines if kind in shown])


def _status(error: Exception) -> str:
    if isinstance(error, NotInstalledError):
        return "not installed"
    return "limit" if isinstance(error, LimitError | MemoryError) else "failed"
