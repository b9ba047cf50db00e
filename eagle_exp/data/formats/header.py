"""Telling a table's title and header from its edges, and picking its columns."""

import re
from collections.abc import Sequence
from typing import Any

from ...errors import InputError, counted, notice
from .options import Options
from .rows import Row, Table, is_number

MISSING = {"", "na", "n/a", "nan", "null", "none", "-", "#n/a"}

_NOUN = (
    "(node|vertex|id|name|label|index|user|gene|protein|author|word|actor|person|character|"
    "interactor|item|symbol)"
)
_ENDS = [
    (f"{_NOUN}*({tail}){_NOUN}*", f"{_NOUN}*({head}){_NOUN}*")
    for tail, head in [
        ("source|src|origin", "target|dst|dest|destination|tgt|trg"),
        ("from", "to"),
        ("sender", "receiver|recipient"),
        ("bait", "prey"),
        ("ego", "alter"),
    ]
] + [(f"{_NOUN}+[1a]", f"{_NOUN}+[2b]"), ("v1", "v2"), ("u", "v")]
_WEIGHTS = ["(edge)?weights?", "w|wt|value|strength|(combined)?score|count|frequency"]
TITLE_ROWS = 10


def find_columns(titles: Row, wanted: Any = None) -> list[int] | None:
    """Return the indices of source, target and any weight: those `wanted`, or known by title."""
    if wanted is not None:
        if isinstance(wanted, str) or not isinstance(wanted, Sequence) or len(wanted) not in (2, 3):
            raise InputError("columns must list the source, the target and, if any, the weight")
        return [_column(titles, column) for column in wanted]
    plain = [re.sub(r"[\W_]", "", title.lower()) for title in titles]

    def first(pattern: str) -> list[int]:
        return [i for i, title in enumerate(plain) if re.fullmatch(pattern, title[:40])][:1]

    for tail, head in _ENDS:
        if len(ends := first(tail) + first(head)) == 2:
            return ends + (first(_WEIGHTS[0]) or first(_WEIGHTS[1]))
    return None


def _column(titles: Row, column: Any) -> int:
    folded = [title.casefold() for title in titles]
    if isinstance(column, int) and 1 <= column <= len(titles):
        return column - 1
    if isinstance(column, str) and column.casefold() in folded:
        return titles.index(column) if column in titles else folded.index(column.casefold())
    raise InputError(f"columns= names {column!r}, but the columns, from 1, are {titles[:12]}")


def split_header(table: Table, options: Options) -> tuple[Row | None, Table]:
    """Return the header, if there is one, and the rows of edges."""
    if options.header is False:
        return None, table
    at = _known_header(table, options)
    title = _title_rows(table) if at is None else at
    if title:
        notice(f"skipped {counted(title, 'row')} of title above line {table.lines[title]}")
    table = table.without(title)
    if not table.rows or not (options.header or at is not None or _heads_numbers(table)):
        return None, table
    header, table = table.rows[0], table.without(1)
    if header in table.rows:  # files joined end to end
        kept = [i for i, row in enumerate(table.rows) if row != header]
        table = Table([table.rows[i] for i in kept], [table.lines[i] for i in kept], table.layout)
    return header, table


def _known_header(table: Table, options: Options) -> int | None:
    """Find a row of known column names that are not also the names of vertices."""
    named = {column.casefold() for column in options.columns or () if isinstance(column, str)}
    for at, row in enumerate(table.rows[:TITLE_ROWS]):
        if named and named <= {cell.casefold() for cell in row}:
            return at
        if found := find_columns(row):
            if at == 0 and options.header:
                return at
            below = {other[i] for other in table.rows[at + 1 :] if other != row
                     for i in found[:2] if i < len(other)}  # fmt: skip
            suspects = {row[found[0]], row[found[1]], re.sub(r"2$", "3", row[found[1]])}
            suspects |= {other[0] for other in table.rows[:at] if len(other) == len(row)}
            if not suspects & below:
                return at
    return None


def _title_rows(table: Table) -> int:
    """Count leading rows that cannot be edges: one cell, or words of another shape over numbers."""
    body = table.rows[TITLE_ROWS : TITLE_ROWS + 100] or table.rows[len(table.rows) // 2 :]
    numeric = all(is_number(cell) for row in body for cell in row)
    widths = set(map(len, body))
    for count, row in enumerate(table.rows[:TITLE_ROWS]):
        if len(row) > 1 and not (numeric and len(row) not in widths and not is_number(row[0])):
            return count
    return 0


def _heads_numbers(table: Table) -> bool:
    """Say whether the first row has words where all the others have numbers, or counts them."""
    first, others = table.rows[0], table.rows[1:]
    if not others:
        return False

    def numbers_below(i: int) -> bool:
        cells = [row[i] for row in others if i < len(row) and row[i].lower() not in MISSING]
        return bool(cells) and all(map(is_number, cells))

    words = [i for i, cell in enumerate(first) if not is_number(cell)]
    if words[:2] == [0, 1]:
        guess = numbers_below(1) and (numbers_below(0) or first[1].lower() == "weight")
    else:
        guess = first[1:] == [str(len(others))] and len(others) > 5
        guess = guess and first[0] == str(len({cell for row in others for cell in row[:2]}))
    rest = [i for i in words if i > 1 and first[i].lower() not in MISSING]
    if guess or not first[0] or (1 in words and any(map(numbers_below, rest))):
        notice(f"line {table.lines[0]} {first[:4]} is read as a header; header=false undoes that")
        return True
    return False
