"""The communities that an agglomeration starts from."""

import numpy as np

from ...arrays import Array
from ..structures.network import Network
from ..structures.sets import Sets, distinct


def without_subordinates(cliques: Sets, n: int) -> Sets:
    """Drop each clique whose every vertex also lies in a larger one."""
    size = np.repeat(cliques.sizes, cliques.sizes)
    largest = np.zeros(n, np.int64)
    np.maximum.at(largest, cliques.members, size)
    return cliques.take(distinct(cliques.owners[size == largest[cliques.members]]))


def leaves_from(network: Network, cliques: Sets) -> Sets:
    """Return the cliques, and each vertex in none of them, by part, size and vertices.

    This order breaks ties. The engine's bounds also rely on it: no earlier leaf is larger.
    """
    subordinate = np.flatnonzero(np.bincount(cliques.members, minlength=network.n) == 0)
    _, leaves = Sets.concatenate(
        [Sets(np.arange(len(subordinate) + 1), subordinate), cliques]
    ).sorting()
    return leaves.take(np.argsort(network.part_of[leaves.firsts], kind="stable"))


def slot_order(network: Network, leaves: Sets) -> tuple[Array, Sets]:
    """Return an order of the leaves for the engine's slots, and the leaves in that order.

    It is by part, size and vertices, but with the busiest vertices first. Leaves on one hub then
    lie together in memory, and start alike.
    """
    if len(leaves.members) < 2 * network.n:
        return np.arange(len(leaves)), leaves
    busiest = np.argsort(-np.bincount(leaves.members), kind="stable")
    order, ranked = leaves.renumbered(np.argsort(busiest)).sorting()
    by_part = np.argsort(network.part_of[leaves.firsts[order]], kind="stable")
    return order[by_part], ranked.take(by_part).renumbered(busiest)
