"""The strength of a membership, from 0 to 1.

It is the geometric mean of two shares: the vertex's edge weight into the community as a share of
all its own, and as a share of an average member's (at most 1). The second keeps a vertex that hangs
by one edge from looking certain. In a two-mode graph the average is that of the vertex's mode.
"""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..structures.sets import Sets
from .incidence import matrix_of
from .simple_graph import SimpleGraph

# A vertex nearly joined a community if its strength there reaches both of these.
LEAST_STRENGTH = 0.25
LEAST_SHARE_OF_BEST = 0.5


class Ties(NamedTuple):
    """Pairs of a set and a vertex."""

    sets: Array
    vertices: Array
    weights: Array  # of the edges between the two
    member: Array


def member_strengths(sets: Sets, graph: SimpleGraph, inner: Array) -> Array:
    """Return the strength of each item of `sets.members`. `inner` is `graph.inner(sets)`."""
    ties = Ties(sets.owners, sets.members, inner, np.ones(len(inner), bool))
    return _strengths(ties, sets, graph, inner)


def strong_ties(sets: Sets, graph: SimpleGraph) -> tuple[Ties, Array]:
    """Return the memberships and the near misses, and their strengths.

    They are sorted by vertex, and then by falling strength.
    """
    inner, outside = graph.inner(sets), _ties_from_outside(sets, graph)
    inside = Ties(sets.owners, sets.members, inner, np.ones(len(inner), bool))
    ties = Ties(*map(np.concatenate, zip(inside, outside, strict=True)))
    strengths, best = _strengths(ties, sets, graph, inner), np.zeros(graph.n)
    np.maximum.at(best, ties.vertices, strengths)
    least = np.maximum(LEAST_SHARE_OF_BEST * best, LEAST_STRENGTH)
    rows = np.flatnonzero(ties.member | (strengths >= least[ties.vertices]))
    rows = rows[np.lexsort((ties.sets[rows], -strengths[rows], ties.vertices[rows]))]
    return Ties(*(column[rows] for column in ties)), strengths[rows]


def _ties_from_outside(sets: Sets, graph: SimpleGraph) -> Ties:
    from scipy import sparse

    half = sparse.csr_array((graph.weights, (graph.tails, graph.heads)), shape=(graph.n, graph.n))
    members = matrix_of(sets, graph.n)
    weights = members @ (half + half.T)
    weights = (weights - weights.multiply(members)).tocoo()
    return Ties(weights.row, weights.col, weights.data, np.zeros(len(weights.data), bool))


def _strengths(ties: Ties, sets: Sets, graph: SimpleGraph, inner: Array) -> Array:
    mode = 0 if graph.modes is None else graph.modes[ties.vertices]
    sizes = graph.sums_by_mode(sets, np.ones(len(inner)))
    average = graph.sums_by_mode(sets, inner) / np.maximum(sizes, 1)
    of_own = _share(ties.weights, graph.degrees[ties.vertices])
    of_average = _share(ties.weights, average[mode, ties.sets])
    # Rounding makes equal strengths equal, in whichever order their weights were summed.
    return np.sqrt(of_own * of_average).round(6)


def _share(part: Array, whole: Array) -> Array:
    """Return part / whole, but at most 1. A share of nothing is 0."""
    return np.minimum(np.divide(part, whole, out=np.zeros(len(part)), where=whole > 0), 1)
