"""Which keys of a config tell one result from another."""

import json
import os
import re
from functools import cache
from typing import Any

from ...locations import CONF, choices
from .record import read_object

DECIDING = ["method", "hierarchy", "read", "compare", "min_weight", "refine"]
DECIDING += ["weighted", "directed", "two_mode", "n_communities", "known", "examples", "min_size"]
PRESENTING = (
    "focus",
    "figures",
    "explorer",
    "graphml",
    "attributes",
    "metrics",
    "stability",
    "formats",
)
_NAMES = ("method.name", "dataset.name", "hierarchy.stop")
DATA_FILES = ("input", "truth", "attributes", "known", "examples")


def deciding(config: dict[str, Any]) -> dict[str, Any]:
    """Return the settings that decide a job's numbers, less the paths of its input and truth.

    An option that the method lacks is not among them, nor are `threads` and the job's limits.
    """
    return {key: config[key] for key in DECIDING if key in config} | {
        "dataset": None if config.get("input") else config.get("dataset"),
        "seed": config.get("seed") if is_seeded_after_method(config) else None,
    }


def is_seeded_after_method(config: dict[str, Any]) -> bool:
    """Say whether the hierarchy, the refinement or a hint from the truth draws random numbers."""
    stop = (config.get("hierarchy") or {}).get("stop")
    return stop == "significant" or bool(config.get("refine") or drawn_hint(config))


def drawn_hint(config: dict[str, Any]) -> str | None:
    """Return the hint that is to be drawn from the truth, if it is given as a number."""
    return next((key for key in ("known", "examples") if isinstance(config.get(key), int)), None)


@cache
def default_config() -> dict[str, Any]:
    return read_object(CONF / "config.yaml")


def settings_key(config: dict[str, Any]) -> str:
    """Return a text that is equal for jobs with the same settings, whatever code and data they met.

    Values at their defaults are left out, so that a job from before an option existed equals one
    that does not use it.
    """
    flat = flattened(deciding(config))
    flat |= {
        key: os.path.normpath(str(config[key])) for key in ("input", "truth") if config.get(key)
    }
    flat.pop("dataset.credit", None)
    names, defaults = [str(flat.get(key)) for key in _NAMES], shipped_defaults(flat)
    chosen = {key: value for key, value in flat.items() if value != defaults.get(key)}
    return json.dumps([names, chosen], sort_keys=True, default=str)


def shipped_defaults(flat: dict[str, Any]) -> dict[str, Any]:
    """Return the defaults of every key, for the method, dataset and hierarchy that a job names."""
    return _defaults(*(str(flat.get(key)) for key in _NAMES))


@cache
def keys_of_methods() -> tuple[str, ...]:
    """Return the keys that act only through a method's config, as `cliques: ${cliques}` does."""
    configs = (read_object(path) for path in sorted(CONF.glob("method/*.yaml")))
    linked = (key for config in configs for key, value in config.items() if value == f"${{{key}}}")
    return tuple(key for key in dict.fromkeys(linked) if key not in (*DECIDING, "seed"))


@cache
def _defaults(method: str, dataset: str, hierarchy: str) -> dict[str, Any]:
    groups = {"method": method, "dataset": dataset, "hierarchy": hierarchy}
    known = {group: name for group, name in groups.items() if name in choices(group)}
    flat = flattened(
        default_config() | {g: read_object(CONF / g / f"{name}.yaml") for g, name in known.items()}
    )
    flat = {k: x for k, x in flat.items() if not re.match(r"(method\.)?defaults$|hydra\.", k)}
    links = {f"${{{key}}}": value for key, value in flat.items()}
    return {key: links.get(v, v) if isinstance(v, str) else v for key, v in flat.items()}


def flattened(config: dict[str, Any], prefix: str = "") -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for key, value in config.items():
        if isinstance(value, dict):
            flat |= flattened(value, f"{prefix}{key}.")
        else:
            flat[f"{prefix}{key}"] = value
    return flat
