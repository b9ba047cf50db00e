"""Dividing communities: for the split move, and for a start a few levels down a hierarchy."""

import numpy as np

from ...arrays import Array
from ..cliques.greedy import greedy_cliques
from ..hierarchy.division import Divider, divide_level, truly_divided
from ..joining.agglomeration import agglomerate
from ..joining.leaves import leaves_from
from ..structures.network import Network
from ..structures.sets import Sets
from .model import full_weight

_LEVELS = 4
_LEAST_EQ = 0.2


def greedy_eagle(network: Network, k: int) -> Divider:
    """Return EAGLE on greedy cliques, for a network's subgraphs. No graph is too dense for it.

    The cliques leave out the edges that count for less than half. Or a complete weighted graph,
    such as a matrix of correlations, would be one clique that nothing divides.
    """
    least_weight = 0.5 * full_weight(network.weights)

    def cut(parts: Network) -> Sets:
        strong = parts.weights >= least_weight
        cliques = greedy_cliques(parts if strong.all() else parts.with_edges(strong), k)
        return agglomerate(parts, leaves_from(parts, cliques)).best_cover()

    return Divider(cut, splits=True)


def start_from(network: Network, top: Sets, divider: Divider) -> Sets:
    """Divide the communities of `top` while the EQ of the division is high enough.

    The top cover alone is a poor start, since the moves merge more easily than they split.
    """
    ends, level = [], top
    for _ in range(_LEVELS - 1):
        tried = np.flatnonzero(level.sizes >= max(divider.smallest, 4))
        parts, taken = divisions(network, level.take(tried), divider, _LEAST_EQ)
        ends.append(level.take(np.setdiff1d(np.arange(len(level)), tried[taken])))
        level = parts
    return Sets.concatenate([*ends, level])


def divisions(
    network: Network, cover: Sets, divider: Divider, least_eq: float
) -> tuple[Sets, Array]:
    """Divide each community. Return the parts of those that pass, and each part's community."""
    if not len(cover):
        return cover, np.zeros(0, np.int64)
    inside = network.induced(cover)
    parts, eq = divide_level(inside, divider)
    passed = truly_divided(inside, parts) & (eq > least_eq)
    parent = inside.part_of[parts.firsts]
    kept = np.flatnonzero(passed[parent])
    kept = kept[np.argsort(parent[kept], kind="stable")]
    return parts.take(kept).renumbered(cover.members), parent[kept]
