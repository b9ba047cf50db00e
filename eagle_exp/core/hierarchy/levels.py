"""The levels of a hierarchy, and how coarser covers become the levels above a cover."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..statistics.incidence import matrix_of
from ..structures.network import Network
from ..structures.sets import Sets

_ROOT = -1


class Level(NamedTuple):
    """The nodes at one depth, in any order that has siblings in theirs."""

    members: Sets  # indices into the names
    parents: Array  # indices into the level above
    eq: Array  # of each node's own division; NaN where it has none
    z_score: Array


def levels_above(network: Network, cover: Sets, above: Sequence[Sets]) -> list[Level]:
    """Return the levels of a tree whose ends are `cover`, from the root down.

    `above` has ever coarser covers, which need not be nested.
    """
    return _levels(network, *_nested(cover, above, network.n))


def _nested(cover: Sets, above: Sequence[Sets], n: int) -> tuple[Sets, Array]:
    """Return the nodes of the tree below its root, and each one's parent.

    Each node goes under the coarser set that holds most of it. The parent is then the union of
    its children, and of that set's vertices that are in no node. A set that would have only one
    child, or all of them, makes no parent.
    """
    nodes, parents = cover, np.full(len(cover), _ROOT)
    for coarser in above:
        top = np.flatnonzero(parents == _ROOT)
        common = matrix_of(nodes.take(top), n) @ matrix_of(coarser, n).T
        common.sort_indices()
        placed = np.diff(common.indptr) > 0
        home = np.ravel(common.argmax(axis=1))
        children = np.bincount(home[placed], minlength=len(coarser))
        is_parent = (children > 1) & (children < len(top))
        below = placed & is_parent[home]
        sets = nodes.take(top[below])
        loose = (
            is_parent[coarser.owners]
            & (np.bincount(nodes.members, minlength=n) == 0)[coarser.members]
        )
        labels = np.append(home[below][sets.owners], coarser.owners[loose])
        new = Sets.from_labels(labels, np.append(sets.members, coarser.members[loose]))
        parents[top[below]] = len(nodes) + (np.cumsum(is_parent) - 1)[home[below]]
        nodes, parents = (
            Sets.concatenate([nodes, new]),
            np.append(parents, np.full(len(new), _ROOT)),
        )
    return nodes, parents


def _levels(network: Network, nodes: Sets, parents: Array) -> list[Level]:
    """Walk down from the root, with the largest sets first on each level."""
    sets, level = Sets.whole(network.n), np.array([_ROOT])
    places, levels = np.zeros(1, np.int64), []  # of the parents, in the level before
    while len(level):
        place = np.full(len(nodes) + 1, -1)
        place[level] = np.arange(len(level))
        below = np.flatnonzero(place[parents] >= 0)
        if len(below):
            below = below[nodes.take(below).renumbered(network.origin).order_by_size()]
        children, homes = nodes.take(below), place[parents[below]]
        eq = _eq_within(network, sets, children, homes)
        levels.append(Level(sets.renumbered(network.origin), places, eq, np.full(len(eq), np.nan)))
        sets, level, places = children, below, homes
    return levels


def _eq_within(network: Network, sets: Sets, children: Sets, homes: Array) -> Array:
    """Return the EQ of each set's children in its own subgraph, or NaN if it has none."""
    eq = np.full(len(sets), np.nan)
    divided, homes = np.unique(homes, return_inverse=True)
    if len(divided):
        sets = sets.take(divided)
        keys = sets.owners * network.n + sets.members
        places = np.searchsorted(keys, homes[children.owners] * network.n + children.members)
        eq[divided] = network.induced(sets).eq(Sets(children.offsets, places))
    return eq
