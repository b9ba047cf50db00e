"""Several ladders of one graph, and the partition on which they agree."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ...threads import in_parallel
from ..constants import LEAST_AGREEMENT
from ..refinement.model import heavy_counts
from ..structures.network import Network
from .evidence import Partition, arcs_of
from .ladder import Ladder


def ladders_of(
    network: Network, seed: int, runs: int, without: Collection[str] = ()
) -> list[Ladder]:
    """Climb the ladder, and then `runs` − 1 more that visit the vertices in random orders."""
    arcs = arcs_of(network)

    def climb(random: np.random.Generator | None) -> Ladder:
        if random is None:
            return Ladder(arcs, without)
        order = random.permutation(network.n)
        ladder = Ladder(arcs_of(network.reordered(order)), without)
        ladder.renumber(arcs, np.argsort(order))
        return ladder

    return in_parallel(climb, [None, *np.random.default_rng(seed).spawn(runs - 1)])


def agreed(network: Network, ladders: Sequence[Ladder], counts: Sequence[int]) -> Partition:
    """Return a partition at the median of the counts that the ladders chose.

    Each edge is weighted by the share of the ladders that have its ends together at that count,
    and a ladder of that graph gives the partition. One ladder needs no such step.
    """
    count = sorted(counts)[len(counts) // 2]
    partitions = in_parallel(lambda ladder: ladder.with_count(count), ladders)
    if len(ladders) == 1:
        return partitions[0]
    share = np.mean(
        [p.labels[network.tails] == p.labels[network.heads] for p in partitions], axis=0
    )
    weights = heavy_counts(network.weights) * (LEAST_AGREEMENT + (1 - LEAST_AGREEMENT) * share)
    labels = Ladder(arcs_of(replace(network, weights=weights))).with_count(count).labels
    return Partition(ladders[0].arcs, labels)
