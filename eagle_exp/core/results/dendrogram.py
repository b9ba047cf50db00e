"""The tree of joins, and its cuts."""

from collections.abc import Hashable, Sequence
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...errors import InputError, whole_number
from ..structures.sets import Community, Sets

# Values of EQ closer than this count as equal.
EQ_NOISE = 1e-12


class Dendrogram:
    """All the joins of one run, from its s leaves up to one root.

    Attributes:
        leaves: The s starting communities.
        merges: (s − 1, 2) ints. Join t makes node s + t of two earlier nodes, as in SciPy.
        eq: s values: the extended modularity after 0, 1, ... joins.
    """

    def __init__(self, names: Sequence[Hashable], leaves: Sets, merges: Array, eq: Array) -> None:
        self._names, self._leaves = names, leaves
        self.merges, self.eq = merges, eq
        merges.flags.writeable = eq.flags.writeable = False

    @cached_property
    def leaves(self) -> list[Community]:
        return self._leaves.named(self._names)

    @property
    def best_count(self) -> int:
        """The number of communities at the highest EQ; the largest such, if several tie."""
        s = len(self.eq)
        return s - int(best_cuts(self.eq, np.array([0, s]))[0]) if s else 0

    def cut(self, count: int | None = None) -> list[Community]:
        """Return the cover with `count` communities, largest first; by default the best one."""
        s = len(self.eq)
        count = self.best_count if count is None else whole_number("count", count, min(s, 1))
        if count > s:
            raise InputError(f"cannot cut {count} communities from a dendrogram of {s} leaves")
        cover = cover_after(self._leaves, self.merges, np.arange(s - count))
        return cover.largest_first().named(self._names)

    def to_linkage(self) -> Array:
        """Return a SciPy linkage matrix, in which join t stands at height t + 1.

        Heights count joins because EAGLE's similarities do not fall steadily.
        """
        counts = [1] * len(self.eq)
        for one, other in self.merges.tolist():
            counts.append(counts[one] + counts[other])
        heights = np.arange(1.0, len(self.merges) + 1)
        return np.column_stack([self.merges, heights, counts[len(self.eq) :]])

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Dendrogram)
            and self.leaves == other.leaves
            and np.array_equal(self.merges, other.merges)
            and np.array_equal(self.eq, other.eq)
        )

    def __repr__(self) -> str:
        return f"<Dendrogram of {len(self.eq):,} leaves, best cut at {self.best_count:,}>"


def best_cuts(eq: Array, bounds: Array) -> Array:
    """Return, for each curve eq[bounds[p]:bounds[p + 1]], the first step at its maximum."""
    if not len(eq):
        return np.zeros(len(bounds) - 1, np.int64)
    highest = np.repeat(np.maximum.reduceat(eq, bounds[:-1]), np.diff(bounds))
    peaks = np.flatnonzero(eq >= highest - EQ_NOISE)
    return peaks[np.searchsorted(peaks, bounds[:-1])] - bounds[:-1]


def cover_after(leaves: Sets, merges: Array, joins: Array) -> Sets:
    """Return the communities that stand once the given joins are made."""
    root = np.arange(len(leaves) + len(merges))
    root[merges[joins]] = (len(leaves) + joins)[:, None]
    while not np.array_equal(root, higher := root[root]):
        root = higher
    return Sets.from_labels(root[leaves.owners], leaves.members)
