"""pandas data frames and NumPy arrays, which may hold edges or an adjacency matrix."""

from collections.abc import Collection, Sequence
from numbers import Real
from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import InputError, option
from ..records import Records, from_pairs
from ..tables.options import Options
from ..tables.rows import Table, table_of_rows
from ..tables.titles import find_columns, paired_titles
from .incidence import from_incidence, has_zeros
from .inference.columns import Sample, sampled
from .inference.ends import choose_columns
from .matrix import from_dense, unlike_edges
from .snapshots import mention_snapshots, selectors


def incidence_of(table: Any, format: str | None) -> Records | None:
    """Read a frame, an array or a sparse matrix as an incidence matrix, unless it lists edges."""
    if hasattr(table, "tocoo"):
        return from_incidence(table, "incidence matrix")
    rows, columns = [], []
    if hasattr(table, "columns"):
        if table.shape[1] > 1 and not _is_numeric(table.iloc[:, :1]):
            table = table.iloc[:, 1:].set_axis(table.iloc[:, 0])
        if not _is_numeric(table) or not table.index.is_unique:
            return None
        rows, columns = list(map(as_text, table.index)), list(map(as_text, table.columns))
        table = table.to_numpy(float, na_value=0)
    if format == "edges" or table.ndim != 2 or table.dtype.kind not in "biuf":
        return None
    is_matrix = format == "matrix" or (table.shape[1] > 1 and has_zeros(np.asarray(table)))
    return from_incidence(table, "incidence matrix", rows, columns) if is_matrix else None


def from_array(array: Array, columns: Any = None, format: str | None = None) -> Records:
    array = np.asarray(array.filled(0) if isinstance(array, np.ma.MaskedArray) else array)
    if array.ndim != 2 or array.shape[1] < min(2, array.shape[0]):
        raise InputError(f"an array must be a square matrix or rows of edges, not {array.shape}")
    guess = format != "edges" and columns is None
    if array.dtype == object and array.shape[0] == array.shape[1]:
        array = np.array(array.tolist()) if all(isinstance(x, Real) for x in array.flat) else array
    square = array.shape[0] == array.shape[1] and array.dtype.kind not in "OUS"
    if format == "matrix" or (guess and square and _is_matrix(array)):
        return from_dense(array, "adjacency matrix")
    if guess and array.shape[1] > max(3, array.shape[0]):
        raise InputError(
            f"an array of shape {array.shape} is neither square nor a row for each edge; "
            f"transpose it, or set {option('columns')} or {option('values', 'features')}"
        )
    return _from_columns(list(array.T), None, columns, range(len(array)))


def from_frame(frame: Any, options: Options, format: str | None = None) -> Records:
    columns = options.columns
    if format != "edges" and columns is None and (matrix := _as_matrix(frame, format == "matrix")):
        return matrix
    levels = [str(name) for name in frame.index.names if name is not None]
    titles = [str(title) for title in frame.columns]
    grouped = frame.index.nlevels > 1 and len(titles) < 2
    selecting = {titles[i] for i in selectors(options.where, titles)}
    if grouped or (columns is None and not find_columns(titles) and find_columns(levels + titles)):
        frame = frame.reset_index(allow_duplicates=True)
    cells = [frame.iloc[:, i] for i in range(frame.shape[1])]
    return _from_columns(cells, list(map(str, frame.columns)), columns, frame.index, selecting)


def as_table(frame: Any, mark: str) -> Table:
    """Return a frame as text, under its titles. A cell that is a list gets `mark` between items."""

    def text(value: Any) -> str:
        is_list = isinstance(value, list | tuple | set | np.ndarray)
        return mark.join(map(as_text, value)) if is_list else as_text(value).strip()

    frame = frame if frame.index.dtype.kind == "i" else frame.reset_index()
    rows = [list(frame.columns), *frame.astype(object).where(frame.notna(), None).to_numpy()]
    return table_of_rows(enumerate(list(map(text, row)) for row in rows), "a data frame")


def texts_of(frame: Any, index: int) -> list[str]:
    return list(map(as_text, values_of(frame.iloc[:, index])))


def _as_matrix(frame: Any, certain: bool) -> Records | None:
    """Read a frame whose rows are named like its columns, in its index or its first column."""
    rows, width = frame.shape
    if width == rows + 1 > 2 and _same_names(frame.iloc[:, 0], frame.columns[1:]):
        frame, width = frame.iloc[:, 1:].set_axis(frame.iloc[:, 0]), rows
        certain = certain or _is_numeric(frame)
    numbered = rows == width and list(frame.index) == list(range(rows))
    untitled = numbered and list(frame.columns) == list(range(rows))
    has_ends = bool(paired_titles([str(title) for title in frame.columns]))
    if not _same_names(frame.index, frame.columns):
        if numbered and frame.columns.is_unique and (certain or _has_zeros_of_matrix(frame)):
            frame = frame.set_axis(frame.columns)
        elif certain or (
            width > 3
            and frame.index.inferred_type == "string"
            and not has_ends
            and _is_numeric(frame)
        ):
            raise InputError(
                "the rows and columns of an adjacency matrix must have the same names; for a "
                f"table of edges, give read_graph {option('columns')}, and for measurements "
                f"{option('values', 'features')}"
            )
        else:
            return None
    place = {as_text(title): j for j, title in enumerate(frame.columns)}
    try:
        values = frame.to_numpy(float, na_value=np.nan)
    except (TypeError, ValueError) as error:
        if certain or (rows > 2 and not numbered):
            raise InputError(f"an adjacency matrix must hold numbers: {error}") from None
        return None
    values = values[:, [place[as_text(name)] for name in frame.index]]
    if certain or not untitled or (rows > 2 and _is_matrix(values)):
        return from_dense(values, "adjacency matrix", frame.index.tolist())
    return None


def _is_numeric(frame: Any) -> bool:
    return all(dtype.kind in "biuf" for dtype in frame.dtypes)


def _has_zeros_of_matrix(frame: Any) -> bool:
    if find_columns([str(title) for title in frame.columns]) or not _is_numeric(frame):
        return False
    return unlike_edges(frame.to_numpy(float, na_value=0))


def _same_names(rows: Any, columns: Any) -> bool:
    if len(rows) != len(columns) or not len(rows):
        return False
    names = set(map(as_text, rows))
    return len(names) == len(rows) and names == set(map(as_text, columns))


def _is_matrix(values: Array) -> bool:
    """Say whether a square of numbers is a matrix. A small one might be a few edges."""
    if len(values) not in (2, 3) or values.dtype.kind not in "biuf":
        return True
    if np.array_equal(values, values.T) and not values.diagonal().any():
        return True
    ends = values[:, :2]
    if unlike_edges(values) or (ends != np.round(ends.astype(float))).any():
        return True
    if len(values) == 2 and len(np.unique(values)) > 2:
        return False
    raise InputError(
        f"{values.tolist()} may be a matrix or a row for each edge; give it to read_graph with "
        f"{option('format', 'matrix')} or {option('format', 'edges')}"
    )


def _from_columns(
    cells: list[Any],
    titles: list[str] | None,
    wanted: Any,
    rows: Sequence[Any],
    selecting: Collection[str] = (),
) -> Records:
    if len(cells) < 2:
        raise InputError("an edge table needs two columns of vertices")
    shown = titles or [str(i + 1) for i in range(len(cells))]
    is_titled = bool(titles) and titles != [str(i) for i in range(len(cells))]
    if wanted is not None or not len(rows):
        chosen = find_columns(shown, wanted) or [0, 1]
    else:
        picked = sampled(len(rows))
        texts = [list(map(as_text, values_of(column.take(picked)))) for column in cells]
        sample = Sample(list(zip(*texts, strict=True)), titles if is_titled else None)
        chosen = choose_columns(sample._replace(selectors=list(map(shown.index, selecting))))
    mention_snapshots(shown, chosen, lambda i: map(as_text, values_of(cells[i])))
    tails, heads, *weights = (values_of(cells[i]) for i in chosen)
    description = f"edge table (columns {', '.join(shown[i] for i in chosen)})"
    try:
        records = from_pairs(
            description,
            tails,
            heads,
            (shown[chosen[0]], shown[chosen[1]]) if is_titled else ("", ""),
        )
    except TypeError as error:
        raise InputError(f"vertex names must be hashable: {error}") from None
    for v, name in enumerate(records.names):
        if name is None or name != name:
            at = int(np.argmax((records.tails == v) | (records.heads == v)))
            raise InputError(f"row {rows[at]!r} of the edge table lacks a vertex")
    if weights:
        try:
            records.weights = np.array(weights[0], float)
        except (TypeError, ValueError) as error:
            raise InputError(f"column {shown[chosen[2]]!r} must hold numbers: {error}") from None
    return records


def values_of(column: Any) -> list[Any]:
    """Return the cells of an array or a series, with None for pandas' missing values."""
    if isinstance(column, np.ndarray):
        return column.tolist()
    return column.to_numpy(object, na_value=None).tolist()


def as_text(cell: Any) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else str(cell)
