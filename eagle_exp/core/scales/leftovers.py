"""Bins of leftovers: sets of vertices that have nothing in common but fitting nowhere else."""

import numpy as np

from ..structures.network import Network, sum_by
from ..structures.sets import Sets

_LEAST_FOLD = 2.0


def without_leftovers(network: Network, cover: Sets) -> Sets:
    """Keep the communities that are at least twice as dense inside as towards the other vertices.

    A rate that follows the degrees lets vertices of low degree pass for a community. Plain
    density does not.
    """
    cover = cover.take(np.flatnonzero(cover.sizes > 1))
    graph, inside, sizes = network.adjacency, network.induced(cover), cover.sizes
    degree = (graph.k_out + graph.k_in) / (1 if network.directed else 2)
    ends = 2 * sum_by(inside.part_of[inside.tails], inside.weights, len(cover))
    leaving = sum_by(cover.owners, degree[cover.members], len(cover)) - ends
    others = np.count_nonzero(degree) - sizes
    dense = ends * others >= _LEAST_FOLD * leaving * (sizes - 1)
    return cover.take(np.flatnonzero(dense & (others > 0)))
