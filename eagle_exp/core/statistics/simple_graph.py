"""The graph as the statistics see it: no loops, repeated edges or directions."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import igraph
import numpy as np

from ...arrays import Array
from ...data.edges import edge_arrays, simplified
from ...data.modes import vertex_modes
from ..structures.sets import Sets
from .cohesion import inner_weights, sums_of


@dataclass(frozen=True)
class SimpleGraph:
    n: int
    tails: Array  # sorted, and below their heads
    heads: Array
    weights: Array  # floats; all 1 in an unweighted graph
    modes: Array | None  # 0 or 1 for each vertex of a two-mode graph

    @classmethod
    def of(cls, graph: igraph.Graph, numbers: Array, n: int, weights: Array | None) -> Self:
        """Renumber a graph's vertices, and leave out those whose number is negative."""
        tails, heads = (numbers[ends] for ends in edge_arrays(graph))
        kept = (tails >= 0) & (heads >= 0)
        weights = None if weights is None else weights[kept]
        tails, heads, weights, _ = simplified(tails[kept], heads[kept], weights, directed=False)
        modes = None
        if (given := vertex_modes(graph)) is not None:
            modes = np.zeros(n, np.int64)
            modes[numbers[numbers >= 0]] = given[numbers >= 0]
        return cls(n, tails, heads, np.ones(len(tails)) if weights is None else weights, modes)

    @cached_property
    def weighted(self) -> bool:
        return bool((self.weights != 1).any())

    @cached_property
    def degrees(self) -> Array:
        """The weight of each vertex's edges."""
        ends = np.concatenate([self.tails, self.heads])
        return np.bincount(ends, np.tile(self.weights, 2), self.n).astype(float)

    def inner(self, sets: Sets) -> Array:
        """Return the weight of each member's edges inside its set."""
        return inner_weights(sets, self.tails, self.heads, self.weights, self.n)

    def sums_by_mode(self, sets: Sets, values: Array) -> Array:
        """Sum a value for each item of `sets.members`, into a row for each mode."""
        if self.modes is None:
            return sums_of(sets, values)[None]
        modes = self.modes[sets.members]
        return np.array([sums_of(sets, values * (modes == mode)) for mode in (0, 1)])


def usable_weights(graph: igraph.Graph) -> Array | None:
    """Return the weights, if every edge has one that is a finite number and not negative."""
    if "weight" not in graph.es.attributes():
        return None
    try:
        weights = np.array(graph.es["weight"], float)
    except (TypeError, ValueError):
        return None
    return weights if (np.isfinite(weights) & (weights >= 0)).all() else None
