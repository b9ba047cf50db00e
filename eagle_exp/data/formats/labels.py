"""Choosing vertex names in the formats whose vertices have both ids and attributes."""

from collections.abc import Sequence
from typing import Any

from ...errors import InputError
from ..records import distinct_names


def names_from(ids: list[str], attributes: dict[str, list[Any]], label: str | None) -> list[str]:
    """Name vertices by the attribute `label`; by default by "name", else "label", else the id."""
    if label == "id":
        return ids
    if label is not None and label not in attributes:
        raise InputError(f"no vertex attribute {label!r}; label= takes {['id', *attributes]}")
    known = {title.lower(): title for title, values in attributes.items() if any(values)}
    chosen = label or known.get("name") or known.get("label")
    return distinct_names(ids, attributes[chosen]) if chosen else ids


def number_ids(ids: Sequence[str]) -> dict[str, int]:
    number: dict[str, int] = {}
    for v, id_ in enumerate(ids):
        if number.setdefault(id_, v) != v:
            raise InputError(f"two vertices have the id {id_!r}")
    return number
