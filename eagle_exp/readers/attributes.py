"""`read_attributes`: what is known about each vertex, as one table."""

import os
import re
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from numbers import Real
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import igraph

from ..errors import InputError, counted, notice, whole_number
from .convert import as_igraph, comes_from, is_collection, vertex_attributes, vertex_names
from .covers import Cover, read_cover
from .covers.cover import folded, missing_labels
from .covers.inference.columns import CoverColumn
from .covers.inference.tables import vertex_column
from .covers.layouts import is_list, items_of
from .covers.objects import as_cover
from .covers.vertices import VertexNames
from .formats.frames import as_text, values_of
from .modes import MODE_ATTRIBUTES, vertex_modes
from .source import MAX_BYTES, load, naming
from .tables import titles as known
from .tables.kinds import noun_of, stem
from .tables.rows import (
    Row,
    decimal_mark,
    is_amount,
    is_missing,
    is_number,
    to_float,
    without_point,
)
from .vertex_tables import split_vertex_table

if TYPE_CHECKING:
    import pandas as pd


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
    kept = {title: _parsed(title, cells) for title, cells in columns.items() if title not in marks}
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
    rows = _with_prefixes(titles, rows, vertices)
    columns = [CoverColumn(i, title, rows, vertices) for i, title in enumerate(titles)]
    key = vertex_column(columns)
    return _Attributes(
        key.cells,
        _by_title(
            (column.title or f"column {column.index + 1}", _parsed(column.title, column.cells))
            for column in columns
            if column is not key and not (column.counts_rows and not column.title)
        ),
    )


def _from_frame(frame: Any, vertices: VertexNames) -> _Attributes:
    """The vertices are in the index, unless a column is more likely to hold them."""
    index, titles = frame.index.tolist(), list(map(str, frame.columns))
    values = [values_of(frame.iloc[:, i]) for i in range(len(titles))]
    is_unnamed = frame.index.name is None and frame.index.dtype.kind == "i"
    texts = [list(map(as_text, row)) for row in zip(index, *values, strict=True)]
    header = ["" if is_unnamed else "vertex", *titles]
    rows = _with_prefixes([str(frame.index.name), *titles], texts, vertices)
    key = vertex_column([CoverColumn(i, t, rows, vertices) for i, t in enumerate(header)]).index
    for i, dtype in enumerate(frame.dtypes):
        if dtype.name == "category":  # even if its values are numbers
            values[i] = [None if value is None else as_text(value) for value in values[i]]
    columns = [pair for i, pair in enumerate(zip(titles, values, strict=True), 1) if i != key]
    names = [index, *values][key] if rows is texts else [row[key] for row in rows]
    return _Attributes(names, _by_title(columns))


def _with_prefixes(titles: Row, rows: list[Row], vertices: VertexNames) -> list[Row]:
    """Turn 1 under `author_id` into author_1, if the graph's two modes gave its names a prefix."""
    for i, title in enumerate(titles):
        prefix = f"{noun_of(title) or stem(title)}_"
        ids = [without_point(row[i]) for row in rows if i < len(row)]
        if vertices.hits(prefix + id_ for id_ in ids) > vertices.hits(ids):
            return [
                [prefix + without_point(t) if j == i else t for j, t in enumerate(row)]
                for row in rows
            ]
    return rows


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


def _parsed(title: str, cells: Sequence[Any]) -> list[Any]:
    """Turn text into numbers, lists of values, or None for a missing value."""
    texts = {cell for cell in cells if isinstance(cell, str)}
    filled = {text for text in texts if not is_missing(text)}
    meaning: dict[str, Any]
    numbers = set(filter(_is_quantity, filled))
    if numbers and (numbers == filled or _are_slips(filled - numbers, numbers, cells)):
        if slips := filled - numbers:
            notice(f"the attribute {title!r} holds numbers, so {min(slips)!r} is read as missing")
        mark = decimal_mark(numbers) or "."
        meaning = {text: to_float(text, mark) for text in numbers}
    else:
        blank = {text for text in missing_labels(texts) if text not in ("none", "nil")}
        meaning = {text: _split(title, text) for text in texts - blank}
        _mention_spellings(title, [text for text in meaning.values() if isinstance(text, str)])
    return [meaning.get(cell) if isinstance(cell, str) else cell for cell in cells]


def _are_slips(words: set[str], numbers: set[str], cells: Sequence[Any]) -> bool:
    """Tell a stray `#DIV/0!` among measurements from a category such as K among the grades."""
    are_measured = len(numbers) >= 20 or not all(without_point(n).isdecimal() for n in numbers)
    are_rare = 5 * sum(isinstance(cell, str) and cell in words for cell in cells) <= len(cells)
    return are_measured and are_rare and not any(map(is_number, words))


def _mention_spellings(title: str, values: list[str]) -> None:
    first: dict[str, str] = {}
    for value in sorted(set(values)):
        twin = first.setdefault(folded(value), value)
        if twin != value and len(value) > 2 and not known.vertex_rank(title) and title != "label":
            notice(f"in the attribute {title!r}, {twin!r} and {value!r} look alike but stay apart")
            return


def _is_quantity(text: str) -> bool:
    """Say whether text is a number, unlike the codes 007 and 1.200.300."""
    is_written_so = is_number(text) or ("," in text and is_amount(text))
    return is_written_so and not re.match(r"0\d", text)


def _split(title: str, text: str) -> str | list[str]:
    if is_list(text) and text[0] != "(":
        return items_of(text, " ")
    marks = ";|," if known.is_plural_group(title) else ";|"
    return next((items_of(text, mark) for mark in marks if mark in text), without_point(text))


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
    columns = {}
    for title, cells in table.columns.items():
        try:
            sets = [
                frozenset(v for row in rows[name] for v in _values(cells[row])) for name in names
            ]
        except TypeError:
            notice(f"the attribute {title!r} is left out, since it holds nested values")
            continue
        if (column := _typed(title, sets)) is not None:
            columns[title] = column
    index = pd.Index(names, dtype=object, name="vertex", tupleize_cols=False)
    return pd.DataFrame(columns, index=range(len(names))).set_axis(index)


def _values(cell: Any) -> list[Any]:
    values = cell if is_collection(cell) else [cell]
    return [value for value in values if as_text(value).strip() not in ("", "nan", "<NA>", "NaT")]


def _typed(title: str, sets: list[frozenset[Any]]) -> "pd.Series | None":
    """Return the values of each vertex as amounts or as categories, or None if they are neither."""
    import pandas as pd

    values, filled = frozenset().union(*sets), sum(map(bool, sets))
    several = sum(len(each) > 1 for each in sets)
    is_identifier = known.vertex_rank(title) or title.lower() == "label"
    if not values or (is_identifier and not several and len(values) > max(1, 0.9 * filled)):
        return None
    if all(isinstance(value, Real) and not isinstance(value, bool) for value in values):
        whole = all(value % 1 == 0 for value in values)
        if not whole and several:
            vertices = counted(several, "vertex", "vertices")
            notice(
                f"the attribute {title!r} is left out, since it has several numbers for {vertices}"
            )
            return None
        if not (whole and (several or _are_codes(title, values, filled))):
            return pd.Series([min(each, default=None) for each in sets], dtype=float)
        sets = [frozenset(map(as_text, each)) for each in sets]
    return pd.Series(
        [(each or None) if several else next(iter(each), None) for each in sets], dtype=object
    )


def _are_codes(title: str, values: frozenset[Any], filled: int) -> bool:
    """Say whether whole numbers stand for categories, as those of departments do."""
    words = known.words_of(title) or [""]
    if known.is_measure(title) and words[-1] not in ("sex", "gender"):
        return False
    if known.group_rank(title) > 1 or known.other_role(title) == "kinds" or values <= {0, 1}:
        return True
    is_vague = known.group_rank(title) or title.isdecimal() or words[0] == "column"
    return words[-1] in ("id", "code") or (bool(is_vague) and 2 * len(values) <= filled)
