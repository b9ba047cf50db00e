"""The formats whose vertices have both ids and attributes: their names, and edges by id."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...errors import InputError, LimitError, notice, option
from ..records import MAX_CELLS, Records, distinct_names, weights_if_any
from ..tables import titles as known
from ..tables.rows import are_numbers
from .snapshots import mention_edge_snapshots

Values = dict[str, str | None]

_NO_AMOUNT = re.compile("id$|index|key|label|name|start|end|selected|^(.|d\\d+)$", re.IGNORECASE)


class Link(NamedTuple):
    tail: str
    head: str
    values: Values
    one_way: bool | None = None  # None if the file is silent


def from_links(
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
    links = list(links)
    keys = list(dict.fromkeys(title for link in links for title in link.values))
    mention_edge_snapshots(keys, lambda i: (link.values.get(keys[i]) for link in links))
    for (tail, head, _, one_way), weight in zip(links, _weights(links), strict=True):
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


def _weights(links: list[Link]) -> Sequence[str | None]:
    weights = [_stated_weight(link.values) for link in links]
    if any(weights):
        return weights
    columns: dict[str, set[str]] = defaultdict(set)
    for link in links:
        for title, value in link.values.items():
            columns[title].add(value or "")
    numeric = [t for t, texts in columns.items() if _are_plain_numbers(texts - {""})]
    chosen = other_weight(numeric)
    return [link.values.get(chosen) for link in links] if chosen else weights


def other_weight(numeric: list[str]) -> str | None:
    """Choose among the edges' numeric attributes, where none is called `weight` or `value`."""
    if titled := known.weight_titles(numeric):
        return numeric[titled[0]]
    amounts = [title for title in numeric if known.other_role(title) == "amounts"]
    unknown = [t for t in numeric if not (known.other_role(t) or _NO_AMOUNT.search(t))]
    if left_out := amounts or unknown:
        notice(
            f"the edges' {left_out[0]!r} is not read as the weight; rename it to 'weight' to use it"
        )
    return None


def _are_plain_numbers(texts: set[str]) -> bool:
    return are_numbers(texts) and not any("," in text for text in texts)


def _stated_weight(values: Values) -> str | None:
    """Return an edge's `weight`, in any case, or else its `value` if that is a number."""
    folded = {title.lower(): value for title, value in values.items() if value}
    value = folded.get("value")
    return folded.get("weight") or (value if value and _are_plain_numbers({value}) else None)


def names_from(ids: list[str], attributes: dict[str, list[Any]], label: str | None) -> list[str]:
    """Name vertices by the attribute `label`; by default by "name", else "label", else the id.

    An attribute that most vertices share with others is passed over.
    """
    if label == "id":
        return ids
    if label is not None and label not in attributes:
        raise InputError(
            f"no vertex attribute {label!r}; {option('label')} takes {['id', *attributes]}"
        )
    titles = {title.lower(): title for title, values in attributes.items() if any(values)}
    choices = (
        [label] if label else [titles[title] for title in ("name", "label") if title in titles]
    )
    telling = [title for title in choices if _mostly_differ(attributes[title])]
    return distinct_names(ids, attributes[(telling or choices)[0]]) if choices else ids


def _mostly_differ(values: list[Any]) -> bool:
    uses = Counter(filter(None, values))
    return 2 * sum(count for count in uses.values() if count > 1) <= len(values)


def number_ids(ids: Sequence[str]) -> dict[str, int]:
    number: dict[str, int] = {}
    for v, id_ in enumerate(ids):
        if number.setdefault(id_, v) != v:
            raise InputError(f"two vertices have the id {id_!r}")
    return number
