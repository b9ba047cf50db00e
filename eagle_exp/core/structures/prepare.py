"""The boundary: from a caller's graph to a checked `Network` in the order of its names."""

from collections.abc import Hashable
from typing import Any

import numpy as np

from ...arrays import Array
from ...data.convert import as_igraph, vertex_names
from ...data.covers.objects import as_cover
from ...data.edges import SimpleEdges, edge_arrays, name_order, simplified
from ...errors import (
    InputError,
    LimitError,
    counted,
    directions_ignored,
    flag,
    notice,
    option,
    whole_number,
)
from .network import Network
from .sets import Sets

# Scores, and the differences between them, lie within 6·W², which must fit in an int64.
MAX_TOTAL = 2**30

Names = tuple[Hashable, ...]


def prepare(
    graph: Any, *, seed: int | None = None, weighted: bool = False, directed: bool = False
) -> tuple[Network, Names]:
    """Return the network and the sorted names that its `origin` points into."""
    weighted, directed = flag("weighted", weighted), flag("directed", directed)
    graph = as_igraph(graph, directed=directed)
    given = vertex_names(graph)
    order = name_order(given)
    names = tuple(map(given.__getitem__, order.tolist()))
    origin = np.arange(len(names))
    if seed is not None:
        origin = np.random.default_rng(whole_number("seed", seed, 0)).permutation(origin)
    number = np.empty_like(origin)
    number[order[origin]] = np.arange(len(names))

    if graph.is_directed() and not directed:
        directions_ignored()
    elif directed and not graph.is_directed():
        advice = f"read it with {option('directed', True)}"
        notice(f"the graph is undirected, so each edge counts both ways; {advice}")
        directed = False
    if "weight" in graph.es.attributes() and not weighted:
        notice(f"edge weights are ignored; {option('weighted', True)} uses them")
    tails, heads = edge_arrays(graph)
    weights = _checked_weights(graph, given) if weighted else None
    edges = simplified(number[tails], number[heads], weights, directed=directed)
    if edges.dropped:
        notice(f"dropped {edges.dropped}")
    arcs = 1 if directed else 2
    if arcs * len(edges.tails) > MAX_TOTAL:
        raise LimitError(f"exact similarities allow at most {MAX_TOTAL // arcs:,} edges")
    if edges.weights is not None and not (real := edges.weights > 0).all():
        notice(f"dropped {counted(int((~real).sum()), 'edge')} of weight 0")
        edges = SimpleEdges(edges.tails[real], edges.heads[real], edges.weights[real], "")
    weights, unit = np.ones(len(edges.tails), np.int64), 1.0
    if edges.weights is not None and len(weights):
        weights = _whole_if_possible(edges.weights, MAX_TOTAL // arcs)
        unit = float(edges.weights.max() / weights.max())
    bounds = np.array([0, len(names)])
    return Network(bounds, origin, edges.tails, edges.heads, weights, directed, unit), names


def numbered(communities: Any, number: dict[Hashable, int]) -> Sets:
    """Return a cover as sorted sets of vertex numbers, without its empty communities.

    A form that needs the graph to be understood, such as a matrix, must go to `as_cover` first.
    """
    lists = []
    for community in as_cover(communities):
        try:
            lists.append(sorted({number[name] for name in community}))
        except KeyError as error:
            name = error.args[0]
            hint = "; its names are text" if str(name) in number else ""
            raise InputError(f"vertex {name!r} is not in the graph{hint}") from None
    return Sets.from_lists([members for members in lists if members])


def vertex_numbers(network: Network, names: Names) -> dict[Hashable, int]:
    return {names[index]: v for v, index in enumerate(network.origin.tolist())}


def _checked_weights(graph: Any, names: list[Hashable]) -> Array:
    if "weight" not in graph.es.attributes():
        if graph.ecount() == 0:
            return np.empty(0)
        asked = option("weighted", True)
        raise InputError(f"{asked} needs edge weights, and this graph has no 'weight'")
    given = graph.es["weight"]
    try:
        weights = np.array(given, float)
    except (TypeError, ValueError) as error:
        raise InputError(f"edge weights must be numbers: {error}") from None
    bad = np.flatnonzero(~(np.isfinite(weights) & (weights >= 0)))
    if len(bad):
        v, w = graph.es[int(bad[0])].tuple
        first = weights[bad[0]]
        fault = "missing" if np.isnan(first) else "negative" if first < 0 else "infinite"
        more = f" ({counted(len(bad), 'bad weight')} in all)" if len(bad) > 1 else ""
        raise InputError(f"the weight of edge {names[v]!r} - {names[w]!r} is {fault}{more}")
    return weights


def _whole_if_possible(weights: Array, most: int) -> Array:
    """Rescale weights, which changes neither M nor EQ, to integers that sum to `most` or less."""
    for unit in (weights.min(), *(10.0**-digits for digits in range(7))):
        if weights.max() / 2**53 >= unit:
            continue
        scaled = weights / unit
        if np.allclose(scaled, scaled.round(), rtol=1e-14, atol=0):
            whole = scaled.round().astype(np.int64)
            whole //= np.gcd.reduce(whole)
            if whole.sum(dtype=float) <= most:
                return whole
    return weights / weights.max()
