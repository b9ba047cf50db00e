"""The largest branches of a dendrogram, as lines."""

import numpy as np

from ..arrays import Array
from ..results.dendrogram import Dendrogram

Line = list[tuple[float, float]]


class Branches:
    """A tree cut down to at most `most` tips. x counts communities, and y the tips.

    Args:
        count: The number of communities at the cut. By default it is the best cut.
        masses: How much each leaf matters. By default all matter alike. A branch without mass is
            never drawn.

    Attributes:
        counts: Each node's leaves or, above the cut, those of its largest community.
        tips: The nodes that are drawn as leaves, from top to bottom.
        cut: The height of each node that is a community of the cut.
        lines, line_owners: The lines, and the node of `cut` that each lies in, or -1.
    """

    def __init__(
        self, tree: Dendrogram, most: int, count: int | None = None, masses: Array | None = None
    ) -> None:
        self._tree, self._s, self._count = tree, len(tree.eq), count or tree.best_count
        self._first_above_cut = 2 * self._s - self._count
        self._parents = np.arange(2 * self._s - 1)
        self._parents[tree.merges] = self._s + np.arange(self._s - 1)[:, None]
        self.counts = self._totals([1] * self._s)
        self._masses = self.counts if masses is None else self._totals(masses.tolist())
        weights = self._weights()
        heaviest = np.argsort(weights, kind="stable")[1 - most :]
        self._shown = set((self._s + heaviest[weights[heaviest] > 0]).tolist())
        self._forks: set[int] = set()  # the nodes that have a shown join at or under them
        for node in self._shown:
            while node not in self._forks:
                self._forks.add(node)
                node = self._parents.item(node)
        self.tips: list[int] = []
        self.cut: dict[int, float] = {}
        self.lines: list[Line] = []
        self.line_owners: list[int] = []
        self._draw(2 * self._s - 2, 1, -1)

    def uses(self, nodes: list[int]) -> list[Array]:
        """Return the vertex numbers of all leaves under each of some nodes that lie apart."""
        leaves = self._tree._leaves
        homes = self._lifted(np.array(nodes))[leaves.owners]
        return [leaves.members[homes == node] for node in nodes]

    def _lifted(self, stops: Array) -> Array:
        """Return the first of `stops` at or above each node, or else the root."""
        above = self._parents.copy()
        above[stops] = stops
        while not np.array_equal(above, higher := above[above]):
            above = higher
        return above

    def _totals(self, of_leaves: list[int]) -> Array:
        counts, below = of_leaves, self._s - self._count
        for one, other in zip(*self._tree.merges[:below].T.tolist(), strict=True):
            counts.append(counts[one] + counts[other])
        for one, other in self._tree.merges[below:].tolist():
            counts.append(max(counts[one], counts[other]))
        return np.array(counts)

    def _weights(self) -> Array:
        """Weigh each join by its smaller side, and by how much of its community it already holds.

        A community that grew from an early join is then one branch, with all its leaves.
        """
        s, counts = self._s, self._masses
        whole = counts[self._lifted(np.flatnonzero(self._parents >= self._first_above_cut))]
        return np.minimum(*counts[self._tree.merges].T) * counts[s:] / np.maximum(whole[s:], 1)

    def _parts(self, node: int) -> list[int]:
        return self._tree.merges[node - self._s].tolist()

    def _is_fork(self, node: int) -> bool:
        return node in self._shown or self._forks.issuperset(self._parts(node))

    def _main_part(self, node: int) -> int:
        one, other = self._parts(node)
        if (one in self._forks) != (other in self._forks):
            return one if one in self._forks else other
        return one if self._masses[one] >= self._masses[other] else other

    def _draw(self, node: int, until: float, owner: int) -> float:
        while owner < 0 and node >= self._first_above_cut and not self._is_fork(node):
            node = self._main_part(node)
        if enters := owner < 0 and node < self._first_above_cut:
            owner = node
        while node in self._forks and not self._is_fork(node):  # past the small branches it took in
            node = self._main_part(node)
        if node in self._forks:
            x = 2 * self._s - 0.5 - node  # between the covers before and after it
            parts = sorted(self._parts(node), key=lambda part: (-self._masses[part], part))
            low, high = (self._draw(part, x, owner) for part in parts)
            self.lines.append([(x, low), (x, high)])
            self.line_owners.append(owner)
            y = (low + high) / 2
        else:
            x, y = self._s, len(self.tips)
            self.tips.append(node)
        if enters:
            self.cut[owner] = y
        turn = min(max(until, self._count), x)
        self.lines += [[(x, y), (turn, y)], [(turn, y), (until, y)]]
        self.line_owners += [owner, owner if turn == until else -1]
        return y
