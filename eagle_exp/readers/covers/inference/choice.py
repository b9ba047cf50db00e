"""The order in which the readings are tried, and the marks that only one format has."""

import re
from dataclasses import replace
from itertools import chain

from ....errors import InputError, notice, option
from ...tables import titles as known
from ...tables.rows import Row, are_numbers, are_row_numbers, cell, is_number
from ..cells import Cells
from ..layouts import Layout, as_bit
from ..vertices import VertexNames
from .columns import SAMPLE, CoverColumn, CoverOptions, columns_option, is_even, refusal
from .header import find_header
from .labels import of_labels
from .lines import of_keyed_rows, of_uneven_rows
from .tables import of_table

_FIRST_MEMBER = {"lines": 0, "circles": 1, "cfinder": 1, "oslom": 1, "gmt": 2}


def choose(cells: Cells, options: CoverOptions, suffix: str, vertices: VertexNames) -> Layout:
    """Return the layout of the rows. A list of labels is first stood on end, in place."""
    format = None if options.format == "json" else options.format
    if not cells.rows:
        return Layout(format or "lines")
    if format in (None, "labels") and _counts_labels(cells.rows):
        notice(f"the first row, {cells.rows[0]}, is read as counts and not as a community")
        del cells.rows[0], cells.lines[:1]
    if cells.shape == "named":
        return Layout("oslom")
    if format is None and options.columns is None and _holds_strengths(cells.rows, vertices):
        doubt = "holds fractions, which may be the strengths of memberships"
        largest = f"{option('format', 'matrix')} (each vertex joins its strongest community)"
        raise refusal(cells, doubt, largest, columns_option())
    if cells.shape == "keyed" and format is None:
        return of_keyed_rows(cells, options.format is not None, vertices)
    if format is None and options.columns is None:
        format = _marked(cells, suffix, vertices)
    if format in _FIRST_MEMBER:
        return Layout(format, int(bool(options.header)), value=_FIRST_MEMBER[format])
    if format == "tree":
        return _tree(cells.rows, vertices)
    if format == "labels":
        return of_labels(cells, options.header, vertices)

    options = options._replace(format=format)
    start, titles = find_header(cells, options, vertices)
    body, layout = cells.rows[start:], None
    if format in ("lfr", "vertical"):
        layout = Layout(format)
    elif titles or format or options.columns or is_even(cells, body):
        layout = of_table(cells, body, titles, options, vertices)
    return replace(layout or of_uneven_rows(cells, body, vertices), start=start, titles=titles)


def _counts_labels(rows: list[Row]) -> bool:
    """Say whether the first row gives the number of the labels that follow, in a row or column."""
    top, labels = rows[0], list(chain.from_iterable(rows[1:])) if len(rows[0]) < 4 else []
    is_vector = len(rows) == 2 or (len(labels) == len(rows) - 1 and len(top) > 1)
    counts = [str(len(labels)), str(len(set(labels)))]
    return is_vector and len(set(labels)) < len(labels) and top[:2] == counts[: len(top)]


def _holds_strengths(rows: list[Row], vertices: VertexNames) -> bool:
    """Say whether all columns hold fractions, or only 0 and 1. The first may name the vertices."""
    top, body = rows[0], rows[1:SAMPLE]
    if not body or len(set(map(len, body))) > 1 or len(body[0]) < 2:
        return False
    if any(known.group_rank(title) >= known.EXACT or known.is_members(title) for title in top):
        return False
    if (
        are_numbers(top[1:]) and not are_row_numbers(top[1:]) and not are_row_numbers(top)
    ):  # it is no header
        body.append(top)
    columns = [CoverColumn(i, "", body, vertices) for i in range(len(body[0]))]
    fractions = [column for column in columns if column.fractions and column.share < 1]
    others = [column for column in columns[1:] if column not in fractions]
    if any(as_bit(text) is None for column in others for text in column.values):
        return False
    if len(fractions) < 2 and columns[0] not in fractions:  # a vertex, its label and a score
        return False
    return any(column.numbers.min() < 100 for column in fractions)  # unlike names such as 704.0001


def _marked(cells: Cells, suffix: str, vertices: VertexNames) -> str | None:
    rows = cells.rows
    if cells.shape == "records":
        return None
    if cells.shape == "pajek":
        return "labels"
    if cells.shape == "lists":
        return _of_lists(rows, vertices)
    if suffix in (".circles", ".gmt"):
        return suffix[1:]
    if all(re.fullmatch(r"circle\d+", row[0]) for row in rows) and len(rows[0]) > 1:
        return "circles"
    if (body := rows[rows[0][0] == "path" :]) and all(map(_is_of_a_tree, body)):
        return None if body[0][0] in vertices else "tree"
    if len(rows) == 1 or all(len(row) == 1 for row in rows):
        return _of_one_list(cells, suffix, vertices)
    return None


def _is_of_a_tree(row: Row) -> bool:
    return len(row) > 2 and bool(re.fullmatch(r"\d+(:\d+)+", row[0])) and is_number(row[1])


def _tree(rows: list[Row], vertices: VertexNames) -> Layout:
    """A row is a path, a flow, a name and an id. The graph says which of the last two it uses."""
    start = int(rows[0][0] == "path")
    named, numbered = (vertices.hits(cell(row, i) for row in rows[start:]) for i in (2, 3))
    return Layout("tree", start, key=3 if numbered > named else 2)


def _of_one_list(cells: Cells, suffix: str, vertices: VertexNames) -> str:
    """One row or one column holds labels if they repeat, and else members."""
    items = list(chain.from_iterable(cells.rows))
    distinct = len(set(items))
    one_each = len(items) - len(vertices) in (0, 1)
    if distinct < len(items) and (one_each or 2 * distinct <= len(items) + 2):
        return "labels"
    if len(cells.rows) == 1:
        only_titles = 2 * sum(map(known.is_known, items[:100])) > len(items) > 1
        if only_titles and not vertices.hits(items):
            raise InputError("holds no communities, only a row of titles")
        return "lines"
    if suffix == ".clu":
        return "labels"
    if distinct < len(items):
        raise refusal(cells, "has one cell on each line, and few repeat", "labels", "lines")
    notice("each line has one cell and none repeats, so each community has one vertex")
    return "lines"


def _of_lists(rows: list[Row], vertices: VertexNames) -> str:
    """Bracketed lists are communities, unless they are (vertex, label) or rows of a matrix."""
    widths = set(map(len, rows))
    if len(rows) < 3 or len(widths) > 1:
        return "lines"
    bits = all(as_bit(text) is not None for row in rows for text in row)
    if bits and min(widths) > 1 and len(set(map(frozenset, rows))) < len(rows):
        return "matrix"
    if widths == {2}:
        firsts, seconds = (set(column) for column in zip(*rows, strict=True))
        are_unlike = are_numbers(seconds) != are_numbers(firsts) or any(v == w for v, w in rows)
        strangers = vertices.share(firsts) > 2 * vertices.share(seconds)
        if len(seconds) < len(firsts) and (are_unlike or strangers):
            return "pairs"
    return "lines"
