"""The columns of a cover, and how a doubt is put to the user."""

import re
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from ....errors import InputError, option
from ...tables.column import Column
from ...tables.rows import Row
from ..cells import Cells
from ..layouts import MEANINGS
from ..vertices import VertexNames

SAMPLE = 1000  # rows that are enough to tell a header or a separator


class CoverOptions(NamedTuple):
    """The caller's options. None means guess."""

    format: str | None
    header: bool | None
    columns: Sequence[str | int] | None


class CoverColumn(Column):
    """A column of a cover, and how many of its cells name vertices of the graph."""

    def __init__(self, index: int, title: str, rows: list[Row], vertices: VertexNames) -> None:
        super().__init__(index, title, rows)
        self.vertices = vertices

    @cached_property
    def hits(self) -> int:
        return self.vertices.hits(self.values)

    @property
    def share(self) -> float:
        return self.hits / max(len(self.values), 1)

    def groups_like(self, other: "CoverColumn") -> bool:
        """Say whether two columns are the same communities, as an id and a name would be."""
        pairs = set(zip(self.cells, other.cells, strict=True))
        return len(pairs) == len(set(self.cells)) == len(set(other.cells))


def is_even(cells: Cells, body: list[Row]) -> bool:
    """Say whether the rows are as wide as each other, but for a few with empty last cells."""
    widths = list(map(len, body))
    full = widths.count(max(widths, default=0))
    return full == len(body) or (cells.padded and (max(widths) == 2 or full >= 0.8 * len(body)))


def refusal(cells: Cells, doubt: str, *readings: str) -> InputError:
    """Show the first rows, and the option for each reading: a format, or an option in full."""
    joint = " " if cells.delimiter == "\t" else cells.delimiter
    shown = ", ".join(repr(joint.join(row[:40])[:50]) for row in cells.rows[:3])
    ways = [f"{option('format', r)} ({MEANINGS[r]})" if r in MEANINGS else r for r in readings]
    return InputError(f"{doubt}. It starts {shown}; set {' or '.join(ways)}")


def columns_option(*columns: CoverColumn) -> str:
    """Return the option that picks these columns, in a form that needs no quotes."""
    names = [
        column.title if re.fullmatch(r"[A-Za-z_]\w*", column.title, re.ASCII) else column.index + 1
        for column in columns
    ]
    return option("columns", f"[{','.join(map(str, names or ['VERTEX', 'COMMUNITY']))}]")
