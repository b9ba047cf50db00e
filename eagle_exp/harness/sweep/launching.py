"""Handing jobs to Hydra's launcher, so that each ends in a result or in a recorded failure."""

import os
import pickle
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

from ...atomic import clear_drafts, whole_file
from ..console import reason
from ..hydra_app import Launch
from ..run.job import Job
from ..supervision import supervisor
from ..supervision.guard import ProcessTree, guarding_children, is_alive
from .records import Outcome, Sweep

_SUBMITIT = {"LocalLauncher": "local", "SlurmLauncher": "slurm"}
_ON_THIS_MACHINE = ("BasicLauncher", "JoblibLauncher", "LocalLauncher")
_ECHOED: set[tuple[str, str]] = set()


class JobQueue(NamedTuple):
    """Where a launcher's processes find their jobs. It is small, since each gets a copy."""

    sweep: Sweep
    scratch: Path
    command: int | None  # the command's process, if the jobs run on its machine
    temporary: str | None  # and then a folder that it will remove, whatever becomes of a launcher

    def put(self, number: int, job: Job) -> None:
        with whole_file(self.scratch / f"{number}.pickle") as draft:
            draft.write_bytes(pickle.dumps(job))

    def was_begun(self, job: Job) -> bool:
        return (self.scratch / f"{job.folder.name}.begun").exists()

    def run(self, number: int) -> None:
        """Run a job in a supervised worker of this process."""
        job: Job = pickle.loads((self.scratch / f"{number}.pickle").read_bytes())
        (self.scratch / f"{job.folder.name}.begun").touch()
        command = ProcessTree(self.command).root if self.command else None

        def wanted() -> bool:
            return not self.command or (command is not None and is_alive(command))

        attempt, limits = f"{__package__}.attempt:attempt", supervisor.Limits.of(job.config)
        try:
            outcome = supervisor.supervised(
                attempt, job.for_worker(), limits, wanted, self.temporary
            )
        except supervisor.StoppedError as stop:
            outcome = Outcome(stop.status, stop.reason, stop.details + stop.reason)
        self.record(job, outcome)

    def record(self, job: Job, outcome: Outcome) -> None:
        if outcome.status != "ok":
            clear_drafts(job.folder)
            self.sweep.write_failure(job, outcome)
        status = "" if outcome.status == "ok" else f"{outcome.status}: "
        print(f"{job.heading}: {status}{outcome.text}", file=sys.stderr, flush=True)
        for line in outcome.notes:  # how a file was read, and any notes, once in each process
            if (job.dataset, line) not in _ECHOED:
                _ECHOED.add((job.dataset, line))
                print(f"  {line}", file=sys.stderr)


def launch_jobs(launch: Launch, sweep: Sweep, scratch: Path, jobs: list[Job]) -> None:
    """Run the jobs. The launcher's own processes may die, and the other jobs still run."""
    is_parallel = launch.launcher_name != "BasicLauncher"
    is_local = launch.launcher_name in _ON_THIS_MACHINE
    temporary = tempfile.mkdtemp(prefix="eagle-exp-") if is_local and is_parallel else None
    queue = JobQueue(sweep, scratch, os.getpid() if is_local else None, temporary)
    if is_parallel and not os.environ.get("EAGLE_EXP_THREADS"):
        for config in (job.config for job in jobs if job.config["threads"] is None):
            config["threads"] = 1
    with ExitStack() as stack:
        stack.callback(supervisor.retire)
        if is_parallel:
            stack.enter_context(guarding_children(leave=True, scratch=temporary or ""))
        size, number = launch.batch_size or len(jobs), 0
        waiting = [jobs[first : first + size] for first in range(0, len(jobs), size)]
        while waiting:
            batch = waiting.pop(0)
            cause = _launch_batch(launch, queue, batch, number)
            number += len(batch)
            # Joblib drops all its jobs when one of its processes dies. Those that were running
            # are tried alone, to find the one at fault.
            left = [job for job in batch if not sweep.has_ended(job)]
            suspects = [[job] for job in left if queue.was_begun(job)]
            others = [job for job in left if not queue.was_begun(job)]
            if len(batch) > 1 and len(others) < len(batch):
                waiting += filter(None, [others, *suspects])
            else:
                for job in left:
                    queue.record(job, Outcome("failed", f"the launcher stopped: {cause}"))


def _launch_batch(launch: Launch, queue: JobQueue, jobs: list[Job], first: int) -> str:
    """Launch jobs under the numbers from `first`. Return the cause for any that did not end."""
    for number, job in enumerate(jobs, first):
        queue.put(number, job)
    overrides = [list(job.overrides) for job in jobs]
    try:
        launcher = launch.launcher(queue.run, queue.sweep.root)
        if cluster := _SUBMITIT.get(launch.launcher_name):
            from .submitting import submit

            for job, failure in zip(jobs, submit(launcher, cluster, overrides, first), strict=True):
                if not queue.sweep.has_ended(job):
                    queue.record(job, failure)
        else:
            for returned in launcher.launch(overrides, initial_job_idx=first):
                _ = returned.return_value  # raises what the job raised
    except Exception as error:
        return reason(error)[:300]
    return "it did not run the job"
