"""What reruns of a method say about its communities."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..core.statistics.stability import STABLE, Recurrence
from ..core.structures.sets import Community, Sets
from ..errors import counted
from ..readers.names import numbers_of, sets_of

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, repr=False, eq=False)
class Stability:
    """What `stability` returns.

    Attributes:
        runs: The number of reruns.
        guesses: For eagle_plus, how many reruns guessed each scale.
    """

    runs: int
    guesses: dict[str, int]
    _names: Sequence[Hashable]
    _cover: Sets  # the result's own communities, and then any at other levels
    _own: int
    _found: Recurrence

    @property
    def communities(self) -> "pd.DataFrame":
        """A row for each of the result's communities, with its `id` and its `stability`."""
        import pandas as pd

        return pd.DataFrame(
            {"id": range(self._own), "stability": self._found.stability[: self._own]}
        )

    @property
    def memberships(self) -> "pd.DataFrame":
        """A row for each membership, with its `vertex`, `community` and `frequency`."""
        import pandas as pd

        own = self._cover.take(np.arange(self._own))
        order = np.argsort(own.members, kind="stable")
        vertices, ids = own.members[order], own.owners[order]
        names = pd.Series([self._names[v] for v in vertices.tolist()])
        columns = {"vertex": names, "community": ids, "frequency": self._frequency(ids, vertices)}
        return pd.DataFrame(columns)

    def _rows(self, cover: Sets) -> Array:
        """Return the place of each set among those that were measured, or -1."""
        place = {self._cover[i].tobytes(): i for i in reversed(range(len(self._cover)))}
        return np.array([place.get(cover[i].tobytes(), -1) for i in range(len(cover))], np.int64)

    def _stability(self, rows: Array) -> Array:
        return np.append(self._found.stability, np.nan)[rows]

    def _of(self, communities: Sequence[Community]) -> Array:
        return self._stability(self._rows(sets_of(communities, numbers_of(self._names))))

    def _frequency(self, rows: Array, vertices: Array) -> Array:
        seen, n = self._found.seen, len(self._names)
        keys, wanted = np.append(seen.owners * n + seen.members, -1), rows * n + vertices
        at = np.searchsorted(keys[:-1], wanted)
        found = np.where(keys[at] == wanted, np.append(self._found.frequency, 0)[at], 0.0)
        return np.where(rows < 0, np.nan, found)

    def __repr__(self) -> str:
        stable = np.count_nonzero(self._found.stability[: self._own] >= STABLE)
        of = counted(self._own, "community", "communities")
        return f"<Stability: {stable:,} of {of} recur in {counted(self.runs, 'rerun')}>"
