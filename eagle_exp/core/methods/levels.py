"""A cover as a result, with nested levels above it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Array
from ..joining.agglomeration import agglomerate
from ..joining.leaves import leaves_from
from ..results.flat_tree import FlatTree, Level
from ..results.hierarchy import Hierarchy, root_of
from ..results.result import Result, from_cover
from ..statistics.incidence import matrix_of
from ..structures.network import Network
from ..structures.prepare import Names
from ..structures.sets import Sets

_ROOT = -1


def with_levels_above(
    method: str,
    parameters: dict[str, Any],
    network: Network,
    names: Names,
    cover: Sets,
    above: Sequence[Sets] | None = None,
) -> Result:
    """Return a cover with EAGLE's joins of it, and with a hierarchy whose ends are the cover.

    `above` has ever coarser covers, which need not be nested. By default it is the best cut of
    the joins.
    """
    result = from_cover(method, parameters, network, names, cover)
    if not len(cover):
        return replace(result, hierarchy=Hierarchy(frozenset(names)))
    forest = agglomerate(network, leaves_from(network, cover), cliques=False)
    nodes, parents = _nested(cover, [forest.best_cover()] if above is None else above, network.n)
    root = root_of(
        FlatTree.from_levels(names, _levels(network, nodes, parents)), result.communities
    )
    return replace(result, dendrogram=forest.dendrogram(network, names), hierarchy=root)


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
    sets, level = Sets(np.array([0, network.n]), np.arange(network.n)), np.array([_ROOT])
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
