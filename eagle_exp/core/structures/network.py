"""The engine's view of one graph, or of many side by side."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array
from ..jit.kernels import run
from .adjacency import Adjacency, cover_terms, fill_arcs, induce
from .sets import Sets


@dataclass(frozen=True)
class Network:
    """Simple graphs, called parts, on consecutive ranges of vertices.

    A hierarchy has thousands of tiny subgraphs. One level of it is one network, so that the
    overhead of Python is paid once a level.
    """

    bounds: Array  # part p has the vertices bounds[p] to bounds[p + 1]
    origin: Array  # by vertex: the index of its name
    tails: Array  # edges sorted by (tail, head); tail < head unless directed
    heads: Array
    weights: Array  # int64 where that is exact, else float64
    directed: bool
    unit: float = 1.0  # the caller's weight for which 1 stands here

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
    def totals(self) -> Array:
        """Each part's sum of out-degrees: 2m when undirected."""
        return sum_by(self.part_of, self.adjacency.k_out, self.parts)

    @cached_property
    def edge_bounds(self) -> Array:
        return np.searchsorted(self.tails, self.bounds)

    def edges_of(self, part: int) -> tuple[Array, Array, Array]:
        """Return one part's tails, heads and weights, with its vertices numbered from 0."""
        edges, first = slice(*self.edge_bounds[part : part + 2]), self.bounds[part]
        return self.tails[edges] - first, self.heads[edges] - first, self.weights[edges]

    def induced(self, sets: Sets) -> "Network":
        """Return the subgraphs on sorted sets of vertices, as the parts of a new network."""
        first_edge = np.searchsorted(self.tails, np.arange(self.n + 1))
        most = np.minimum(np.diff(first_edge)[sets.members], np.repeat(sets.sizes, sets.sizes))
        found = np.empty((most.sum(), 3), np.int64)
        place = np.full(self.n, -1)
        count = run(induce, sets.offsets, sets.members, first_edge, self.heads, place, found)
        tails, heads, edges = np.ascontiguousarray(found[:count].T)
        origin = self.origin[sets.members]
        weights = self.weights[edges]
        return Network(sets.offsets, origin, tails, heads, weights, self.directed, self.unit)

    def select(self, parts: Array) -> "Network":
        """Return a network of some of the parts."""
        bounds, vertices = _ranges(self.bounds, parts)
        edge_bounds, edges = _ranges(self.edge_bounds, parts)
        shift = np.repeat(bounds[:-1] - self.bounds[parts], np.diff(edge_bounds))
        tails, heads = self.tails[edges] + shift, self.heads[edges] + shift
        origin, weights = self.origin[vertices], self.weights[edges]
        return Network(bounds, origin, tails, heads, weights, self.directed, self.unit)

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
