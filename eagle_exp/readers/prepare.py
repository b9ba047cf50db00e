"""The boundary: from a caller's graph to a checked `Network` in the order of its names."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Any

import igraph
import numpy as np

from ..arrays import Array
from ..core.structures.edges import SimpleEdges, edge_arrays, name_order, simplified
from ..core.structures.network import Network
from ..errors import (
    InputError,
    LimitError,
    counted,
    directions_ignored,
    flag,
    notice,
    option,
    whole_number,
)
from .convert import as_igraph, vertex_names
from .modes import vertex_modes
from .names import Names

# Scores, and the differences between them, lie within 6·W², which must fit in an int64.
MAX_TOTAL = 2**30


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
    modes = vertex_modes(graph)
    modes = None if modes is None else modes[order[origin]]
    network = Network(bounds, origin, *edges[:2], weights, directed, unit, weighted, modes)
    return network, names


def undirected(graph: Any, *, seed: int | None = None, weighted: bool) -> tuple[Network, Names]:
    """Return the network that the description length is about. It has no directions or modes."""
    graph = as_igraph(graph)
    if graph.is_directed():
        notice("edge directions are dropped: the description length does not model them")
        graph = graph.as_undirected(mode="each")
    network, names = prepare(graph, seed=seed, weighted=weighted)
    return replace(network, modes=None), names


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
        if fault == "negative":
            more += (
                f"; read the network with {option('values', 'similarities')} to link each vertex "
                f"to its most similar, or with {option('min_weight', 0)} to drop such edges"
            )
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


def usable_weights(graph: igraph.Graph) -> Array | None:
    """Return the weights, if every edge has one that is a finite number and not negative."""
    if "weight" not in graph.es.attributes():
        return None
    try:
        weights = np.array(graph.es["weight"], float)
    except (TypeError, ValueError):
        return None
    return weights if (np.isfinite(weights) & (weights >= 0)).all() else None
