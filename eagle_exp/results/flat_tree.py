"""A hierarchy in flat arrays, which is how it is stored, measured and exported."""

from collections import defaultdict, deque
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from ..arrays import Array
from ..core.hierarchy.levels import Level
from ..core.structures.sets import Community, Sets
from ..readers.names import numbers_of, sets_of

NONE = -1  # the id of the root, which is no community, and any other missing whole number
_GONE = -2  # the parent of a node that is to be left out


@dataclass(frozen=True)
class FlatTree:
    """The nodes level by level. The root is node 0, and siblings follow one another.

    Each node but the root has an id. The method's own communities have the first ids, wherever
    they stand in the tree, and the others follow level by level.
    """

    names: Sequence[Hashable]
    members: Sets  # sorted indices into `names`
    counts: Array  # of children
    eq: Array  # NaN for none
    z_score: Array
    weighted: bool | None = None  # as in `Hierarchy`
    leading: Array | None = None  # the nodes of the method's own cover, unless that is level 1

    @classmethod
    def from_levels(
        cls, names: Sequence[Hashable], levels: Sequence[Level], weighted: bool
    ) -> Self:
        """Put the levels together. The first is the root alone, with parent 0."""
        place, parts, counts, scores = np.zeros(1, np.int64), [], [], []
        for level in levels:
            parents = place[level.parents]
            counts.append(np.bincount(parents, minlength=len(place)))
            order = np.argsort(parents, kind="stable")
            place = np.empty_like(order)
            place[order] = np.arange(len(order))
            parts.append(level.members.take(order).each_sorted())
            scores.append([level.eq[order], level.z_score[order]])
        children = np.concatenate([*counts[1:], np.zeros_like(place)])
        eq, z_score = np.concatenate(scores, axis=1)
        return cls(names, Sets.concatenate(parts), children, eq, z_score, weighted)

    @classmethod
    def of_cover(
        cls, names: Sequence[Hashable], cover: Sequence[Community], eq: float | None = None
    ) -> Self:
        """Return the tree in which all vertices divide into a cover, and no further."""
        members = Sets.concatenate([Sets.whole(len(names)), sets_of(cover, numbers_of(names))])
        counts, scores = np.zeros(len(members), np.int64), np.full((2, len(members)), np.nan)
        counts[0], scores[0, 0] = len(cover), eq if len(cover) else None
        return cls(names, members, counts, scores[0], scores[1])

    def __len__(self) -> int:
        return len(self.counts)

    # Places in the tree

    @cached_property
    def first_child(self) -> Array:
        """Node i's children are first_child[i] to first_child[i + 1]."""
        return np.concatenate([[1], 1 + np.cumsum(self.counts)])

    @cached_property
    def parents(self) -> Array:
        return np.concatenate([[-1], np.repeat(np.arange(len(self)), self.counts)])

    @cached_property
    def level_bounds(self) -> list[int]:
        """Level d is the nodes level_bounds[d] to level_bounds[d + 1]."""
        bounds = [0, 1]
        while bounds[-1] < len(self):
            bounds.append(int(self.first_child[bounds[-1]]))
        return bounds

    @cached_property
    def levels(self) -> Array:
        return np.repeat(np.arange(self.depth + 1), np.diff(self.level_bounds))

    @property
    def depth(self) -> int:
        return len(self.level_bounds) - 2

    @property
    def top(self) -> Array:
        """The nodes of level 1."""
        return np.arange(1, 1 + self.counts[0])

    @cached_property
    def finest(self) -> Array:
        """The distinct communities that do not divide, by falling size and then by id."""
        return self.down_to(self.depth)

    def down_to(self, level: int) -> Array:
        """Return the same for the tree without its deeper levels, which is the cover at a level."""
        sizes, levels = self.members.sizes, self.levels
        is_end = (levels == level) | ((levels < level) & (self.counts == 0))
        ends = np.flatnonzero(is_end & (sizes > 0) & (levels > 0))
        ends = ends[self.members.take(ends).are_first_of_kind()]
        return ends[np.lexsort((self.ids[ends], -sizes[ends]))]

    def children_of(self, node: int) -> range:
        return range(self.first_child[node], self.first_child[node + 1])

    def community(self, node: int) -> Community:
        return frozenset(map(self.names.__getitem__, self.members[node].tolist()))

    def cover(self, nodes: Array) -> list[Community]:
        return self.members.take(nodes).named(self.names)

    # Ids

    @property
    def own(self) -> Array:
        """The nodes of the method's own cover."""
        return self.top if self.leading is None else self.leading

    @cached_property
    def by_id(self) -> Array:
        """The node of each id."""
        return np.append(self.own, np.delete(np.arange(1, len(self)), self.own - 1))

    @cached_property
    def ids(self) -> Array:
        ids = np.full(len(self), NONE)
        ids[self.by_id] = np.arange(len(self) - 1)
        return ids

    def led_by(self, cover: Sequence[Community], *, add_missing: bool = False) -> "FlatTree":
        """Return the tree in which a cover has the first ids.

        With `add_missing`, a community that the tree lacks becomes a child of the root. Without
        it, the ids stay as they are unless the tree has the whole cover.
        """
        number = numbers_of(self.names)
        if not add_missing and not (cover and number.keys() >= frozenset().union(*cover)):
            return self
        tree, sets = self, sets_of(cover, number)
        if (missing := (own := tree._nodes_of(sets)) == NONE).any():
            if not add_missing:
                return self
            tree = tree._with_more_on_top(sets.take(np.flatnonzero(missing)))
            own = tree._nodes_of(sets)
        return replace(tree, leading=own)

    def _nodes_of(self, cover: Sets) -> Array:
        """Find each set in the tree: as its top level, or else by preference among its ends."""
        nodes, top = self.top, self.members.take(self.top)
        if np.array_equal(top.offsets, cover.offsets) and (top.members == cover.members).all():
            return nodes
        wanted = [cover[i].tobytes() for i in range(len(cover))]
        if sorted(wanted) != sorted(self.members[node].tobytes() for node in nodes):
            nodes = 1 + np.argsort(self.counts[1:] > 0, kind="stable")
        places = defaultdict[bytes, deque[int]](deque)
        for node in nodes.tolist():
            places[self.members[node].tobytes()].append(node)
        found = [places[key].popleft() if places[key] else NONE for key in wanted]
        return np.array(found, np.int64)

    def _with_more_on_top(self, sets: Sets) -> "FlatTree":
        """Return the tree in which the root has further children, which do not divide."""
        at, added = 1 + self.counts[0], np.arange(len(self), len(self) + len(sets))
        order = np.insert(np.arange(len(self)), at, added)
        counts = np.insert(self.counts, at, np.zeros_like(added))
        counts[0] += len(sets)
        eq, z_score = (
            np.insert(x, at, np.full(len(sets), np.nan)) for x in (self.eq, self.z_score)
        )
        members = Sets.concatenate([self.members, sets]).take(order)
        return FlatTree(self.names, members, counts, eq, z_score, self.weighted)

    # Changed trees

    def without_small(self, least: int) -> "FlatTree":
        """Return the tree without its smaller nodes. A division that loses one has no EQ."""
        is_kept = (self.members.sizes >= least) | (self.levels == 0)
        eq = self.eq.copy()
        eq[self.parents[~is_kept]] = np.nan
        return replace(self, eq=eq)._walked(np.where(is_kept, self.parents, _GONE))

    def grafted(self, lower: "FlatTree") -> "FlatTree":
        """Return the tree in which each end divides as it does on the top level of `lower`."""
        ends = 1 + np.flatnonzero(self.counts[1:] == 0)
        end_of = {self.members[node].tobytes(): node for node in ends.tolist()}
        place = len(self) + np.arange(len(lower))
        place[lower.top] = [end_of[lower.members[node].tobytes()] for node in lower.top]
        eq, z_score = np.append(self.eq, lower.eq), np.append(self.z_score, lower.z_score)
        eq[place[lower.top]], z_score[place[lower.top]] = (
            lower.eq[lower.top],
            lower.z_score[lower.top],
        )
        parents = np.append(self.parents, np.where(lower.levels > 1, place[lower.parents], _GONE))
        members = Sets.concatenate([self.members, lower.members])
        return replace(self, members=members, eq=eq, z_score=z_score)._walked(parents)

    def _walked(self, parents: Array) -> "FlatTree":
        """Return the nodes that lead up to the root by these parents, level by level."""
        levels, counts = [np.zeros(1, np.int64)], []
        while len(levels[-1]):
            place = np.full(len(parents) + 2, NONE)  # the last two are for NONE and _GONE
            place[levels[-1]] = np.arange(len(levels[-1]))
            below = np.flatnonzero((homes := place[parents]) != NONE)
            counts.append(np.bincount(homes[below], minlength=len(levels[-1])))
            levels.append(below[np.argsort(homes[below], kind="stable")])
        order = np.concatenate(levels)
        arrays = np.concatenate(counts), self.eq[order], self.z_score[order]
        return FlatTree(self.names, self.members.take(order), *arrays, self.weighted)
