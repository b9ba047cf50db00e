"""Tables with a row for each vertex and a column for each measured feature."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import InputError, counted, key, notice, option
from ..nearest import nearest_rows
from ..records import MAX_CELLS, Records, distinct_names
from ..tables import titles as known
from ..tables.options import Options
from ..tables.rows import Table, are_row_numbers, decimal_mark, is_amount, is_missing, to_float
from .frames import as_text, values_of

Columns = dict[int, Any]  # an array of numbers, or else a list of text


def features_in_table(table: Table, options: Options) -> Records:
    width = max(map(len, table.rows), default=0)
    table = table.without_title()
    titles = []
    if options.header or (options.header is None and _has_header(table)):
        titles, table = table.rows[0] if table.rows else [], table.without(1)
        if len(titles) == width - 1 and all(len(row) == width for row in table.rows):
            titles = ["", *titles]  # R leaves the column of row names untitled
        if (at := next((i for i, r in enumerate(table.rows) if len(r) > len(titles)), -1)) >= 0:
            raise InputError(
                f"line {table.lines[at]} has more cells than the header has titles; quote names "
                f"that hold the delimiter, or set {option('delimiter')}"
            )
    texts = {i: table.column(i) for i in range(width)}
    rows = [str(row + 1) for row in range(len(table.rows))]
    return _linked(titles or [""] * width, texts, rows, options)


def features_in_memory(table: Any, options: Options) -> Records:
    """Read a data frame, an array or a sparse matrix."""
    if hasattr(table, "columns"):
        has_names = type(table.index).__name__ != "RangeIndex" and options.label is None
        rows = [as_text(name) for name in table.index]
        titles = list(map(str, table.columns))
        columns = {
            i: own.to_numpy(float, na_value=np.nan)
            if own.dtype.kind in "biuf"
            else list(map(as_text, values_of(own)))
            for i, (_, own) in enumerate(table.items())
        }
        return _linked(titles, columns, rows, options, has_names and table.index.dtype.kind != "i")
    if table.ndim != 2 or table.dtype.kind not in "biuf" or np.prod(table.shape) > MAX_CELLS:
        raise InputError(f"features must be rows of numbers, with at most {MAX_CELLS:,} cells")
    array = np.asarray(table.toarray() if hasattr(table, "toarray") else table, float)
    rows = list(map(str, range(len(array))))
    return _linked([""] * array.shape[1], dict(enumerate(array.T)), rows, options, has_names=True)


def _has_header(table: Table) -> bool:
    """Say whether the first row has a word above a number, or numbers such as those of days."""
    top, *below = table.rows[:20] or [[""]]
    pairs = [pair for row in below for pair in zip(top, row, strict=False) if is_amount(pair[1])]
    if any(not is_amount(title) and not is_missing(title) for title, _ in pairs):
        return True
    numbers = [title for title in top if is_amount(title)]
    rises = all(map(str.isdecimal, numbers)) and all(int(a) < int(b) for a, b in pairwise(numbers))
    is_unlike = any("." in text for _, text in pairs) or (numbers[2:] and are_row_numbers(numbers))
    return not top[0] or _names_rows(top[0]) or bool(len(numbers) > 1 and rises and is_unlike)


def _linked(
    titles: list[str], cells: Columns, rows: list[str], options: Options, has_names: bool = False
) -> Records:
    """Take the names from one column and the features from others. The rest are attributes."""
    shown = [title or f"column {i + 1}" for i, title in enumerate(titles)]
    if isinstance(options.columns, str | int):
        raise InputError(f"{key('columns')} must list the features")
    chosen = [known.column_index(titles, column) for column in options.columns or ()]
    label = None if has_names else _names_column(titles, cells, chosen, options.label)
    if label is not None:
        rows = distinct_names(rows, list(map(as_text, values_of(np.array(cells[label], object)))))
    rest = [i for i in cells if i != label]
    wanted = chosen or [i for i in rest if _may_be_feature(titles[i], cells[i])]
    numbers = {i: _numbers(shown[i], cells[i], rows, options.decimal) for i in wanted}
    features = [i for i in wanted if len(np.unique(numbers[i][~np.isnan(numbers[i])])) > 1]
    if not features:
        raise InputError(
            f"no column holds numbers that vary; check {key('delimiter')} and {key('columns')}"
        )
    others = [i for i in rest if i not in numbers]
    for left, how in (
        ([] if chosen else others, "kept as attributes, and not used as features"),
        ([i for i in wanted if i not in features], "left out, since they do not vary"),
    ):
        if left:
            listed = ", ".join(shown[i] for i in left[:5]) + ", ..." * (len(left) > 5)
            notice(f"these columns are {how}: {listed}")
    if rows[-1].lower().strip(" :") in ("total", "totals", "sum", "mean", "average"):
        notice(f"the last row, {rows[-1]!r}, is read as a vertex; if it is a summary, delete it")
    values = _filled(np.column_stack([numbers[i] for i in features]), rows)
    records = nearest_rows(rows, values, options.neighbours, options.metric)
    records.attributes = {
        shown[i]: [None if is_missing(text := as_text(cell)) else text for cell in cells[i]]
        for i in others
    }
    return records


def _names_column(titles: list[str], cells: Columns, chosen: list[int], label: Any) -> int | None:
    """Return the column that was asked for, or the first with a title for names or with words."""
    if label is not None:
        return known.column_index(titles, label, "label")
    for i, own in cells.items():
        is_titled = _names_rows(titles[i]) or (i == 0 and any(titles) and not titles[0])
        are_ids = (
            is_titled or _is_text(own) or (i == 0 and are_row_numbers(list(map(as_text, own))))
        )
        is_free = i not in chosen and (is_titled or known.group_rank(titles[i]) < 2)
        if is_free and are_ids and 2 * len(set(own)) > len(own):
            return i
    return None


def _names_rows(title: str) -> bool:
    words = known.words_of(title)
    is_id = words[-1:] == ["id"] or (bool(title) and known.is_untitled(title))
    return is_id or known.vertex_rank(title) == known.EXACT or known.is_row_id(title)


def _is_text(cells: Any) -> bool:
    filled = [text for text in cells[:200] if isinstance(text, str) and not is_missing(text)]
    return 2 * sum(map(is_amount, filled)) < len(filled)


def _may_be_feature(title: str, cells: Any) -> bool:
    """Ids and class labels are no measurements, even if they are numbers."""
    if _is_text(cells):
        return False
    rank = known.group_rank(title)
    is_code = _names_rows(title) or rank >= known.EXACT or title.lower() in ("label", "target")
    return not is_code or any("." in as_text(cell).rstrip("0").rstrip(".") for cell in cells)


def _numbers(title: str, cells: Any, rows: Sequence[str], decimal: str | None) -> Array:
    """Return a column's numbers, with NaN for the missing ones."""
    if decimal != "," and not isinstance(cells, np.ndarray):
        with suppress(ValueError):
            cells = np.array(cells, float)
    values = cells
    if not isinstance(cells, np.ndarray):
        values, mark = np.full(len(cells), np.nan), decimal or decimal_mark(cells)
        if mark is None:
            raise InputError(
                f"the commas in {title} may mark decimals or thousands; set "
                f"{option('decimal', 'comma')} or {option('decimal', 'point')}"
            )
        for row, text in enumerate(cells):
            try:
                values[row] = np.nan if is_missing(text) else to_float(text, mark)
            except ValueError:
                raise InputError(
                    f"{title} of row {rows[row]!r} is {text!r}, which is no number; mend it, or "
                    f"list the features in {option('columns')}"
                ) from None
    if np.isinf(values).any():
        raise InputError(f"{title} of row {rows[int(np.isinf(values).argmax())]!r} is infinite")
    return values


def _filled(features: Array, rows: Sequence[str]) -> Array:
    missing = np.isnan(features)
    if (empty := missing.all(axis=1)).any():
        raise InputError(f"row {rows[int(empty.argmax())]!r} has no values; leave it out")
    if missing.any():
        incomplete = missing.any(axis=1)
        notice(
            f"each missing value is replaced by the mean of its feature ({missing.sum():,} in "
            f"{counted(int(incomplete.sum()), 'row')}, such as {rows[int(incomplete.argmax())]!r})"
        )
    return np.where(missing, np.nanmean(features, axis=0), features)
