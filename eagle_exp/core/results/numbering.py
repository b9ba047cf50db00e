"""The one id of each community: the method's own come first, and the others level by level."""

from collections import defaultdict, deque
from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..structures.sets import Community, Sets
from .flat_tree import FlatTree, numbers_of, one_level, sets_of

NONE = -1  # the id of the root, which is no community, and any other missing whole number


class Numbering(NamedTuple):
    tree: FlatTree
    own: Array  # the nodes that have the ids from 0
    nested: bool  # whether there is a hierarchy, divided or not

    @property
    def ids(self) -> Array:
        ids = np.full(len(self.tree), NONE)
        ids[self.own] = np.arange(len(self.own))
        ids[np.flatnonzero(ids == NONE)[1:]] = np.arange(len(self.own), len(self.tree) - 1)
        return ids


def number_cover(
    names: Sequence[Hashable],
    cover: Sequence[Community],
    eq: float | None = None,
    tree: FlatTree | None = None,
) -> Numbering:
    """Number a cover first, wherever it stands in a tree. What that lacks hangs from its root."""
    sets = sets_of(cover, numbers_of(names))
    if tree is None or not tree.depth:
        return Numbering(one_level(names, sets, eq), np.arange(1, 1 + len(sets)), tree is not None)
    own = _nodes_of(sets, tree)
    if len(strays := np.flatnonzero(own == NONE)):
        tree = tree.with_more_on_top(sets.take(strays))
        own = _nodes_of(sets, tree)
    return Numbering(tree, own, True)


def number_hierarchy(tree: FlatTree, cover: Sequence[Community]) -> Numbering:
    """Number a cover first if the tree has all of it, and otherwise the top level."""
    if cover and frozenset().union(*cover) <= tree.community(0):
        own = _nodes_of(sets_of(cover, numbers_of(tree.names)), tree)
        if (own != NONE).all():
            return Numbering(tree, own, True)
    return Numbering(tree, np.arange(1, 1 + tree.counts[0]), True)


def _nodes_of(cover: Sets, tree: FlatTree) -> Array:
    """Find each set in the tree: as its top level, or else by preference among its ends."""
    top = np.arange(1, 1 + tree.counts[0])
    above = tree.members.take(top)
    if np.array_equal(above.offsets, cover.offsets) and (above.members == cover.members).all():
        return top
    wanted = [members.tobytes() for members in np.split(cover.members, cover.offsets[1:])[:-1]]
    if sorted(wanted) != sorted(tree.members_of(node).tobytes() for node in top):
        top = 1 + np.argsort(tree.counts[1:] > 0, kind="stable")
    places = defaultdict[bytes, deque[int]](deque)
    for node in top.tolist():
        places[tree.members_of(node).tobytes()].append(node)
    return np.array([places[key].popleft() if places[key] else NONE for key in wanted], np.int64)
