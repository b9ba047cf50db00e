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

    At each coarser scale, a community's home is the set that holds most of it. A parent is the
    union of the communities that share their homes from its scale up, so a scale in the middle
    does not change the top. A top set also keeps its vertices that are in no community. A set that
    would have only one child, or all of them, makes no parent.
    """
    homes = np.array([_homes(cover, coarser, n) for coarser in above])
    nodes, parents, lowest = cover, np.full(len(cover), _ROOT), np.arange(len(cover))
    for scale, coarser in enumerate(above):
        top = np.flatnonzero(parents == _ROOT)
        kinds, first, kind, children = np.unique(
            homes[scale:, lowest[top]], True, True, True, axis=1
        )
        is_parent = (children > 1) & (children < len(top)) & (kinds[0] != _ROOT)
        below, place = is_parent[kind := kind.ravel()], np.cumsum(is_parent) - 1
        sets = nodes.take(top[below])
        labels, members = place[kind[below]][sets.owners], sets.members
        if scale == len(above) - 1:
            whole = coarser.take(kinds[0, is_parent])
            loose = np.bincount(nodes.members, minlength=n)[whole.members] == 0
            labels = np.append(labels, whole.owners[loose])
            members = np.append(members, whole.members[loose])
        parents[top[below]] = len(nodes) + place[kind[below]]
        nodes = Sets.concatenate([nodes, new := Sets.from_labels(labels, members)])
        parents = np.append(parents, np.full(len(new), _ROOT))
        lowest = np.append(lowest, lowest[top[first[is_parent]]])
    return nodes, parents


def _homes(cover: Sets, coarser: Sets, n: int) -> Array:
    common = matrix_of(cover, n) @ matrix_of(coarser, n).T
    common.sort_indices()
    return np.where(np.diff(common.indptr) > 0, np.ravel(common.argmax(axis=1)), _ROOT)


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
