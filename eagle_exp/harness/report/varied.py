"""The keys that vary between a report's jobs, so that only seeds are ever averaged.

A swept key is one of them. But jobs of several commands also differ in what no command swept:
an experiment's own options, an edited config, or a file with new content under its old name.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...errors import counted
from .settings import Row, grouped

LABELS = ["dataset", "method", "k", "seed"]

_LABELLED = {*LABELS, "input", "output", "method.k", "method.seed", "dataset.seed"}
_NAMES = {"dataset.name", "method.name"}
_CHECKSUMS = {"input": "data", "truth": "truth_data"}
_OF_THE_GRAPH = re.compile(r"data$|min_weight$|two_mode$|(dataset|read)\.")
_OF_THE_SCORES = re.compile(r"(weighted|directed|truth|truth_data)$|compare\.")
_OF_SOME_METHODS = ("subordinate", "cliques", "max_cliques", "max_clique_members")
_CHANGES_NO_RESULT = re.compile(
    r"(method\.)?(max_(cliques|clique_members|seconds|memory_gb)|threads)$|read\.max_bytes$|hydra|"
    r"(figures|explorer|graphml|focus|overwrite|experiment|attributes)$|"
    r"dataset\.((credit|family|weighted)$|file\.|truth\.(credit$|file\.(url|path)$))"
)


def is_of_network(key: str) -> bool:
    """Say whether a key changes the graph or how covers are scored, and not the method."""
    return bool(_OF_THE_GRAPH.match(key) or is_of_scoring(key))


def is_of_scoring(key: str) -> bool:
    return bool(_OF_THE_SCORES.match(key))


def varied_keys(rows: list[Row], one_command: bool) -> list[str]:
    """Return the keys that vary beyond the labels, and give each row its values of them."""
    _name_files(rows, one_command)
    varied: list[str] = []

    def add(key: str, values: list[Any]) -> None:
        varied.append(key)
        for row, value in zip(rows, values, strict=True):
            row.keys[key] = value

    for key in _swept(rows, one_command):
        add(key, [_value(row, key) for row in rows])
    known = dict.fromkeys(key for row in rows for key in row.config)
    unswept = [key for key in known if key not in varied and _may_matter(key)]
    for key in filter(is_of_network, unswept):
        if _differs(rows, key, ["dataset", *filter(is_of_network, varied)]):
            add(key, [_value(row, key) for row in rows])
    for source, key in _CHECKSUMS.items():
        if any(values := _checksums(rows, source, ["dataset", *filter(is_of_network, varied)])):
            add(key, values)
    for key in sorted(unswept, key=lambda key: "." in key):  # `cliques` before `method.cliques`
        within = _alike_for(key, varied)
        if not is_of_network(key) and within is not None and _differs(rows, key, within):
            add(key, [_value(row, key) for row in rows])
    if not one_command and any(values := _versions(rows, varied)):
        add("version", values)
    return varied


def standing(rows: list[Row], varied: list[str]) -> list[Row]:
    """Count a job that ran several times only once: the last run, or the last that finished."""
    repeats = grouped(rows, lambda row: _identity(row, varied)).values()
    return [max(same[::-1], key=lambda row: row.status == "ok") for same in repeats]


def notes_on(rows: list[Row], counted_rows: list[Row], varied: list[str]) -> Iterator[str]:
    """Say which rows were kept apart, and which were left out."""
    for name, own in grouped(rows, lambda row: row.keys["dataset"]).items():
        keys = [key for key in varied if len({row.keys[key] for row in own}) > 1]
        if changed := [key for key in keys if key in _CHECKSUMS.values()]:
            yield (
                f"Different data go by the name {name}. They are kept apart by the start of "
                f"their SHA-256, as {' and '.join(changed)}."
            )
    networks = grouped(rows, lambda row: row.keys["dataset"]).values()
    scorings = [
        key
        for key in varied
        if is_of_scoring(key) and any(len({row.keys[key] for row in own}) > 1 for own in networks)
    ]
    if scorings:
        yield f"Scores under different {', '.join(scorings)} do not compare, and are kept apart."
    if "version" in varied:
        yield (
            "A method gave different covers under the same settings, so its code or its files may "
            "have changed. Its runs are kept apart by version, the oldest first."
        )
    if len(codes := {row.checksums.get("code") for row in counted_rows if row.status == "ok"}) > 1:
        yield f"The runs were made by {len(codes)} versions of eagle-exp's code."
    if left_out := len(rows) - len(counted_rows):
        yield f"summary.csv also lists {counted(left_out, 'job')} that another run replaces here."


def _value(row: Row, key: str) -> Any:
    """Return None for a job that is the same whatever the key's value."""
    given = row.overrides.get(key, set())
    if len(given) > 1:
        return None
    if key in _OF_SOME_METHODS and row.config and f"method.{key}" not in row.config:
        return None
    if given and (key not in row.config or key == "hierarchy" or "${" in str(*given)):
        return next(iter(given))
    newer = row.config and key.startswith(("compare.", "read."))  # than the run, if it is missing
    return row.config.get(key, "null" if newer else None)


def _swept(rows: list[Row], one_command: bool) -> Iterator[str]:
    for key in dict.fromkeys(key for row in rows for key in row.overrides):
        if key in _LABELLED:
            continue
        if one_command:
            values = {value for row in rows for value in row.overrides.get(key, ())}
        elif not _may_matter(key) or key.startswith("hierarchy") or is_of_network(key):
            continue  # these count only where they differ on one network
        else:
            values = {_value(row, key) for row in rows} - {None}
            if key.startswith("method.") and all(isinstance(value, str) for value in values):
                continue  # such as a path for each network
        if len(values) > 1:
            yield key


def _may_matter(key: str) -> bool:
    return key not in _LABELLED and key not in _NAMES and not _CHANGES_NO_RESULT.match(key)


def _alike_for(key: str, varied: list[str]) -> list[str] | None:
    """Return the keys within whose groups a difference in `key` is not yet explained."""
    if key.startswith("method.") or key in _OF_SOME_METHODS:
        return ["dataset", "method", *varied]
    if key.startswith("hierarchy"):
        return ["dataset", *(k for k in varied if is_of_network(k) or k.startswith("hierarchy"))]
    return [] if key in ("refine", "n_communities") else None


def _differs(rows: list[Row], key: str, within: list[str]) -> bool:
    """Say whether jobs that are alike in `within` differ in `key`, other than by their seeds."""
    known = [row for row in rows if row.config]
    if not key.startswith("method."):  # to lack one of these is to take the function's default
        known = [row for row in known if _value(row, key) is not None]
    for own in grouped(known, lambda row: tuple(row.keys[k] for k in within)).values():
        pairs = {(str(row.config.get("seed")), _value(row, key)) for row in own}
        seeds, values = map(set, zip(*pairs, strict=True))
        follows = len(pairs) == len(seeds) and all(seed in str(value) for seed, value in pairs)
        if len(values) > 1 and not follows:  # as ${seed} and cover_${seed}.txt do
            return True
    return False


def _name_files(rows: list[Row], one_command: bool) -> None:
    """Spell each file one way, and name inputs by their paths if two would share a name."""
    for source in _CHECKSUMS if not one_command else ():
        first: dict[tuple[str, str], str] = {}
        respelt: dict[str, str] = {}
        for row in rows:
            if (path := row.config.get(source, "null")) == "null":
                continue
            if checksum := row.checksums.get(source):
                respelt[path] = first.setdefault((Path(str(path)).name, checksum), path)
            row.config[source] = respelt.get(path, path)
    inputs = {row: _value(row, "input") for row in rows}
    paths = {str(path) for path in inputs.values() if path not in (None, "null")}
    if len({Path(path).name for path in paths}) < len(paths):
        for row, path in inputs.items():
            if str(path) in paths:
                row.keys["dataset"] = str(path)


def _checksums(rows: list[Row], source: str, within: list[str]) -> list[str | None]:
    """Return a short checksum for each job on a network whose file had several contents."""
    values: dict[Row, str] = {}
    for own in grouped(rows, lambda row: tuple(row.keys[key] for key in within)).values():
        sums = [row.checksums.get(source) for row in own]
        if len(set(filter(None, sums))) > 1:
            last = next(filter(None, sums))
            for row, checksum in zip(own, sums, strict=True):
                last = checksum or last  # a job that failed has none, and goes with its neighbour
                values[row] = last[:7]
    return [values.get(row) for row in rows]


def _identity(row: Row, varied: list[str]) -> tuple[Any, ...]:
    seeds = [row.graph, row.config.get("method.seed")]
    draws = row.config.get("hierarchy.stop") == "significant" or row.config.get("refine") == "true"
    if draws or row.keys["seed"] is None:
        seeds.append(row.config.get("seed"))
    return (*(row.keys[key] for key in (*LABELS, *varied)), *seeds)


def _versions(rows: list[Row], varied: list[str]) -> list[str | None]:
    """Number the repeated runs of each method that did not always find the same cover."""

    def cover(row: Row) -> tuple[Any, ...]:
        return row.metrics.get("communities"), round(row.metrics.get("eq") or 0, 9)

    done = (row for row in rows if row.status == "ok")
    repeats = grouped(done, lambda row: _identity(row, varied)).values()
    changed = {same[0].keys["method"] for same in repeats if len(set(map(cover, same))) > 1}
    numbers = {row: f"v{i}" for same in repeats for i, row in enumerate(same, 1)}
    return [numbers.get(row, "v1") if row.keys["method"] in changed else None for row in rows]
