"""Communities at every scale."""

from typing import TYPE_CHECKING, Any

from ..core.methods.eagle_plus import Rung, Wish
from ..errors import counted, whole_number
from ..results.result import Result
from .eagle_plus import PreparedLadder

if TYPE_CHECKING:
    import pandas as pd


def scales(
    graph: Any, *, seed: int | None = None, weighted: bool = False, directed: bool = False
) -> "Scales":
    """Find a graph's communities at every scale, from many small ones to two large ones.

    The scales form a ladder of partitions, and each partition is called a rung. `eagle_plus`
    chooses one of them. Use this function to see the others, and to take any of them.

    Args:
        graph: As for `eagle`. In a two-mode graph, edges are expected only between the modes.
        seed: Visit the vertices in a random order, not in that of their names.
        weighted: Use the edge attribute "weight".
        directed: Use the directions of the edges.

    Raises:
        InputError: An option or the graph is not valid.

    References:
        B. Karrer and M. E. J. Newman, "Stochastic blockmodels and community structure in
        networks", Physical Review E 83, 016107 (2011).

        L. Zhang and T. P. Peixoto, "Statistical inference of assortative community structures",
        Physical Review Research 2, 043271 (2020).

    >>> import eagle_exp as ee
    >>> ladder = ee.scales(ee.load_dataset("karate"))
    >>> ladder.to_frame()["n_communities"].tail(3).tolist()
    [4, 3, 2]
    >>> len(ladder.at(2).communities)
    2
    """
    return Scales(PreparedLadder(graph, seed=seed, weighted=weighted, directed=directed))


class Scales:
    """The ladder that `scales` returns."""

    def __init__(self, ladder: PreparedLadder) -> None:
        self._ladder, self._rungs = ladder, ladder.answer(Wish()).rungs

    @property
    def rungs(self) -> tuple[Rung, ...]:
        """The rows of `to_frame`."""
        return self._rungs

    def to_frame(self) -> "pd.DataFrame":
        """Return a row for each rung, finest first.

        `n_communities` is its count. `evidence` is the nats by which it explains the edges better
        than no communities do, and `cost` the nats that it takes to say who is in which. `chosen`
        marks the rung that `eagle_plus` starts from, and `natural` its fine rung, its broad rung
        and any marked scale between them.
        """
        import pandas as pd

        return pd.DataFrame(list(self.rungs), columns=Rung._fields)

    def at(self, n_communities: int) -> Result:
        """Return exactly that many overlapping communities, as `eagle_plus` would.

        The count need not be that of a rung. Tiny components may be left out.

        Raises:
            InputError: The graph has fewer vertices with edges than that.
        """
        return self._ladder.result(
            Wish(n_communities=whole_number("n_communities", n_communities, 1))
        )

    def __repr__(self) -> str:
        if not self.rungs:
            return "<Scales: no rungs, since the graph has no edges>"
        natural = ", ".join(f"{rung.n_communities:,}" for rung in self.rungs if rung.natural)
        first, last = self.rungs[0].n_communities, self.rungs[-1].n_communities
        return (
            f"<Scales: {counted(len(self.rungs), 'rung')} from {first:,} to {last:,} communities; "
            f"marked: {natural or 'none'}>"
        )
