"""Communities within communities.

Where small communities lie inside large ones, the edges between the small ones are no even
background. The ladder may then choose the large ones, and the model fails on either level alone.
It holds again inside each large community.
"""

from collections.abc import Collection

import numpy as np

from ..refinement.refining import NOTHING, refined
from ..structures.network import Network
from ..structures.sets import Sets
from .choice import fine_rung
from .evidence import arcs_of
from .ladder import Ladder
from .overlap import with_overlap


def fine_cover(network: Network) -> Sets:
    """Return the fine rung of a network's ladder, with overlap."""
    ladder = Ladder(arcs_of(network))
    return with_overlap(ladder.at(fine_rung(ladder))) if ladder.rungs else NOTHING


def refined_within(
    network: Network, large: Sets, seed: int, *, k: int, without: Collection[str]
) -> Sets:
    """Replace each community by the refined cover of its own subgraph, if that has several."""
    subgraphs, covers = network.induced(large), []
    for c in range(len(large)):
        inside, whole = subgraphs.select(np.array([c])), large.take(np.array([c]))
        small = refined(inside, fine_cover(inside), seed, k=k, without=without)
        covers.append(small.renumbered(whole.members) if len(small) > 1 else whole)
    return Sets.concatenate(covers)
