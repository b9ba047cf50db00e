"""A refined cover as a result, with the level above it from EAGLE's joins."""

from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Array
from ..joining.agglomeration import Forest, agglomerate
from ..joining.leaves import leaves_from
from ..results.flat_tree import FlatTree, Level
from ..results.hierarchy import Hierarchy, root_of
from ..results.result import Result, from_cover
from ..structures.network import Network
from ..structures.prepare import Names
from ..structures.sets import Sets


def with_level_above(
    method: str, parameters: dict[str, Any], network: Network, names: Names, cover: Sets
) -> Result:
    """Return a cover, whose communities have two or more vertices, under the cut of their joins."""
    result = from_cover(method, parameters, network, names, cover)
    if not len(cover):
        return replace(result, hierarchy=Hierarchy(frozenset(names)))
    forest = agglomerate(network, leaves_from(network, cover), cliques=False)
    tree = FlatTree.from_levels(names, _levels(network, forest))
    return replace(result, dendrogram=forest.dendrogram(network, names), hierarchy=root_of(tree))


def _levels(network: Network, forest: Forest) -> list[Level]:
    """The root, the cut, and the communities in it. The tree's ends are exactly the communities.

    So a part of the cut that holds just one community is that community, and a part made of
    uncovered vertices alone is left out. So is a part that holds every community.
    """
    count = len(forest.leaves)
    cut = forest.best_cover()
    grouped = replace(forest, leaves=Sets(np.arange(count + 1), np.arange(count))).best_cover()
    real = forest.leaves.sizes[grouped.members] > 1
    cover, home = forest.leaves.take(grouped.members[real]), grouped.owners[real]
    held = np.bincount(home, minlength=len(cut))
    is_upper = (held > 1) & (held < len(cover))
    uppers, below = cut.take(np.flatnonzero(is_upper)), np.flatnonzero(is_upper[home])
    top = Sets.concatenate([uppers, cover.take(np.flatnonzero(~is_upper[home]))])
    inner, parents = cover.take(below), (np.cumsum(is_upper) - 1)[home[below]]

    eq = np.full(len(top), np.nan)
    eq[: len(uppers)] = _eq_within(network, uppers, inner, parents)
    whole = Sets(np.array([0, network.n]), np.arange(network.n))
    root, _ = _level(network, whole, np.zeros(1, np.int64), network.eq(top))
    first, order = _level(network, top, np.zeros(len(top), np.int64), eq)
    if not len(inner):
        return [root, first]
    second, _ = _level(network, inner, np.argsort(order)[parents], np.full(len(inner), np.nan))
    return [root, first, second]


def _eq_within(network: Network, uppers: Sets, inner: Sets, parents: Array) -> Array:
    keys = uppers.owners * network.n + uppers.members
    places = np.searchsorted(keys, parents[inner.owners] * network.n + inner.members)
    return network.induced(uppers).eq(Sets(inner.offsets, places))


def _level(network: Network, sets: Sets, parents: Array, eq: Array) -> tuple[Level, Array]:
    """Return a level with its largest sets first, and that order."""
    named = sets.renumbered(network.origin)
    order = named.order_by_size()
    return Level(named.take(order), parents[order], eq[order], np.full(len(eq), np.nan)), order
