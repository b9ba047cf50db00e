"""`read_attributes`: what is known about each vertex, as one table."""

import os
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import igraph
import numpy as np

from ..errors import InputError, counted, notice, whole_number
from .attribute_values import parsed, typed
from .convert import as_igraph, comes_from, is_collection, vertex_attributes, vertex_names
from .covers import Cover, read_cover
from .covers.inference.columns import CoverColumn
from .covers.inference.tables import vertex_column
from .covers.objects import as_cover, is_default_index, mention_own_order
from .covers.vertices import VertexNames
from .formats.frames import as_text, values_of
from .modes import MODE_ATTRIBUTES, vertex_modes
from .source import MAX_BYTES, load, naming
from .tables import titles as known
from .tables.kinds import noun_of, stem
from .tables.rows import (
    Row,
    are_row_numbers,
    without_point,
)
from .vertex_tables import split_vertex_table

if TYPE_CHECKING:
    import pandas as pd

_OUTER_COLUMNS = 20


class _Attributes(NamedTuple):
    vertices: Sequence[Hashable]  # for each row; a vertex may have several rows
    columns: Mapping[str, Sequence[Any]]  # with None for a missing value


def read_attributes(
    source: Any, graph: Any = None, *, encoding: str | None = None, max_bytes: int = MAX_BYTES
) -> "pd.DataFrame":
    """Return a row for each vertex and a column for each attribute, as docs/truth.md describes.

    A column of amounts has the dtype float, with NaN where a value is missing. Any other column
    holds categories and has the dtype object, with None where a value is missing. If a vertex has
    several values in a column, all the values of that column are frozensets.

    Args:
        source: The path of a table of vertices or of a GMT file; a DataFrame, a Series or a dict;
            a cover; or None for the graph's own attributes.
        graph: The graph that the attributes are about. Its names tell which column holds the
            vertices, and the rows are then its vertices, in its order.
        encoding, max_bytes: As for `read_graph`.

    Raises:
        InputError: The source is no table of vertices, or it names none of the graph's.
    """
    if source is None or isinstance(source, igraph.Graph) or comes_from(source, "networkx"):
        table = _own_attributes(graph if source is None else source)
        if source is None:
            return _frame(table, table.vertices)
    vertices = VertexNames(None if graph is None else as_igraph(graph))
    if isinstance(source, str | os.PathLike):
        path = Path(source).expanduser()
        table = _from_file(path, vertices, encoding, whole_number("max_bytes", max_bytes, 1))
        with naming(path):
            return _matched(table, vertices)
    if comes_from(source, "pandas"):
        table = _from_frame(source if hasattr(source, "columns") else source.to_frame(), vertices)
    elif isinstance(source, Mapping):
        table = _from_mapping(source, vertices)
    elif not isinstance(source, igraph.Graph) and not comes_from(source, "networkx"):
        table = _from_sets(as_cover(source, vertices.graph))
    return _matched(table, vertices)


def _own_attributes(graph: Any) -> _Attributes:
    converted = as_igraph(graph)
    marks = () if vertex_modes(converted) is None else MODE_ATTRIBUTES
    columns = vertex_attributes(graph if comes_from(graph, "networkx") else converted)
    kept = {title: parsed(title, cells) for title, cells in columns.items() if title not in marks}
    return _Attributes(vertex_names(converted), kept)


def _from_file(
    path: Path, vertices: VertexNames, encoding: str | None, max_bytes: int
) -> _Attributes:
    with naming(path):
        split = split_vertex_table(load(path, None, max_bytes), encoding, vertices)
    if split is None:
        cover = read_cover(path, graph=vertices.graph, encoding=encoding, max_bytes=max_bytes)
        return _from_sets(cover)
    titles, rows = split
    cells = list(zip_longest(titles, *rows, fillvalue=""))
    key, names = _vertex_column(titles, titles, lambda i: cells[i][1:], vertices)
    return _Attributes(
        names,
        _by_title(
            (title or f"column {i + 1}", parsed(title, cells[i][1:]))
            for i, title in enumerate(titles)
            if i != key and (title or not are_row_numbers(cells[i][1:]))
        ),
    )


def _from_frame(frame: Any, vertices: VertexNames) -> _Attributes:
    """The vertices are in the index, unless a column is more likely to hold them."""
    titles, columns = list(map(str, frame.columns)), [own for _, own in frame.items()]
    is_unnamed = frame.index.name is None and frame.index.dtype.kind == "i"

    def cells(i: int) -> list[Any]:
        return values_of(columns[i - 1]) if i else frame.index.tolist()

    key, names = _vertex_column(
        ["" if is_unnamed else "vertex", *titles],
        [str(frame.index.name), *titles],
        lambda i: list(map(as_text, cells(i))),
        vertices,
    )
    if names == list(map(as_text, cells(key))):
        names = cells(key)
    if key == 0 and is_unnamed and vertices and sorted(names) == list(range(len(names))):
        names = _by_position(names, vertices, is_default_index(frame.index))
    kept = (pair for i, pair in enumerate(zip(titles, columns, strict=True), 1) if i != key)
    return _Attributes(names, _by_title((title, _cells_of(own)) for title, own in kept))


def _cells_of(column: "pd.Series") -> Any:
    if column.dtype.kind in "iuf":
        return column.to_numpy(float, na_value=np.nan)
    if column.dtype.name == "category":  # even if its values are numbers
        return [None if value is None else as_text(value) for value in values_of(column)]
    return values_of(column)


def _by_position(rows: list[int], vertices: VertexNames, is_default: bool) -> list[Hashable]:
    """Return the vertices that pandas' row numbers stand for. They are positions, not names."""
    are_names = all(str(row) in vertices for row in rows)
    if are_names and not (is_default and len(rows) == len(vertices)):
        return list(rows)
    if len(rows) != len(vertices):
        raise InputError(
            f"the attributes name no vertices, and have {counted(len(rows), 'row')} for the "
            f"graph's {len(vertices):,}; put the names in the index, or in a column 'vertex'"
        )
    mention_own_order(vertices.names)
    return [vertices.names[row] for row in rows]


def _vertex_column(
    titles: Row, nouns: Row, cells: Callable[[int], Sequence[str]], vertices: VertexNames
) -> tuple[int, list[Any]]:
    """Return the column of the vertices, and their names.

    In a wide table it is among the first or last columns, or has a title such as `vertex`. 1 under
    `author_id` becomes author_1, if the graph's two modes gave its names that prefix.
    """
    outer = {*range(min(_OUTER_COLUMNS, len(titles))), len(titles) - 1}
    ends = {i for i in outer if i == 0 or not known.is_measure(titles[i])}
    likely = [i for i, t in enumerate(titles) if i in ends or known.vertex_rank(t) == known.EXACT]
    columns = []
    for i in likely:
        names, prefix = cells(i), f"{noun_of(nouns[i]) or stem(nouns[i])}_"
        if any(name.startswith(prefix) for name in vertices.strings):
            prefixed = [prefix + without_point(name) for name in names]
            names = max(names, prefixed, key=vertices.hits)
        columns.append(CoverColumn(0, titles[i], [[name] for name in names], vertices))
    key = vertex_column(columns)
    return likely[columns.index(key)], key.cells


def _from_mapping(mapping: Mapping[Any, Any], vertices: VertexNames) -> _Attributes:
    import pandas as pd

    keys, values = list(mapping), list(mapping.values())
    by_vertex = vertices.share(map(str, keys)) > 0
    if values and all(isinstance(value, Mapping | pd.Series) for value in values):
        inner = {key for value in values for key in dict(value)}
        if by_vertex if vertices else len(keys) > len(inner):
            mapping = {title: {key: mapping[key].get(title) for key in keys} for title in inner}
            mapping = dict(sorted(mapping.items(), key=lambda item: str(item[0])))
        names = list(dict.fromkeys(name for column in mapping.values() for name in dict(column)))
        return _Attributes(
            names, _by_title((str(t), list(map(c.get, names))) for t, c in mapping.items())
        )
    if not any(map(is_collection, values)):
        return _Attributes(keys, {"value": values})
    listed = (isinstance(v, Sequence) or hasattr(v, "shape") for v in values)
    if not by_vertex and all(listed) and len(set(map(len, values))) == 1:  # as DataFrame takes it
        frame = pd.DataFrame(mapping)
        if any(known.vertex_rank(str(key)) for key in keys):
            return _from_frame(frame, vertices)
        if len(frame) == len(vertices):
            return _from_frame(frame.set_axis(pd.Index(vertices.names, name="vertex")), vertices)
    return _from_sets(as_cover(mapping, vertices.graph))


def _from_sets(cover: Cover) -> _Attributes:
    """Return one column, with the names of the sets that hold each vertex."""
    held: dict[Hashable, set[str]] = defaultdict(set)
    for i, (name, members) in enumerate(zip(cover.names, cover, strict=True), 1):
        for vertex in members:
            held[vertex].add(name or str(i))
    names = sorted(held, key=str)
    return _Attributes(names, {"set": [held[name] for name in names]})


def _by_title(columns: Iterable[tuple[str, Sequence[Any]]]) -> dict[str, Sequence[Any]]:
    titled: dict[str, Sequence[Any]] = {}
    for number, (title, values) in enumerate(columns, 1):
        titled[f"{title} ({number})" if title in titled else title] = values
    return titled


def _matched(table: _Attributes, vertices: VertexNames) -> "pd.DataFrame":
    """Return the table with a row for each of the graph's vertices, if there is a graph."""
    if not table.columns:
        raise InputError("the attributes need a column of vertices and at least one of values")
    if vertices.graph is None:
        return _frame(table, [v for v in dict.fromkeys(table.vertices) if v not in ("", None)])
    table = table._replace(vertices=[vertices.name_of(as_text(v)) for v in table.vertices])
    found = len(set(table.vertices).intersection(vertices.names))
    if not found:
        raise InputError(
            f"the attributes name none of the graph's vertices: they have names such as "
            f"{list(table.vertices[:3])}, and the graph has {vertices.names[:3]}"
        )
    if 2 * found < len(vertices):
        notice(f"the attributes cover only {found:,} of the graph's {len(vertices):,} vertices")
    return _frame(table, vertices.names)


def _frame(table: _Attributes, names: Sequence[Hashable]) -> "pd.DataFrame":
    import pandas as pd

    rows: dict[Hashable, list[int]] = defaultdict(list)
    for row, vertex in enumerate(table.vertices):
        rows[vertex].append(row)
    own = [rows[name] for name in names]
    only = None if any(r[1:] for r in own) else np.array([r[0] if r else -1 for r in own], np.int64)
    found = {title: typed(title, cells, own, only) for title, cells in table.columns.items()}
    plain = pd.RangeIndex(len(names))
    columns = {t: pd.Series(x, plain, x.dtype) for t, x in found.items() if x is not None}
    index = pd.Index(names, dtype=object, name="vertex", tupleize_cols=False)
    return pd.DataFrame(columns, index=plain).set_axis(index)
