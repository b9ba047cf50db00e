"""Leaves other than cliques."""

from collections.abc import Callable

import numpy as np

from ..structures.network import Network
from ..structures.sets import Sets

Leaves = Callable[[Network], Sets]


def ego_networks(network: Network) -> Sets:
    """Return each vertex together with its neighbours."""
    everyone, tails, heads = np.arange(network.n), network.tails, network.heads
    centres = np.concatenate([everyone, tails, heads])
    return Sets.from_labels(centres, np.concatenate([everyone, heads, tails]))


def cut_down(cover: Sets, n: int) -> Leaves:
    """Return what gives any subgraph its share of a cover, whose members are `Network.origin`."""
    holders = Sets.from_sizes(
        np.bincount(cover.members, minlength=n), cover.owners[np.argsort(cover.members)]
    )

    def within(network: Network) -> Sets:
        held = holders.take(network.origin)
        return Sets.from_labels(held.members, held.owners)

    return within


LEAVES: dict[str, Leaves | None] = {"cliques": None, "ego": ego_networks}
