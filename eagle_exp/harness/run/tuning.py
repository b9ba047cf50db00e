"""The keys `tune` and `select`, by which a report gives each method its best setting."""

from collections.abc import Collection
from typing import Any

from ...errors import InputError, one_of

SELECT = ("eq", "compression", "truth")


def tuning_of(config: dict[str, Any]) -> tuple[tuple[str, ...], str]:
    """Return the keys to tune, and the criterion."""
    tune = config.get("tune", "k")
    keys = tune if isinstance(tune, list) else [] if tune is None else [tune]
    return tuple(str(key) for key in keys if key != "none"), str(config.get("select", "eq"))


def check_tuning(configs: list[dict[str, Any]]) -> None:
    """Refuse a rule that the report could not follow, before any job runs."""
    (tune, select), *others = set(map(tuning_of, configs))
    if others:
        raise InputError(
            "tune and select cannot be swept; eagle-report can apply another rule later"
        )
    one_of("select", select, SELECT)
    options = {f"method.{key}" for config in configs for key in config["method"]}
    options |= {"k", "refine", "n_communities", "min_size", "hierarchy"}
    for key in (key for key in tune if not tuned_key(key, options)):
        raise InputError(f"tune: no method of this sweep has an option {key!r}")


def tuned_key(name: str, keys: Collection[str]) -> str | None:
    """Return the key that a name stands for. `t`, `method.t` and `method.slpa.t` are one key."""
    short = name.removeprefix("method.")
    names = [short, *short.split(".", 1)[1:]] if short != name else [short]
    return next((key for own in names for key in (own, f"method.{own}") if key in keys), None)
