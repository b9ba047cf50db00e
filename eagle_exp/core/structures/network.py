"""The one form of a graph in core: a list of edges, from which kernels get an `Adjacency`."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from ...arrays import Array
from ..jit.kernels import run
from .adjacency import Adjacency, cover_terms, fill_arcs, induce
from .edges import simplified
from .sets import Sets


@dataclass(frozen=True)
class Network:
    """Simple graphs, called parts, on consecutive ranges of vertices.

    A caller's graph is a network of one part. A level of a hierarchy has thousands of tiny
    subgraphs, and is one network too, so that the overhead of Python is paid once for all of them.
    """

    bounds: Array  # part p has the vertices bounds[p] to bounds[p + 1]
    origin: Array  # by vertex: the index of its name
    tails: Array  # edges sorted by (tail, head); tail < head unless directed
    heads: Array
    weights: Array  # int64 where that is exact, else float64
    directed: bool
    unit: float = 1.0  # the caller's weight for which 1 stands here
    weighted: bool = False  # whether the weights are the caller's; otherwise all are 1
    modes: Array | None = None  # by vertex, in a two-mode graph: 0 or 1

    @classmethod
    def of_edges(
        cls, n: int, tails: Array, heads: Array, weights: Array | None = None, **more: Any
    ) -> Self:
        """Return a simple undirected graph as a network of one part. The edges must be sorted."""
        given = weights is not None
        weights = np.ones(len(tails), np.int64) if weights is None else weights
        bounds = np.array([0, n])
        return cls(bounds, np.arange(n), tails, heads, weights, False, weighted=given, **more)

    @property
    def n(self) -> int:
        return len(self.origin)

    @property
    def parts(self) -> int:
        return len(self.bounds) - 1

    @cached_property
    def part_of(self) -> Array:
        return np.repeat(np.arange(self.parts), np.diff(self.bounds))

    @cached_property
    def adjacency(self) -> Adjacency:
        """The underlying undirected graph, each vertex's arcs sorted by head."""
        k_out = sum_by(self.tails, self.weights, self.n)
        k_in = sum_by(self.heads, self.weights, self.n)
        if self.directed:
            low, high = np.minimum(self.tails, self.heads), np.maximum(self.tails, self.heads)
            pairs, pair = np.unique(low * self.n + high, return_inverse=True)
            low, high = np.divmod(pairs, max(self.n, 1))
            weights = sum_by(pair, self.weights, len(pairs))
        else:
            low, high, weights = self.tails, self.heads, 2 * self.weights
            k_out = k_in = k_out + k_in
        start = np.zeros(self.n + 1, np.int64)
        np.cumsum(np.bincount(np.concatenate([low, high]), minlength=self.n), out=start[1:])
        head, reverse = np.empty((2, start[-1]), np.int32)
        graph = Adjacency(start, head, reverse, np.empty(start[-1], weights.dtype), k_out, k_in)
        run(fill_arcs, graph, low, high, weights, start.copy())
        return graph

    @cached_property
    def degrees(self) -> Array:
        """The weight of each vertex's edges, in and out."""
        return sum_by(np.append(self.tails, self.heads), np.tile(self.weights, 2), self.n)

    @cached_property
    def totals(self) -> Array:
        """Each part's sum of out-degrees: 2m when undirected."""
        return sum_by(self.part_of, self.adjacency.k_out, self.parts)

    @cached_property
    def first_edge(self) -> Array:
        """The edges whose tail is v are `first_edge[v]` to `first_edge[v + 1]`."""
        return np.append(0, np.cumsum(np.bincount(self.tails, minlength=self.n)))

    @cached_property
    def edge_bounds(self) -> Array:
        return np.searchsorted(self.tails, self.bounds)

    def edges_of(self, part: int) -> tuple[Array, Array, Array]:
        """Return one part's tails, heads and weights, with its vertices numbered from 0."""
        edges, first = slice(*self.edge_bounds[part : part + 2]), self.bounds[part]
        return self.tails[edges] - first, self.heads[edges] - first, self.weights[edges]

    def induced(self, sets: Sets) -> "Network":
        """Return the subgraphs on sorted sets of vertices, as the parts of a new network."""
        first_edge = self.first_edge
        most = np.minimum(np.diff(first_edge)[sets.members], np.repeat(sets.sizes, sets.sizes))
        found = np.empty((most.sum(), 3), np.int64)
        place = np.full(self.n, -1)
        count = run(induce, sets.offsets, sets.members, first_edge, self.heads, place, found)
        tails, heads, edges = np.ascontiguousarray(found[:count].T)
        return self._subgraphs(sets, edges, tails, heads)

    def select(self, parts: Array) -> "Network":
        """Return a network of some of the parts."""
        bounds, vertices = _ranges(self.bounds, parts)
        edge_bounds, edges = _ranges(self.edge_bounds, parts)
        shift = np.repeat(bounds[:-1] - self.bounds[parts], np.diff(edge_bounds))
        tails, heads = self.tails[edges] + shift, self.heads[edges] + shift
        return self._subgraphs(Sets(bounds, vertices), edges, tails, heads)

    def _subgraphs(self, sets: Sets, edges: Array, tails: Array, heads: Array) -> "Network":
        return replace(
            self,
            bounds=sets.offsets,
            origin=self.origin[sets.members],
            tails=tails,
            heads=heads,
            weights=self.weights[edges],
            modes=None if self.modes is None else self.modes[sets.members],
        )

    def undirected(self) -> "Network":
        """Return a network of one part without its directions. Opposite arcs become one edge."""
        if not self.directed:
            return self
        weights = self.weights if self.weighted else None
        return Network.of_edges(
            self.n, *simplified(self.tails, self.heads, weights, directed=False)[:3]
        )

    def reordered(self, order: Array) -> "Network":
        """Return a network of one part in which vertex i is this one's `order[i]`."""
        ends = np.argsort(order)[[self.tails, self.heads]]
        tails, heads = ends if self.directed else np.sort(ends, axis=0)
        edges = np.argsort(tails * self.n + heads)
        return self._subgraphs(Sets(self.bounds, order), edges, tails[edges], heads[edges])

    def with_edges(self, edges: Array) -> "Network":
        """Return the network with only some of its edges."""
        tails, heads, weights = self.tails[edges], self.heads[edges], self.weights[edges]
        return replace(self, tails=tails, heads=heads, weights=weights)

    def eq(self, cover: Sets) -> Array:
        """Return each part's extended modularity under a cover with no empty set."""
        share = 1 / np.maximum(np.bincount(cover.members, minlength=self.n), 1)
        terms = np.empty((len(cover), 2))
        mark = np.full(self.n, -1)
        run(cover_terms, self.adjacency, cover.offsets, cover.members, share, mark, terms)
        inner, null = (sum_by(self.part_of[cover.firsts], term, self.parts) for term in terms.T)
        total = np.where(self.totals > 0, self.totals, 1).astype(float)
        return (inner - null / total) / total


def _ranges(bounds: Array, chosen: Array) -> tuple[Array, Array]:
    """Return the bounds of some ranges when set end to end, and all the numbers in them."""
    sizes = bounds[chosen + 1] - bounds[chosen]
    ends = np.append(0, np.cumsum(sizes))
    return ends, np.repeat(bounds[chosen] - ends[:-1], sizes) + np.arange(ends[-1])


def sum_by(index: Array, values: Array, length: int) -> Array:
    """Sum values by index, keeping their dtype. Integer sums here stay below 2^53."""
    return np.bincount(index, values, length).astype(values.dtype)
