"""Rows of different lengths: communities, with or without a name in front, or vertices."""

import re
from itertools import chain

from ....core.structures.edges import name_key
from ....errors import notice, option
from ...tables import titles as known
from ...tables.rows import Row, are_numbers, are_row_numbers, cell, is_missing, is_number
from ..cells import Cells
from ..layouts import Layout
from ..vertices import VertexNames
from .columns import SAMPLE, columns_option, refusal

_MOST_IN_FRONT = 8


def of_keyed_rows(cells: Cells, must_choose: bool, vertices: VertexNames) -> Layout:
    """Each row is a key and a list: a community and its members, or a vertex and its labels."""
    rows = cells.rows
    keys = {row[0] for row in rows}
    items = {text for row in rows for text in row[1:] if not is_missing(text)}
    by_vertex, by_community = Layout("lfr"), Layout("circles")
    of_keys, of_items = vertices.share(keys), vertices.share(items)
    if of_items > 2 * of_keys or all(map(known.is_community_name, keys)):
        return by_community
    if not of_items and of_keys > 0.5 and len(items) <= len(keys):
        return by_vertex
    if items and all(map(known.is_community_name, items)):
        return by_vertex
    if len(items) >= len(keys):
        return by_community
    short = 2 * sum(len(row) <= 2 for row in rows) >= len(rows)
    whole_graph = vertices.hits(keys) == len(vertices) > vertices.hits(items)
    repeated = 4 * len({frozenset(row[1:]) for row in rows}) <= 3 * len(rows)  # communities differ
    if whole_graph or repeated or (short and 2 * len(items) <= len(keys)):
        return by_vertex
    if must_choose or not (short or 5 * len(items) <= len(keys)):
        return by_community
    doubt = "has a key and a list on each row, and the keys may be vertices or communities"
    raise refusal(cells, doubt, "lfr", "circles")


def of_uneven_rows(cells: Cells, body: list[Row], vertices: VertexNames) -> Layout:
    if len(body) < 2:
        return Layout("lines")
    firsts, rest = [row[0] for row in body], {text for row in body for text in row[1:]}
    if _start_with_vertices(body, firsts, rest, vertices):
        return Layout("lfr")
    lead = 0
    while lead < _MOST_IN_FRONT and _holds_no_members(lead, body, vertices):
        lead += 1
    if lead:
        _refuse_strays(cells, [row[lead:] for row in body], vertices)
        return Layout("gmt" if lead == 2 and cells.delimiter == "\t" else "circles", value=lead)
    if not _is_ours(cells, body):
        _voice_doubts(cells, body, firsts, rest)
        _refuse_strays(cells, body, vertices)
    return Layout("lines")


def _start_with_vertices(
    body: list[Row], firsts: Row, rest: set[str], vertices: VertexNames
) -> bool:
    """Rows are a vertex and its labels if they are many more than the labels, or the graph says."""
    if len(set(firsts)) < len(body) or not 0 < len(rest) < len(body):
        return False
    longer = sum(len(row) > 1 for row in body)
    twice = any(row[0] in row[1:] for row in body)
    if twice or (longer > 2 * len(rest) and (longer == len(body) or are_row_numbers(firsts))):
        return True
    if not vertices.hits(rest):
        return vertices.share(firsts) > 0.5 and 2 * longer > len(body)
    return vertices.hits(firsts) == len(vertices) and vertices.share(rest) < 1


def _holds_no_members(index: int, body: list[Row], vertices: VertexNames) -> bool:
    """Say whether a column in front holds a name, a description, a size or a score."""
    tail = {row[-1] for row in body if len(row) > index + 1}
    if 2 * sum(len(row) > index + 1 for row in body) <= len(body):
        return False
    if _is_size(index, body) or (index == 0 and _is_row_number(body, vertices)):
        return True
    values = {cell(row, index) for row in body}
    if vertices.hits(values):
        described = index == 0 and _holds_no_members(1, body, vertices)
        return described and vertices.share(values) < 1
    share = vertices.share(tail)
    if share == 1 or (1 - share) ** len(values) < 0.001:  # too unlikely to be chance
        return True
    if values & tail:
        return False
    if all(map(known.is_community_name, values)):
        return not any(map(known.is_community_name, tail))
    whole = all(text.isdecimal() for row in body[:SAMPLE] for text in row[index + 1 :])
    if whole and not any(map(str.isdecimal, values)):
        return True
    return index < 2 and (_describes(index, body) or _describes(1, body))


def _describes(index: int, body: list[Row]) -> bool:
    """Say whether a column holds addresses, NA, or prose where the members have no spaces."""
    members = [text for row in body[:SAMPLE] for text in row[2:]]
    marks = [mark for mark in ("://", " ") if not any(mark in text for text in members)]
    texts = {cell(row, index) for row in body}
    return bool(members) and all(is_missing(t) or any(m in t for m in marks) for t in texts)


def _is_size(index: int, body: list[Row]) -> bool:
    if not all(cell(row, index) == str(len(row) - index - 1) for row in body):
        return False
    return len(set(map(len, body))) > 3 or any(row[index] in row[index + 1 :] for row in body)


def _is_row_number(body: list[Row], vertices: VertexNames) -> bool:
    """Sorted communities can start with 1, 2, 3 too. But no community has a member twice."""
    firsts = [row[0] for row in body]
    if not are_row_numbers(firsts):
        return False
    members = [text for row in body for text in row[1:]]
    distinct = set(members)
    if len(distinct) <= len(body):
        return False
    partition = len(distinct) == len(members) and set(firsts) - {"0"} <= distinct
    return (
        any(row[0] in row[1:] for row in body)
        or (partition and len(body) > 2)
        or vertices.share(distinct) == 1 > vertices.share(firsts)
        or not (any(map(str.isdecimal, distinct)) or vertices.hits(firsts))
    )


def _is_ours(cells: Cells, body: list[Row]) -> bool:
    """Our own files have tabs, the largest community first, and its members in order."""
    sizes = list(map(len, body))
    return (
        cells.delimiter == "\t"
        and sizes == sorted(sizes, reverse=True)
        and all(row == sorted(set(row), key=name_key) for row in body[:SAMPLE])
    )


def _voice_doubts(cells: Cells, body: list[Row], firsts: Row, rest: set[str]) -> None:
    labels = [row[1] for row in body if len(row) == 2]
    if len(body) < 2 * len(labels) >= 4 * len(set(labels)) and len(labels) < len(body):
        odd = next(row for row in body if len(row) != 2)
        doubt = f"most rows look like a vertex and its community, but not {odd[:4]}"
        raise refusal(cells, doubt, "pairs", "lfr", "lines")
    recur = 2 * len(rest.intersection(firsts)) > len(body) > 2
    if not (recur and are_row_numbers(firsts)):
        return
    if len(body) >= max(len(rest), 10):
        doubt = "has a number and a list on each line, as an adjacency list has"
        raise refusal(cells, doubt, "lfr", "circles", "lines")
    notice(
        "the first cells count the lines, but are read as members; "
        f"{option('format', 'circles')} reads them as names"
    )


def _refuse_strays(cells: Cells, body: list[Row], vertices: VertexNames) -> None:
    """Refuse lines whose cells are plainly not all names."""

    def is_stray(text: str) -> bool:
        unpaired = any(text.count(a) != text.count(b) for a, b in ("[]", "{}", "()"))
        fraction = re.fullmatch(r"-?0?\.\d+|.+:[01]\.\d+|\d(\.\d+)?[eE]-\d+|[\d.]+%", text)
        return bool(unpaired or fraction or text[-1:] in (":", ",")) and text not in vertices

    sample = body[:SAMPLE]
    strays = [text for row in sample if (text := next(filter(is_stray, row[:50]), None))]
    if 2 * len(strays) < len(sample):
        strays = _numbers_around_words(sample, vertices)
    if strays:
        doubt = f"has a layout that is not known: {strays[0][:30]!r} is no name of a vertex"
        raise refusal(cells, doubt, "lines", "circles", columns_option())


def _numbers_around_words(rows: list[Row], vertices: VertexNames) -> Row:
    """Return the sizes or scores that stand at the same end of every row, if the rest are words."""
    split = [" ".join(row).split() for row in rows]
    if len(rows) < 2 or min(map(len, split)) < 3 or all(map(vertices.__contains__, chain(*rows))):
        return []
    if any(is_number(word) for words in split for word in words[2:-1]):
        return []
    places = ([words[i] for words in split] for i in (0, 1, -1))
    has_words = any(words[3:] for words in split)
    return next((found for found in places if has_words and are_numbers(found)), [])
