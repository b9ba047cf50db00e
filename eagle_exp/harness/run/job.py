"""A job: one resolved config, with its names and its folder.

A launcher's processes load this module, so it imports neither igraph nor Numba.
"""

import os
import re
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from hydra.core.hydra_config import HydraConfig
from omegaconf import OmegaConf

from ...errors import InputError
from .pipes import with_copies
from .settings import DATA_FILES, default_config, is_seeded_after_method

PARTS = ("leaves", "similarity", "quality")
_EXTERNAL = "eagle_exp.harness.external."


@dataclass(frozen=True)
class Job:
    """All that a process needs in order to do one run.

    Attributes:
        config: The resolved config, as plain data.
        folder: Where its files go.
        search: Where a user's own method may lie: beside its config, or in the working folder.
        unresolved: The config as it was written, with its interpolations.
        pipes: For each pipe that the config names, a file with its data.
        sweep: The name of the sweep that it belongs to.
        overrides: The overrides that give its config, in a sweep.
        heading: The start of its progress line, in a sweep.
        hydra: Hydra's own config, as plain data.
    """

    config: dict[str, Any]
    folder: Path = Path()
    search: Sequence[str] = ()
    unresolved: dict[str, Any] = field(default_factory=dict)
    pipes: dict[str, str] = field(default_factory=dict)
    sweep: str | None = None
    overrides: Sequence[str] = ()
    heading: str = ""
    hydra: Any = None

    @cached_property
    def readable(self) -> dict[str, Any]:
        """The config, with each pipe's copy in its place."""
        return with_copies(self.config, self.pipes)

    @property
    def dataset(self) -> str:
        if not (path := self.config["input"]) and "name" not in self.config["dataset"]:
            raise InputError("the dataset has no name; give its config a line `name: NAME`")
        return Path(str(path)).name if path else str(self.config["dataset"]["name"])

    @property
    def dataset_stem(self) -> str:
        """What `{dataset}` stands for: a dataset's name, or a file's without its ending."""
        if not self.config["input"]:
            return self.dataset
        return Path(re.sub(r"(?i)\.(gz|bz2|xz|zip)$", "", self.dataset)).stem

    @property
    def dataset_spec(self) -> dict[str, Any]:
        """The dataset's config. It is empty if a file of the user's takes its place."""
        return {} if self.config["input"] else self.config["dataset"]

    @property
    def target(self) -> str:
        return str(self.config["method"].get("_target_"))

    @property
    def is_external(self) -> bool:
        """Whether the method is a cover file, a program or an algorithm of CDlib."""
        return self.target.startswith(_EXTERNAL)

    @property
    def is_built_in(self) -> bool:
        """Whether the method is a function of this package. It may still have `users_parts`."""
        return self.target.startswith("eagle_exp.") and not self.is_external

    @property
    def varied_parts(self) -> dict[str, Any]:
        """The parts of EAGLE that are not the paper's."""
        method, paper = self.config["method"], default_config()
        given = [part for part in PARTS if part in method and self.is_built_in]
        return {part: method[part] for part in given if method[part] != paper[part]}

    @property
    def users_parts(self) -> list[str]:
        """Those of them that are a function, a file or a cover of the user's, as text."""
        return _of_the_user(self.varied_parts.values())

    @property
    def users_sources(self) -> list[str]:
        """The user's parts, and the functions of the user's own metrics."""
        return self.users_parts + _of_the_user(self.config.get("metrics", {}).values())

    @property
    def focus(self) -> str | None:
        return None if self.config["focus"] is None else str(self.config["focus"])

    @property
    def is_self_contained(self) -> bool:
        """Whether the method runs only our code, and reads no files of its own."""
        return self.is_built_in and not self.users_sources

    @property
    def method_name(self) -> str:
        return str(self.config["method"].get("name") or self.target.rpartition(".")[2])

    @property
    def method_options(self) -> dict[str, Any]:
        given = self.readable["method"]
        return {key: given[key] for key in given if key not in ("name", "_target_")}

    @property
    def labels(self) -> dict[str, Any]:
        """The job's place in a table. `k` and `seed` are None where they change nothing."""
        method = self.config["method"]
        seeds = [self.dataset_spec.get("seed"), method.get("seed")]
        if is_seeded_after_method(self.config):
            seeds.append(self.config["seed"])
        return {
            "dataset": self.dataset,
            "method": self.method_name,
            "k": method.get("k"),
            "seed": next((seed for seed in seeds if seed is not None), None),
        }

    @property
    def title(self) -> str:
        options = {key: self.labels[key] for key in ("k", "seed")}
        options |= {key: self.config.get(key) for key in ("n_communities", "known", "examples")}
        usual = default_config()
        options |= {
            key: x
            for key in ("scale", "runs")
            if (x := self.config["method"].get(key)) != usual[key] and self.is_built_in
        }
        options |= {
            part: x if isinstance(x, str) else "given" for part, x in self.varied_parts.items()
        }
        words = [f"{key}={value}" for key, value in options.items() if value is not None]
        if self.config.get("refine") is True:
            words.append("refined")
        return " ".join([self.dataset, self.method_name, *words])

    def with_own_files(self) -> "Job":
        """Fill in `{dataset}` in the paths of the files that go with the network."""
        paths = {
            key: self.config[key] for key in DATA_FILES[1:] if "{dataset}" in str(self.config[key])
        }
        filled = {
            key: str(path).replace("{dataset}", self.dataset_stem) for key, path in paths.items()
        }
        return replace(self, config=self.config | filled)

    def for_worker(self) -> "Job":
        """Add Hydra's own config, for which a user's method may ask."""
        if self.is_self_contained or not HydraConfig.initialized():
            return self
        return replace(self, hydra=OmegaConf.to_container(HydraConfig.instance().cfg))

    def prepare_process(self) -> None:
        """Let this process find the user's method, and the method find Hydra."""
        sys.path += [folder for folder in self.search if folder not in sys.path]
        if self.hydra is not None:
            HydraConfig.instance().cfg = OmegaConf.create(self.hydra)


def _of_the_user(values: Iterable[Any]) -> list[str]:
    """Return the values that are no built-in names, as text."""
    return [text for text in map(str, values) if not text.isidentifier() or os.path.isfile(text)]  # noqa: PTH113
