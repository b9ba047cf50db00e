"""Python values in JSON, such that they come back equal."""

import math
from collections.abc import Hashable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError

_TYPE = "$type"
_COLLECTIONS = {"tuple": tuple, "set": set, "frozenset": frozenset}
_DECODERS: dict[str, Any] = _COLLECTIONS | {"dict": dict, "float": float, "path": Path}
_DECODERS["array"] = lambda value: np.array(value[2], value[0]).reshape(value[1])


def encoded_names(names: Sequence[Hashable]) -> Sequence[Any]:
    """Return vertex names as JSON values. A list stands for a tuple, since no name is a list."""
    return names if set(map(type, names)) <= {str, int} else list(map(_encoded_name, names))


def decoded_names(names: list[Any]) -> tuple[Hashable, ...]:
    if list not in set(map(type, names)):
        return tuple(names)
    return tuple(decoded_names(name) if isinstance(name, list) else name for name in names)


def encoded(value: Any, where: str) -> Any:
    """Return a JSON value. What JSON lacks becomes {"$type": its kind, "value": ...}."""
    value = _plain(value)
    if _is_json(value):
        return value
    if isinstance(value, list):
        return [encoded(item, where) for item in value]
    if isinstance(value, Mapping):
        items = {key: encoded(item, f"{where}[{key!r}]") for key, item in value.items()}
        if all(isinstance(key, str) and key != _TYPE for key in items):
            return items
        return _tagged("dict", [[encoded(key, where), item] for key, item in items.items()])
    for name, kind in _COLLECTIONS.items():
        if isinstance(value, kind):
            ordered = value if isinstance(value, tuple) else sorted(value, key=repr)
            return _tagged(name, [encoded(item, where) for item in ordered])
    if isinstance(value, float | Path):
        return _tagged("float" if isinstance(value, float) else "path", str(value))
    if isinstance(value, np.ndarray) and value.dtype.kind in "biufU":
        items = encoded(value.ravel().tolist(), where)
        return _tagged("array", [value.dtype.str, list(value.shape), items])
    raise InputError(
        f"cannot store {where}, a {type(value).__name__}; only numbers, text, paths, arrays and "
        "collections of them come back the same"
    )


def decoded(value: Any) -> Any:
    if isinstance(value, list):
        return list(map(decoded, value))
    if not isinstance(value, dict):
        return value
    if value.keys() == {_TYPE, "value"}:
        return _DECODERS[value[_TYPE]](decoded(value["value"]))
    return {key: decoded(item) for key, item in value.items()}


def _tagged(kind: str, value: Any) -> dict[str, Any]:
    return {_TYPE: kind, "value": value}


def _encoded_name(name: Any) -> Any:
    if isinstance(name, tuple):
        return list(map(_encoded_name, name))
    if not _is_json(name := _plain(name)):
        raise InputError(
            f"cannot store the vertex name {name!r}, a {type(name).__name__}; names must be "
            "text, finite numbers or tuples of them"
        )
    return name


def _plain(value: Any) -> Any:
    """Return Python's own equal of a NumPy number or string."""
    return value.item() if isinstance(value, np.generic) and value.dtype.kind in "biufU" else value


def _is_json(value: Any) -> bool:
    finite = isinstance(value, float) and math.isfinite(value)
    return finite or value is None or isinstance(value, str | int)
