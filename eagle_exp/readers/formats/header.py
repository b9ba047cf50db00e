"""Telling a table's title and header from its edges."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from ...errors import counted, notice, option
from ..tables.kinds import noun_of, two_kinds
from ..tables.options import Options
from ..tables.rows import Row, Table, cells_of, is_amount, is_missing, is_number, is_time
from ..tables.titles import (
    find_columns,
    is_prose,
    is_row_id,
    is_untitled,
    other_role,
    paired_titles,
    weight_titles,
    words_of,
)

TITLE_ROWS = 10
_OF_THE_FILE = {"edges", "links", "arcs", "list", "graph", "network", "format"}  # and no titles


def split_header(table: Table, options: Options) -> tuple[Row | None, Table]:
    """Return the header, if there is one, and the rows of edges."""
    if options.header is False:
        return None, table
    at = _known_header(table, options)
    title = _title_rows(table) if at is None else at
    if title:
        notice(f"skipped {counted(title, 'row')} of title above line {table.lines[title]}")
    table = table.without(title)
    if not table.rows:
        return None, table
    first, others = table.rows[0], table.rows[1:]
    if at is None and not options.header and _states_counts(first, others):
        notice(
            f"line {table.lines[0]} {first} is read as the numbers of vertices and edges; "
            f"{option('header', False)} undoes that"
        )
        return None, table.without(1)
    may_be_data = options.header or any(map(is_number, first))
    if at is None and may_be_data and commented_header(table, options):
        return None, table
    if at is None and not options.header:
        if not _is_header(first, others) and not (
            options.two_mode and _names_a_kind(first, others)
        ):
            return None, table
        notice(
            f"line {table.lines[0]} {first[:4]} is read as a header; "
            f"{option('header', False)} undoes that"
        )
    header, table = table.rows[0], table.without(1)
    if header in table.rows and not all(map(is_number, header)):  # files joined end to end
        kept = [i for i, row in enumerate(table.rows) if row != header]
        table = table._replace(
            rows=[table.rows[i] for i in kept], lines=[table.lines[i] for i in kept]
        )
    return header, table


def commented_header(table: Table, options: Options) -> Row | None:
    """Return the titles in a comment above the rows, as in `# time source target`."""
    if options.header is False or not table.rows:
        return None
    width = max(map(len, table.rows[:1000]))
    named = _named_columns(options)
    for remark in reversed(table.comments[-TITLE_ROWS:]):
        for titles in _split_remark(remark, table.delimiter):
            fits = len(titles) == width or (len(titles) > width > 2 and "\t" in remark)
            if (
                not fits
                or width < 2
                or any(is_number(title) or title.lower() in _OF_THE_FILE for title in titles)
            ):
                continue
            if named and named <= {title.casefold() for title in titles}:
                return titles
            if "\t" not in remark and is_prose(titles):
                continue
            pairs = paired_titles(titles)
            if two_kinds(*titles[:2]) and re.search(r"[\t,;_]|I[dD]", remark):
                return titles  # unlike the prose of `# school friends`
            if width == 2 and pairs != [(1, 0)] and not options.header:
                continue  # they would change nothing
            if (
                pairs
                or weight_titles(titles[2:])
                or (width > 2 and other_role(titles[0]) == "times")
            ):
                return titles
    return None


def _split_remark(remark: str, delimiter: str) -> Iterator[Row]:
    """Yield the ways in which a comment might be a row of titles."""
    text = re.sub(r"^\s*(#+|%+|//)\s*([\w ]{1,20}:\s)?", "", remark, count=1)
    for mark in dict.fromkeys([delimiter or " ", "\t", ",", " "]):
        yield [cell.strip(",<>") for cell in cells_of(text, mark)]


def _named_columns(options: Options) -> set[str]:
    columns = options.columns if isinstance(options.columns, Sequence) else ()
    chosen_by = [title for title in options.where or () if not str(title).isdecimal()]
    return {c.casefold().lstrip("# ") for c in (*columns, *chosen_by) if isinstance(c, str)}


def _known_header(table: Table, options: Options) -> int | None:
    """Find a row of known column names that are not also the names of vertices."""
    named = _named_columns(options)
    for at, row in enumerate(table.rows[:TITLE_ROWS]):
        if named and named <= {cell.casefold().lstrip("# ") for cell in row}:
            return at
        if found := find_columns(row):
            if at == 0 and options.header:
                return at
            below = {other[i] for other in table.rows[at + 1 :] if other != row
                     for i in found[:2] if i < len(other)}  # fmt: skip
            suspects = {row[found[0]], row[found[1]], re.sub(r"2$", "3", row[found[1]])}
            suspects |= {other[0] for other in table.rows[:at] if len(other) == len(row)}
            edges_above = at > 1 and all(len(other) == len(row) for other in table.rows[:at])
            is_edge = _is_like_the_rest(row, found, below) or (
                not below and any(len(other) == len(row) for other in table.rows[:at])
            )
            if not (is_edge or suspects & below or (edges_above and len(row[found[0]]) <= 2)):
                return at
    return None


def _is_like_the_rest(row: Row, found: list[int], below: set[str]) -> bool:
    """Tell `user1,user2` above user4 and user5 from titles. A further word makes them titles."""
    stem, last = row[found[0]][:-1], row[found[0]][-1]
    stem = stem if stem == row[found[1]][:-1] else ""
    if not stem or not all(is_number(text) for i, text in enumerate(row) if i not in found[:2]):
        return False
    kind = re.compile(re.escape(stem) + (r"\d+" if last.isdecimal() else "[A-Za-z]"))
    return 2 * sum(bool(kind.fullmatch(name)) for name in below) > len(below) or not below


def _title_rows(table: Table) -> int:
    """Count leading rows that cannot be edges: one cell, or words of another shape over numbers."""
    body = table.rows[TITLE_ROWS : TITLE_ROWS + 100] or table.rows[len(table.rows) // 2 :]
    numeric = all(is_number(cell) for row in body for cell in row)
    widths = set(map(len, body))
    for count, row in enumerate(table.rows[:TITLE_ROWS]):
        misfit = numeric and len(row) not in widths and not is_number(row[0])
        untitled_index = len(row) + 1 in widths and bool(paired_titles(row))
        if len(row) > 1 and (not misfit or untitled_index):
            return count
    return 0


def _is_header(first: Row, others: list[Row]) -> bool:
    """Say whether a first row without known titles is unlike the rows below it."""
    if not others:
        return False
    if all(map(is_number, first)):
        return _is_default_header(first, others)
    if is_untitled(first[0]):
        return True

    def all_below(i: int, test: Callable[[str], bool] = is_amount) -> bool:
        cells = (row[i] for row in others if i < len(row) and not is_missing(row[i]))
        return test(next(cells, "")) and all(map(test, cells))

    words = [i for i, cell in enumerate(first) if not is_number(cell) and not is_time(cell)]
    rest = [i for i in words if i > 1 and not is_missing(first[i]) and not is_amount(first[i])]
    if words[:2] == [0, 1] and all_below(1) and (all_below(0) or first[1].lower() == "weight"):
        return True
    if 1 in words and any(map(all_below, rest)):
        return True
    if first[:2] == ["0", "1"]:
        return any(map(all_below, rest)) or _is_default_header(first[:2], others)
    if len(words) < len(first) or len(others) < 2:
        return False
    unlike = (
        all_below(0)
        or all_below(1)
        or any(all_below(i, is_time) for i in range(len(first)))
        or _are_kinds(first, others[:200])
        or _differs_in_style(first, others[:200])
        or any(_are_titles(first[i], first[j], others) for i, j in paired_titles(first))
        or (len(first) > 2 and sum(bool(other_role(t) or is_row_id(t)) for t in first if t[1:]) > 0)
    )
    cells = set(first)
    return unlike and all(cells.isdisjoint(row) or row == first for row in others)


def _are_titles(one: str, other: str, rows: list[Row]) -> bool:
    """Tell `Country 1, Country 2` from a first edge such as `CDK1 CDK2`, `recA recB` or `a b`."""
    below = {cell for row in islice(rows, 200) for cell in row}
    if len(one) == 1:
        return sum(len(cell) == 1 and cell.isalpha() for cell in below) == 0 and one not in "aA"
    stem = [word for word in words_of(one) if word in words_of(other)]
    if not stem:  # two plain words, which a network of words may have too
        return not all(c.isalpha() and c.isupper() == one.isupper() for c in below) or (
            len(words_of(one)) == 1 and any(c.istitle() != one.istitle() for c in below)
        )
    shapes = {_shape(cell) for cell in below}
    fresh = not any(set(stem) <= set(words_of(cell)) for cell in below)
    has_separator = re.search(r"[ _.]", one) is not None
    return fresh and (
        has_separator or (len(stem[0]) > 3 and not one.isupper() and _shape(one) not in shapes)
    )


def _are_kinds(first: Row, rows: list[Row]) -> bool:
    """Tell the titles `author, paper` from an edge in a network of such words."""
    if len(first) < 2 or not two_kinds(first[0], first[1]):
        return False
    are_words = all(title.isalpha() for title in first[:2])
    return not are_words or {row[0] for row in rows}.isdisjoint(row[1] for row in rows if row[1:])


def _names_a_kind(first: Row, rows: list[Row]) -> bool:
    """Say whether a row has a word such as "event", and none of its cells comes again."""
    return any(map(noun_of, first[:2])) and all(map(set(first).isdisjoint, rows))


def _differs_in_style(first: Row, rows: list[Row]) -> bool:
    """Say whether plain words stand over codes, or lower case over capitals."""
    below = [cell for row in rows for cell in row[:2]]
    if len(rows) < 4 or not all(re.fullmatch(r"[A-Za-z][a-z_ ]{2,}", cell) for cell in first[:2]):
        return False
    if "".join(first).islower() and all(cell[:1].isupper() for cell in below):
        return True
    return all(cell.isupper() or re.search(r"\d", cell) for cell in below)


def _shape(name: str) -> str:
    return re.sub(r"\d+", "0", re.sub(r"[A-Z]+", "A", re.sub(r"[a-z]+", "a", name)))


def _states_counts(first: Row, others: list[Row]) -> bool:
    """Say whether the first row gives the numbers of vertices and edges."""
    if len(others) > 5 and first == [first[0], first[0], str(len(others))]:  # as of a matrix
        return first[0].isdecimal()
    if not others or first[1:] != [str(len(others))] or not re.fullmatch(r"\d{1,18}", first[0]):
        return False
    names = {cell for row in others for cell in row[:2]}
    vertices = int(first[0])
    if vertices == len(names) and len(others) > 5:
        return True
    if not all(name.isdecimal() and len(name) < 19 for name in names):
        return vertices == len(names) and names.isdisjoint(first)
    # With some vertices isolated, or few edges, it shows in that no vertex has so high a number.
    highest = max(map(int, names))
    return (
        len(names) <= vertices and highest <= vertices < len(others) and len(others) > highest + 1
    )


def _is_default_header(first: Row, others: list[Row]) -> bool:
    """pandas titles its columns 0, 1, ... That is no edge if the vertices are named otherwise."""
    if first != [str(i) for i in range(len(first))]:
        return False
    names = (cell for row in others for cell in row[:2])
    return len(others) > 1 and not any(name.isdecimal() and len(name) < 3 for name in names)
