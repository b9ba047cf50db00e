"""The cuts of a dendrogram: the cover after some of its joins, and the best of these."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ..structures.sets import Sets

# Values of EQ closer than this count as equal.
EQ_NOISE = 1e-12


@dataclass(frozen=True)
class Forest:
    """The parts' dendrograms, one after another, with nodes numbered across all of them."""

    leaves: Sets
    bounds: Array  # part p has the leaves, and the values of `eq`, bounds[p] to bounds[p + 1]
    merges: Array
    eq: Array
    quality: Array | None = None  # like `eq`; what chooses the cut, if EQ does not

    def best_cover(self) -> Sets:
        """Return the communities of every part's best cut."""
        counts, curve = np.diff(self.bounds), self.eq if self.quality is None else self.quality
        step = np.arange(len(self.eq)) - np.repeat(self.bounds[:-1], counts)
        made = step <= np.repeat(best_cuts(curve, self.bounds), counts)
        return cover_after(self.leaves, self.merges, np.flatnonzero(made[step > 0]))


def best_cuts(values: Array, bounds: Array) -> Array:
    """Return, for each curve values[bounds[p]:bounds[p + 1]], the first step at its maximum."""
    if not len(values):
        return np.zeros(len(bounds) - 1, np.int64)
    highest = np.repeat(np.maximum.reduceat(values, bounds[:-1]), np.diff(bounds))
    noise = EQ_NOISE * np.abs(highest).clip(1, np.finfo(float).max)
    peaks = np.flatnonzero(values >= highest - noise)
    return peaks[np.searchsorted(peaks, bounds[:-1])] - bounds[:-1]


def cover_after(leaves: Sets, merges: Array, joins: Array) -> Sets:
    """Return the communities that stand once the given joins are made."""
    root = np.arange(len(leaves) + len(merges))
    root[merges[joins]] = (len(leaves) + joins)[:, None]
    while not np.array_equal(root, higher := root[root]):
        root = higher
    return Sets.from_labels(root[leaves.owners], leaves.members)
