"""The rounds of moves that shorten a cover's description."""

from collections.abc import Callable, Collection

import numpy as np

from ..constants import CHANGED_SHARE, CLOSE_CHOICE, LEAST_GAIN, MOST_ANNEALINGS, ROUNDS
from ..hierarchy.division import Divider
from ..jit.kernels import run
from ..structures.network import Network
from ..structures.sets import Sets
from .annealing import stir, sweeps_for
from .deletions import delete_communities
from .fitting import fit_rates, fitted_state
from .leaps import leap_vertices
from .splits import propose_splits, split_communities
from .state import copy_of, cover_of, mark_changed
from .vertices import move_vertices

PASSES = ("vertices", "leaps", "deletions", "splits", "annealing")
CHANGING_THE_COUNT = ("deletions", "splits")


class Search:
    """A cover of a network that has edges, and the moves on it.

    Args:
        network: Undirected, and of one part.
        start: The first cover, as sorted sets.
        divider: What proposes the splits.
        seed: For the noise.
        without: The passes to leave out.
        on_round: Called after each round.
    """

    def __init__(
        self,
        network: Network,
        start: Sets,
        divider: Divider,
        seed: int,
        without: Collection[str] = (),
        on_round: Callable[[], object] = lambda: None,
    ) -> None:
        self.network, self._divider = network, divider
        self._passes, self._on_round = set(PASSES).difference(without), on_round
        self.random = np.random.default_rng(seed)
        self.state = fitted_state(network, start)
        self._thorough = bool(self.state.totals["thorough"][0])

    @property
    def cover(self) -> Sets:
        return cover_of(self.state)[1]

    def shorten(self, scale: float) -> None:
        """Make two rounds, anneal, and make more rounds while they gain enough.

        Repeat the annealing while it shortens the description, and end on the shortest cover seen.
        A gain is enough if it is a large enough share of `scale`, which is in nats.
        """
        self._round()
        self._round()
        for _ in range(MOST_ANNEALINGS if self._thorough else 1):
            before, gained = copy_of(self.state), self._gained
            if "annealing" in self._passes:
                self._anneal()
            for _ in range(ROUNDS):
                if self._round() < LEAST_GAIN * scale:
                    break
            if self._gained < gained:
                self.state = before
            if self._gained - gained < LEAST_GAIN * scale or "annealing" not in self._passes:
                break
        if "vertices" in self._passes:
            run(move_vertices, self.state, np.inf)

    def fit(self) -> None:
        run(fit_rates, self.state)

    @property
    def _gained(self) -> float:
        return float(self.state.totals["gained"][0])

    def _round(self) -> float:
        """Make the passes, and return their gain."""
        state, passes, before = self.state, self._passes, self._gained
        if "vertices" in passes:
            run(move_vertices, state, CLOSE_CHOICE)
        if "leaps" in passes:
            run(leap_vertices, state)
        self.fit()
        mark_changed(state, 0.0 if self._thorough else CHANGED_SHARE)
        if "deletions" in passes:
            run(delete_communities, state)
        if "splits" in passes:
            run(split_communities, state, propose_splits(state, self.network, self._divider))
        self._on_round()
        return self._gained - before

    def _anneal(self) -> None:
        """Stir with noise of 1 nat for half of the sweeps, and then with less and less."""
        sweeps = sweeps_for(self.state, 30)
        for done in range(sweeps):
            if done % 10 == 0:
                self.fit()
            stir(self.state, min(1.0, 2 * (sweeps - done) / (sweeps + 1)), self.random)
