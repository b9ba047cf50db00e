"""Jobs on Slurm, or on submitit's local executor.

Hydra's launcher returns at the first job that fails, leaves the others running after Ctrl-C, and
starts a job again when it runs out of time. So we submit its jobs ourselves, with its settings.
"""

from collections.abc import Iterator
from dataclasses import fields
from functools import partial
from typing import Any

from hydra.core.singleton import Singleton
from hydra_plugins.hydra_submitit_launcher.config import BaseQueueConf
from submitit import AutoExecutor
from submitit.core.utils import UncompletedJobError

from .records import Outcome

_LIMITS = {"TIMEOUT": "time", "DEADLINE": "time", "OUT_OF_MEMORY": "memory"}


def submit(launcher: Any, cluster: str, jobs: list[list[str]], first: int) -> Iterator[Outcome]:
    """Submit jobs by their overrides. As each ends, yield its outcome if it has recorded none."""
    settings = {key: value for key, value in launcher.params.items() if key != "max_num_timeout"}
    executor = AutoExecutor(settings.pop("submitit_folder"), cluster=cluster)
    common = {field.name for field in fields(BaseQueueConf)}
    executor.update_parameters(
        **{key if key in common else f"{cluster}_{key}": value for key, value in settings.items()}
    )
    run = partial(_run, launcher, Singleton.get_state())
    submitted = executor.map_array(run, jobs, range(first, first + len(jobs)))
    try:
        for job in submitted:
            error = job.exception()
            state = "TIMEOUT" if not error and job.result() else str(job.state)
            if limit := _LIMITS.get(state.partition(" ")[0]):
                text = f"reached the launcher's limit on {limit}"
            else:
                text = f"its submitit job ended without a result ({state})"
            yield Outcome("limit" if limit else "failed", text, f"{error or ''}\n{text}".strip())
    except KeyboardInterrupt:
        for job in submitted:
            job.cancel(check=False)
        raise


def _run(launcher: Any, hydra_state: Any, overrides: list[str], number: int) -> bool:
    """Run one job as Hydra's launcher does, and say whether it ran out of time."""
    try:
        _ = launcher(overrides, "hydra.sweep.dir", number, str(number), hydra_state).return_value
    except UncompletedJobError:  # submitit raises this in a job whose time is nearly over
        return True
    return False
