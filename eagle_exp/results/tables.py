"""The table of communities, and how any table becomes a data frame."""

from collections.abc import Hashable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from ..arrays import Array
from ..core.statistics.incidence import restricted
from ..core.structures.sets import Sets
from .catalogue import Catalogue
from .flat_tree import NONE
from .truth import Matches

if TYPE_CHECKING:
    import pandas as pd

# Columns by title. A column holds numbers, objects, or a list of vertices for each row. A missing
# value is NONE, NaN or None.
Columns = dict[str, Array | Sets]

_MAY_BE_MISSING = ("parent", "best_match_size", "match", "match_level", "match_size")


def community_columns(catalogue: Catalogue, matches: Matches | None = None) -> Columns:
    """Return a row for each community at every level, by id."""
    tree, nodes, has_graph = catalogue.tree, catalogue.tree.by_id, catalogue.graph is not None
    columns = {"id": catalogue.tree.ids, "parent": catalogue.tree.ids[tree.parents]}
    columns["level"] = catalogue.tree.levels
    if has_graph:
        columns["label"] = object_array(catalogue.labels)
    columns["size"] = tree.members.sizes
    if has_graph:
        columns |= catalogue.cohesion._asdict()
    columns["finest"] = np.isin(np.arange(len(tree)), catalogue.tree.finest)
    columns |= {"eq": tree.eq, "z_score": tree.z_score}
    if matches is not None:
        columns["best_match"] = object_array([*matches.truth.names, None])[matches.best]
        columns |= {"best_match_f1": matches.f1, "best_match_shared": matches.shared}
        columns["best_match_size"] = np.append(matches.true_sets.sizes, NONE)[matches.best]
    table: Columns = {title: column[nodes] for title, column in columns.items()}
    table["members"] = members = catalogue.member_order.members.take(nodes)
    if has_graph:
        table["evidence"] = catalogue.evidence[nodes].round(2)
    if catalogue.modes is not None:
        modes = catalogue.modes[members.members]
        table["first_mode"] = restricted(members, modes == 0)
        table["second_mode"] = restricted(members, modes == 1)
    if catalogue.reruns:
        table["stability"] = catalogue.stability[nodes]
    return table


def mode_column(catalogue: Catalogue, vertices: Array) -> dict[str, Array]:
    """Return the column `mode` of a table of vertices, or nothing if the graph has one mode."""
    if catalogue.modes is None:
        return {}
    return {"mode": object_array(catalogue.mode_names)[catalogue.modes[vertices]]}


def community_frame(catalogue: Catalogue, truth: Any = None) -> "pd.DataFrame":
    matches = None if truth is None else catalogue.matches(truth)
    return as_frame(community_columns(catalogue, matches), catalogue.names)


def as_frame(table: Columns, names: Sequence[Hashable]) -> "pd.DataFrame":
    """Return a table as a data frame, in which a list of vertices is a tuple of their names."""
    import pandas as pd

    columns = {}
    for title, column in table.items():
        if isinstance(column, Sets):
            flat, bounds = object_array(names)[column.members].tolist(), column.offsets.tolist()
            columns[title] = pd.Series(
                [tuple(flat[a:b]) for a, b in pairwise(bounds)], dtype=object
            )
        elif title in _MAY_BE_MISSING:
            columns[title] = pd.Series(column, dtype="Int64").mask(column == NONE)
        else:
            columns[title] = pd.Series(column).infer_objects()
    return pd.DataFrame(columns)


def object_array(values: Sequence[Any]) -> Array:
    """Return the values as one row of objects, even if they are tuples."""
    return np.fromiter(values, object, len(values))
