"""Hydra, driven step by step. Only this module imports its private parts.

`hydra.main` would show a sweep's jobs only one by one as they start, so it could neither merge
equal jobs nor resume. Each private name serves something that users rely on, and for which Hydra
has no public way:

    utils._run_hydra                   --help, --cfg, --info and shell completion
    utils.create_config_search_path    --config-dir, beside our own configs
    Hydra.create_main_hydra2           the config loader for that search path
    Callbacks                          `hydra.callbacks`, which every launcher needs too
"""

import argparse
import copy
import pickle
import re
import sys
import tempfile
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from hydra import version
from hydra._internal import utils
from hydra._internal.callbacks import Callbacks
from hydra._internal.hydra import Hydra
from hydra.core.config_search_path import SearchPathQuery
from hydra.core.global_hydra import GlobalHydra
from hydra.core.hydra_config import HydraConfig
from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.core.plugins import Plugins
from hydra.core.utils import JobReturn, JobStatus, run_job
from hydra.errors import HydraException
from hydra.plugins.launcher import Launcher
from hydra.types import HydraContext, RunMode
from omegaconf import DictConfig, OmegaConf, open_dict, read_write
from tqdm import tqdm

from ..atomic import write_text
from ..errors import InputError, counted
from ..locations import CONF
from .composing import Composer, apply, own_folder, sets_value, unresolved
from .overrides import escaped, key_of, matching_files, parsed, quoted
from .run.job import Job
from .run.settings import default_config


def show(flags: argparse.Namespace, parser: argparse.ArgumentParser, overrides: list[str]) -> None:
    """Answer --help, --cfg, --info and the like."""
    version.setbase("1.3")
    GlobalHydra.instance().clear()
    given = argparse.Namespace(**vars(flags) | {"overrides": overrides})
    given.config_path = _config_path(flags)
    utils._run_hydra(given, parser, lambda _: None, str(CONF), "config")


def _config_path(flags: argparse.Namespace) -> str:
    path = str(flags.config_path or CONF)
    return path if "://" in path else str(Path(path).absolute())


class App:
    """The configs that a command's flags make visible."""

    def __init__(self, flags: argparse.Namespace) -> None:
        version.setbase("1.3")
        self.flags, self.name = flags, flags.config_name or "config"
        path = utils.create_config_search_path(_config_path(flags))
        folders = [Path(flags.config_dir).resolve()] if flags.config_dir else []
        for folder in folders:
            if not folder.is_dir():
                raise InputError(f"no folder {flags.config_dir} for --config-dir")
            path.prepend("command-line", f"file://{folder}", SearchPathQuery(provider="schema"))
        self.search = list(map(str, [*folders, Path.cwd()]))
        GlobalHydra.instance().clear()
        self.loader = Hydra.create_main_hydra2("eagle-exp", path).config_loader

    def values(self, override: str) -> list[str]:
        """Return the values over which an override sweeps, by a list or by a function."""
        (found,) = OverridesParser.create(self.loader).parse_overrides([override])
        if found.is_sweep_override():
            return list(found.sweep_string_iterator())
        return [found.get_value_element_as_str()]

    def launch(self, overrides: list[str]) -> "Launch":
        """Compose a single run, or a sweep if -m or the config asks for one."""
        compose = partial(self.loader.load_configuration, self.name)
        if not self.flags.multirun and not any(key_of(o).startswith("method.") for o in overrides):
            with suppress(HydraException):
                if (config := compose(overrides, RunMode.RUN)).hydra.mode != RunMode.MULTIRUN:
                    return Launch(self, config, RunMode.RUN)
        values = [override for override in overrides if sets_value(self.loader, override)]
        config = compose([o for o in overrides if o not in values], RunMode.MULTIRUN)
        own = list(map(str, unresolved(config.hydra.overrides)["hydra"]))
        task = [override for override in overrides if override not in own]
        if not self.flags.multirun and config.hydra.mode != RunMode.MULTIRUN:
            (task,) = Composer(self.loader, config).fitted([task], lambda: None)
            return Launch(self, compose([*own, *task], RunMode.RUN), RunMode.RUN)
        for override in values:
            if not parsed(override).is_sweep_override():
                with suppress(InputError):  # a swept choice may have the key
                    apply(config, override)
        config.hydra.overrides.hydra.append("hydra.mode=MULTIRUN")
        config.hydra.overrides.task = task
        return Launch(self, config, RunMode.MULTIRUN)

    def job(self, config: DictConfig, place: Callable[[str | None], Path]) -> Job:
        """Resolve a job's config. `place` turns the output that it names into a folder."""
        written = unresolved(config)
        folder = _place_output(config, place)
        defaults = {k: x for k, x in default_config().items() if k not in ("defaults", "hydra")}
        with open_dict(config):  # a user's primary config may lack keys that our methods refer to
            config.update({key: x for key, x in defaults.items() if key not in written})
        data = {str(key): _resolved(config[key]) for key in config if key != "hydra"}
        data |= {key: x | data[key] for key, x in defaults.items() if isinstance(x, dict)}
        job = Job(data, folder, self.search, written)
        return job if matching_files(data["input"]) else job.with_own_files()

    def rerun(self) -> DictConfig:
        """Return the config that --experimental-rerun names."""
        config: DictConfig = pickle.loads(Path(self.flags.experimental_rerun).read_bytes())
        HydraConfig.instance().set_config(config)
        return config


def _place_output(config: DictConfig, place: Callable[[str | None], Path]) -> Path:
    folder = place(None if config.output in (None, "") else str(config.output))
    config.output = escaped(str(folder))
    return folder


def _resolved(value: Any) -> Any:
    return OmegaConf.to_container(value, resolve=True) if OmegaConf.is_config(value) else value


class Launch:
    """A composed command: one run, or one sweep with its launcher."""

    def __init__(self, app: App, config: DictConfig, mode: RunMode) -> None:
        config.hydra.mode = mode
        self.app, self.config, self.is_sweep = app, config, mode == RunMode.MULTIRUN
        self.unresolved = unresolved(config)
        self.overrides: list[str] = self.unresolved["hydra"]["overrides"]["task"]
        own = own_folder(config.hydra.sweep if self.is_sweep else config.hydra.run)
        self.written_output: str | None = self.unresolved["output"] or own
        self.callbacks = Callbacks(config)
        self.context = HydraContext(config_loader=app.loader, callbacks=self.callbacks)

    @property
    def launcher_name(self) -> str:
        return str(self.config.hydra.launcher._target_).rpartition(".")[2]

    @property
    def batch_size(self) -> int | None:
        return OmegaConf.select(self.config, "hydra.sweeper.max_batch_size")

    def run(self, place: Callable[[str | None], Path], work: Callable[[Job], None]) -> None:
        """Do the work of a single run."""
        config, name, errors = self.config, self.app.name, []
        HydraConfig.instance().set_config(config)  # for ${hydra:...}
        config.output = self.written_output
        folder = _place_output(config, place)
        with read_write(config.hydra):
            config.hydra.run.dir = "."

        def task(own: DictConfig) -> None:
            try:
                work(self.app.job(own, lambda _: folder))
            except Exception as error:
                errors.append(error)  # Hydra would print lines of its own with it
                raise

        self.callbacks.on_run_start(config=config, config_name=name)
        returned = run_job(task, config, "hydra.run.dir", None, self.context)
        self.callbacks.on_run_end(config=config, config_name=name, job_return=returned)
        if errors:
            raise errors[0]

    def jobs(self, place: Callable[[str | None], Path]) -> list[Job]:
        """Return a job for each combination of the swept values, with its sweep's folder."""
        grid, composer = self._grid(), Composer(self.app.loader, self.config)
        if {"input", "dataset"} <= set(
            map(key_of, self.overrides)
        ) and "input=null" not in self.overrides:
            grid = _datasets_then_files(grid)
        print(f"Preparing {counted(len(grid), 'combination')} of options ...", file=sys.stderr)
        with tqdm(total=len(grid), disable=None, leave=False, delay=2) as bar:
            waiting = composer.fitted(grid, bar.update)[::-1]
        jobs: list[Job] = []
        composed: dict[tuple[str, ...], Job] = {}
        while waiting:
            if (overrides := tuple(waiting.pop())) not in composed:
                config = composer.config(list(overrides), len(jobs))
                composed[overrides] = replace(self.app.job(config, place), overrides=overrides)
                OmegaConf.copy_cache(config, self.config)
            if files := matching_files(composed[overrides].config["input"]):
                others = [override for override in overrides if key_of(override) != "input"]
                waiting += [[f"input={quoted(file)}", *others] for file in reversed(files)]
            else:
                jobs.append(composed[overrides])
        if not jobs:
            raise InputError("the sweep has no jobs; one of its lists or patterns is empty")
        return jobs

    def _grid(self) -> list[list[str]]:
        """Have the sweeper list its jobs, by standing in for its launcher."""
        grid: list[list[str]] = []

        class Listing:
            def launch(self, batch: Sequence[Sequence[str]], **_: Any) -> list[JobReturn]:
                grid.extend(map(list, batch))
                return [JobReturn(status=JobStatus.COMPLETED) for _ in batch]

        with tempfile.TemporaryDirectory() as folder:
            sweeper: Any = Plugins.instance().instantiate_sweeper(
                hydra_context=self.context, task_function=print, config=self._into(Path(folder))
            )
            sweeper.launcher, sweeper.validate_batch_is_legal = Listing(), lambda _: None
            try:
                sweeper.sweep(arguments=self.overrides)  # it saves its config in that folder
            except OSError as error:
                raise InputError(f"cannot write to {folder}: {error.strerror}") from error
        return grid

    def save(self, root: Path) -> None:
        write_text(root / "multirun.yaml", OmegaConf.to_yaml(self._into(root)))

    def launcher(self, work: Callable[[int], None], root: Path) -> Launcher:
        """Return Hydra's launcher, set to call `work` with the number of each job."""
        task = partial(_by_number, work)
        return Plugins.instance().instantiate_launcher(self.context, task, self._into(root))

    def notify(self, event: str) -> None:
        getattr(self.callbacks, event)(config=self.config, config_name=self.app.name)

    def _into(self, root: Path) -> DictConfig:
        config = copy.deepcopy(self.config)
        config.output = config.hydra.sweep.dir = escaped(str(root))
        config.hydra.overrides.hydra.append(f"hydra.sweep.dir={quoted(str(root))}")
        return config


def _datasets_then_files(grid: list[list[str]]) -> list[list[str]]:
    """Part each combination of a dataset and a file. The options for reading go with the file."""
    of_files = re.compile(r"(input|truth|attributes|two_mode)$|read\.")
    datasets = (tuple(o for o in row if not of_files.match(key_of(o))) for row in grid)
    files = (tuple(o for o in row if not key_of(o).startswith("dataset")) for row in grid)
    return list(map(list, dict.fromkeys([*datasets, *files])))


def _by_number(work: Callable[[int], None], _: DictConfig) -> None:
    work(HydraConfig.get().job.num)
