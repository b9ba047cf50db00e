"""From rows of cells to a cover, in a layout that is already settled."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from ...errors import InputError, notice
from ..tables.rows import Row, as_number, cell, is_missing, is_number, without_point
from ..tables.titles import is_plural_group
from .cover import Cover, grouped, listed

# What each format means, for descriptions and refusals.
MEANINGS = {
    "lines": "a community on each line",
    "circles": "a community's name, then its members",
    "cfinder": "a community's name and a colon, then its members",
    "oslom": "a heading above each community",
    "gmt": "a community's name and description, then its members",
    "members": "a community on each row, with its members in one cell",
    "vertical": "a community in each column",
    "pairs": "a vertex and its community on each row",
    "lfr": "a vertex, then its communities",
    "labels": "a label for each vertex in turn",
    "matrix": "a row for each vertex, and a column of 0 and 1 for each community",
    "tree": "the top modules of an Infomap tree",
    "json": "JSON or printed lists",
}

_BRACKETED = re.compile(r"(?:c|set|frozenset|array)?[\[({]+(.*?)[\])}]+", re.DOTALL)
_ITEM = re.compile(r"""'([^']*)'|"([^"]*)"|([^\s,][^,]*)""")


class Items(str):
    """A cell that its file already holds as a list."""

    items: Row

    @classmethod
    def of(cls, items: Row) -> "Items":
        cell = cls(f"[{', '.join(items)}]")
        cell.items = items
        return cell


@dataclass(frozen=True)
class Layout:
    """One way to read the rows."""

    format: str
    start: int = 0  # the rows of title and header above the data
    titles: Sequence[str] = ()
    key: int | None = 0  # the column of a row's vertex or, if rows are communities, of its name
    value: int = 1  # the column of labels or members; the first, if they fill the row
    separator: str = " "  # between the members in one cell
    order: Sequence[str] = ()  # the vertex of each row, where no column has it

    def title(self, column: int) -> str:
        return self.titles[column] if column < len(self.titles) else ""

    def column(self, column: int) -> str:
        return repr(self.title(column)) if self.title(column) else str(column + 1)

    @property
    def description(self) -> str:
        said = MEANINGS[self.format]
        if self.format == "pairs" and self.key is not None:
            said += f" (columns {self.column(self.key)} and {self.column(self.value)})"
        elif self.format == "members":
            said += f" (column {self.column(self.value)})"
        elif self.format == "circles" and self.value > 1:
            said += f" from column {self.value + 1}"
        elif self.order:
            said += f" (from {self.order[0]!r} to {self.order[-1]!r})"
        return said + (", under a header" if self.start else "")


def parse(rows: list[Row], layout: Layout) -> Cover:
    cover = _PARSERS[layout.format](rows[layout.start :], layout)
    cover.description = layout.description
    return cover


def is_list(text: str) -> bool:
    return isinstance(text, Items) or (text[-1:] in "])}" and bool(_BRACKETED.fullmatch(text)))


def items_of(text: str, separator: str) -> Row:
    """Split a cell that holds a list: a;b, or ['a', 'b'] as pandas writes it."""
    if isinstance(text, Items):
        return text.items
    if text[-1:] in "])}" and (inner := _BRACKETED.fullmatch(text)):
        if not any(mark in inner[1] for mark in ",'\""):
            return inner[1].split()
        return ["".join(item).strip() for item in _ITEM.findall(inner[1])]
    if separator == "|":  # Complex Portal gives each member's stoichiometry
        text = re.sub(r"\(\d+\)(?=\||$)", "", text)
    pieces = text.split() if separator == " " else map(str.strip, text.split(separator))
    return list(filter(None, pieces))


def _lines(rows: list[Row], layout: Layout) -> Cover:
    return listed((None, row) for row in rows)


def _named_lines(rows: list[Row], layout: Layout) -> Cover:
    return listed((row[0].removesuffix(":"), row[layout.value :]) for row in rows)


def _members(rows: list[Row], layout: Layout) -> Cover:
    def members(row: Row) -> Row:
        names = items_of(cell(row, layout.value), layout.separator)
        return [name for name in names if name not in ("None", "-")]

    return listed((cell(row, layout.key), members(row)) for row in rows)


def _vertical(rows: list[Row], layout: Layout) -> Cover:
    columns = enumerate(zip_longest(*rows, fillvalue=""))
    return listed((layout.title(i), (v for v in cells if v != "NA")) for i, cells in columns)


def _pairs(rows: list[Row], layout: Layout) -> Cover:
    labels = [cell(row, layout.value) for row in rows]
    plural = is_plural_group(layout.title(layout.value))
    whole_cells = set(labels)
    several = {
        label: parts for label in whole_cells if (parts := _several(label, whole_cells, plural))
    }
    spills = layout.value == len(layout.titles) - 1  # "a,1,2" under two titles

    def memberships() -> Iterator[tuple[str, str]]:
        for row, label in zip(rows, labels, strict=True):
            vertex = cell(row, layout.key)
            for part in several.get(label, (label,)):
                yield vertex, part
            if spills and len(row) > len(layout.titles):
                more = row[len(layout.titles) :]
                yield from ((vertex, part) for part in more if plural or part in whole_cells)

    return grouped(memberships())


def _several(label: str, whole_cells: set[str], plural: bool) -> Row | None:
    """Return the labels in a cell such as 1;2. "Arts, Science" is one, unless both stand alone."""
    if is_list(label) and (isinstance(label, Items) or label[0] != "(" or "," in label):
        return items_of(label, " ") or [""]
    for separator in ";|\t, ":
        if separator in label:
            parts = items_of(label, separator)
            known = [part in whole_cells for part in parts]
            numbers = all(part.isdecimal() for part in parts)
            if all(known) or numbers or (separator != " " and plural):
                return parts
            return parts if separator in ";|" and any(known) else None
    return None


def _lfr(rows: list[Row], layout: Layout) -> Cover:
    return grouped((row[0].removesuffix(":"), label) for row in rows for label in row[1:])


def _labels(rows: list[Row], layout: Layout) -> Cover:
    pairs = [[vertex, row[0]] for vertex, row in zip(layout.order, rows, strict=True)]
    return _pairs(pairs, Layout("pairs"))


def _matrix(rows: list[Row], layout: Layout) -> Cover:
    columns: dict[int, Row] = {}
    has_strengths = False
    for vertex, row in zip(layout.order or [row[0] for row in rows], rows, strict=True):
        values = list(map(_strength, row[layout.value :]))
        has_strengths = has_strengths or not set(values) <= {0, 1}
        largest = max(values, default=0)
        for i, value in enumerate(values, layout.value):
            if value == largest > 0:
                columns.setdefault(i, []).append(vertex)
    if has_strengths:
        notice("the matrix holds strengths, so each vertex joins only its strongest communities")
    return listed((layout.title(i), columns[i]) for i in sorted(columns))


def _strength(text: str) -> float:
    if (bit := as_bit(text)) is None and not is_number(text):
        raise InputError(f"a matrix of memberships holds numbers, not {text!r}")
    return as_number(text) if bit is None else float(bit)


def as_bit(text: str) -> bool | None:
    plain = without_point(text).lower()
    return plain in ("1", "true") if plain in ("0", "1", "true", "false", "") else None


def _tree(rows: list[Row], layout: Layout) -> Cover:
    for row in rows:
        if len(row) < 3 or not is_number(row[1]) or is_missing(row[0]):
            raise InputError(f"a row of an Infomap tree has a path, a flow and a name: {row[:4]}")
    return grouped((cell(row, layout.key), row[0].partition(":")[0]) for row in rows)


_PARSERS: dict[str, Callable[[list[Row], Layout], Cover]] = {
    "lines": _lines,
    **dict.fromkeys(("circles", "cfinder", "oslom", "gmt"), _named_lines),
    "members": _members,
    "vertical": _vertical,
    "pairs": _pairs,
    "lfr": _lfr,
    "labels": _labels,
    "matrix": _matrix,
    "tree": _tree,
}
