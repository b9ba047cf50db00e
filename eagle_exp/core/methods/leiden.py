"""The Leiden algorithm, run by igraph on each part of a network."""

import math
from itertools import pairwise

import igraph
import numpy as np

from ...errors import notice, whole_number
from ..structures.edges import new_igraph
from ..structures.network import Network
from ..structures.seeding import seeded_igraph
from ..structures.sets import Sets
from .count import check_room, counted_vertices

_WIDEST, _BISECTIONS = 16.0, 20


def leiden_cover(network: Network, seed: int | None, resolution: float = 1.0) -> Sets:
    labels = np.arange(network.n)
    with seeded_igraph(whole_number("seed", seed or 0, 0)):
        for part, (begin, end) in enumerate(pairwise(network.bounds.tolist())):
            if network.totals[part]:
                labels[begin:end] = begin + np.array(
                    clustering(network, part, resolution).membership
                )
    return Sets.from_labels(labels, np.arange(network.n))


def leiden_with_count(network: Network, seed: int | None, count: int) -> Sets:
    """Bisect the logarithm of the resolution. Tiny components are left out, and do not count."""
    vertices = counted_vertices(network, count)
    check_room(count, int(vertices.sum()), "vertices with edges")
    low, high, tried = -_WIDEST, _WIDEST, []
    for _ in range(_BISECTIONS):
        cover = leiden_cover(network, seed, math.exp(middle := (low + high) / 2))
        tried.append(cover.take(np.flatnonzero(vertices[cover.firsts])))
        if len(tried[-1]) == count:
            return tried[-1]
        low, high = (middle, high) if len(tried[-1]) < count else (low, middle)
    nearest = min(tried, key=lambda cover: abs(len(cover) - count))
    notice(
        f"no resolution gave Leiden {count:,} communities; the nearest count is {len(nearest):,}"
    )
    return nearest


def clustering(network: Network, part: int, resolution: float = 1.0) -> igraph.VertexClustering:
    """Run igraph's Leiden on one part."""
    own = slice(*network.bounds[part : part + 2].tolist())
    tails, heads, weights = network.edges_of(part)
    graph = new_igraph(own.stop - own.start, tails, heads, directed=network.directed)
    options = {"weights": weights.tolist()}
    if network.directed:  # left alone, igraph 1.0 takes out-strengths on both sides
        options["node_weights"] = network.adjacency.k_out[own].tolist()
        options["node_in_weights"] = network.adjacency.k_in[own].tolist()
    return graph.community_leiden("modularity", resolution=resolution, **options)
