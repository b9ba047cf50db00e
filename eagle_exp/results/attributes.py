"""The attributes of vertices as arrays, from the table that `read_attributes` returns."""

from collections import defaultdict
from collections.abc import Hashable
from typing import TYPE_CHECKING, Any

import igraph
import numpy as np

from ..core.statistics.enrichment import Attribute
from ..core.structures.sets import Sets
from ..readers.attributes import read_attributes

if TYPE_CHECKING:
    import pandas as pd

_DRAWING = {"x", "y", "z", "pos", "color", "r", "g", "b", "shape", "selected"}
# What `with_communities` writes.
_EXPORTED = {"community", "communities", "memberships", "community_label", "strongest_community"}
_EXPORTED |= {"strongest_label", "strength", "strengths", "evidence", "parent", "stability"}
_EXPORTED |= {"frequency", "frequencies"}


def own_attributes(graph: Any) -> "pd.DataFrame | None":
    """Return a graph's attributes, without those that only say how to draw it."""
    if graph is None or (
        isinstance(graph, igraph.Graph) and set(graph.vs.attributes()) <= {"name", "label"}
    ):
        return None  # so that pandas need not be imported
    table = read_attributes(None, graph)
    skipped = _DRAWING | ({"size"} if "x" in table else set())
    if "community_label" in table:
        skipped |= _EXPORTED | {f"finest_{title}" for title in _EXPORTED}
    return table[[title for title in table if title.lower() not in skipped]]


def attribute_of(column: "pd.Series", number: dict[Hashable, int]) -> Attribute:
    """Return one column over numbered vertices. Its other rows are left out."""
    cells = {number[name]: cell for name, cell in column.dropna().items() if name in number}
    known = np.zeros(len(number), bool)
    known[list(cells)] = True
    if column.dtype == float:
        amounts = np.full(len(number), np.nan)
        amounts[list(cells)] = list(cells.values())
        return Attribute(str(column.name), known, [], Sets.from_lists([]), amounts)
    holders = defaultdict[str, list[int]](list)
    for v, cell in cells.items():
        for category in set(map(str, cell if isinstance(cell, frozenset) else [cell])):
            holders[category].append(v)
    categories = sorted(holders)
    sets = Sets.from_lists([holders[category] for category in categories])
    return Attribute(str(column.name), known, categories, sets, None)
