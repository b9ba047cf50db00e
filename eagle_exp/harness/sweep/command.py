"""The sweeps of one command, from their lists of jobs to their reports."""

import sys
from contextlib import ExitStack, suppress
from dataclasses import replace
from pathlib import Path

from ...errors import counted, flag
from ..hydra_app import Launch
from ..report.files import remove_report
from ..run.job import Job
from ..run.output import holding
from ..run.pipes import copy_pipes
from ..run.tuning import check_tuning
from ..supervision.supervisor import Limits
from .launching import launch_jobs
from .plan import plan
from .records import Sweep, tidy


def run_sweeps(sweeps: dict[tuple[Launch, Path], list[Job]]) -> int:
    """Take every output and record every job, then run them. Return the exit status."""
    for job in (job for jobs in sweeps.values() for job in jobs):
        Limits.of(job.config)
        flag("overwrite", job.config["overwrite"])
    for jobs in sweeps.values():
        check_tuning([job.config for job in jobs])
    with ExitStack() as held:
        scratches = {root: held.enter_context(holding(root)) for _, root in sweeps}
        pipes: dict[str, str] = {}
        planned = []
        for (launch, root), jobs in sweeps.items():
            for job in jobs:
                copy_pipes(job.config, scratches[root], pipes)
            tidy(root)
            sweep = Sweep.next_in(root.absolute())
            to_run = plan(sweep, [replace(job, pipes=pipes) for job in jobs])
            planned.append((launch, root, sweep, to_run))
            launch.save(root)
            remove_report(root)  # after a kill, it would pass for this command's
        failed = 0
        for launch, root, sweep, to_run in planned:
            try:
                if to_run:
                    launch_jobs(launch, sweep, scratches[root], to_run)
            except KeyboardInterrupt:
                with suppress(Exception):
                    _report(root)
                raise
            failed += _report(root)
    return 1 if failed else 0


def _report(root: Path) -> int:
    from ..report import writing  # not before the jobs, whose memory is measured

    tidy(root)
    if failed := writing.write_report(root):
        jobs = counted(failed, "job")
        print(f"{jobs} did not finish; index.html links to the logs", file=sys.stderr)
    return failed
