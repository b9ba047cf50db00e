"""Files that hold several waves or layers of a network."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...arrays import Array
from ...core.structures.edges import name_key
from ...errors import InputError, key, notice, option
from ..tables import titles as known
from ..tables.column import Column
from ..tables.rows import without_point


def selectors(where: Mapping[Any, Any] | None, titles: Sequence[str]) -> list[int]:
    """Return the columns that `where` names."""
    return [known.column_index(titles, title, "where") for title in where or ()]


def rows_where(where: Mapping[Any, Any], titles: Sequence[str], columns: Any) -> Array:
    """Say which rows have the wanted values. `columns` gives the cells at an index, as text."""
    kept = []
    for index, (title, value) in zip(selectors(where, titles), where.items(), strict=True):
        cells = [_plain(text) for text in columns(index)]
        wanted = {_plain(own) for own in (value if isinstance(value, list | tuple) else [value])}
        if absent := wanted.difference(cells):
            shown = ", ".join(sorted(set(cells), key=name_key)[:12])
            raise InputError(f"no row has {min(absent)!r} as its {title}; the values are {shown}")
        kept.append([text in wanted for text in cells])
    if not (rows := np.all(kept, axis=0)).any():
        raise InputError(f"no row has all the values of {key('where')}")
    return rows


def holds_snapshots(column: Column) -> bool:
    """Say whether a column's title is such as `wave`, or such as `time` with values that repeat."""
    is_time = known.other_role(column.title) == "times" and column.few
    return is_time or known.names_snapshots(column.title)


def mention_snapshots(titles: Sequence[str], chosen: Sequence[int], columns: Any) -> None:
    """Give a note for the first column of a table whose snapshots are merged."""
    if column := _merged(titles, chosen, columns):
        index, first = titles.index(column.title), min(column.values, key=name_key)
        notice(
            f"the rows of all {len(column.values):,} values of {column.title!r} are merged into "
            f"one network; {_where_option(column.title, index, first)} keeps those of one"
        )


def mention_edge_snapshots(titles: Sequence[str], columns: Any) -> None:
    """Do the same for the attributes of edges, in a format to which `where` does not apply."""
    if column := _merged(titles, (), columns):
        notice(
            f"the edges of all {len(column.values):,} values of {column.title!r} are merged into "
            f"one network; to keep those of one, export them as a table and set {option('where')}"
        )


def _merged(titles: Sequence[str], chosen: Sequence[int], columns: Any) -> Column | None:
    for i, title in enumerate(titles):
        if i not in chosen and (known.other_role(title) == "times" or known.names_snapshots(title)):
            column = Column(0, title, [[text or ""] for text in columns(i)])
            if len(column.values) > 1 and holds_snapshots(column):
                return column
    return None


def _where_option(title: str, index: int, value: str) -> str:
    if key("where") == "where":
        return option("where", {title: value})
    name = title if title.isidentifier() and title.isascii() else index + 1
    return f"{key('where')}.{name}={value if ' ' not in value else repr(value)}"


def _plain(value: Any) -> str:
    text = without_point(str(value))
    return text.lower() if text.lower() in ("true", "false") else text
