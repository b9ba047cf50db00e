"""Tables as CSV files that a spreadsheet can open."""

import re

import numpy as np

from ..arrays import Array
from ..core.structures.sets import Sets
from ..errors import notice
from ..results.catalogue import Catalogue
from ..results.flat_tree import NONE
from ..results.labels import joined
from ..results.tables import Columns, mode_column, object_array
from .csv_cells import CsvColumn, number_column, quoted, table_text, text_column

COMMUNITIES = "communities.csv"

# What Excel holds: the rows below a header and, with some room to spare, a cell's characters.
MAX_ROWS = 2**20 - 1
MAX_CELL = 32_000

_NEEDS_QUOTES = re.compile(r'[\s"]|\A\Z')


def spreadsheet(table: Columns, names: list[str], file: str) -> str:
    """Return a table as the text of `file`, cut to fit. `names` are those of the vertices."""
    total = len(next(iter(table.values())))
    if total > MAX_ROWS:
        _say_cut(file, MAX_ROWS, total, "in Python the same table is never cut")
        table = {title: column.take(np.arange(MAX_ROWS)) for title, column in table.items()}
    return table_text({title: _column(values, names) for title, values in table.items()})


def membership_table(catalogue: Catalogue) -> str:
    """Return a row for each membership, and one for each vertex in no community."""
    own = catalogue.tree.members.take(catalogue.tree.own)
    uncovered = np.flatnonzero(np.bincount(own.members, minlength=len(catalogue.names)) == 0)
    vertices = np.concatenate([own.members, uncovered])
    ids = np.concatenate([own.owners, np.full(len(uncovered), NONE)])
    order = np.argsort(vertices, kind="stable")
    columns = {
        "vertex": text_column(catalogue.name_strings, vertices[order]),
        "community": number_column(ids[order]),
    }
    return table_text(columns | _modes(catalogue, vertices[order]))


def overlap_table(catalogue: Catalogue, nodes: Array, file: str) -> str:
    """Return a row for each membership of each vertex that is in several of the communities."""
    members = catalogue.tree.members
    places = Sets(members.offsets, np.arange(len(members.members))).take(nodes)
    vertices = members.members[places.members]
    held, degrees = np.bincount(vertices, minlength=len(catalogue.names)), catalogue.degrees
    shared = np.flatnonzero(held > 1)
    shared = shared[np.lexsort((-degrees[shared], -held[shared]))]
    rank = np.empty_like(held)
    rank[shared] = np.arange(len(shared))
    rows = np.flatnonzero(held[vertices] > 1)
    rows = rows[np.argsort(catalogue.tree.ids[nodes][places.owners[rows]], kind="stable")]
    edges = catalogue.inner[places.members[rows]]
    order = np.argsort(rank[vertices[rows]] * len(rank) - edges, kind="stable")
    if len(order) > MAX_ROWS:
        ordered = vertices[rows[order]]
        order = order[: np.argmax(ordered == ordered[MAX_ROWS])]
        _say_cut(file, len(order), len(rows), "those are the vertices in most communities")
    rows, edges = rows[order], edges[order]
    vertices, owners = vertices[rows], places.owners[rows]
    with np.errstate(invalid="ignore"):
        share = edges / degrees[vertices]
    columns = {
        "vertex": text_column(
            object_array(catalogue.name_strings)[shared].tolist(), rank[vertices]
        ),
        "memberships": number_column(held[vertices]),
        "degree": number_column(degrees[vertices]),
        "community": number_column(catalogue.tree.ids[nodes][owners]),
        "label": text_column(object_array(catalogue.labels)[nodes].tolist(), owners),
        "edges": number_column(edges),
        "share": number_column(share),
    }
    return table_text(columns | _modes(catalogue, vertices))


def _column(values: Array | Sets, names: list[str]) -> CsvColumn:
    if isinstance(values, Sets):
        return text_column(_member_lists(names, values))
    if values.dtype == object:
        return text_column(["" if value is None else str(value) for value in values.tolist()])
    return number_column(values)


def _modes(catalogue: Catalogue, vertices: Array) -> dict[str, CsvColumn]:
    modes = mode_column(catalogue, vertices)
    return {title: text_column(names.tolist()) for title, names in modes.items()}


def _member_lists(names: list[str], sets: Sets) -> list[str]:
    """Separate names by spaces, and cut a list that would not fit in a cell."""
    words = names
    if not all(names) or _NEEDS_QUOTES.search("".join(names)):
        words = [quoted(text) if _NEEDS_QUOTES.search(text) else text for text in names]
    cells = joined(words, sets, " ")
    widths = np.fromiter(map(len, words), np.int64, len(words)) + 1
    for i in [i for i, length in enumerate(map(len, cells)) if length > MAX_CELL]:
        ends = np.cumsum(widths[sets.members[sets.offsets[i] : sets.offsets[i + 1]]])
        fitting = ends[ends <= MAX_CELL]
        cells[i] = f"{cells[i][: fitting.max(initial=0)]}(and {len(ends) - len(fitting):,} more)"
    return cells


def _say_cut(file: str, kept: int, total: int, comfort: str) -> None:
    notice(f"{file} has the first {kept:,} of {total:,} rows, to fit a spreadsheet; {comfort}")
