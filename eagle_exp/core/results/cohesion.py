"""The edges inside sets of vertices, in a simple undirected graph."""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.kernels import STOP, kernel, run
from ..structures.sets import Sets


class Cohesion(NamedTuple):
    """A value for each set. A ratio of 0 to 0 is NaN."""

    inner_edges: Array
    density: Array  # inner edges over pairs of members
    conductance: Array  # edges that leave, over the degree sum inside or outside, the smaller


def inner_degrees(sets: Sets, tails: Array, heads: Array, n: int) -> Array:
    """Return each member's number of edges inside its set. The edges are sorted by tail."""
    first_edge = np.concatenate([[0], np.cumsum(np.bincount(tails, minlength=n))])
    degrees, place = np.zeros(len(sets.members), np.int64), np.full(n, -1)
    run(_count_inner, sets.offsets, sets.members, first_edge, heads, place, degrees)
    return degrees


def cohesion_of(sets: Sets, inner: Array, degrees: Array) -> Cohesion:
    """Measure sets, given their members' `inner_degrees` and every vertex's degree."""
    size, ends, volume = sets.sizes, _sums(sets, inner), _sums(sets, degrees[sets.members])
    with np.errstate(invalid="ignore"):
        density = ends / (size * (size - 1))
        conductance = (volume - ends) / np.minimum(volume, degrees.sum() - volume)
    return Cohesion(ends // 2, density, conductance)


def _sums(sets: Sets, values: Array) -> Array:
    return np.diff(np.concatenate([[0], np.cumsum(values)])[sets.offsets])


@kernel
def _count_inner(
    offsets: Array,
    members: Array,
    first_edge: Array,
    heads: Array,
    place: Array,
    degrees: Array,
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
                    degrees[i] += 1
                    degrees[place[heads[edge]]] += 1
