"""Infomap (Rosvall and Bergstrom 2008), run by igraph."""

from itertools import pairwise
from typing import Any

import numpy as np

from ...data.edges import new_igraph
from ...data.seeding import seeded_igraph
from ...errors import whole_number
from ..results.result import Result, from_cover
from ..structures.network import Network
from ..structures.prepare import prepare
from ..structures.sets import Sets
from .definition import Definition


def infomap(
    graph: Any,
    *,
    seed: int | None = None,
    trials: int = 10,
    weighted: bool = False,
    directed: bool = False,
) -> Result:
    """Partition a graph so that a random walk on it has the shortest two-level code.

    The best of `trials` attempts is kept. Every seed gives a repeatable run, and so does None.
    The other arguments are those of `eagle`.

    References:
        M. Rosvall and C. T. Bergstrom, "Maps of random walks on complex networks reveal community
        structure", PNAS 105, 1118-1123 (2008).

    >>> import eagle_exp as ee
    >>> [len(community) for community in ee.infomap(ee.load_dataset("schematic")).communities]
    [11, 6, 6]
    """
    trials = whole_number("trials", trials, 1)
    network, names = prepare(graph, seed=seed, weighted=weighted, directed=directed)
    parameters = {"seed": seed, "trials": trials, "weighted": weighted, "directed": directed}
    return from_cover("infomap", parameters, network, names, infomap_cover(network, seed, trials))


def infomap_cover(network: Network, seed: int | None, trials: int) -> Sets:
    labels, trials = np.arange(network.n), whole_number("trials", trials, 1)
    with seeded_igraph(whole_number("seed", seed or 0, 0)):
        for part, (begin, end) in enumerate(pairwise(network.bounds.tolist())):
            if network.totals[part]:
                tails, heads, weights = network.edges_of(part)
                graph = new_igraph(end - begin, tails, heads, directed=network.directed)
                found = graph.community_infomap(weights.tolist(), trials=trials)
                labels[begin:end] = begin + np.array(found.membership)
    return Sets.from_labels(labels, np.arange(network.n))


INFOMAP = Definition(
    "infomap",
    infomap,
    lambda network, _, options: infomap_cover(network, options["seed"], options["trials"]),
    uses=("seed", "weighted", "directed"),
)
