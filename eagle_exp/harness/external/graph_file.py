"""A graph, written as a program asks for it."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...atomic import whole_file
from ...core.structures.network import Network
from ...errors import InputError, flag, one_of, whole_number

_SUFFIXES = {
    "edges": "txt",
    "pajek": "net",
    "metis": "graph",
    "gml": "gml",
    "graphml": "graphml",
}
_FROM_ONE = ("pajek", "metis")
_DELIMITERS = {"space": " ", "tab": "\t", "comma": ",", "semicolon": ";"}


class Edges(NamedTuple):
    """A simple graph on the vertices 0 to n − 1."""

    n: int
    tails: Array
    heads: Array
    weights: Array | None
    directed: bool

    def both_ways(self) -> "Edges":
        """Return an undirected graph's edges as two arcs each, sorted."""
        if self.directed:
            return self
        tails, heads = np.append(self.tails, self.heads), np.append(self.heads, self.tails)
        order = np.lexsort((heads, tails))
        weights = None if self.weights is None else np.tile(self.weights, 2)[order]
        return Edges(self.n, tails[order], heads[order], weights, True)

    def rows(self, first: int) -> Iterator[tuple[str, ...]]:
        """Yield each edge's ends, numbered from `first`, and any weight."""
        columns = [map(str, (ends + first).tolist()) for ends in (self.tails, self.heads)]
        if self.weights is not None:
            columns.append(map(_decimal, self.weights.tolist()))
        return zip(*columns, strict=True)


def edges_of(network: Network, part: int, *, weighted: bool, directed: bool) -> Edges:
    """Return a part with the caller's own weights, as arcs if directions were asked for."""
    tails, heads, weights = network.edges_of(part)
    n = int(network.bounds[part + 1] - network.bounds[part])
    edges = Edges(n, tails, heads, weights * network.unit if weighted else None, network.directed)
    return edges.both_ways() if directed else edges


def _decimal(weight: float) -> str:
    """Write no exponent, which old parsers misread, and no noise from rescaling."""
    return np.format_float_positional(float(weight), 15, fractional=False, trim="-")


@dataclass(frozen=True)
class GraphFile:
    """The `graph` section of a command's config."""

    format: str = "edges"
    name: str | None = None
    first: int | None = None
    delimiter: str = "space"
    both_ways: bool = False
    header: str | None = None

    def __post_init__(self) -> None:
        one_of("method.graph.format", self.format, _SUFFIXES)
        flag("method.graph.both_ways", self.both_ways)
        if self.delimiter not in _DELIMITERS.values():
            one_of("method.graph.delimiter", self.delimiter, _DELIMITERS)
        if self.format in _FROM_ONE and self.first_number != 1:
            raise InputError(f"{self.format} numbers from 1; leave method.graph.first out")
        if self.file_name == ".." or Path(self.file_name).name != self.file_name:
            raise InputError(f"method.graph.name must be a file name alone, not {self.name!r}")
        if not isinstance(self.header, str | None):
            raise InputError(f"method.graph.header must be text in quotes, not {self.header!r}")
        if self.format != "edges" and (self.both_ways or self.header is not None):
            raise InputError("method.graph.both_ways and header are for the format edges alone")

    @property
    def file_name(self) -> str:
        return str(self.name or f"graph.{_SUFFIXES[self.format]}")

    @property
    def first_number(self) -> int:
        if self.first is None:
            return int(self.format in _FROM_ONE)
        return whole_number("method.graph.first", self.first, 0)

    def write(self, edges: Edges, folder: Path) -> None:
        if self.format == "edges":
            lines = self._edge_list(edges)
        else:
            writers = {"pajek": _pajek, "metis": _metis, "gml": _gml, "graphml": _graphml}
            lines = writers[self.format](edges, self.first_number)
        with (
            whole_file(folder / self.file_name) as draft,
            draft.open("w", encoding="utf-8", newline="\n") as file,
        ):
            file.writelines(f"{line}\n" for line in lines)

    def _edge_list(self, edges: Edges) -> Iterator[str]:
        if self.header is not None:
            header = self.header.replace("{vertices}", str(edges.n))
            yield header.replace("{edges}", str(len(edges.tails)))
        rows = (edges.both_ways() if self.both_ways else edges).rows(self.first_number)
        yield from map(_DELIMITERS.get(self.delimiter, self.delimiter).join, rows)


def _pajek(edges: Edges, first: int) -> Iterator[str]:
    yield f"*Vertices {edges.n}"
    yield from (f'{v} "{v}"' for v in range(first, first + edges.n))
    yield "*Arcs" if edges.directed else "*Edges"
    yield from map(" ".join, edges.rows(first))


def _metis(edges: Edges, first: int) -> Iterator[str]:
    if edges.directed:
        raise InputError("the format metis holds no directions")
    yield f"{edges.n} {len(edges.tails)}" + " 1" * (edges.weights is not None)
    neighbours: list[list[str]] = [[] for _ in range(edges.n)]
    for tail, *rest in edges.both_ways().rows(first):
        neighbours[int(tail) - first] += rest
    yield from map(" ".join, neighbours)


def _gml(edges: Edges, first: int) -> Iterator[str]:
    yield f"graph [\n  directed {int(edges.directed)}"
    yield from (f'  node [ id {v} label "{v}" ]' for v in range(first, first + edges.n))
    for tail, head, *weight in edges.rows(first):
        more = f" weight {weight[0]}" if weight else ""
        yield f"  edge [ source {tail} target {head}{more} ]"
    yield "]"


def _graphml(edges: Edges, first: int) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    if edges.weights is not None:
        yield '<key id="weight" for="edge" attr.name="weight" attr.type="double"/>'
    yield f'<graph edgedefault="{"directed" if edges.directed else "undirected"}">'
    yield from (f'<node id="{v}"/>' for v in range(first, first + edges.n))
    for tail, head, *weight in edges.rows(first):
        data = f'<data key="weight">{weight[0]}</data>' if weight else ""
        yield f'<edge source="{tail}" target="{head}">{data}</edge>'
    yield "</graph>\n</graphml>"
