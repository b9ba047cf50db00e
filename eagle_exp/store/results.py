"""`result.json`: a result, exactly. docs/outputs.md describes the format."""

import json
import os
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from ..arrays import Array
from ..core.methods.eagle_plus import Rung
from ..core.statistics.stability import Recurrence
from ..core.structures.sets import Sets
from ..errors import InputError
from ..readers.names import Names, numbers_of, sets_of
from ..results.dendrogram import Dendrogram
from ..results.flat_tree import FlatTree
from ..results.hierarchy import flat_tree, root_of
from ..results.labels import joined
from ..results.result import Result
from ..results.stability import Stability
from .json_values import decoded, decoded_names, encoded, encoded_names

FORMAT_VERSION = 1
RESULT = "result.json"
METRICS = "metrics.json"
CONFIG = "config.yaml"

_PLAIN_FIELDS = ("method", "parameters", "eq")


def result_text(result: Result) -> str:
    """Return the JSON text. It holds no times, so equal results give equal files."""
    number, names = numbers_of(result.vertices), encoded_names(result.vertices)
    if len(number) < len(names):
        raise InputError("cannot store a result in which two vertices have the same name")
    cover = sets_of(list(map(frozenset, result.communities)), number)
    flat = [names[v] for v in cover.members.tolist()]
    stored = {
        "format_version": _json(FORMAT_VERSION),
        **{key: _json(encoded(getattr(result, key), key)) for key in _PLAIN_FIELDS},
        "vertices": _json(names),
        "communities": _json([flat[begin:end] for begin, end in pairwise(cover.offsets.tolist())]),
        "dendrogram": "null",
        "hierarchy": "null",
    }
    if joins := result.dendrogram:
        same = tuple(joins._names) == tuple(result.vertices)
        leaves = joins._leaves.each_sorted() if same else sets_of(joins.leaves, number)
        pairs = Sets(np.arange(0, joins.merges.size + 1, 2), joins.merges.flatten())
        texts = {"leaves": _lists(leaves), "merges": _lists(pairs), "eq": _json(joins.eq.tolist())}
        if joins.quality is not joins.eq:
            texts["quality"] = _json(encoded(joins.quality.tolist(), "quality"))
        stored["dendrogram"] = _object(texts)
    if result.hierarchy:
        tree = flat_tree(result.hierarchy, result.vertices)
        nodes = {"members": _lists(tree.members), "children": _json(tree.counts.tolist())}
        nodes |= {key: _json(or_none(getattr(tree, key))) for key in ("eq", "z_score")}
        stored["hierarchy"] = _object(nodes)
    stored["weighted"] = _json(result.weighted)
    if result.rungs:
        stored["rungs"] = _json(encoded([rung._asdict() for rung in result.rungs], "rungs"))
    if result.path:
        stored["path"] = _json(encoded(result.path, "path"))
    if result.scales:
        stored["scales"] = _object(
            {key: _lists(sets_of(x, number)) for key, x in result.scales.items()}
        )
    if result.stability:
        stored["stability"] = _stability_text(result.stability)
    return _object(stored) + "\n"


def _stability_text(found: Stability) -> str:
    values, seen, frequency = found._found
    plain: dict[str, Any] = {"runs": found.runs, "guesses": found.guesses, "own": found._own}
    plain |= {"stability": or_none(values), "frequency": or_none(frequency)}
    lists = {"communities": _lists(found._cover), "seen": _lists(seen)}
    return _object({key: _json(value) for key, value in plain.items()} | lists)


def or_none(values: Array) -> list[float | None]:
    return np.where(np.isnan(values), np.array(None), values).tolist()


def _lists(sets: Sets) -> str:
    numerals = list(map(str, range(sets.members.max(initial=0) + 1)))
    return "[[" + "],[".join(joined(numerals, sets, ",")) + "]]" if len(sets) else "[]"


def _json(value: Any) -> str:
    try:
        return json.dumps(value, separators=(",", ":"), allow_nan=False)
    except ValueError as error:
        raise InputError(f"cannot store the result: {error}") from None


def _object(texts: dict[str, str]) -> str:
    return "{" + ",".join(f'"{key}":{text}' for key, text in texts.items()) + "}"


def load_result(run: str | os.PathLike[str]) -> Result:
    """Open a stored result, with its dendrogram, hierarchy and metrics.

    Args:
        run: The folder that a run or `save_result` wrote, or the file result.json in it. It may
            come from any earlier release.

    Raises:
        InputError: The folder holds no finished run, the result is damaged, or it has the format
            of a later release.
    """
    path = Path(run).expanduser()
    path = path / RESULT if path.is_dir() else path
    if not path.is_file():
        sweep = "; a sweep keeps its runs in runs/" if (path.parent / "runs").is_dir() else ""
        raise InputError(f"no finished run in {run}{sweep}")
    stored, metrics = read_json(path), path.with_name(METRICS)
    try:
        if stored["format_version"] != FORMAT_VERSION:
            raise InputError(
                f"{path} has format version {stored['format_version']!r}; upgrade eagle-exp"
            )
        if "weighted" not in stored:
            stored["weighted"] = _weighted_in_earlier_release(stored, path.with_name(CONFIG))
        return _result(stored, read_json(metrics) if metrics.is_file() else {})
    except InputError:
        raise
    except (LookupError, TypeError, ValueError, OverflowError) as error:
        raise InputError(f"{path} is damaged ({error!r})") from None


def read_json(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except (OSError, ValueError) as error:
        raise InputError(f"{path} is damaged or unreadable ({error})") from None


def _weighted_in_earlier_release(stored: dict[str, Any], config: Path) -> bool | None:
    """Say whether a result used weights, if it does not state that. A run's config tells."""
    with suppress(OSError, ValueError, LookupError, TypeError, yaml.YAMLError):
        return bool(yaml.safe_load(config.read_bytes())["weighted"])
    return False if stored["method"] == "cpm" else decoded(stored["parameters"]).get("weighted")


def _result(stored: dict[str, Any], metrics: dict[str, Any]) -> Result:
    names = decoded_names(stored["vertices"])
    dendrogram = _dendrogram(stored["dendrogram"], names) if stored["dendrogram"] else None
    tree = _tree(stored["hierarchy"], names, stored["weighted"]) if stored["hierarchy"] else None
    cover = [frozenset(decoded_names(members)) for members in stored["communities"]]
    return Result(
        **{key: decoded(stored[key]) for key in _PLAIN_FIELDS},
        vertices=names,
        communities=cover,
        dendrogram=dendrogram,
        hierarchy=None if tree is None else root_of(tree.led_by(cover)),
        metrics=decoded(metrics),
        rungs=tuple(Rung(**rung) for rung in decoded(stored.get("rungs", []))),
        weighted=stored["weighted"],
        scales={key: _sets(x, names).named(names) for key, x in stored.get("scales", {}).items()},
        path=decoded(stored.get("path", {})),
        stability=_stability(stored["stability"], names) if "stability" in stored else None,
    )


def _stability(stored: dict[str, Any], names: Names) -> Stability:
    cover, seen = (_sets(stored[key], names) for key in ("communities", "seen"))
    found = Recurrence(
        np.array(stored["stability"], float), seen, np.array(stored["frequency"], float)
    )
    return Stability(stored["runs"], stored["guesses"], names, cover, stored["own"], found)


def _dendrogram(stored: dict[str, Any], names: Names) -> Dendrogram:
    merges = np.array(stored["merges"], np.int64).reshape(-1, 2)
    quality = np.array(decoded(stored["quality"]), float) if "quality" in stored else None
    eq = np.array(stored["eq"], float)
    return Dendrogram(names, _sets(stored["leaves"], names), merges, eq, quality)


def _tree(stored: dict[str, Any], names: Names, weighted: bool | None) -> FlatTree:
    members, counts = _sets(stored["members"], names), np.array(stored["children"], np.int64)
    eq, z_score = np.array([stored["eq"], stored["z_score"]], float)
    # Each node but the root is the child of an earlier one.
    born = 1 + np.cumsum(counts)
    whole = len(members) == len(counts) == len(eq) == born[-1] and counts.min() >= 0
    if not whole or (born[:-1] <= np.arange(1, len(counts))).any():
        raise ValueError("the hierarchy is no tree")
    return FlatTree(names, members, counts, eq, z_score, weighted)


def _sets(lists: list[list[int]], names: Names) -> Sets:
    sets = Sets.from_lists(lists)
    if ((sets.members < 0) | (sets.members >= len(names))).any():
        raise ValueError("an index points to no vertex")
    return sets.each_sorted()
