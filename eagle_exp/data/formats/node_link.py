"""The formats whose vertices have both ids and attributes: their names, and edges by id."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...errors import InputError, LimitError, option
from ..records import MAX_CELLS, Records, distinct_names, weights_if_any
from ..tables.rows import is_number

Values = dict[str, str | None]


class Link(NamedTuple):
    tail: str
    head: str
    weight: str | None = None
    one_way: bool | None = None  # None if the file is silent


def linked(
    description: str, nodes: Sequence[tuple[str, Values]], links: Iterable[Link], label: str | None
) -> Records:
    """Return the records of vertices given as (id, attributes), and of edges between their ids."""
    ids = [id_ for id_, _ in nodes]
    number = number_ids(ids)
    titles = dict.fromkeys(title for _, values in nodes for title in values)
    if len(titles) * len(nodes) > MAX_CELLS:
        raise LimitError(f"its vertices have more than {MAX_CELLS:,} attribute values in all")
    attributes: dict[str, list[Any]] = {t: [values.get(t) for _, values in nodes] for t in titles}
    ends, weights, ways = [], [], []
    for tail, head, weight, one_way in links:
        if tail not in number or head not in number:
            unknown = head if tail in number else tail
            raise InputError(f"the edge {tail, head} names {unknown!r}, which is no node's id")
        try:
            weights.append(float(weight) if weight and weight.strip() else math.nan)
        except ValueError:
            raise InputError(
                f"the weight {weight!r} of edge {tail, head} is not a number"
            ) from None
        ends.append((number[tail], number[head]))
        ways.append(one_way)
    tails, heads = np.array(ends, np.int64).reshape(-1, 2).T
    directions = None if set(ways) == {None} else np.array(ways, bool)
    names = names_from(ids, attributes, label)
    return Records(
        description, names, tails, heads, weights_if_any(weights), directions, attributes
    )


def weight_among(values: Mapping[str, str | None]) -> str | None:
    """Return an edge's `weight`, in any case, or else its `value` if that is a number."""
    folded = {title.lower(): value for title, value in values.items() if value}
    value = folded.get("value")
    return folded.get("weight") or (
        value if value and is_number(value) and "," not in value else None
    )


def names_from(ids: list[str], attributes: dict[str, list[Any]], label: str | None) -> list[str]:
    """Name vertices by the attribute `label`; by default by "name", else "label", else the id."""
    if label == "id":
        return ids
    if label is not None and label not in attributes:
        raise InputError(
            f"no vertex attribute {label!r}; {option('label')} takes {['id', *attributes]}"
        )
    known = {title.lower(): title for title, values in attributes.items() if any(values)}
    chosen = label or known.get("name") or known.get("label")
    return distinct_names(ids, attributes[chosen]) if chosen else ids


def number_ids(ids: Sequence[str]) -> dict[str, int]:
    number: dict[str, int] = {}
    for v, id_ in enumerate(ids):
        if number.setdefault(id_, v) != v:
            raise InputError(f"two vertices have the id {id_!r}")
    return number
