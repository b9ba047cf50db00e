"""The configs of a sweep's jobs, and the keys in them that nothing reads.

Hydra takes a tenth of a second to compose a config. So it composes one template for each choice
of dataset, method and other groups, and the overrides that only set a value are applied to a copy.
"""

import copy
import difflib
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from typing import Any, cast

from hydra.core.config_loader import ConfigLoader
from hydra.core.hydra_config import HydraConfig
from omegaconf import DictConfig, OmegaConf, open_dict
from omegaconf.errors import ConfigAttributeError, ConfigKeyError

from ..errors import InputError
from ..locations import CONF
from .aiming import Row, aimed
from .library_messages import unknown_option
from .overrides import key_of, parsed
from .run.record import read_object
from .run.settings import default_config, flattened


class Composer:
    """Composes the jobs of the command whose own config is `master`."""

    def __init__(self, loader: ConfigLoader, master: DictConfig) -> None:
        self.loader, self.master = loader, master
        self._sets_value = cache(lambda override: sets_value(loader, override))
        self._template = cache(self._template_of)
        self._method = cache(lambda own: unresolved(self._template(own)[0]).get("method") or {})
        self._has = cache(self._template_has)

    def fitted(self, grid: list[list[str]], tick: Callable[[], object]) -> list[list[str]]:
        """Keep each `method.KEY=` and the like only where it belongs, as `aimed` says."""
        rows = []
        for overrides in grid:
            choices = self._split(overrides)[0]
            rows.append(Row(overrides, self._method(choices), partial(self._has, choices)))
            tick()
        return aimed(rows, self._sets_value)

    def config(self, overrides: list[str], number: int) -> DictConfig:
        """Return a job's config. `output` is filled in if the config sets `hydra.sweep.dir`."""
        choices, values = self._split(overrides)
        template, folder = self._template(choices)
        if re.search(r"\$\{\s*hydra", f"{template}{folder}{values}"):  # it needs Hydra's own keys
            config = self.loader.load_sweep_config(self.master, overrides)
            config.hydra.job.id = config.hydra.job.num = number
            HydraConfig.instance().set_config(config)
        else:
            config = copy.deepcopy(template)
            for override in values:
                apply(config, override)
            OmegaConf.copy_cache(self.master, config)  # so that ${now:...} is one time for all
        if config.output in (None, ""):
            config.output = folder
        return config

    def _split(self, overrides: list[str]) -> tuple[tuple[str, ...], list[str]]:
        values = list(filter(self._sets_value, overrides))
        return tuple(override for override in overrides if override not in values), values

    def _template_of(self, choices: tuple[str, ...]) -> tuple[DictConfig, str | None]:
        """Return the config without Hydra's own part, and any folder that this part names."""
        config = self.loader.load_sweep_config(self.master, list(choices))
        folder = own_folder(config.hydra.sweep)
        with open_dict(config):
            del config["hydra"]
        return config, folder

    def _template_has(self, choices: tuple[str, ...], key: str) -> bool:
        try:
            OmegaConf.update(copy.deepcopy(self._template(choices)[0]), key, None)
        except (ConfigAttributeError, ConfigKeyError):
            return False
        return True


def sets_value(loader: ConfigLoader, override: str) -> bool:
    """Say whether an override surely sets one of our values, and chooses no config file."""
    key = key_of(override)
    if not re.fullmatch(r"\w+(\.\w+)*", key) or key.startswith("hydra."):
        return False
    return "." in key or (key in flattened(default_config()) and not loader.get_group_options(key))


def apply(config: DictConfig, override: str) -> None:
    """Set a value as Hydra does."""
    key, value = key_of(override), parsed(override).value()
    try:
        OmegaConf.update(config, key, value, merge=True, force_add=override.startswith("+"))
    except (ConfigAttributeError, ConfigKeyError):
        raise InputError(unknown_option(key)) from None


def unresolved(config: DictConfig) -> dict[str, Any]:
    return cast(dict[str, Any], OmegaConf.to_container(config))


def own_folder(section: DictConfig) -> str | None:
    """Return `hydra.run.dir` or `hydra.sweep.dir` as it is written, if a config has set it."""
    folder = unresolved(section)["dir"]
    return None if folder in (".", "${output}") else str(folder)


def notes_on_unread_keys(configs: list[dict[str, Any]], overrides: Sequence[str]) -> Iterator[str]:
    """Yield a note for each added key that is no option, and that no interpolation refers to.

    The configs are unresolved. A method checks its own keys.
    """
    options = {*default_config(), *flattened(default_config()), "dataset", "method", "hierarchy"}
    keys = {key for config in configs for key in config} - options
    added = {key_of(override) for override in overrides if override.startswith("+")}
    if inner := {key for key in added if key.startswith(("dataset.", "hierarchy.", "compare."))}:
        for path in (*CONF.glob("dataset/*.yaml"), *CONF.glob("hierarchy/*.yaml")):
            options |= {f"{path.parent.name}.{key}" for key in read_object(path)}
        keys |= {".".join(key.split(".")[:2]) for key in inner} - options
    text = str(configs) if keys else ""
    for key in sorted(keys):
        if not re.search(rf"\$\{{[^}}]*\b{re.escape(key.rpartition('.')[2])}\b", text):
            close = difflib.get_close_matches(key, options, 1, cutoff=0.75)
            hint = f"; did you mean {close[0]}?" if close else ""
            yield f"nothing reads the key {key}, so it has no effect{hint}"
