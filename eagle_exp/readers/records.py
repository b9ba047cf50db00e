"""What every parser returns, and its one way into a simple igraph graph."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any

import igraph
import numpy as np

from ..arrays import Array
from ..core.structures.edges import SimpleEdges, new_igraph, simplified
from ..errors import InputError, LimitError, counted, directions_ignored, key, notice, option

# For formats that state a number of vertices without listing them.
MAX_DECLARED_VERTICES = 10_000_000
MAX_NESTING = 100  # of brackets or elements
MAX_CELLS = 100_000_000  # in the table of vertex attributes


@dataclass
class Records:
    """A graph as its source has it, with any loops and repeats."""

    description: str
    names: Sequence[Any]
    tails: Array
    heads: Array
    weights: Array | None = None  # NaN where missing
    one_way: Array | bool | None = None  # for each edge or for all; None if the source is silent
    attributes: dict[str, list[Any]] = field(default_factory=dict)  # by vertex
    titles: tuple[str, str] | None = None  # of the two columns of vertices, if it is a table
    two_mode: bool = False  # the layout shows that those columns are two kinds of vertex
    matrix: Array | None = None  # all the cells, if it is a dense matrix; NaN where one is empty


def from_pairs(
    description: str, tails: Sequence[Any], heads: Sequence[Any], titles: tuple[str, str] = ("", "")
) -> Records:
    """Number the names at the ends of edges in the order that they appear."""
    ends: list[Any] = [None] * (2 * len(tails))
    ends[0::2], ends[1::2] = tails, heads
    number: dict[Any, int] = defaultdict(count().__next__)
    numbers = np.fromiter(map(number.__getitem__, ends), np.int64, len(ends))
    return Records(description, list(number), numbers[0::2], numbers[1::2], titles=titles)


def weights_if_any(values: Sequence[float] | Array) -> Array | None:
    weights = np.array(values, float)
    return None if np.isnan(weights).all() else weights


def check_declared(n: int, where: str = "") -> None:
    if n > MAX_DECLARED_VERTICES:
        raise InputError(f"{where}{n:,} vertices declared; the limit is {MAX_DECLARED_VERTICES:,}")


def check_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise LimitError(f"is nested more than {MAX_NESTING} levels deep")


def distinct_names(ids: Sequence[str], labels: Sequence[str | None]) -> list[str]:
    """Name vertices by their labels, without ever giving two the same name."""
    names = [
        unicodedata.normalize("NFC", label) if label else id_
        for id_, label in zip(ids, labels, strict=True)
    ]
    uses = Counter(names)
    shared = sum(uses[name] > 1 for name in names)
    if not shared:
        return names
    names = [f"{n} ({id_})" if uses[n] > 1 else n for id_, n in zip(ids, names, strict=True)]
    if 2 * shared > len(names) or len(set(names)) < len(names):
        notice("labels repeat, so vertices are named by their ids")
        return list(ids)
    notice(f"{shared:,} vertices share labels, so their ids are added to their names")
    return names


def build(records: Records, directed: bool, min_weight: float | None = None) -> igraph.Graph:
    """Return the simple graph, with a notice for all that is dropped on the way."""
    tails, heads, weights = records.tails, records.heads, records.weights
    one_way = np.broadcast_to(directed if records.one_way is None else records.one_way, len(tails))
    if one_way.any() and not directed:
        directions_ignored()
    directed = directed and bool(one_way.any() or not len(tails))
    if directed:
        back = ~one_way & (tails != heads)
        tails, heads = np.append(tails, heads[back]), np.append(heads, tails[back])
        weights = None if weights is None else np.append(weights, weights[back])
    edges = simplified(tails, heads, weights, directed=directed)
    if edges.dropped:
        notice(f"dropped {edges.dropped}")

    graph = new_igraph(len(records.names), edges.tails, edges.heads, directed=directed)
    graph["description"] = records.description
    for attribute, values in {**records.attributes, "name": records.names}.items():
        graph.vs[attribute] = list(values)
    if edges.weights is not None:
        graph.es["weight"] = edges.weights.tolist()
        if missing := int(np.isnan(edges.weights).sum()):
            notice(f"no weight is given for {counted(missing, 'edge')}")
    if min_weight is not None:
        drop_weak_edges(graph, min_weight, _judged(records, edges, min_weight, directed))
    return graph


def _judged(
    records: Records, edges: SimpleEdges, min_weight: float, directed: bool
) -> Array | None:
    """Return the weights that `min_weight` is compared with: the sums, unless they are doubles."""
    if records.weights is None or edges.weights is None or directed:
        return edges.weights
    ways = [
        simplified(records.tails[way], records.heads[way], records.weights[way], directed=False)
        for way in (records.tails < records.heads, records.tails > records.heads)
    ]
    forth, back = (np.array(way[:3], float) for way in ways)
    if len(edges.tails) and np.array_equal(forth, back):
        notice(
            f"every edge is listed both ways with one weight, so {key('min_weight')} judges that "
            "weight and not the sum"
        )
        return ways[0].weights
    strong = records.weights >= min_weight
    strong_edges = simplified(records.tails[strong], records.heads[strong], None, directed=False)
    if (summed := int((edges.weights >= min_weight).sum()) - len(strong_edges.tails)) > 0:
        notice(
            f"{key('min_weight')} keeps {counted(summed, 'edge')} only because the weights of "
            "repeated edges are summed"
        )
    return edges.weights


def drop_weak_edges(graph: igraph.Graph, min_weight: float, weights: Array | None) -> None:
    """Delete the edges below `min_weight`, and the vertices that had no others."""
    if weights is None or np.isnan(weights).any():
        raise InputError(f"{key('min_weight')} needs a weight on every edge")
    # The slack keeps a sum such as 0.1 + 0.7 from falling just short of 0.8.
    weak = np.flatnonzero(weights < min_weight - 1e-12 * abs(min_weight))
    linked = np.array(graph.degree()) > 0
    graph.delete_edges(weak.tolist())
    stranded = np.flatnonzero(linked & (np.array(graph.degree()) == 0))
    graph.delete_vertices(stranded.tolist())
    if len(weak):
        notice(
            f"{option('min_weight', f'{min_weight:g}')} dropped {counted(len(weak), 'edge')}, and "
            f"{counted(len(stranded), 'vertex', 'vertices')} left with none"
        )
