"""Infomap, run by igraph on each part of a network."""

from itertools import pairwise

import numpy as np

from ...errors import whole_number
from ..structures.edges import new_igraph
from ..structures.network import Network
from ..structures.seeding import seeded_igraph
from ..structures.sets import Sets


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
