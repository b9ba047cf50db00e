"""Degree-preserving rewiring of many small graphs at once."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.intrinsics import prefetch
from ..jit.kernels import STOP, helper, kernel, run
from ..jit.structs import struct
from ..structures.network import Network

SWAPS_PER_EDGE = 10

_BATCH = 2**16  # swaps whose random numbers are drawn at once
_CELLS_PER_EDGE = 16
_FULL = 255
_CACHED_EDGES = 8192  # a part with more does not stay in the processor's cache


@struct
class Wiring(NamedTuple):
    """Edges, and two ways to tell whether a pair is one. An undirected edge has two arcs."""

    edges: Array  # edge e has its tail at 2e and its head at 2e + 1: a vertex, and its arc
    start: Array  # by vertex: its first arc
    ends: Array  # by arc: its head
    crowd: Array  # the edges that hash to each cell: mostly none, which spares a look at the arcs


class _EdgeRange(NamedTuple):
    first: int  # edge
    size: int  # in edges
    directed: bool


def rewired(network: Network, seed: int) -> Network:
    """Shuffle each part's edges, keeping every degree. Weights stay with their edges.

    Every part reads the same random numbers, so that its result does not depend on the others.
    """
    wiring, bounds = _new_wiring(network), network.edge_bounds
    swaps, stream = SWAPS_PER_EDGE * np.diff(bounds), np.random.RandomState(seed)
    longest = int(swaps.max(initial=0))
    for done in range(0, longest, _BATCH):
        draws = stream.random_sample((min(_BATCH, longest - done), 2))
        run(swap_edges, wiring, bounds, np.flatnonzero(swaps > done), network.directed, draws, done)
    tails, heads = wiring.edges["vertex"].reshape(-1, 2).T.astype(np.int64)
    if not network.directed:
        tails, heads = np.minimum(tails, heads), np.maximum(tails, heads)
    keys, weights = tails * network.n + heads, network.weights
    if (weights != weights[:1]).any():
        weights = weights[np.argsort(keys)]
    tails, heads = np.divmod(np.sort(keys), max(network.n, 1))
    return replace(network, tails=tails, heads=heads, weights=weights)


def _new_wiring(network: Network) -> Wiring:
    count = len(network.tails)
    edges = np.zeros((count, 2), [("vertex", "i4"), ("arc", "i4")])
    edges["vertex"][:, 0], edges["vertex"][:, 1] = network.tails, network.heads
    if network.directed:
        start = np.searchsorted(network.tails, np.arange(network.n + 1))
        edges["arc"][:, 0], ends = np.arange(count), network.heads
    else:
        start, ends, reverse = network.adjacency[:3]
        forth = np.flatnonzero(np.arange(len(ends)) < reverse)
        edges["arc"][:, 0], edges["arc"][:, 1] = forth, reverse[forth]
    crowd = np.zeros(_CELLS_PER_EDGE * count, np.uint8)
    return Wiring(edges.ravel(), start, ends.astype(np.int32), crowd)


@kernel
def swap_edges(
    wiring: Wiring, bounds: Array, parts: Array, directed: bool, draws: Array, done: int,
    control: Array,
) -> None:  # fmt: skip
    """Try a swap for each row of `draws` in each of the parts, which have all tried `done`."""
    edges = wiring.edges
    for p in parts:
        if control[STOP]:
            return
        part = _EdgeRange(bounds[p], bounds[p + 1] - bounds[p], directed)
        for edge in range(part.first, part.first + part.size * (done == 0)):
            tail, head = edges[2 * edge]["vertex"], edges[2 * edge + 1]["vertex"]
            _count(wiring, _cell(part, tail, head), 1)
        swaps = min(len(draws), SWAPS_PER_EDGE * part.size - done)
        for i in range(swaps):
            if part.size > _CACHED_EDGES and i + 16 < swaps:
                _look_ahead(wiring, part, draws, i)
            one, other = _drawn(part, draws, i)
            _turn(edges, other)
            _swap(wiring, part, one, other & ~1)


@helper
def _drawn(part: _EdgeRange, draws: Array, i: int) -> tuple[int, int]:
    """Return the ends of two edges that are their tails in a swap, as indices into `edges`."""
    one = 2 * (part.first + int(draws[i, 0] * part.size))
    other = 2 * part.first + int(draws[i, 1] * 2 * part.size)
    return one, other & ~1 if part.directed else other


@helper
def _look_ahead(wiring: Wiring, part: _EdgeRange, draws: Array, i: int) -> None:
    """Prefetch the edges of a far swap, and the cells of a near one, whose edges have come."""
    edges = wiring.edges
    one, other = _drawn(part, draws, i + 16)
    prefetch(edges, one)
    prefetch(edges, other)
    one, other = _drawn(part, draws, i + 6)
    a, b = edges[one]["vertex"], edges[one + 1]["vertex"]
    c, d = edges[other]["vertex"], edges[other ^ 1]["vertex"]
    for v, w in ((a, b), (c, d), (a, d), (c, b)):
        prefetch(wiring.crowd, _cell(part, v, w))


@helper
def _turn(edges: Array, end: int) -> None:
    """Make one end of an edge its tail, without a branch that would mispredict."""
    tail, head = edges[end], edges[end ^ 1]
    v, forth, w, back = tail["vertex"], tail["arc"], head["vertex"], head["arc"]
    tail, head = edges[end & ~1], edges[end | 1]
    tail["vertex"], tail["arc"], head["vertex"], head["arc"] = v, forth, w, back


@helper
def _swap(wiring: Wiring, part: _EdgeRange, one: int, other: int) -> None:
    """Turn a → b and c → d into a → d and c → b, unless that makes a loop or a repeat."""
    edges = wiring.edges
    at_a, at_b, at_c, at_d = edges[one], edges[one + 1], edges[other], edges[other + 1]
    a, b, c, d = at_a["vertex"], at_b["vertex"], at_c["vertex"], at_d["vertex"]
    a_d, c_b = _cell(part, a, d), _cell(part, c, b)
    if a == d or c == b or (wiring.crowd[a_d] and _is_edge(wiring, part, a, d)):
        return
    if wiring.crowd[c_b] and _is_edge(wiring, part, c, b):
        return
    _count(wiring, _cell(part, a, b), -1)
    _count(wiring, _cell(part, c, d), -1)
    _count(wiring, a_d, 1)
    _count(wiring, c_b, 1)
    wiring.ends[at_a["arc"]], wiring.ends[at_c["arc"]] = d, b
    if not part.directed:
        wiring.ends[at_b["arc"]], wiring.ends[at_d["arc"]] = c, a
    at_b["vertex"], at_b["arc"], at_d["vertex"], at_d["arc"] = d, at_d["arc"], b, at_b["arc"]


@helper
def _cell(part: _EdgeRange, v: int, w: int) -> int:
    """Hash a pair, in either order, to one of its part's cells."""
    mixed = (np.uint64(v) ^ np.uint64(0x5BD1E995)) * (np.uint64(w) ^ np.uint64(0x5BD1E995))
    mixed = mixed * np.uint64(0x9E3779B97F4A7C15) >> np.uint64(32)
    cell = mixed * np.uint64(_CELLS_PER_EDGE * part.size) >> np.uint64(32)
    return _CELLS_PER_EDGE * part.first + int(np.int64(cell))


@helper
def _count(wiring: Wiring, cell: int, change: int) -> None:
    """A cell that fills up has lost count, and stays full."""
    wiring.crowd[cell] += change * (wiring.crowd[cell] != _FULL)


@helper
def _is_edge(wiring: Wiring, part: _EdgeRange, v: int, w: int) -> bool:
    start = wiring.start
    if not part.directed and start[w + 1] - start[w] < start[v + 1] - start[v]:
        v, w = w, v
    found = False
    for arc in range(start[v], start[v + 1]):
        found |= wiring.ends[arc] == w
    return found
