"""The tree of joins, and its cuts."""

from collections.abc import Hashable, Sequence
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..core.joining.cuts import Forest, best_cuts, cover_after
from ..core.structures.network import Network
from ..core.structures.sets import Community, Sets
from ..errors import InputError, whole_number
from ..readers.names import Names


class Dendrogram:
    """The tree that records how a method joined its s leaves, two at a time, into one root.

    You get one as `Result.dendrogram`. The leaves are the nodes 0 to s − 1.

    Attributes:
        merges: An array of s − 1 rows. Row t has the two earlier nodes that were joined into node
            s + t, as in SciPy.
        eq: An array of s values: the extended modularity of the cover after 0, 1, ... joins.
        quality: The same for the measure that chooses the best cut. It is `eq`, unless `eagle` was
            given another `quality`.

    >>> import eagle_exp as ee
    >>> dendrogram = ee.eagle(ee.load_dataset("schematic")).dendrogram
    >>> dendrogram.best_count, [len(community) for community in dendrogram.cut(4)]
    (3, [8, 7, 6, 6])
    """

    def __init__(
        self,
        names: Sequence[Hashable],
        leaves: Sets,
        merges: Array,
        eq: Array,
        quality: Array | None = None,
    ) -> None:
        self._names, self._leaves = names, leaves
        self.merges, self.eq, self.quality = merges, eq, eq if quality is None else quality
        merges.flags.writeable = eq.flags.writeable = self.quality.flags.writeable = False

    @cached_property
    def leaves(self) -> list[Community]:
        """The communities that the method started from, as frozensets of vertex names."""
        return self._leaves.named(self._names)

    @property
    def best_count(self) -> int:
        """The number of communities in the cut of the highest quality. The finest wins a tie."""
        s = len(self.eq)
        return s - int(best_cuts(self.quality, np.array([0, s]))[0]) if s else 0

    def cut(self, count: int | None = None) -> list[Community]:
        """Return the cover that has a given number of communities, largest first.

        Args:
            count: That number. The default is `best_count`.

        Raises:
            InputError: The count is below 1, or above the number of leaves.
        """
        s = len(self.eq)
        count = self.best_count if count is None else whole_number("count", count, min(s, 1))
        if count > s:
            raise InputError(f"cannot cut {count} communities from a dendrogram of {s} leaves")
        cover = cover_after(self._leaves, self.merges, np.arange(s - count))
        return cover.largest_first().named(self._names)

    def to_linkage(self) -> Array:
        """Return a SciPy linkage matrix, in which join t stands at height t + 1.

        The heights are not similarities, because EAGLE's similarities do not fall steadily.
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
            and np.array_equal(self.quality, other.quality)
        )

    def __repr__(self) -> str:
        return f"<Dendrogram of {len(self.eq):,} leaves, best cut at {self.best_count:,}>"


def dendrogram_of(forest: Forest, network: Network, names: Names) -> Dendrogram:
    """Return the joins of a network of one part, with the names of its vertices."""
    leaves = forest.leaves.renumbered(network.origin)
    return Dendrogram(names, leaves, forest.merges, forest.eq, forest.quality)
