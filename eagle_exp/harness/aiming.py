"""Which jobs of a sweep get an option such as `method.t=30`.

It goes to the methods that have that key, and `method.slpa.t=30` goes to slpa alone. The keys that
say what a method is never change a method that has a name of its own.
"""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from ..errors import InputError
from ..locations import choices
from .library_messages import unknown_option
from .overrides import key_of

_GROUPS = ("method.", "dataset.", "hierarchy.")
_CDLIB = "eagle_exp.harness.external.CDLIB"
_COMMAND = "eagle_exp.harness.external.COMMAND"
_DEFINING = {_CDLIB: ("algorithm",), _COMMAND: ("program", "arguments")}


class Row(NamedTuple):
    """One combination of a sweep's values."""

    overrides: list[str]
    method: dict[str, Any]  # its config as it is written, before the overrides that set values
    has: Callable[[str], bool]  # whether its config has a key

    @property
    def name(self) -> str:
        """The method as it was chosen."""
        typed = [o.partition("=")[2] for o in self.overrides if key_of(o) == "method"]
        return typed[-1] if typed else str(self.method.get("name"))

    @property
    def defining(self) -> list[str]:
        """The keys that say what the method is."""
        own = _DEFINING.get(str(self.method.get("_target_")), ())
        return [f"method.{key}" for key in (*own, "name", "_target_")]

    @property
    def is_open(self) -> bool:
        """Whether it is `method=cdlib` or `method=command`, which wait to be told what to run."""
        return not self.method.get(self.defining[0].removeprefix("method."), True)


def aimed(rows: list[Row], sets_value: Callable[[str], bool]) -> list[list[str]]:
    """Return each row's overrides, without those that belong to other rows."""
    names = {row.name for row in rows}
    takers = cache(lambda key: _takers(key, rows))
    fitted = []
    for row in rows:
        shared, own = [], []
        for override in row.overrides:
            key = key_of(override)
            if target := _target(key, names):
                own += [_for_method(row, override, target)] if target == row.name else []
            elif override.startswith("+") and sets_value(override):
                if key not in row.defining or row.name in takers(key):
                    shared.append(_forced(override))
            elif not key.startswith(_GROUPS) or not sets_value(override):
                shared.append(override)
            elif row.name in takers(key) and (row.has(key) or key.startswith("method.")):
                shared.append(override if row.has(key) else _forced(override))
        kept = [o for o in shared if key_of(o) not in map(key_of, own)] + own
        fitted.append(_true_to_its_name(row, kept))
    return fitted


def _forced(override: str) -> str:
    """Make an override apply whether or not the config has its key."""
    return f"++{override.lstrip('+')}"


def _target(key: str, names: set[str]) -> str | None:
    """Return the method at which a key such as `method.slpa.t` is aimed."""
    group, name, rest = [*key.split(".", 2), "", ""][:3]
    return name if group == "method" and rest and name in (*names, *choices("method")) else None


def _takers(key: str, rows: list[Row]) -> set[str]:
    """Return the methods that get a key which is aimed at none."""
    takers = [row for row in rows if row.has(key)]
    if is_new := not takers and key.startswith("method."):
        # CDlib's algorithms take keys that their configs do not list.
        takers = [row for row in rows if row.method.get("_target_") == _CDLIB]
    if not takers:
        raise InputError(unknown_option(key))
    is_defining = any(key in row.defining for row in takers)
    if is_new or is_defining:
        takers = [row for row in takers if row.is_open] or takers
    names = sorted({row.name for row in takers})
    if is_defining and len(names) > 1:
        aim = key.replace(".", f".{names[0]}.", 1)
        raise InputError(
            f"{key} would change each of {', '.join(names)}; aim it at one, as in {aim}="
        )
    return set(names)


def _for_method(row: Row, override: str, name: str) -> str:
    key = key_of(override := override.replace(f".{name}.", ".", 1))
    if not (row.has(key) or override.startswith("+") or row.method.get("_target_") == _CDLIB):
        raise InputError(f"{name} has no option {key.removeprefix('method.')}")
    return _forced(override)


def _true_to_its_name(row: Row, overrides: list[str]) -> list[str]:
    """Let no other algorithm or function report its numbers under a method's name."""
    given = {key_of(override): override.partition("=")[2] for override in overrides}
    if "method.name" in given or "${" in str(row.method.get("name")):
        return overrides
    if given.get("method._target_") not in (None, row.method.get("_target_")):
        return [*overrides, "++method.name=null"]  # it is then named after its function
    algorithm = given.get("method.algorithm") if "method.algorithm" in row.defining else None
    if algorithm not in (None, row.method.get("algorithm")) and not row.is_open:
        raise InputError(
            f"method.algorithm={algorithm} would change what {row.name} is; use method=cdlib"
        )
    return overrides
