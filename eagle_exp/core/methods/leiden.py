"""The Leiden algorithm (Traag, Waltman and van Eck 2019), run by igraph."""

from itertools import pairwise
from typing import Any

import igraph
import numpy as np

from ...data.edges import new_igraph
from ...data.seeding import seeded_igraph
from ...errors import whole_number
from ..results.result import Result, from_cover
from ..structures.network import Network
from ..structures.prepare import prepare
from ..structures.sets import Sets
from .definition import Definition


def leiden(
    graph: Any, *, seed: int | None = None, weighted: bool = False, directed: bool = False
) -> Result:
    """Partition a graph by Leiden's optimisation of modularity, with igraph's two iterations.

    Every seed gives a repeatable run, and so does None. The other arguments are those of `eagle`.

    >>> import eagle_exp as ee
    >>> len(ee.leiden(ee.load_dataset("karate")).communities)
    4
    """
    network, names = prepare(graph, seed=seed, weighted=weighted, directed=directed)
    parameters = {"seed": seed, "weighted": weighted, "directed": directed}
    return from_cover("leiden", parameters, network, names, leiden_cover(network, seed))


def leiden_cover(network: Network, seed: int | None) -> Sets:
    labels = np.arange(network.n)
    with seeded_igraph(whole_number("seed", seed or 0, 0)):
        for part, (begin, end) in enumerate(pairwise(network.bounds.tolist())):
            if network.totals[part]:
                labels[begin:end] = begin + np.array(clustering(network, part).membership)
    return Sets.from_labels(labels, np.arange(network.n))


def clustering(network: Network, part: int) -> igraph.VertexClustering:
    """Run igraph's Leiden on one part."""
    own = slice(*network.bounds[part : part + 2].tolist())
    tails, heads, weights = network.edges_of(part)
    graph = new_igraph(own.stop - own.start, tails, heads, directed=network.directed)
    options = {"weights": weights.tolist()}
    if network.directed:  # left alone, igraph 1.0 takes out-strengths on both sides
        options["node_weights"] = network.adjacency.k_out[own].tolist()
        options["node_in_weights"] = network.adjacency.k_in[own].tolist()
    return graph.community_leiden("modularity", **options)


LEIDEN = Definition(
    "leiden",
    leiden,
    lambda network, _, options: leiden_cover(network, options["seed"]),
    uses=("seed", "weighted", "directed"),
)
