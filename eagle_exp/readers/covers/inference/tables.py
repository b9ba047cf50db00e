"""Rows of one width: which column holds the vertices, and which their communities."""

import re

from ....core.structures.edges import name_key
from ....errors import InputError, notice
from ...tables import titles as known
from ...tables.rows import Row, are_row_numbers, cell
from ..cells import Cells
from ..layouts import Layout, as_bit, items_of
from ..vertices import VertexNames
from .columns import SAMPLE, CoverColumn, CoverOptions, columns_option, refusal
from .labels import order_of
from .members import in_one_cell, of_members

_SEXES = {"m", "f", "male", "female", "unknown", "u", "man", "woman"}


def of_table(
    cells: Cells, body: list[Row], titles: Row, options: CoverOptions, vertices: VertexNames
) -> Layout | None:
    """Return the reading of a table, or None if its rows are no table after all."""
    format = options.format
    if not body or (format == "pairs" and not titles and not options.columns):
        return Layout("pairs")
    width = len(titles) or max(map(len, body))
    if width * len(body) > 20 * sum(map(len, body)) + 10_000:
        raise InputError(f"its rows are too uneven for a table of {width:,} columns")
    columns = [CoverColumn(i, cell(titles, i), body, vertices) for i in range(width)]
    if options.columns:
        shown = [column.title or str(column.index + 1) for column in columns]
        *first, last = (columns[known.column_index(shown, column)] for column in options.columns)
        if first and format != "members":
            return Layout("pairs", key=first[0].index, value=last.index)
        return in_one_cell(last, first or columns)
    if format == "matrix" or (format is None and _is_matrix(columns)):
        return _matrix(columns, vertices)
    if format is None and known.are_of_edges(titles):
        raise refusal(cells, "has the titles of an edge list", columns_option())
    if format is None and titles and (layout := _by_titles(body, titles)):
        return layout
    if format != "pairs" and (layout := of_members(cells, columns, format == "members", vertices)):
        return layout
    if format is not None or titles:
        return _vertex_table(cells, columns)
    if width == 2 and (layout := _two_columns(cells, columns[0], columns[1], vertices)):
        return layout
    if not _holds_labels(body, columns):
        _refuse_mixed_columns(cells, columns)
        return None
    return Layout("lfr") if _are_one_pool(body, columns) else _vertex_table(cells, columns)


def _refuse_mixed_columns(cells: Cells, columns: list[CoverColumn]) -> None:
    """Refuse to take a column of numbers and a column of lists for members of one community."""
    for column in columns:
        sizes = {len(re.split(r"[\s,;|]+", text)) for text in column.values}
        is_listed = len(sizes) > 1 and max(sizes) > 2 and column.share < 1
        if is_listed and any(other.numeric and other.share < 1 for other in columns):
            doubt = f"has numbers beside {column}, which may list the members"
            raise refusal(cells, doubt, columns_option(column), "lines")


def _by_titles(body: list[Row], titles: Row) -> Layout | None:
    if len(titles) > 1 and all(map(known.is_community_name, titles)):
        return Layout("vertical")
    run_on = 2 * sum(len(row) > len(titles) for row in body) >= len(body)
    if run_on and known.is_members(titles[-1]):
        return Layout("circles", value=len(titles) - 1)
    return None


def _are_bits(column: CoverColumn) -> bool:
    return all(as_bit(text) is not None for text in column.values)


def _is_matrix(columns: list[CoverColumn]) -> bool:
    first, *bits = columns
    if not bits or not all(map(_are_bits, bits)):
        return False
    if any(known.group_rank(c.title) >= known.EXACT or known.is_measure(c.title) for c in bits):
        return False
    if _are_bits(first) and first.repeats and len(first.cells) > 4 - len(bits):
        return True
    # Two columns of bits may as well be a community and a sex, but then some row has no 1.
    rows = zip(*(column.cells for column in bits), strict=True)
    return len(bits) > 2 or (len(bits) == 2 and all(any(map(as_bit, row)) for row in rows))


def _matrix(columns: list[CoverColumn], vertices: VertexNames) -> Layout:
    first = columns[0]
    named = not ((first.repeats and _are_bits(first)) or (first.fractions and not first.hits))
    bits = [tuple(map(as_bit, column.cells)) for column in columns[named:]]
    symmetric = len(bits) == len(first.cells) > 3 and bits == list(zip(*bits, strict=True))
    if (
        symmetric
        and all(map(_are_bits, columns[named:]))
        and not any(row[i] for i, row in enumerate(bits))
    ):
        raise InputError("is a graph's adjacency matrix, not a list of communities")
    order = () if named else order_of(len(first.cells), vertices)
    return Layout("matrix", value=int(named), order=order)


def _two_columns(
    cells: Cells, first: CoverColumn, second: CoverColumn, vertices: VertexNames
) -> Layout | None:
    """Weigh (vertex, community), (community, vertex) and communities of two."""
    rows = list(zip(first.cells, second.cells, strict=True))
    forward, backward = Layout("pairs"), Layout("pairs", key=1, value=0)
    if len(rows) < 2:
        return None
    if len(rows) > 2 and all(vertices.are_linked(*row) for row in rows[:SAMPLE]):
        if vertices.graph is not None and len(rows) >= vertices.graph.ecount():
            raise refusal(cells, "lists the edges of the graph", "lines")
        return None
    if second.fractions and not (second.few or second.hits or first.fractions):
        raise refusal(cells, "has measurements in its second column", "pairs")
    if _has_label_lists(second) or (
        first.share > 2 * second.share and (second.repeats or not second.hits)
    ):
        return forward
    if second.share > 2 * first.share and first.repeats and second.hits >= len(first.values):
        return backward
    alike = first.numeric == second.numeric and all(v != w for v, w in rows)
    if alike and first.share == second.share == 1 and not first.numeric:
        return None
    if len(first.values) < len(second.values) and (second.repeats or (first.few and len(rows) > 3)):
        return _backward(cells, first, second, alike)
    if not second.repeats:
        gaps = second.values and second.filled < len(rows)
        return forward if gaps and first.numeric != second.numeric else None
    numbered = first.counts_rows or are_row_numbers(sorted(second.values, key=name_key))
    if alike and not numbered and not second.few and first.share == second.share == 1:
        return None
    if alike and not numbered and len(rows) > 4 and 4 * len(second.values) > 3 * len(rows):
        raise refusal(cells, "has two cells on each line, and few repeat", "pairs", "lines")
    return forward


def _has_label_lists(column: CoverColumn) -> bool:
    """Say whether cells such as "4 14" list a vertex's communities, as the LFR programs write."""
    labels = {label for text in column.values for label in items_of(text.replace(",", " "), " ")}
    return labels != column.values and all(map(str.isdecimal, labels))


def _backward(cells: Cells, first: CoverColumn, second: CoverColumn, alike: bool) -> Layout | None:
    """The first column repeats more: it holds the communities, or hubs of communities of two."""
    if alike and len(first.values) == 1:
        return None
    covers = second.hits >= max(2 * first.hits, len(first.vertices) / 2, 1) and not alike
    if covers or 3 * len(first.values) <= len(second.values):
        notice("the first column repeats, so it is read as the community of the second")
        return Layout("pairs", key=1, value=0)
    if alike and not second.repeats and not are_row_numbers(sorted(first.values, key=name_key)):
        return None
    doubt = "has two cells on each line, and the first repeat more than the second"
    back = f"{columns_option(second, first)} (a community and a vertex)"
    raise refusal(cells, doubt, "pairs", back, "lines")


def _holds_labels(body: list[Row], columns: list[CoverColumn]) -> bool:
    """Say whether rows of one width are a table of vertices, and not communities of one size."""
    if len(body) < 3 or len(columns) < 3 or not any(column.repeats for column in columns):
        return False
    if any(column.fractions and not column.hits for column in columns):
        return not all(column.fractions for column in columns)
    first, *rest = columns
    if all(column.share == 1 for column in columns) and not all(c.numeric for c in columns):
        return False
    if not first.hits and all(map(known.is_community_name, first.values)) and not first.repeats:
        return all(column.few for column in rest)
    has_key, has_few = any(not c.repeats for c in columns), any(c.few for c in columns)
    mixed = len({column.numeric for column in columns if column.values}) > 1
    strangers = any(c.hits for c in columns) and any(c.repeats and not c.hits for c in columns)
    if (mixed or strangers) and has_few and (has_key or len(body) > 9):
        return True
    doubled = 4 * sum(len(set(row)) < len(row) for row in body) >= len(body)
    if has_key and has_few and (doubled or any("" in column.cells for column in columns[:-1])):
        return True
    labels = {text for column in rest for text in column.values}
    all_few = len(body) > 5 and all(column.few for column in rest)
    are_disjoint = all_few and len(labels) == sum(len(column.values) for column in rest)
    least = min(len(column.values) for column in rest)
    one_few = least > 1 and len(body) >= (2 * least + 2 if first.counts_rows else 4 * least + 4)
    return not first.repeats and (are_disjoint or one_few or len(body) > 2 * len(labels))


def _are_one_pool(body: list[Row], columns: list[CoverColumn]) -> bool:
    """Say whether the cells after the first are several communities of one vertex."""
    first, *rest = columns
    if first.repeats or any(len(set(row[1:])) < len(row) - 1 for row in body):
        return False
    pool = {text for column in rest for text in column.values}
    return len(pool) < min(len(body), sum(len(column.values) for column in rest))


def _vertex_table(cells: Cells, columns: list[CoverColumn]) -> Layout:
    vertex = vertex_column(columns)
    if known.is_measure(vertex.title) and not (vertex.hits or known.vertex_rank(vertex.title)):
        raise refusal(cells, "is a table in which no column holds the vertices", columns_option())
    others = [column for column in columns if column is not vertex]
    rank, labels = _label_columns(others)
    rivals = [column for column in labels[:-1] if not column.groups_like(labels[-1])]
    if not labels or (rivals and rank < known.EXACT):
        which = "several columns may hold" if labels else "no column holds"
        ways = [columns_option(vertex, column) for column in labels[:6]] or [columns_option()]
        ways += [] if any(column.title for column in columns) else ["lfr", "lines"]
        raise refusal(cells, f"is a table in which {which} the communities", *ways)
    label = labels[-1]
    if rivals or (not rank and len(others) > 1):
        other = (rivals or [column for column in others if column is not label])[0]
        notice(
            f"column {label.title or label.index + 1!r} is read as the community; an option such "
            f"as {columns_option(vertex, other)} takes another"
        )
    elif not rank and known.is_measure(label.title):
        notice(f"column {label.title!r} is read as the community, since there is no other")
    return Layout("pairs", key=vertex.index, value=label.index)


def _label_columns(columns: list[CoverColumn]) -> tuple[int, list[CoverColumn]]:
    """Return the columns with the surest title and its rank, or else those that hold labels."""

    def rank(column: CoverColumn) -> int:
        rank = known.group_rank(column.title)
        sure = rank >= known.EXACT or (len(columns) == 1 and (rank > 1 or column.repeats))
        return rank if sure or (column.repeats and not column.fractions) else 0

    def is_trait(column: CoverColumn) -> bool:
        return known.is_measure(column.title) or {v.lower() for v in column.values} <= _SEXES

    if best := max(map(rank, columns), default=0):
        return best, [column for column in columns if rank(column) == best]
    labels = [c for c in columns if c.repeats and (len(columns) == 1 or not c.fractions)]
    labels = [column for column in labels if len(column.values) > 1] or labels
    labels = [column for column in labels if not is_trait(column)] or labels
    if sum(map(_are_bits, labels)) > 5:  # features, as in Cora's table
        labels = [column for column in labels if not _are_bits(column)] or labels
    return 0, [column for column in labels if column.few] or labels


def vertex_column(columns: list[CoverColumn]) -> CoverColumn:
    """The titled column, or else the first that tells rows apart; unless the graph knows better."""
    free = [c for c in columns if known.group_rank(c.title) < 2 and c.values] or columns
    titled = any(column.title for column in columns)

    def worth(column: CoverColumn) -> tuple[int, bool, int, bool]:
        is_index = titled and not column.title and column.counts_rows
        rank = known.vertex_rank(column.title) if column.title != "state_id" else 0
        return rank, not column.fractions, 0 if rank else len(column.values), not is_index

    chosen = max(free, key=worth)
    labels = {c for c in columns if c.repeats or known.group_rank(c.title) > 1}
    for rival in free:
        margin = 2 if known.vertex_rank(chosen.title) > known.vertex_rank(rival.title) else 1
        is_key = 2 * len(rival.values) > len(chosen.values) and len(labels) > (rival in labels)
        if is_key and rival.hits > margin * chosen.hits:
            chosen = rival
    return chosen
