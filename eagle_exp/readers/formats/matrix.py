"""Adjacency matrices: tables, and NumPy's and SciPy's arrays."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import InputError, counted, notice, option
from ..records import MAX_CELLS, Records, check_declared
from ..tables.rows import (
    Row,
    Table,
    as_number,
    decimal_mark,
    is_amount,
    is_missing,
    is_number,
    to_float,
)
from ..tables.titles import find_columns


def from_sparse(matrix: Any, description: str, names: Sequence[Any] | None = None) -> Records:
    """Read non-zero cells as edges: once if the matrix is symmetric, else as arcs."""
    from scipy import sparse

    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1] or matrix.dtype.kind == "c":
        raise InputError(
            f"an adjacency matrix must be square and real, and this has the shape {matrix.shape}; "
            f"for two kinds of vertex, give read_graph {option('two_mode', True)}, and for "
            f"measurements {option('values', 'features')}"
        )
    check_declared(matrix.shape[0])
    matrix = sparse.csr_array(matrix, dtype=float, copy=True)
    matrix.sum_duplicates()
    matrix.eliminate_zeros()
    mirror = matrix.T.tocsr()
    one_way = not (
        np.array_equal(matrix.indptr, mirror.indptr)
        and np.array_equal(matrix.indices, mirror.indices)
        and np.allclose(matrix.data, mirror.data, rtol=1e-12, atol=0)  # as of a correlation
    )
    cells = matrix.tocoo() if one_way else sparse.triu(matrix, format="coo")
    weights = None if (cells.data == 1).all() else cells.data
    vertices = range(matrix.shape[0]) if names is None else names
    return Records(description, vertices, cells.row, cells.col, weights, one_way)


def from_dense(values: Array, description: str, names: Sequence[Any] | None = None) -> Records:
    """Read an array of numbers, in which NaN stands for no edge."""
    if values.dtype.kind not in "biuf":
        raise InputError(f"an adjacency matrix must hold real numbers, not {values.dtype}")
    values = np.asarray(values, float)
    if (empty := np.isnan(values)).any():
        notice(f"{counted(int(empty.sum()), 'empty cell')} of the matrix count as no edge")
    return _with_cells(values, description, names)


def _with_cells(values: Array, description: str, names: Sequence[Any] | None) -> Records:
    records = from_sparse(np.where(np.isnan(values), 0, values), description, names)
    return replace(records, matrix=values)


def as_matrix(table: Table, certain: bool) -> Records | None:
    """Read a table as a matrix, or return None if it is not `certain` to be one nor looks it."""
    rows = table.rows
    if not rows or len(rows) > max(map(len, rows[:2])) + 1:
        return _no_matrix(certain)
    top, side = rows[0], [row[0] for row in rows[1:]]
    names: Row | None
    full_width = len(rows) == max(map(len, rows))  # R leaves the corner out
    are_cells = len(side) > 2 and all(is_amount(text) or is_missing(text) for text in rows[1][1:])
    if full_width and are_cells and not is_number(side[0]):
        _check_titles(side, top)
    if len(side) > 1 and sorted(top[-len(side) :]) == sorted(side) and full_width:
        titles, names, cells = top[-len(side) :], side, [row[1:] for row in rows[1:]]
        plain = len(top) == len(rows) and is_number(top[0])  # numbers that only happen to match
    elif len(top) == len(side) and (certain or not find_columns(top)):
        titles, names, cells, plain = top, top, rows[1:], True
    else:
        titles, names, cells, plain = [], None, rows, True
    if plain and is_number(top[0]) and len(top) == len(rows):
        titles, names, cells = [], None, rows
    n = len(cells)
    if n * n > MAX_CELLS and n * n > 100 * sum(map(len, cells)):
        return _no_matrix(certain)
    if any(len(row) > n or (plain and len(row) < n) for row in cells):
        return _no_matrix(certain)

    values = np.full((n, n), np.nan)
    for i, row in enumerate(cells):
        for j, cell in enumerate(row):
            if is_number(cell):
                values[i, j] = as_number(cell)
            elif plain and not certain:
                return None
            elif is_amount(cell) and (mark := decimal_mark([cell])):
                values[i, j] = to_float(cell, mark)
            elif not is_missing(cell):
                line = table.lines[i + len(rows) - n]
                raise InputError(f"line {line}: the matrix cell {cell!r} is not a number")
    if names is not None and len(set(names) - {""}) < n:
        return _no_matrix(certain or not plain)
    if names is not None:
        place = {title: j for j, title in enumerate(titles)}
        values = values[:, [place[name] for name in names]]
    if plain and not certain and not unlike_edges(values):
        return None
    names = names or [str(v + 1) for v in range(n)]
    return _with_cells(values, f"adjacency matrix ({table.layout})", names)


def _check_titles(names: Row, titles: Row) -> None:
    """Refuse a matrix of which only a few rows lack their column."""
    odd = sorted(set(names).difference(titles))
    if 0 < 2 * len(odd) < len(names):
        raise InputError(f"the matrix has a row {odd[0]!r}, but no column of that name")


def unlike_edges(values: Any) -> bool:
    """A small square of numbers may be a few edges, unless it is symmetric or has zeros."""
    binary = np.isin(values, (0, 1)).all()
    hollow = not values.diagonal().any()
    return bool(
        len(values) > 6 or (len(values) > 2 and (binary or hollow or (values == values.T).all()))
    )


def _no_matrix(certain: bool) -> Records | None:
    if certain:
        raise InputError(
            "not a square matrix with the same distinct names on rows and columns; mend them or, "
            f"for an edge list, set {option('columns')}"
        )
    return None
