"""A hierarchy in flat arrays, which is how it is grown, stored and exported."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import NamedTuple, Self

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ..structures.sets import Community, Sets


class Level(NamedTuple):
    """The nodes at one depth, in any order that has siblings in theirs."""

    members: Sets  # indices into the names
    parents: Array  # indices into the level above
    eq: Array  # of each node's own division; NaN where it has none
    z_score: Array


@dataclass(frozen=True)
class FlatTree:
    """The nodes level by level. The root is node 0, and siblings follow one another."""

    names: Sequence[Hashable]
    members: Sets  # sorted indices into `names`
    counts: Array  # of children
    eq: Array  # NaN for none
    z_score: Array

    @classmethod
    def from_levels(cls, names: Sequence[Hashable], levels: Sequence[Level]) -> Self:
        """Put the levels together. The first is the root alone, with parent 0."""
        place, parts, counts, scores = np.zeros(1, np.int64), [], [], []
        for level in levels:
            parents = place[level.parents]
            counts.append(np.bincount(parents, minlength=len(place)))
            order = np.argsort(parents, kind="stable")
            place = np.empty_like(order)
            place[order] = np.arange(len(order))
            parts.append(each_sorted(level.members.take(order)))
            scores.append([level.eq[order], level.z_score[order]])
        children = np.concatenate([*counts[1:], np.zeros_like(place)])
        return cls(names, Sets.concatenate(parts), children, *np.concatenate(scores, axis=1))

    def __len__(self) -> int:
        return len(self.counts)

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

    @property
    def depth(self) -> int:
        return len(self.level_bounds) - 2

    @cached_property
    def finest(self) -> Array:
        """The nodes that do not divide, largest first; of equal ones only the first."""
        sizes = self.members.sizes
        ends = np.flatnonzero((self.counts == 0) & (sizes > 0))
        ends = ends[_first_of_their_kind(self.members.take(ends))]
        return ends[np.argsort(-sizes[ends], kind="stable")]

    def children_of(self, node: int) -> range:
        return range(self.first_child[node], self.first_child[node + 1])

    def members_of(self, node: int) -> Array:
        return self.members.members[self.members.offsets[node] : self.members.offsets[node + 1]]

    def community(self, node: int) -> Community:
        return frozenset(map(self.names.__getitem__, self.members_of(node).tolist()))

    def with_more_on_top(self, sets: Sets) -> "FlatTree":
        """Return the tree in which the root has further children, which do not divide."""
        at, added = 1 + self.counts[0], np.arange(len(self), len(self) + len(sets))
        order = np.insert(np.arange(len(self)), at, added)
        counts = np.insert(self.counts, at, np.zeros_like(added))
        counts[0] += len(sets)
        eq, z_score = (
            np.insert(x, at, np.full(len(sets), np.nan)) for x in (self.eq, self.z_score)
        )
        members = Sets.concatenate([self.members, sets]).take(order)
        return FlatTree(self.names, members, counts, eq, z_score)


def one_level(names: Sequence[Hashable], cover: Sets, eq: float | None) -> FlatTree:
    """Return the tree in which all vertices divide into a cover, and no further."""
    whole = Sets(np.array([0, len(names)]), np.arange(len(names)))
    counts, scores = np.zeros(len(cover) + 1, np.int64), np.full((2, len(cover) + 1), np.nan)
    counts[0], scores[0, 0] = len(cover), eq if len(cover) else None
    return FlatTree(names, Sets.concatenate([whole, cover]), counts, scores[0], scores[1])


def sets_of(communities: Sequence[Community], number: dict[Hashable, int]) -> Sets:
    """Return sets of names as sorted sets of numbers. Empty ones keep their place."""
    sizes = np.fromiter(map(len, communities), np.int64, len(communities))
    try:
        flat = np.fromiter(map(number.__getitem__, chain.from_iterable(communities)), np.int64)
    except KeyError as error:
        raise missing_vertex(error.args[0], number) from None
    return each_sorted(Sets.from_sizes(sizes, flat))


def numbers_of(names: Sequence[Hashable]) -> dict[Hashable, int]:
    return dict(zip(names, range(len(names)), strict=True))


def missing_vertex(name: Hashable, number: dict[Hashable, int]) -> InputError:
    hint = "; its names are text" if str(name) in number else ""
    return InputError(f"vertex {name!r} is not in the graph{hint}")


def each_sorted(sets: Sets) -> Sets:
    """Return the same sets, the members of each in rising order."""
    base = sets.owners * (int(sets.members.max(initial=0)) + 1)
    keys = base + sets.members
    return sets if (keys[1:] >= keys[:-1]).all() else Sets(sets.offsets, np.sort(keys) - base)


def _first_of_their_kind(sets: Sets) -> Array:
    """Say which sorted sets equal no earlier one. Only those with equal hashes are compared."""
    mixed = (sets.members.astype(np.uint64) + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15)
    hashes = np.add.reduceat(mixed ^ (mixed >> np.uint64(29)), sets.offsets[:-1])
    _, kind, count = np.unique(hashes, return_inverse=True, return_counts=True)
    first, seen = count[kind] == 1, set()
    for i in np.flatnonzero(~first).tolist():
        members = sets.members[sets.offsets[i] : sets.offsets[i + 1]].tobytes()
        first[i] = members not in seen
        seen.add(members)
    return first
