"""The strength of a membership, from 0 to 1.

It is the geometric mean of two shares: the vertex's edge weight into the community as a share of
all its own, and as a share of an average member's (at most 1). The second keeps a vertex that hangs
by one edge from looking certain. In a two-mode graph the average is that of the vertex's mode.
"""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..structures.network import Network
from ..structures.sets import Sets
from .cohesion import inner_weights, sums_by_mode
from .incidence import matrix_of

# A vertex nearly joined a community if its strength there reaches both of these.
LEAST_STRENGTH = 0.25
LEAST_SHARE_OF_BEST = 0.5


class Attachments(NamedTuple):
    """Pairs of a set and a vertex."""

    sets: Array
    vertices: Array
    weights: Array  # of the edges between the two
    member: Array


def member_strengths(sets: Sets, graph: Network, inner: Array) -> Array:
    """Return the strength of each item of `sets.members`. `inner` is their `inner_weights`."""
    pairs = Attachments(sets.owners, sets.members, inner, np.ones(len(inner), bool))
    return _strengths(pairs, sets, graph, inner)


def members_and_near_misses(sets: Sets, graph: Network) -> tuple[Attachments, Array]:
    """Return the memberships and the near misses, and their strengths.

    They are sorted by vertex, and then by falling strength.
    """
    inner, outside = inner_weights(sets, graph), _from_outside(sets, graph)
    inside = Attachments(sets.owners, sets.members, inner, np.ones(len(inner), bool))
    pairs = Attachments(*map(np.concatenate, zip(inside, outside, strict=True)))
    strengths, best = _strengths(pairs, sets, graph, inner), np.zeros(graph.n)
    np.maximum.at(best, pairs.vertices, strengths)
    least = np.maximum(LEAST_SHARE_OF_BEST * best, LEAST_STRENGTH)
    rows = np.flatnonzero(pairs.member | (strengths >= least[pairs.vertices]))
    rows = rows[np.lexsort((pairs.sets[rows], -strengths[rows], pairs.vertices[rows]))]
    return Attachments(*(column[rows] for column in pairs)), strengths[rows]


def _from_outside(sets: Sets, graph: Network) -> Attachments:
    from scipy import sparse

    ends = (graph.tails, graph.heads)
    half = sparse.csr_array((graph.weights, ends), shape=(graph.n, graph.n), dtype=float)
    members = matrix_of(sets, graph.n)
    weights = members @ (half + half.T)
    weights = (weights - weights.multiply(members)).tocoo()
    return Attachments(weights.row, weights.col, weights.data, np.zeros(len(weights.data), bool))


def _strengths(pairs: Attachments, sets: Sets, graph: Network, inner: Array) -> Array:
    mode = 0 if graph.modes is None else graph.modes[pairs.vertices]
    sizes = sums_by_mode(sets, graph, np.ones(len(inner)))
    average = sums_by_mode(sets, graph, inner) / np.maximum(sizes, 1)
    of_own = _share(pairs.weights, graph.degrees[pairs.vertices])
    of_average = _share(pairs.weights, average[mode, pairs.sets])
    # Rounding makes equal strengths equal, in whichever order their weights were summed.
    return np.sqrt(of_own * of_average).round(6)


def _share(part: Array, whole: Array) -> Array:
    """Return part / whole, but at most 1. A share of nothing is 0."""
    return np.minimum(np.divide(part, whole, out=np.zeros(len(part)), where=whole > 0), 1)
