"""The Leiden algorithm (Traag, Waltman and van Eck 2019), run by igraph."""

import math
from itertools import pairwise
from typing import Any

import igraph
import numpy as np

from ...data.edges import new_igraph
from ...data.seeding import seeded_igraph
from ...errors import notice, whole_number
from ..results.result import Result, from_cover
from ..structures.network import Network
from ..structures.prepare import prepare
from ..structures.sets import Sets
from .count import check_room, checked_count, counted_vertices
from .definition import Definition

_WIDEST, _BISECTIONS = 16.0, 20


def leiden(
    graph: Any,
    *,
    seed: int | None = None,
    weighted: bool = False,
    directed: bool = False,
    n_communities: int | None = None,
) -> Result:
    """Partition a graph by Leiden's optimisation of modularity, with igraph's two iterations.

    Every seed gives a repeatable run, and so does None. The other arguments are those of `eagle`.
    With `n_communities`, the resolution of the modularity is searched for that count. If no
    resolution gives it, the nearest count comes back with a notice.

    References:
        V. A. Traag, L. Waltman and N. J. van Eck, "From Louvain to Leiden: guaranteeing
        well-connected communities", Scientific Reports 9, 5233 (2019).

    >>> import eagle_exp as ee
    >>> len(ee.leiden(ee.load_dataset("karate")).communities)
    4
    """
    count = checked_count(n_communities)
    network, names = prepare(graph, seed=seed, weighted=weighted, directed=directed)
    parameters = {"seed": seed, "weighted": weighted, "directed": directed}
    if count is None:
        return from_cover("leiden", parameters, network, names, leiden_cover(network, seed))
    parameters["n_communities"] = count
    return from_cover("leiden", parameters, network, names, _nearest_cover(network, seed, count))


def _nearest_cover(network: Network, seed: int | None, count: int) -> Sets:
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


def leiden_cover(network: Network, seed: int | None, resolution: float = 1.0) -> Sets:
    labels = np.arange(network.n)
    with seeded_igraph(whole_number("seed", seed or 0, 0)):
        for part, (begin, end) in enumerate(pairwise(network.bounds.tolist())):
            if network.totals[part]:
                labels[begin:end] = begin + np.array(
                    clustering(network, part, resolution).membership
                )
    return Sets.from_labels(labels, np.arange(network.n))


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


LEIDEN = Definition(
    "leiden",
    leiden,
    lambda network, _, options: leiden_cover(network, options["seed"]),
    uses=("seed", "weighted", "directed"),
)
