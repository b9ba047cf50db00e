"""From a command line to its runs and sweeps, each with its output folder."""

import gc
import os
import sys
from collections import Counter
from collections.abc import Callable
from contextlib import ExitStack
from functools import cache, partial
from pathlib import Path

from hydra.core.global_hydra import GlobalHydra
from hydra.errors import HydraException
from omegaconf.errors import OmegaConfBaseException

from ..errors import InputError
from .arguments import FlagParser, ParsedArguments, experiment_parts, parse
from .composing import notes_on_unread_keys
from .hydra_app import App, Launch, show
from .library_messages import hydra_reason
from .run.job import Job
from .run.output import trial_output


def dispatch(arguments: list[str]) -> int:
    """Run a command line, and return its exit status."""
    try:
        command = parse(arguments)
        if command.only_shows:
            return _show(command)
        with ExitStack() as stack:
            return _run(command, cache(lambda: stack.enter_context(trial_output())))
    except (HydraException, OmegaConfBaseException) as error:
        raise InputError(hydra_reason(error)) from error
    finally:
        GlobalHydra.instance().clear()


def _show(command: ParsedArguments) -> int:
    first = _experiments(App(command.flags), command)[0] if command.experiment else None
    before = os.environ.get("HYDRA_FULL_ERROR", "0")
    os.environ["HYDRA_FULL_ERROR"] = "1"  # or Hydra would print errors itself
    try:
        show(command.flags, FlagParser(), _overrides(command, first))
    finally:
        os.environ["HYDRA_FULL_ERROR"] = before
    return 0


def _run(command: ParsedArguments, fresh: Callable[[], Path]) -> int:
    app = App(command.flags)
    if command.flags.experimental_rerun:
        _run_single(app.job(app.rerun(), lambda output: Path(output or fresh())))
        return 0
    # Several experiments are composed one by one: swept, they would lose their own grids.
    names = _experiments(app, command) if command.experiment else [None]
    launches = {name: app.launch(_overrides(command, name)) for name in names}
    written = {name: launch.written_output for name, launch in launches.items()}
    sharing = Counter(written.values())

    def place(name: str | None, output: str | None) -> Path:
        folder = Path(output).expanduser() if output else fresh()
        return folder / Path(name).name if name and sharing[written[name]] > 1 else folder

    sweeps: dict[tuple[Launch, Path], list[Job]] = {}
    for name, launch in launches.items():
        jobs = launch.jobs(partial(place, name)) if launch.is_sweep else []
        for job in jobs:
            sweeps.setdefault((launch, job.folder), []).append(job)
        configs = [launch.unresolved, *(job.unresolved for job in jobs)]
        for note in notes_on_unread_keys(configs, launch.overrides):
            print(f"note: {note}", file=sys.stderr)
    status = _run_sweeps(sweeps) if sweeps else 0
    for name, launch in launches.items():
        if not launch.is_sweep:
            launch.run(partial(place, name), _run_single)
    return status


def _experiments(app: App, command: ParsedArguments) -> list[str | None]:
    if not (names := app.values(f"experiment={command.experiment}")):
        raise InputError(f"no experiment matches {command.experiment}")
    return [part for name in names for part in experiment_parts(name)]


def _overrides(command: ParsedArguments, experiment: str | None) -> list[str]:
    return [f"experiment={experiment}"] * bool(experiment) + command.overrides


def _run_single(job: Job) -> None:
    from .run.command import run_single

    gc.freeze()  # the libraries' objects stay, so Python need not search them as it exits
    run_single(job)


def _run_sweeps(sweeps: dict[tuple[Launch, Path], list[Job]]) -> int:
    from .sweep.command import run_sweeps

    launches = dict.fromkeys(launch for launch, _ in sweeps)
    for launch in launches:
        launch.notify("on_multirun_start")
    try:
        status = run_sweeps(sweeps)
    except KeyboardInterrupt:
        roots = ", ".join(str(root) for _, root in sweeps)
        advice = f"To resume, run it again into the same output ({roots})."
        raise KeyboardInterrupt(advice) from None
    for launch in launches:
        launch.notify("on_multirun_end")
    return status
