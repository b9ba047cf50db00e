"""EAGLE's three parts, from a built-in name or a user's function to what core calls."""

import inspect
import numbers
import os
import pkgutil
import re
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import igraph
import numpy as np

from ..arrays import Array
from ..core.cliques.maximal import CliqueSearch
from ..core.joining.plain import Pairs, Similarity
from ..core.methods.eagle import Eagle
from ..core.structures.edges import name_order
from ..core.structures.network import Network
from ..core.structures.sets import Sets
from ..core.variants.leaves import LEAVES, Leaves, cut_down
from ..core.variants.qualities import QUALITIES, Quality
from ..core.variants.similarities import SIMILARITIES
from ..errors import InputError, counted
from ..readers.convert import as_igraph, comes_from, vertex_attributes, vertex_names
from ..readers.names import Names, numbered, numbers_of
from .custom import Subgraphs
from .definition import Options
from .hints import given_cover

# The first of each part's built-in names is the paper's.
PARTS: dict[str, Mapping[str, Any]] = {
    "leaves": LEAVES,
    "similarity": SIMILARITIES,
    "quality": QUALITIES,
}
PAPERS_PARTS = {part: next(iter(table)) for part, table in PARTS.items()}


def eagle_of(graph: Any, names: Names, options: Options) -> Eagle:
    """Return EAGLE for a caller's graph and its subgraphs, given every option of `eagle`."""
    parts = {}
    for part, adapt in (("leaves", _leaves), ("similarity", _similarity), ("quality", _quality)):
        value = resolved(part, options[part])
        if isinstance(value, str):
            parts[part] = PARTS[part][value]
        else:
            parts[part] = adapt(value, _Setting(graph, names, options))
    kinds = {key: options[key] for key in ("subordinate", "cliques", "max_leaves")}
    return Eagle(CliqueSearch.of(options), **kinds, **parts)


def resolved(part: str, value: Any) -> Any:
    """Return a part as a built-in name or a function. Leaves may also be a path or a cover."""
    if callable(value) or (isinstance(value, str) and value in PARTS[part]):
        return value
    if part == "leaves" and not isinstance(value, str | None):
        return value
    if part == "leaves" and os.path.isfile(os.path.expanduser(str(value))):  # noqa: PTH111, PTH113
        return Path(value)
    others = "a file of communities, or " * (part == "leaves") + "a function"
    advice = f"choose from {', '.join(PARTS[part])}, or give {others}, as in my_module.my_function"
    if not isinstance(value, str) or not re.fullmatch(r"\w+(\.\w+)+", value):
        raise InputError(f"unknown {part} {value!r}; {advice}")
    return imported_function(part, value, advice)


def imported_function(what: str, name: str, advice: str = "") -> Any:
    """Import a function by its dotted name. `advice` is for when there is no such module."""
    try:
        function = pkgutil.resolve_name(name)
    except Exception as error:
        is_absent = isinstance(error, ModuleNotFoundError) and error.name == name.partition(".")[0]
        hint = f"; {advice}" * bool(advice and is_absent)
        raise InputError(f"cannot import the {what} {name!r}: {error}{hint}") from None
    if not callable(function):
        raise InputError(f"the {what} {name!r} is not a function")
    return function


def name_of(value: Any) -> str:
    """Return the text that stands for a part in a result's parameters."""
    if isinstance(value, str | os.PathLike):
        return str(value)
    if not callable(value):
        return "a given cover"
    function = value.func if isinstance(value, partial) else value
    named = function if hasattr(function, "__qualname__") else type(function)
    return f"{named.__module__}.{named.__qualname__}"


class _Setting(NamedTuple):
    """What a user's part may need to know of the call."""

    graph: Any
    names: Names
    options: Options

    def subgraphs(self) -> Subgraphs:
        graph = as_igraph(self.graph)
        order = name_order(vertex_names(graph)).tolist()
        given = vertex_attributes(self.graph if comes_from(self.graph, "networkx") else graph)
        return Subgraphs(self.names, {title: [x[v] for v in order] for title, x in given.items()})


def _leaves(value: Any, setting: _Setting) -> Leaves:
    if callable(value):
        takes_k = "k" in inspect.signature(value).parameters
        is_bound = isinstance(value, partial) and "k" in value.keywords
        function = partial(value, k=setting.options["k"]) if takes_k and not is_bound else value
        return partial(setting.subgraphs().cover, function, f"leaves {name_of(value)}")
    cover = given_cover(value, setting.graph)
    try:
        return cut_down(numbered(cover, numbers_of(setting.names)), len(setting.names))
    except InputError as error:
        raise InputError(f"leaves: {error}") from None


def _similarity(function: Callable[[Pairs], Any], _: _Setting) -> Similarity:
    who = f"similarity {name_of(function)}"

    def checked(pairs: Pairs) -> Array:
        with np.errstate(all="ignore"):  # the error below says more than NumPy's warning
            returned = function(pairs)
        try:
            values = np.asarray(returned)
        except ValueError:  # rows of several lengths
            values = np.array(None)
        if values.shape != pairs.edges.shape or values.dtype.kind not in "biuf":
            found = f"{returned!r:.60}"
            if values.ndim:
                found = f"an array of shape {values.shape} and type {values.dtype}"
            raise InputError(
                f"{who} must return an array with a number for each pair, but for "
                f"{counted(len(pairs.edges), 'pair')} it returned {found}"
            )
        if (missing := np.isnan(values)).any():
            at = missing.argmax()
            pair = ", ".join(f"{key}={x[at]:g}" for key, x in pairs._asdict().items() if np.ndim(x))
            raise InputError(f"{who} returned NaN for a pair with {pair}")
        return values.astype(float)

    return checked


def _quality(function: Callable[[igraph.Graph, Any], Any], setting: _Setting) -> Quality:
    subgraphs = setting.subgraphs()

    def for_network(network: Network) -> Callable[[Sets], float]:
        graph = subgraphs.graph(network)
        names = [setting.names[index] for index in network.origin.tolist()]

        def checked(cover: Sets) -> float:
            value = function(graph, cover.named(names))
            if not isinstance(value, numbers.Real | np.bool_) or value != value:
                found = "NaN" if isinstance(value, numbers.Real) else f"{value!r:.60}"
                size = counted(len(cover), "community", "communities")
                raise InputError(
                    f"quality {name_of(function)} must return one number, but for a cover of "
                    f"{size} it returned {found}"
                )
            return float(value)

        return checked

    return for_network
