"""Edge lists, whether from text or from a sheet."""

import re
import unicodedata
from collections import Counter

import numpy as np

from ...errors import InputError, notice
from ..edges import Array
from ..records import Records, from_pairs
from .header import MISSING, find_columns, split_header
from .matrix import as_matrix
from .options import Options
from .rows import KONECT, Row, Table, is_number, split_table

_THOUSANDS = re.compile(r"[1-9]\d{0,2}(,\d{3})+")


def parse_text(text: str, options: Options, format: str | None) -> Records:
    table = split_table(text, options)
    konect = KONECT.match(text)
    if not konect:
        return parse_table(table, options, format)
    if konect[1] == "bip":
        notice("the two sides of this bipartite graph are numbered apart; names get L or R")
        for row in table.rows:
            row[:2] = [side + name for side, name in zip("LR", row, strict=False)]
    records = parse_table(table, options, "edges")
    records.one_way = konect[1] == "asym"
    return records


def parse_table(table: Table, options: Options, format: str | None) -> Records:
    """Read rows as a matrix if they look like one or `format` says so, else as edges."""
    if format == "matrix" or (format is None and options.columns is None):
        title = next((i for i, row in enumerate(table.rows) if len(row) > 1), 0)
        if matrix := as_matrix(table.without(title), certain=format == "matrix"):
            return matrix
    header, table = split_header(table, options)
    if not table.rows:
        return from_pairs("edge list with no edges", [], [])
    widths = Counter(map(len, table.rows))
    if header and widths.keys() == {len(header) + 1} and _numbered(table):
        header = ["", *header]  # R leaves the column of row numbers untitled
    titles = header or [str(i + 1) for i in range(max(widths))]
    columns = find_columns(titles, options.columns)
    if options.columns is None:
        _check_widths(table, header, widths)
    columns = columns or _guess_columns(table, header, max(widths))

    shown = ", ".join(titles[i] if i < len(titles) else str(i + 1) for i in columns)
    tails, heads = (_names(table, i) for i in columns[:2])
    records = from_pairs(f"edge list ({table.layout}; columns {shown})", tails, heads)
    if len(columns) > 2:
        records.weights = _weights(table, columns[2], options.decimal)
    if header is None and options.header is None:
        _mention_lone_first_row(table, records)
    _mention_lookalikes(list(records.names))
    return records


def _cells(table: Table, column: int) -> Row:
    try:
        return [row[column] for row in table.rows]
    except IndexError:
        return [row[column] if column < len(row) else "" for row in table.rows]


def _numbered(table: Table) -> bool:
    return len({row[0] for row in table.rows if row[0].isdecimal()}) == len(table.rows)


def _names(table: Table, column: int) -> Row:
    names = _cells(table, column)
    if not all(names):
        at = names.index("")
        raise InputError(
            f"line {table.lines[at]}: {table.rows[at][:4]} has no vertex in column {column + 1} "
            f"({table.layout}); mend the line, or set delimiter=, columns= or skip="
        )
    return names


def _check_widths(table: Table, header: Row | None, widths: Counter[int]) -> None:
    """Refuse rows whose extra cells suggest that a name holds the delimiter."""
    usual = max(len(header), 2) if header else widths.most_common(1)[0][0]
    if max(widths) <= usual and (header or min(widths) >= usual - 1):
        return
    for row, line in zip(table.rows, table.lines, strict=True):
        extra = row[usual:]
        weight = not header and usual == 2 and len(extra) == 1 and is_number(extra[0])
        remark = bool(extra) and extra[0] == "#"
        if (extra and not weight and not remark) or (not header and 1 < len(row) < usual - 1):
            raise InputError(
                f"line {line}: {len(row)} cells {table.layout}, where the others have {usual}; "
                "quote names that hold the delimiter, or set delimiter= or columns="
            )


def _guess_columns(table: Table, header: Row | None, width: int) -> list[int]:
    if header and width > 2 and header[0].lower() in ("", "id", "index") and _numbered(table):
        return [1, 2]
    if header and any(title.lower() == "weight" for title in header[:2]):
        raise InputError(f"cannot tell which of {header[:7]} are the two vertices; set columns=")
    if width < 3:
        return [0, 1]
    if header and (width > 6 or not header[0]) and all(map(is_number, _cells(table, 1))):
        raise InputError(
            f"line {table.lines[0]}: looks like a matrix, but its rows and columns do not have "
            "the same names; mend them or, for an edge list, set columns="
        )
    third = {cell for cell in _cells(table, 2) if cell.lower() not in MISSING and cell != "#"}
    words = {cell for cell in third if not is_number(cell)}
    if not header and (width > 6 or not words.isdisjoint(_cells(table, 0) + _cells(table, 1))):
        at = next(i for i, row in enumerate(table.rows) if len(row) > 2)
        raise InputError(
            f"line {table.lines[at]}: cannot tell which of {table.rows[at][:7]} are the two "
            "vertices; set columns=, delimiter= or format="
        )
    if 2 * len(words) < len(third):
        return [0, 1, 2]
    if words:
        notice("columns 1 and 2 are read as the vertices, and the rest ignored; see columns=")
    return [0, 1]


def _weights(table: Table, column: int, decimal: str | None) -> Array | None:
    cells = _cells(table, column)
    commas = [cell for cell in cells if "," in cell]
    if commas and decimal is None:
        if all(map(_THOUSANDS.fullmatch, commas)) or any("." in cell for cell in cells):
            raise InputError(
                f"line {table.lines[cells.index(commas[0])]}: the comma in {commas[0]!r} may mark "
                "decimals or thousands; set decimal=comma or decimal=point"
            )
        decimal = ","
    if decimal:
        marks = str.maketrans(",", ".", ".") if decimal == "," else str.maketrans("", "", ",")
        cells = [cell.translate(marks) for cell in cells]
    weights = np.full(len(cells), np.nan)
    for i, cell in enumerate(cells):
        try:
            weights[i] = float(cell)
        except ValueError:
            if cell.lower() not in MISSING and cell != "#":
                raise InputError(
                    f"line {table.lines[i]}: the weight {cell!r} is not a number; mend it, or "
                    "name only the two vertex columns with columns="
                ) from None
    return None if np.isnan(weights).all() else weights


def _mention_lone_first_row(table: Table, records: Records) -> None:
    """An unknown header over words shows only in that its names never come again."""
    degree = np.bincount(np.append(records.tails, records.heads))
    lone = (degree[records.tails] == 1) & (degree[records.heads] == 1)
    if lone[0] and len(lone) > 2 and lone.mean() < 0.5 and not is_number(table.rows[0][0]):
        notice(
            f"line {table.lines[0]} {table.rows[0][:4]} is read as an edge, though its names "
            "occur nowhere else; if it is a header, set header=true"
        )


def _mention_lookalikes(names: list[str]) -> None:
    seen: dict[str, str] = {}
    for name in names:
        if not name.isdecimal() or not name.isascii():
            other = seen.setdefault(
                unicodedata.normalize("NFKC", name).casefold().rstrip("."), name
            )
            if other != name:
                notice(f"{other!r} and {name!r} look alike, but stay two vertices")
                return
