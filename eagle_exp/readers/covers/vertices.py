"""The graph that a cover is about, as a file would spell its names."""

import re
from collections.abc import Collection, Hashable, Iterable

import igraph

from ...errors import notice
from ..convert import vertex_names
from ..tables.rows import without_point
from .cover import Cover

# Our CSV files put an apostrophe before text that a spreadsheet would run.
_GUARDED = re.compile(r"'(\s*[-+=@]|[\t\r])")


class VertexNames:
    """The names of a graph's vertices. Without a graph there are none, so nothing is a hit."""

    def __init__(self, graph: igraph.Graph | None) -> None:
        self.graph = graph
        self.names = [] if graph is None else vertex_names(graph)
        self.strings = list(map(str, self.names))
        self.number = dict(zip(self.strings, range(len(self.strings)), strict=True))

    def __contains__(self, cell: str) -> bool:
        return cell in self.number or without_point(cell) in self.number

    def __len__(self) -> int:
        return len(self.names)

    def hits(self, cells: Iterable[str]) -> int:
        """Count the distinct cells that name a vertex."""
        return sum(map(self.__contains__, set(cells))) if self.names else 0

    def share(self, cells: Iterable[str]) -> float:
        """Return the share of the distinct filled cells that name a vertex."""
        distinct = set(cells) - {""}
        return self.hits(distinct) / max(len(distinct), 1)

    def are_linked(self, one: str, other: str) -> bool:
        if self.graph is None or one not in self.number or other not in self.number:
            return False
        v, w = self.number[one], self.number[other]
        return v != w and (self.graph.are_adjacent(v, w) or self.graph.are_adjacent(w, v))

    def name_of(self, cell: str) -> Hashable:
        """Return the graph's own name for a cell, such as 2 for "2" or "2.0", or else the cell."""
        v = self.number.get(cell, self.number.get(without_point(cell)))
        return cell if v is None else self.names[v]

    def respelled(self, cover: Cover, guarded: bool) -> Cover:
        """Return the cover in the graph's own names. `guarded` says that we wrote its file."""
        if not self.names and not guarded:
            return cover
        changes = {}
        for cell in frozenset().union(*cover).difference(self.names):
            is_guarded = guarded and cell not in self.number and _GUARDED.match(cell)
            if (name := self.name_of(cell[1:] if is_guarded else cell)) != cell:
                changes[cell] = name
        if changes:
            cover[:] = [frozenset(changes.get(cell, cell) for cell in cells) for cells in cover]
        return cover


def check_names(cover: Cover, vertices: Collection[Hashable]) -> None:
    """Give a notice when under half of a cover's names are among `vertices`."""
    names = frozenset().union(*cover)
    strangers = names.difference(vertices)
    if 2 * len(strangers) > len(names):
        notice(
            f"only {len(names) - len(strangers):,} of the cover's {len(names):,} names are in the "
            f"graph; {min(strangers, key=str)!r}, for one, is not"
        )
    elif strangers in ({"0"}, {str(len(vertices))}) and _counts_otherwise(strangers, vertices):
        notice(
            f"the cover has the vertex {min(strangers)!r} and the graph has not; one of them may "
            "count from 0 and the other from 1"
        )


def _counts_otherwise(strangers: frozenset[Hashable], vertices: Collection[Hashable]) -> bool:
    first = int("0" in strangers)
    return set(vertices) == set(map(str, range(first, first + len(vertices))))
