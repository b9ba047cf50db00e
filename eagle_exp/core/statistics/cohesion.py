"""The edges inside sets of vertices, in a simple undirected graph."""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.kernels import STOP, kernel, run
from ..structures.network import Network
from ..structures.sets import Sets


class Cohesion(NamedTuple):
    """A value for each set. A ratio of 0 to 0 is NaN."""

    inner_edges: Array
    density: Array  # inner edges over pairs of members
    conductance: Array  # edges that leave, over the degree sum inside or outside, the smaller


def inner_degrees(sets: Sets, graph: Network) -> Array:
    """Return each member's number of edges inside its set."""
    return _inner(sets, graph, np.ones(len(graph.tails))).astype(np.int64)


def inner_weights(sets: Sets, graph: Network) -> Array:
    """Return the weight of each member's edges inside its set."""
    return _inner(sets, graph, graph.weights.astype(float))


def _inner(sets: Sets, graph: Network, weights: Array) -> Array:
    sums, place = np.zeros(len(sets.members)), np.full(graph.n, -1)
    run(_sum_inner, sets.offsets, sets.members, graph.first_edge, graph.heads, weights, place, sums)
    return sums


def cohesion_of(sets: Sets, inner: Array, degrees: Array) -> Cohesion:
    """Measure sets, given their members' `inner_degrees` and every vertex's degree."""
    size, ends, volume = sets.sizes, sums_of(sets, inner), sums_of(sets, degrees[sets.members])
    with np.errstate(invalid="ignore"):
        density = ends / (size * (size - 1))
        conductance = (volume - ends) / np.minimum(volume, degrees.sum() - volume)
    return Cohesion(ends // 2, density, conductance)


def sums_of(sets: Sets, values: Array) -> Array:
    """Return a sum for each set, given a value for each item of `sets.members`."""
    sums, filled = np.zeros(len(sets), values.dtype), sets.sizes > 0
    sums[filled] = np.add.reduceat(values, sets.offsets[:-1][filled])
    return sums


def sums_by_mode(sets: Sets, graph: Network, values: Array) -> Array:
    """Return `sums_of` with a row for each of the graph's modes."""
    if graph.modes is None:
        return sums_of(sets, values)[None]
    modes = graph.modes[sets.members]
    return np.array([sums_of(sets, values * (modes == mode)) for mode in (0, 1)])


@kernel
def _sum_inner(
    offsets: Array,
    members: Array,
    first_edge: Array,
    heads: Array,
    weights: Array,
    place: Array,
    sums: Array,
    control: Array,
) -> None:
    for part in range(len(offsets) - 1):
        if control[STOP]:
            return
        begin, end = offsets[part], offsets[part + 1]
        for i in range(begin, end):
            place[members[i]] = i
        for i in range(begin, end):
            for edge in range(first_edge[members[i]], first_edge[members[i] + 1]):
                if place[heads[edge]] >= begin:
                    sums[i] += weights[edge]
                    sums[place[heads[edge]]] += weights[edge]
