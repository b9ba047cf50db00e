"""Whether a division stands out from what the same method finds by chance. Not in the paper."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...threads import in_parallel, using_threads
from ..joining.agglomeration import from_vertices
from ..structures.network import Network
from ..structures.sets import Sets
from .division import Divider, divide
from .rewire import rewired


@dataclass(frozen=True)
class NullModel:
    """What a method finds on rewirings."""

    divider: Divider
    rewirings: int
    seed: int

    def compare(self, network: Network, eq: Array) -> tuple[Array, Array]:
        """Return how far each part's `eq` lies above its rewirings' mean: in EQ, and as a z-score.

        A part is NaN if one of its rewirings passes the clique limits, and is not rewired again.
        """
        null = np.full((self.rewirings, network.parts), np.nan)
        parts, dense = np.arange(network.parts), self._dense(network)
        seeds = np.random.SeedSequence(self.seed).generate_state(self.rewirings).tolist()
        done = 0
        while done < self.rewirings and len(parts):
            left = network if len(parts) == network.parts else network.select(parts)
            for row in self._until_refused(left, dense[parts], seeds[done:]):
                null[done, parts], done = row, done + 1
            parts = parts[~np.isnan(null[done - 1, parts])]
        # Small graphs have few rewirings, which can all give one EQ. Moving one edge changes EQ
        # by about 1/m, so no spread is taken to be below half of that.
        least = 0.5 / np.maximum(np.diff(network.edge_bounds), 1)
        gain = eq - null.mean(axis=0)
        return gain, gain / np.maximum(null.std(axis=0, ddof=1), least)

    def _until_refused(self, network: Network, dense: Array, seeds: list[int]) -> list[Array]:
        """Return the parts' EQ for each seed, up to the first with which one passes the limits."""
        refused = [len(seeds)]

        def one(index: int) -> Array:
            if index > min(refused):
                return np.empty(0)
            eq = self._eq(rewired(network, seeds[index]), dense)
            if np.isnan(eq).any():
                refused.append(index)
            return eq

        _ = network.adjacency, network.edge_bounds  # build these once, before the threads do
        with using_threads(None if self.divider.splits else 1):
            return in_parallel(one, range(len(seeds)))[: min(refused) + 1]

    def _eq(self, copy: Network, was_dense: Array) -> Array:
        """Divide a rewiring. Where it became too dense for the method, join single vertices."""
        swollen = self._dense(copy) & ~was_dense
        if not swollen.any():
            return divide(copy, self.divider.find).eq  # its adjacency is built already
        eq = np.empty(copy.parts)
        for chosen, find in ((~swollen, self.divider.find), (swollen, _joined_vertices)):
            if chosen.any():
                eq[chosen] = divide(copy.select(np.flatnonzero(chosen)), find).eq
        return eq

    def _dense(self, network: Network) -> Array:
        if self.divider.dense is None or not network.parts:
            return np.zeros(network.parts, np.bool_)
        return self.divider.dense(network)


def _joined_vertices(network: Network) -> Sets:
    return from_vertices(network).best_cover()
