"""Incidence matrices: a row for each vertex of one mode, and a column for each of the other."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...errors import InputError
from ..records import MAX_CELLS, Records, check_declared, distinct_names
from ..tables.rows import Table, as_number, is_missing, is_number


def from_incidence(
    matrix: Any, description: str, rows: Sequence[Any] = (), columns: Sequence[Any] = ()
) -> Records | None:
    """Read non-zero cells as edges. Return None for a symmetric matrix, which lists both modes."""
    from scipy import sparse

    height, width = matrix.shape
    check_declared(height + width)
    cells = sparse.coo_array(sparse.csr_array(matrix, dtype=float))
    cells.data[np.isnan(cells.data)] = 0
    cells.eliminate_zeros()
    is_hollow = height == width and not cells.diagonal().any()
    if is_hollow and list(rows) == list(columns) and not (cells != cells.T).nnz:
        return None
    ids = [f"L{v + 1}" for v in range(height)] + [f"R{v + 1}" for v in range(width)]
    labels = [*(rows or [""] * height), *(columns or [""] * width)]
    return Records(
        description,
        distinct_names(ids, list(map(str, labels))),
        cells.row.astype(np.int64),
        cells.col.astype(np.int64) + height,
        None if (cells.data == 1).all() else cells.data,
        False,
        {"bipartite": [0] * height + [1] * width},
    )


def as_incidence(table: Table, certain: bool) -> Records | None:
    """Read a table as an incidence matrix if that is `certain`, or if it has a matrix's zeros."""
    rows = table.rows
    width = max(map(len, rows), default=0)
    if len(rows) < 2 or width < 3 - certain or len(rows) * width > MAX_CELLS:
        return None
    has_top = not rows[0][0] or not all(map(_is_cell, rows[0][1:]))
    body = rows[has_top:]
    has_side = not rows[0][0] or not all(_is_cell(row[0]) for row in body)
    has_side = has_side or (has_top and len({row[0] for row in body}) == len(body) > 2)
    values = np.zeros((len(body), width - has_side))
    for i, row in enumerate(body):
        for j, text in enumerate(row[has_side:]):
            if is_number(text):
                values[i, j] = as_number(text)
            elif not _is_cell(text) and certain:
                line = table.lines[i + has_top]
                raise InputError(f"line {line}: the matrix cell {text!r} is not a number")
            elif not _is_cell(text):
                return None
    side = [row[0] for row in body] if has_side else []
    if not certain and (len(set(side)) < len(side) or not has_zeros(values)):
        return None
    top = (rows[0] + [""] * values.shape[1])[has_side and len(rows[0]) == width :]
    top = top[: values.shape[1]] if has_top else []
    return from_incidence(values, f"incidence matrix ({table.layout})", side, top)


def has_zeros(values: Any) -> bool:
    """Say whether a table of numbers has more zeros than ids and weights would."""
    is_zero = np.nan_to_num(values) == 0
    is_binary = (is_zero | (values == 1)).all()
    return bool(is_binary or (is_zero.mean() > 0.2 and is_zero[:, :2].mean() > 0.2))


def _is_cell(text: str) -> bool:
    return is_number(text) or is_missing(text)
