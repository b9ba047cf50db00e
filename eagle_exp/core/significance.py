"""Whether a division stands out from what the same method finds by chance. Not in the paper."""

from dataclasses import replace

import numpy as np

from .division import divide
from .kernels.jit import Array, run
from .kernels.rewire import new_wiring, swap_edges
from .methods import Finder
from .network import Network


def against_chance(
    network: Network, eq: Array, find: Finder, rewirings: int, seed: int
) -> tuple[Array, Array]:
    """Return how far each part's `eq` lies above its rewirings' mean: in EQ, and as a z-score.

    A part is NaN if one of its rewirings passes the clique limits, and is not rewired again.
    """
    null = np.full((rewirings, network.parts), np.nan)
    parts = np.arange(network.parts)
    for row, own_seed in zip(
        null, np.random.SeedSequence(seed).generate_state(rewirings), strict=True
    ):
        if len(parts):
            row[parts] = divide(rewired(network.select(parts), int(own_seed)), find).eq
            parts = parts[~np.isnan(row[parts])]
    # Small graphs have few rewirings, which can all give one EQ. Moving one edge changes EQ by
    # about 1/m, so no spread is taken to be below half of that.
    least = 0.5 / np.maximum(np.diff(network.edge_bounds), 1)
    gain = eq - null.mean(axis=0)
    return gain, gain / np.maximum(null.std(axis=0, ddof=1), least)


def rewired(network: Network, seed: int) -> Network:
    """Shuffle each part's edges, keeping every degree. Weights stay with their edges."""
    wiring = new_wiring(network.tails, network.heads, network.n, network.directed)
    run(swap_edges, wiring, network.edge_bounds, network.directed, seed)
    tails, heads = wiring.tails, wiring.heads
    if not network.directed:
        tails, heads = np.minimum(tails, heads), np.maximum(tails, heads)
    order = np.argsort(tails * network.n + heads)
    return replace(network, tails=tails[order], heads=heads[order], weights=network.weights[order])
