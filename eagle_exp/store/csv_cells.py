"""CSV in which users' text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

_FORMULA = re.compile(r"(?![-+]?\d+\.?\d*\Z)(\s*[-+=@]|[\t\r])")


def inert(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run."""
    return f"'{text}" if _FORMULA.match(text) else text


def as_written(cell: str) -> str:
    """Take back what `inert` did."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell[1:]) else cell


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def csv_text(rows: Iterable[Sequence[Any]]) -> str:
    """Return CSV in which text that a spreadsheet would run starts with an apostrophe."""
    return unguarded_csv(
        [inert(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )


def unguarded_csv(rows: Iterable[Sequence[Any]]) -> str:
    """Return CSV with the cells as they are. Users' text must have been through `inert`."""
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()
