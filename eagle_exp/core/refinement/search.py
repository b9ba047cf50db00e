"""The rounds of moves that shorten a cover's description."""

from collections.abc import Callable, Collection
from typing import Any

import numpy as np

from ..hierarchy.division import Divider
from ..jit.kernels import run
from ..structures.network import Network
from ..structures.sets import Sets
from .annealing import stir, sweeps_for
from .deletions import delete_communities
from .fitting import fill, fit_rates
from .leaps import leap_vertices
from .length import without_singles
from .merges import merge_communities
from .screening import screened
from .seeds import plant_seeds
from .splits import propose_splits, split_communities
from .state import CHOICE, DELETION, MERGE, SEED, SPLIT, copy_of, cover_of, mark_changed, new_state
from .vertices import move_vertices

PASSES = ("vertices", "leaps", "merges", "deletions", "seeds", "splits", "annealing")

_ROUNDS = 8
_MOST_ANNEALINGS = 4
_LEAST_GAIN = 2e-4  # of the length with no communities, for another round
_CLOSE = 2.0  # nats; a vertex with a smaller margin chooses again in each round
_CHANGED = 0.2  # the share after which a community of a large graph is tried again


class Search:
    """A cover of a network that has edges, and the moves on it.

    Args:
        network: Undirected, and of one part.
        start: The first cover, as sorted sets.
        cliques: Each vertex's clique, for the seeds.
        divider: What proposes the splits.
        seed: For the noise.
        without: The passes to leave out.
        on_round: Called after each round.
    """

    def __init__(
        self,
        network: Network,
        start: Sets,
        cliques: Sets,
        divider: Divider,
        seed: int,
        without: Collection[str] = (),
        on_round: Callable[[], object] = lambda: None,
    ) -> None:
        self.network, self._cliques, self._divider = network, cliques, divider
        self._passes, self._on_round = set(PASSES).difference(without), on_round
        self.random = np.random.default_rng(seed)
        start = without_singles(start)
        self.state = new_state(network, start)
        run(fill, self.state, start.offsets, start.members)
        self._thorough = bool(self.state.totals["thorough"][0])
        self.fit()

    @property
    def cover(self) -> Sets:
        return cover_of(self.state)[1]

    def begin(self) -> None:
        """Make the first round. On a large graph the seeds, which cost most, wait for the next."""
        self._round(self._passes if self._thorough else self._passes - {"seeds"})

    def shorten(self, scale: float) -> None:
        """Make a second round, anneal, and go on while a round gains enough of `scale` nats.

        If all that after the second round paid, anneal again. End on the shortest cover seen.
        """
        self._round(self._passes)
        for _ in range(_MOST_ANNEALINGS if self._thorough else 1):
            before, gained = copy_of(self.state), self._gained
            if "annealing" in self._passes:
                self._anneal()
            self._rounds(self._passes, _ROUNDS - 2, scale)
            if self._gained < gained:
                self.state = before
            if self._gained - gained < _LEAST_GAIN * scale or "annealing" not in self._passes:
                break
        if "vertices" in self._passes:
            run(move_vertices, self.state, np.inf)

    def set_price(self, price: float) -> None:
        """From here on, count each nat of the cover's own description `price` times."""
        self.state.totals["price"] = price
        self.state.vertices["due"] |= CHOICE
        self.state.groups["due"] |= MERGE | DELETION

    def prune(self, scale: float) -> None:
        """Make the moves that a higher price calls for."""
        self._rounds(self._passes & {"vertices", "merges", "deletions"}, _ROUNDS, scale)

    def fit(self) -> None:
        run(fit_rates, self.state)

    @property
    def _gained(self) -> float:
        return float(self.state.totals["gained"][0])

    def _rounds(self, passes: Collection[str], most: int, scale: float) -> None:
        for _ in range(most):
            if self._round(passes) < _LEAST_GAIN * scale:
                return

    def _round(self, passes: Collection[str]) -> float:
        """Make the passes, and return their gain."""
        state, cliques, before = self.state, self._cliques, self._gained
        if "vertices" in passes:
            run(move_vertices, state, _CLOSE)
        if "leaps" in passes:
            run(leap_vertices, state)
        self.fit()
        mark_changed(state, 0.0 if self._thorough else _CHANGED)
        if "merges" in passes:
            self._pass("groups", MERGE, merge_communities)
        if "deletions" in passes:
            self._pass("groups", DELETION, delete_communities)
        if "seeds" in passes:
            self._pass("vertices", SEED, plant_seeds, cliques.offsets, cliques.members)
        if "splits" in passes:
            proposals = propose_splits(state, self.network, self._divider)
            self._pass("groups", SPLIT, split_communities, proposals)
        self._on_round()
        return self._gained - before

    def _pass(self, items: str, flag: int, moves: Callable[..., None], *more: Any) -> None:
        if not self._thorough:
            screened(self.state, items, flag, lambda state: run(moves, state, *more))
        else:
            run(moves, self.state, *more)

    def _anneal(self) -> None:
        """Stir with noise of 1 nat for half of the sweeps, and then with less and less."""
        sweeps, due = sweeps_for(self.state, 30), self.state.vertices["due"].copy()
        for done in range(sweeps):
            if done % 10 == 0:
                self.fit()
            stir(self.state, min(1.0, 2 * (sweeps - done) / (sweeps + 1)), self.random)
        if not self._thorough:
            self.state.vertices["due"] &= due | ~SEED
