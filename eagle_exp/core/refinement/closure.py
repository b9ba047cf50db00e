"""Graphs whose edges close more triangles than the model can explain.

The model takes each edge for independent evidence. An edge between two friends of a friend is
not, so on such a graph the shortest cover has too many communities and too much overlap.
"""

import math

import numpy as np

from ...arrays import Array
from ...data.edges import new_igraph
from ..cliques.greedy import grown_cliques
from ..hierarchy.rewire import rewired
from ..structures.network import Network
from ..structures.sets import Sets, distinct
from .length import cover_length
from .start import with_edges

MOST_PRICE = 1.35
_LEAST_EXCESS, _LEAST_Z = 1.02, 2.0
_REWIRINGS = 2
_MOST_VERTICES, _MOST_ARCS = 5000, 50_000  # of the sample that is tested


def closes_triangles(network: Network, cover: Sets, random: np.random.Generator) -> bool:
    """Say whether the graph is more transitive than after rewiring within each community."""
    network, cover = _sample(network, cover, random)
    n = network.n
    whole = Sets(np.array([0, n]), np.arange(n))
    sets = Sets.concatenate([cover.take(np.argsort(cover.sizes, kind="stable")), whole])
    parts = network.induced(sets)
    ends = sets.members[parts.tails] * n + sets.members[parts.heads]
    own = np.sort(np.unique(ends, return_index=True)[1])  # an edge goes with its smallest set
    parts = with_edges(parts, own)
    copies = (rewired(parts, int(seed)) for seed in random.integers(2**31, size=_REWIRINGS))
    chance = np.mean([_transitivity(n, *sets.members[[c.tails, c.heads]]) for c in copies])
    found = _transitivity(n, network.tails, network.heads)
    degree = np.diff(network.adjacency.start)
    possible = float((degree * (degree - 1)).sum()) / 6  # triangles, at a transitivity of 1
    clear = (found - chance) * possible > _LEAST_Z * math.sqrt(chance * possible + 1)
    return bool(clear and found > _LEAST_EXCESS * chance)


def price_for(cover: Sets, n: int, saving: float) -> float:
    """Return the factor on the cost of a cover that shortens the description by `saving`.

    At 1 + saving / cost, the cover as a whole would no longer pay. Stay well below that.
    """
    if saving <= 0 or not len(cover):
        return 1.0
    return min(MOST_PRICE, math.sqrt(1 + saving / cover_length(cover, n)))


def with_triangles(network: Network, cover: Sets) -> Sets:
    """Drop the stars and chains: the communities of three or more that hold no triangle."""
    if not len(cover):
        return cover
    closed = np.bincount(cover.owners, grown_cliques(network.induced(cover)).sizes > 2, len(cover))
    return cover.take(np.flatnonzero((closed > 0) | (cover.sizes < 3)))


def _sample(network: Network, cover: Sets, random: np.random.Generator) -> tuple[Network, Sets]:
    """Return the subgraph on random communities, and the cover of it; a small graph is whole."""
    order = np.append(cover.take(random.permutation(len(cover))).members, np.arange(network.n))
    order = order[np.sort(np.unique(order, return_index=True)[1])][:_MOST_VERTICES]
    arcs = np.cumsum(np.minimum(np.diff(network.adjacency.start)[order], len(order)))
    chosen = np.sort(order[: np.searchsorted(arcs, _MOST_ARCS) + 1])
    inside = np.isin(cover.members, chosen)
    places = np.searchsorted(chosen, cover.members[inside])
    subgraph = network.induced(Sets(np.array([0, len(chosen)]), chosen))
    return subgraph, Sets.from_labels(cover.owners[inside], places)


def _transitivity(n: int, tails: Array, heads: Array) -> float:
    simple = new_igraph(n, *np.divmod(distinct(tails * n + heads), n))
    return float(simple.transitivity_undirected(mode="zero"))
