"""Many sets of vertices in two flat arrays."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import Any, Self

import numpy as np

from ...arrays import Array

Community = frozenset[Any]


@dataclass(frozen=True)
class Sets:
    """Set i is `members[offsets[i]:offsets[i + 1]]`."""

    offsets: Array
    members: Array

    @classmethod
    def from_sizes(cls, sizes: Array, members: Array) -> Self:
        offsets = np.zeros(len(sizes) + 1, np.int64)
        np.cumsum(sizes, out=offsets[1:])
        return cls(offsets, np.ascontiguousarray(members, np.int64))

    @classmethod
    def from_lists(cls, lists: Sequence[Sequence[int]]) -> Self:
        sizes = np.fromiter(map(len, lists), np.int64, len(lists))
        return cls.from_sizes(sizes, np.fromiter(chain.from_iterable(lists), np.int64, sizes.sum()))

    @classmethod
    def from_labels(cls, labels: Array, members: Array) -> Self:
        """Return one sorted set for each label that occurs, in the order of the labels."""
        width = int(members.max(initial=0)) + 1
        labels, members = np.divmod(distinct(labels.astype(np.int64) * width + members), width)
        starts = np.flatnonzero(np.diff(labels, prepend=-1))
        return cls(np.append(starts, len(members)), members)

    @classmethod
    def whole(cls, n: int) -> Self:
        """Return the one set of all n vertices."""
        return cls(np.array([0, n]), np.arange(n))

    @classmethod
    def concatenate(cls, parts: Iterable["Sets"]) -> Self:
        parts = [cls.from_lists([]), *parts]
        sizes = np.concatenate([part.sizes for part in parts])
        return cls.from_sizes(sizes, np.concatenate([part.members for part in parts]))

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, index: int) -> Array:
        return self.members[self.offsets[index] : self.offsets[index + 1]]

    @property
    def sizes(self) -> Array:
        return np.diff(self.offsets)

    @property
    def firsts(self) -> Array:
        return self.members[self.offsets[:-1]]

    @property
    def owners(self) -> Array:
        """The set that each item of `members` is in."""
        return np.repeat(np.arange(len(self)), self.sizes)

    def take(self, indices: Array) -> "Sets":
        """Return the sets at the given indices, in that order."""
        sizes = self.sizes[indices]
        shift = np.repeat(self.offsets[indices] - (np.cumsum(sizes) - sizes), sizes)
        return Sets.from_sizes(sizes, self.members[shift + np.arange(len(shift))])

    def renumbered(self, numbers: Array) -> "Sets":
        return Sets(self.offsets, numbers[self.members])

    def each_sorted(self) -> "Sets":
        """Return the same sets, with the members of each in rising order."""
        base = self.owners * (int(self.members.max(initial=0)) + 1)
        keys = base + self.members
        return self if (keys[1:] >= keys[:-1]).all() else Sets(self.offsets, np.sort(keys) - base)

    def are_first_of_kind(self) -> Array:
        """Say which sets equal no earlier one. They must be sorted, and none may be empty."""
        mixed = (self.members.astype(np.uint64) + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15)
        hashes = np.add.reduceat(mixed ^ (mixed >> np.uint64(29)), self.offsets[:-1])
        _, kind, count = np.unique(hashes, return_inverse=True, return_counts=True)
        first, seen = count[kind] == 1, set()
        for i in np.flatnonzero(~first).tolist():  # only sets with equal hashes are compared
            members = self[i].tobytes()
            first[i] = members not in seen
            seen.add(members)
        return first

    def sorting(self) -> tuple[Array, "Sets"]:
        """Return the order by size and then by sorted members, and the sets sorted so."""
        sizes, order, groups = self.sizes, [np.empty(0, np.int64)], []
        for size in distinct(sizes).tolist():
            chosen = np.flatnonzero(sizes == size)
            table = np.sort(self.members[self.offsets[chosen, None] + np.arange(size)], axis=1)
            rows = _order_of_rows(table)
            order.append(chosen[rows])
            groups.append(Sets(np.arange(len(rows) + 1) * size, table[rows].ravel()))
        return np.concatenate(order), Sets.concatenate(groups)

    def order_by_size(self) -> Array:
        """Return the order by falling size, then by lowest member. No set may be empty."""
        lowest = np.minimum.reduceat(self.members, self.offsets[:-1])
        return np.lexsort((lowest, -self.sizes))

    def largest_first(self) -> "Sets":
        return self.take(self.order_by_size())

    def named(self, names: Sequence[Hashable]) -> list[Community]:
        flat = list(map(names.__getitem__, self.members.tolist()))
        return [frozenset(flat[begin:end]) for begin, end in pairwise(self.offsets.tolist())]


def _order_of_rows(table: Array) -> Array:
    """Sort rows of vertices stably, with as many columns in each key as will fit."""
    width = int(table.max(initial=1)).bit_length()
    shifts = width * np.arange(63 // width)[::-1]
    groups = (table[:, at : at + len(shifts)] for at in range(0, table.shape[1], len(shifts)))
    keys = [(group << shifts[: group.shape[1]]).sum(axis=1) for group in groups]
    return np.lexsort(keys[::-1]) if keys else np.arange(len(table))


def distinct(values: Array) -> Array:
    """Return the sorted distinct values; on integers many times faster than `np.unique`."""
    values = np.sort(values)
    return values[np.diff(values, prepend=values[:1] - 1) != 0]
