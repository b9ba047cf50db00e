"""Rows that name no vertex, and stand for the vertices in turn."""

from ....core.structures.edges import name_key
from ....errors import InputError, counted, notice, option
from ...tables import titles as known
from ...tables.rows import are_numbers, is_missing, is_number
from ..cells import Cells
from ..layouts import Layout
from ..vertices import VertexNames
from .columns import refusal


def of_labels(cells: Cells, header: bool | None, vertices: VertexNames) -> Layout:
    _stand_on_end(cells, len(vertices))
    if header is None:
        header = not cells.shape and _has_title(cells, len(vertices))
    count = len(cells.rows) - header
    return Layout("labels", int(header), order=order_of(count, vertices, cells.shape == "pajek"))


def _stand_on_end(cells: Cells, n: int) -> None:
    """Give each of the `n` vertices a row. Empty lines count if the labels are too few without."""
    rows, lines = cells.rows, cells.lines
    if len(rows) == 1:
        rows[:] = [[label] for label in rows[0]]
    elif wide := next((row for row in rows if len(row) != 1), None):
        raise InputError(f"a list of labels has one on each line, not {wide[:4]}")
    elif len(rows) < n and lines and lines[-1] - lines[0] + 1 - n in (0, 1):
        at = dict(zip(lines, rows, strict=True))
        rows[:] = [at.get(line, [""]) for line in range(lines[0], lines[-1] + 1)]


def _has_title(cells: Cells, n: int) -> bool:
    first, others = cells.rows[0][0], {row[0] for row in cells.rows[1:]}
    one_too_many = n > 0 and len(cells.rows) == n + 1
    if first not in others and not is_missing(first):
        word = not is_number(first) and are_numbers([v for v in others if not is_missing(v)])
        return word or one_too_many or known.is_known(first) or first == "x"
    if one_too_many and first == "0":
        skip = f"{option('header', True)} (pandas writes 0 as a title)"
        doubt = f"has {n + 1:,} labels for {counted(n, 'vertex', 'vertices')}"
        raise refusal(cells, doubt, skip, option("header", False))
    return False


def order_of(count: int, vertices: VertexNames, from_pajek: bool = False) -> list[str]:
    """Return the vertex of each of `count` rows: by number if the graph has numbers."""
    zero, one = (list(map(str, range(first, count + first))) for first in (0, 1))
    names = set(vertices.strings)
    from_zero, from_one = names.issubset(zero), names.issubset(one)
    if from_zero and from_one and not from_pajek:
        sign = "the graph has no vertex 0" if names else f"pass {option('graph')} to be sure"
        notice(f"the rows name no vertices, so they are numbered from 1, not 0; {sign}")
    elif (from_zero or from_one) and 0 < len(names) < count:
        notice(f"{count:,} rows are matched by number with the graph's {len(names):,} vertices")
    if from_one or from_zero:
        return one if from_one else zero
    if count != len(vertices):
        raise InputError(
            f"has {counted(count, 'row')} without a vertex, and the graph has "
            f"{counted(len(vertices), 'vertex', 'vertices')}; add a column with their names"
        )
    if are_numbers(names) and not from_pajek and vertices.strings != sorted(names, key=name_key):
        raise InputError(
            "its rows name no vertices, and may follow the graph's own order or that of its "
            "numbers; add a column with their names"
        )
    notice(
        "the rows name no vertices, so they are taken in the graph's own order, which starts "
        f"{', '.join(map(repr, vertices.strings[:3]))}"
    )
    return vertices.strings
