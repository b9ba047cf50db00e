"""Telling a title and a header from the data."""

import re
from collections import Counter

from ....errors import notice, option
from ...tables import titles as known
from ...tables.rows import Row, are_numbers, are_row_numbers, cell, is_missing, is_number
from ..cells import Cells
from ..delimiters import TITLE_ROWS
from ..vertices import VertexNames
from .columns import SAMPLE, CoverOptions, is_even

_WIDEST = 200  # columns that are enough to tell a header


def find_header(cells: Cells, options: CoverOptions, vertices: VertexNames) -> tuple[int, Row]:
    """Return the number of rows above the data, and the titles of the columns."""
    rows, comment = cells.rows, cells.comment
    if options.header is False or cells.shape in ("lists", "keyed"):
        return 0, []
    if cells.shape == "records":
        return 1, rows[0]
    wanted = {column.casefold() for column in options.columns or () if isinstance(column, str)}
    certain = options.format is not None or bool(options.header)
    for start, row in [*enumerate(rows[:TITLE_ROWS], 1), (0, comment)]:
        below = rows[start : start + SAMPLE]
        named = wanted and wanted <= {title.casefold() for title in row}
        likely = (certain and start > 0) or (start, len(row)) == (1, 2)
        ours = (start, row) == (1, ["vertex", "community"])
        fits = _fits(row, below, cells, is_comment=not start)
        if named or ours or (fits and _has_known_titles(row, below, likely, vertices)):
            return start, _aligned(row, below)
    widest = 0
    for start, row in enumerate(rows[:TITLE_ROWS], 1):  # only narrower rows may be above it
        below = rows[start : start + SAMPLE]
        fits = len(row) > widest and _fits(row, below, cells, is_comment=False)
        if options.header or (fits and _is_unlike_data(row, below, vertices)):
            return start, _aligned(row, below)
        widest = max(widest, len(row))
    if cells.delimiter != " " and len(comment) == max(map(len, rows)) > 2 and is_even(cells, rows):
        return 0, comment
    return int(_states_counts(rows)) or _title_rows(rows, vertices), []


def _fits(row: Row, below: list[Row], cells: Cells, is_comment: bool) -> bool:
    """Say whether a row has a cell for each column below it, as a header must."""
    is_spaced = cells.delimiter == " "
    if not row or (is_spaced and known.is_prose(row)):
        return False
    labels = [i for i, title in enumerate(row) if known.group_rank(title)]
    is_by_vertex = is_comment and labels and not any(map(known.is_members, row))
    if is_by_vertex and len(row) > 2 and not any(_repeat(below, i) for i in labels):
        return False  # the rows are communities of one size, since labels would repeat
    widths = list(map(len, below))
    runs_on = known.is_members(row[-1]) or known.is_plural_group(row[-1])
    if (runs_on and len(row) <= 3) or (len(row) == 2 and not is_comment):
        return True
    # Between other delimiters than spaces, the last cells may be empty. R omits the first title.
    fewest = len(row) - (not is_comment) if is_spaced or (is_comment and not cells.padded) else 0
    most = max(widths, default=0) if runs_on and not is_comment else len(row) + (not is_comment)
    return 2 * sum(fewest <= width <= most for width in widths) > len(widths) or not below


def _repeat(rows: list[Row], column: int) -> bool:
    cells = _filled(rows, column)
    return len(set(cells)) < len(cells)


def _aligned(titles: Row, below: list[Row]) -> Row:
    """Give an index the empty title. pandas may call it "Unnamed: 0", and R gives it no cell."""
    titles = [re.sub(r"^Unnamed: \d+$", "", title) for title in titles]
    short = len(below) > 1 and all(len(row) == len(titles) + 1 for row in below)
    has_vertex = known.vertex_rank(titles[0]) and not are_row_numbers([row[0] for row in below])
    return ["", *titles] if short and not (has_vertex and len(titles) > 1) else titles


def _has_known_titles(row: Row, below: list[Row], likely: bool, vertices: VertexNames) -> bool:
    """A long community of words can hold NAME and GROUP too, but then no table lies below."""
    if len(row) < 2 or not any(map(known.is_known, row[:_WIDEST])):
        return False
    others = {text for other in below if other != row for text in other}
    if vertices.share(row) > 0.5 and (not likely or vertices.share(others) == 1):
        return False
    even = bool(below) and all(len(other) == len(row) for other in below)
    recurs = not others.isdisjoint(filter(None, row))
    if known.are_of_edges(row[:3]) and even and not recurs:
        return True
    row = row[:_WIDEST]
    vertex = next((i for i, t in enumerate(row) if known.vertex_rank(t) == known.EXACT), None)
    for group in (i for i, t in enumerate(row) if vertex is not None and known.group_rank(t)):
        labels = [other[group] for other in below if max(group, vertex or 0) < len(other)]
        distinct = len(set(labels))
        few = 0 < 2 * distinct <= len(labels) and (2 * len(labels) > len(below) or len(labels) > 9)
        fits = likely or few or (even and distinct < len(labels)) or _is_over_numbers(row, below)
        if fits and (not recurs or (few and (even or likely))):
            return True
    for members in (i for i, title in enumerate(row) if known.is_members(title)):
        lists = sum(bool(re.search("[;,| ]", cell(other, members))) for other in below)
        if len(below) <= 2 * lists > 0:
            return any(known.is_known(title) for i, title in enumerate(row) if i != members)
    return False


def _is_over_numbers(row: Row, below: list[Row]) -> bool:
    """Say whether some column holds only numbers under its word."""
    return any(
        not is_number(title) and not is_missing(title) and are_numbers(_filled(below, i))
        for i, title in enumerate(row[:_WIDEST])
    )


def _filled(rows: list[Row], column: int) -> Row:
    return [text for row in rows if not is_missing(text := cell(row, column))]


def _is_unlike_data(row: Row, below: list[Row], vertices: VertexNames) -> bool:
    """Say whether a row of unknown titles differs from the table below it."""
    if len(below) < 2 or any(len(other) > len(row) + 1 for other in below):
        return False
    if len(row) == 1:  # R's title for one column beside its row names
        return row[0] == "x" and all(len(other) == 2 for other in below)
    if "0" in row[:2] and are_row_numbers(row[not row[0] :]):
        return _is_pandas_default(row, below)
    if any(map(is_number, row)) or vertices.share(row) > 0.5 or len(set(row)) < len(row):
        return False
    columns = [_filled(below, i) for i in range(min(len(row), _WIDEST))]
    if not set(row).isdisjoint(text for column in columns for text in column):
        return False
    if all(map(known.is_community_name, row[1:])) and (
        len(row) > 2 or known.is_community_name(row[0])
    ):
        return True
    if row[0] in vertices or 2 * sum(len(other) >= len(row) for other in below) < len(below):
        return not row[0]
    repeats = any(len(set(column)) < len(column) for column in columns)
    lists = any(re.search("[;|,/]", text) for column in columns for text in column[:5])
    titled = any(map(known.is_known, row)) or not row[0]
    foreign = any(vertices.share(column) >= 0.9 for column in columns)
    if _is_over_numbers(row, below):
        return titled or repeats or lists or foreign or len(below) > 3
    if (repeats or lists) and (titled or foreign):
        return True
    return not vertices and len(row) == 2 and _is_odd_one_out(row, columns)


def _is_odd_one_out(row: Row, columns: list[Row]) -> bool:
    """Weigh a header against the only vertex that is alone in its community, by its spelling."""
    if len(columns[1]) < 4 or min(Counter(columns[1]).values()) < 2:
        return False

    def shape(text: str) -> tuple[bool, ...]:
        return text.islower(), text.isupper(), text.isalpha()

    pairs = zip(row, columns, strict=True)
    odd = any(shape(title) not in map(shape, column) for title, column in pairs)
    notice(
        f"{row} is read as {'a header' if odd else 'data'}; {option('header', not odd)} undoes that"
    )
    return odd


def _is_pandas_default(row: Row, below: list[Row]) -> bool:
    """Say whether a row such as 0,1 is the titles that pandas gives, and not a vertex."""
    firsts = _filled(below, 0)
    if not row[0]:
        return True
    if any(len(other) > len(row) for other in below):
        return False
    if are_numbers(firsts) and not any(map(str.isdecimal, firsts)):
        return True
    return _repeat(below, len(row) - 1) and (
        not any(map(is_number, firsts)) or (firsts[0] == "0" and are_row_numbers(firsts))
    )


def _states_counts(rows: list[Row]) -> bool:
    """Say whether the first row counts the numbered vertices below, and perhaps their labels."""
    if len(rows) < 5 or rows[0][0] != str(len(rows) - 1) or any(len(row) != 2 for row in rows[1:]):
        return False
    vertices, labels = zip(*rows[1:], strict=True)
    return are_row_numbers(vertices) and rows[0][1:] in ([], [str(len(set(labels)))])


def _title_rows(rows: list[Row], vertices: VertexNames) -> int:
    """Count the rows of words above rows of nothing but numbers."""
    count = next((i for i, row in enumerate(rows[:TITLE_ROWS]) if are_numbers(row)), 0)
    above, below = rows[:count], rows[count : count + SAMPLE]
    words = [text for row in above for text in row]
    if not count or count >= len(below) or vertices.hits(w for w in words if not is_number(w)):
        return 0
    if any(is_number(row[0]) for row in above) or not all(map(are_numbers, below)):
        return 0
    if not vertices and len(words) > 1 and not any(map(known.is_known, words)) and len(below) < 4:
        return 0
    notice(f"{' '.join(words)[:50]!r} is read as a title; {option('header', False)} undoes that")
    return count
