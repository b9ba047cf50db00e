"""Tables with a community on each row, and all its members in one cell."""

import re

from ...tables import titles as known
from ...tables.rows import are_numbers
from ..cells import Cells
from ..layouts import Layout, is_list, items_of
from ..vertices import VertexNames
from .columns import SAMPLE, CoverColumn, columns_option, refusal


def of_members(
    cells: Cells, columns: list[CoverColumn], certain: bool, vertices: VertexNames
) -> Layout | None:
    """Find the column of members: by the graph, else by its title, else by what it holds."""
    items = {
        column: {item for text in column.values for item in items_of(text, mark)}
        for column in columns
        if _has_lists(column)
        and (certain or not _has_stray_lists(column, columns))
        and (mark := _separator(column))
    }
    hits = {column: vertices.hits(names) for column, names in items.items()}
    most = max(hits.values(), default=0)
    whole = max((c.hits for c in columns if known.group_rank(c.title) < 2), default=0)
    titled = [column for column in items if known.is_members(column.title)]
    if counted := [column for column in items if _has_its_sizes(column, columns)]:
        chosen = [max(counted, key=lambda column: (hits[column], column in titled))]
    elif most > whole or (most and certain) or any(hits[c] == most > c.hits for c in titled):
        chosen = [column for column in [*titled, *items] if hits[column] == most][:1]
    elif whole:
        chosen = []
    else:
        chosen = [column for column in titled if not _is_long_form(column, columns)]
        chosen = chosen or [c for c in items if _looks_listed(c, items[c], columns)]
        if len(chosen) > 1 and not certain and not any(column.title for column in columns):
            return None  # communities of one size, with names such as "Lee, Ann"
    if certain:
        chosen = chosen or titled or list(items) or columns[-1:]
    if len(chosen) > 1:
        doubt = "has several columns that may list the members"
        raise refusal(cells, doubt, *map(columns_option, chosen[:6]))
    return in_one_cell(chosen[0], columns) if chosen else None


def in_one_cell(members: CoverColumn, columns: list[CoverColumn]) -> Layout:
    """Return the layout with these members, and the likeliest column for their name."""

    def worth(column: CoverColumn) -> tuple[bool, bool]:
        titled = known.group_rank(column.title) > 1 or column.title.lower() in ("name", "id")
        return titled, titled and "name" in column.title.lower()

    others = [c for c in columns if c is not members and c.values and not c.fractions]
    name = max(others, key=worth).index if others else None
    return Layout("members", key=name, value=members.index, separator=_separator(members))


def _has_its_sizes(column: CoverColumn, columns: list[CoverColumn]) -> bool:
    """Say whether another column counts the items in this one's cells."""
    mark = _separator(column)
    sizes = [str(len(items_of(text, mark))) for text in column.cells]
    telling = len(set(sizes)) > 2 or (len(sizes) > 1 and not {"0", "1"} & set(sizes))
    return telling and any(other.cells == sizes for other in columns)


def _has_lists(column: CoverColumn) -> bool:
    if column.fractions and not known.is_members(column.title):  # with decimal commas
        return False
    return any(is_list(text) or re.search("[;|,/ ]", text) for text in column.values)


def _has_stray_lists(column: CoverColumn, columns: list[CoverColumn]) -> bool:
    """Say whether most cells are one vertex, beside a label that repeats.

    That is a row for each membership, even if a cell such as "IL6 receptor" holds a vertex's name.
    """
    others = [c for c in columns if c is not column and not known.is_measure(c.title)]
    rank = max((known.group_rank(other.title) for other in others), default=0)
    labels = [other for other in others if known.group_rank(other.title) == rank]
    if not rank and column.index:  # the first column would name the community
        labels = labels[:1]
    one_name = sum(text in column.vertices for text in column.cells)
    return 2 * one_name > column.filled and any(label.few for label in labels)


def _separator(column: CoverColumn) -> str:
    """Return the mark that gives most names of vertices, or else the first that many cells have."""
    sample = column.cells[:SAMPLE]

    def worth(mark: str) -> tuple[int, bool]:
        items = (item for text in sample for item in items_of(text, mark))
        common = 4 * sum(mark in text for text in sample) >= len(sample)
        return column.vertices.hits(items), common

    return max((m for m in ";|, /" if any(m in text for text in sample)), key=worth, default=";")


def _is_long_form(column: CoverColumn, columns: list[CoverColumn]) -> bool:
    """Under "community,members" there may be a row for each member, whose name has a space."""
    return not any(re.search("[;|]", text) or is_list(text) for text in column.values) and any(
        known.group_rank(other.title) >= known.EXACT and other.few for other in columns
    )


def _looks_listed(column: CoverColumn, items: set[str], columns: list[CoverColumn]) -> bool:
    """Say whether a column holds lists of vertices, and not names, prose or labels."""
    mark = _separator(column)
    sizes = [len(items_of(text, mark)) for text in column.cells]
    if len(items) <= len(sizes) or sum(sizes) < 2 * len(sizes):
        return False
    others = [other for other in columns if other is not column]
    if any(c.repeats and (len(others) == 1 or known.group_rank(c.title) > 1) for c in others):
        return False
    if are_numbers(items) or any(text[0] in "[{" and is_list(text) for text in column.values):
        return True
    if mark in ";|":
        return True
    if mark == ",":
        return max(sizes) > 2 or not any(", " in text for text in column.values)
    codes = all(re.search(r"\d", item) and not item.isdecimal() for item in items)
    names = [other for other in others if not other.numeric] or others[:1]
    ids = all(re.fullmatch(r"\D+\d[-_.\d]*", text) for other in names for text in other.values)
    in_front = len(names) == 1 and names[0].index < column.index
    after_names = in_front and not names[0].repeats and (ids or min(sizes) > 2)
    if len(others) > 1 and any(other.few for other in others):  # labels of one vertex on each row
        after_names = False
    return mark == " " and max(sizes) > 2 and (codes or after_names)
