"""From a file of vertex attributes to its titles and rows."""

import re
from itertools import islice, zip_longest
from statistics import median_high

from ..errors import InputError
from .covers.cells import Cells
from .covers.delimiters import TITLE_ROWS
from .covers.reading import split_cells
from .covers.vertices import VertexNames
from .source import Source
from .tables import titles as known
from .tables.rows import Row, are_row_numbers, cell, is_missing, is_number

_SAMPLE = 1000  # rows that are enough to tell a header
_WIDEST = 50  # columns among which the vertices are sought


def split_vertex_table(
    source: Source, encoding: str | None, vertices: VertexNames
) -> tuple[Row, list[Row]] | None:
    """Return a title for each column and the rows below, or None if the file is a cover."""
    if source.suffix in (".gmt", ".circles"):
        return None
    cells = split_cells(source, None, None, encoding, vertices)
    if cells.shape not in ("", "records") or _is_a_cover(cells.rows, vertices):
        return None
    start, titles = _header(cells, vertices)
    rows = cells.rows[start:]
    width = max(map(len, [titles, *rows]))
    if not rows or width < 2:
        raise InputError("needs a column of vertices, and at least one of their attributes")
    if known.are_of_edges(titles[:3]):
        raise InputError(
            f"has the titles of an edge list, {titles[:3]}, not of a table of vertices"
        )
    if titles and width > len(titles):
        at = next(at for at, row in enumerate(rows) if len(row) > len(titles))
        where = f"line {cells.lines[start + at]}: " if cells.lines else ""
        raise InputError(
            f"{where}{rows[at][:6]} has more cells than the header has titles; put quotes around "
            "values that hold the delimiter"
        )
    return [cell(titles, i) for i in range(width)], [row for row in rows if row != titles]


def _is_a_cover(rows: list[Row], vertices: VertexNames) -> bool:
    """Say whether no column holds the vertices: rows list sets, or one label for each vertex."""
    widths = set(map(len, rows))
    if widths == {1}:
        return 2 * len({row[0] for row in rows}) <= len(rows)
    may_be_gmt = bool(vertices) and not vertices.hits(text for row in rows for text in row[:2])
    if (len(widths) < 2 and not may_be_gmt) or max(widths, default=0) < 3:
        return False
    if not vertices:
        return len(widths) > 2 and all(re.match("https?://", cell(row, 1)) for row in rows)
    columns = islice(zip_longest(*rows, fillvalue=""), _WIDEST)
    in_one_column = max(map(vertices.hits, columns))
    return sum(vertices.hits(set(row)) for row in rows) > 1.5 * in_one_column


def _header(cells: Cells, vertices: VertexNames) -> tuple[int, Row]:
    """Return the number of rows above the data, and the titles of the columns."""
    rows = cells.rows
    if cells.shape == "records":
        return 1, rows[0]
    usual = median_high(map(len, rows[:_SAMPLE])) if rows else 0
    at = next((i for i, row in enumerate(rows[:TITLE_ROWS]) if len(row) >= usual), 0)
    if rows[at + 1 :] and not all(rows[at]) and known.vertex_rank(rows[at + 1][0]) == known.EXACT:
        at += 1  # the row above groups the columns, with merged cells
    if rows and _is_header(rows[at], rows[at + 1 : at + _SAMPLE], vertices):
        return at + 1, ["" if known.is_untitled(title) else title for title in rows[at]]
    if at and len(rows[at - 1]) == usual - 1 and _is_header(rows[at - 1], rows[at:], vertices):
        return at, ["", *rows[at - 1]]  # R leaves the column of row names untitled
    return 0, cells.comment if len(cells.comment) == usual else []


def _is_header(row: Row, below: list[Row], vertices: VertexNames) -> bool:
    """Say whether a row is unlike those below: it names no vertex, and none of its cells recurs."""
    if not row[0] and are_row_numbers(row[1:]):  # the titles that pandas gives
        return True
    for i, text in enumerate(row[:_WIDEST]):
        if not is_missing(text) and any(cell(other, i) == text for other in below if other != row):
            return False
    strangers = [text for text in row if text not in vertices]
    if not row[0] or any(known.vertex_rank(text) == known.EXACT for text in strangers):
        return True
    if vertices.hits(row[:2]) or is_number(row[0]):
        return False
    return not any(map(is_number, row)) or vertices.share(other[0] for other in below) == 1
