"""Bins of leftovers: sets of vertices that have nothing in common but fitting nowhere else."""

from dataclasses import replace

import numpy as np

from ..constants import LEAST_DENSITY
from ..refinement.model import heavy_counts
from ..structures.network import Network, sum_by
from ..structures.sets import Sets


def without_leftovers(network: Network, cover: Sets) -> Sets:
    """Keep the communities that are at least twice as dense inside as towards the other vertices.

    A rate that follows the degrees lets vertices of low degree pass for a community. Plain
    density does not. In a directed graph, one of the two directions is enough.
    """
    cover = cover.take(np.flatnonzero(cover.sizes > 1))
    network = replace(network, weights=heavy_counts(network.weights))
    graph, inside, sizes = network.adjacency, network.induced(cover), cover.sizes
    inner = sum_by(inside.part_of[inside.tails], inside.weights, len(cover))
    inner = inner * (1 if network.directed else 2)
    ends = [sum_by(cover.owners, k[cover.members], len(cover)) for k in (graph.k_out, graph.k_in)]
    outer, others = np.minimum(*ends) - inner, np.count_nonzero(np.diff(graph.start)) - sizes
    dense = inner / (sizes - 1) * others >= LEAST_DENSITY * outer
    return cover.take(np.flatnonzero(dense & (inner > 0) & (others > 0)))
