"""Whether a graph suits the model behind the description length.

The model takes each edge for independent evidence. An edge between two friends of a friend is
not, so on a graph with many of them the shortest cover has too many communities and too much
overlap. And a vertex with two edges cannot pay for a membership, so in a sparse graph all such
vertices end in one bin.
"""

import math

import numpy as np

from ...arrays import Array
from ..constants import (
    LEAST_Z,
    MOST_DISPERSION,
    MOST_EXCESS,
    MOST_SPARSE,
    NESTED_EXCESS,
    REWIRINGS,
    SAMPLED_ARCS,
    SAMPLED_VERTICES,
)
from ..hierarchy.rewire import rewired
from ..structures.edges import new_igraph
from ..structures.network import Network
from ..structures.sets import Sets, distinct
from .model import edge_counts, full_weight


def model_holds(network: Network, cover: Sets, seed: int) -> bool:
    """Say whether refining a cover of an undirected network is likely to improve it."""
    random = np.random.default_rng(seed)
    return _degrees_suit(network, cover) and excess_closure(network, cover, random) <= MOST_EXCESS


def nested_model_holds(network: Network, large: Sets, small: Sets, seed: int) -> bool:
    """Say whether the large communities leave many triangles that the small ones explain."""
    random = np.random.default_rng(seed)
    return (
        _degrees_suit(network, large)
        and excess_closure(network, large, random) > NESTED_EXCESS
        and excess_closure(network, Sets.concatenate([small, large]), random) <= MOST_EXCESS
    )


def _degrees_suit(network: Network, cover: Sets) -> bool:
    """Say whether few vertices are sparse, and the members are alike."""
    a = edge_counts(network.weights, full_weight(network.weights))
    degree = np.bincount(np.append(network.tails, network.heads), np.tile(a, 2))
    return bool(
        np.mean(degree[degree > 0] <= 2) <= MOST_SPARSE
        and dispersion(network, cover) <= MOST_DISPERSION
    )


def dispersion(network: Network, cover: Sets) -> float:
    """Return how much the members' numbers of inner edges vary, over what chance would give.

    Under the model, every member of a community keeps about the same share of its edges inside.
    """
    n, inside = network.n, network.induced(cover)
    pairs = distinct(cover.members[inside.tails] * n + cover.members[inside.heads])
    inner = np.bincount(np.concatenate(np.divmod(pairs, n)), minlength=n)[cover.members]
    degree = np.diff(network.adjacency.start)[cover.members]
    share = (np.bincount(cover.owners, inner) / np.bincount(cover.owners, degree))[cover.owners]
    variance = (degree * share * (1 - share)).sum()
    return float(((inner - share * degree) ** 2).sum() / max(variance, 1))


def excess_closure(network: Network, cover: Sets, random: np.random.Generator) -> float:
    """Return the share by which the transitivity exceeds that after rewiring within communities.

    An excess that lies within the noise counts as 0.
    """
    network, cover = _sample(network, cover, random)
    n = network.n
    whole = Sets.whole(n)
    sets = Sets.concatenate([cover.take(np.argsort(cover.sizes, kind="stable")), whole])
    parts = network.induced(sets)
    ends = sets.members[parts.tails] * n + sets.members[parts.heads]
    own = np.sort(np.unique(ends, return_index=True)[1])  # an edge goes with its smallest set
    parts = parts.with_edges(own)
    copies = (rewired(parts, int(seed)) for seed in random.integers(2**31, size=REWIRINGS))
    chance = np.mean([_transitivity(n, *sets.members[[c.tails, c.heads]]) for c in copies])
    found = _transitivity(n, network.tails, network.heads)
    degree = np.diff(network.adjacency.start)
    possible = float((degree * (degree - 1)).sum()) / 6  # triangles, at a transitivity of 1
    clear = (found - chance) * possible > LEAST_Z * math.sqrt(chance * possible + 1)
    return float(found / max(float(chance), 1e-9) - 1) if clear else 0.0


def _sample(network: Network, cover: Sets, random: np.random.Generator) -> tuple[Network, Sets]:
    """Return the subgraph on random communities, and the cover of it; a small graph is whole."""
    order = np.append(cover.take(random.permutation(len(cover))).members, np.arange(network.n))
    order = order[np.sort(np.unique(order, return_index=True)[1])][:SAMPLED_VERTICES]
    arcs = np.cumsum(np.minimum(np.diff(network.adjacency.start)[order], len(order)))
    chosen = np.sort(order[: np.searchsorted(arcs, SAMPLED_ARCS) + 1])
    inside = np.isin(cover.members, chosen)
    places = np.searchsorted(chosen, cover.members[inside])
    subgraph = network.induced(Sets(np.array([0, len(chosen)]), chosen))
    return subgraph, Sets.from_labels(cover.owners[inside], places)


def _transitivity(n: int, tails: Array, heads: Array) -> float:
    simple = new_igraph(n, *np.divmod(distinct(tails * n + heads), n))
    return float(simple.transitivity_undirected(mode="zero"))
