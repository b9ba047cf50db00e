"""CSV in which users' text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array

_FORMULA = re.compile(r"(?![-+]?\d+\.?\d*\Z)(\s*[-+=@]|[\t\r])")


def inert(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run."""
    return f"'{text}" if _FORMULA.match(text) else text


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def csv_text(rows: Iterable[Sequence[Any]]) -> str:
    """Return CSV in which text that a spreadsheet would run starts with an apostrophe."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [inert(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )
    return text.getvalue()


class CsvColumn(NamedTuple):
    """Row i of a column is `cells[picks[i]]`."""

    cells: list[str]
    picks: Array


def table_text(columns: Mapping[str, CsvColumn]) -> str:
    """Return what `csv_text` would, many times faster."""
    cells = (np.array(column.cells, object)[column.picks].tolist() for column in columns.values())
    return "\r\n".join([",".join(columns), *map(",".join, zip(*cells, strict=True)), ""])


def text_column(texts: Sequence[str], index: Array | None = None) -> CsvColumn:
    """Return a column of the texts at `index`, by default of each in turn."""
    texts = [text if text[:1].isalnum() else inert(text) for text in texts]
    cells = [quoted(t) if "," in t or '"' in t or "\n" in t or "\r" in t else t for t in texts]
    return CsvColumn(cells, np.arange(len(cells)) if index is None else index)


def number_column(values: Array) -> CsvColumn:
    """Return a column of numbers, empty for NaN and for the whole number −1."""
    if values.dtype.kind == "f":
        kinds, kind = np.unique(values, return_inverse=True)
        return CsvColumn([f"{x:.8g}" if x == x else "" for x in kinds.tolist()], kind)
    values = values.astype(np.int64) + 1
    present = np.bincount(values, minlength=1) > 0
    cells = ["", *map(str, np.flatnonzero(present[1:]).tolist())]
    return CsvColumn(cells, (np.cumsum(present) - present[0])[values])
