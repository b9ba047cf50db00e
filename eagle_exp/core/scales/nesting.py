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
from .choice import fine_rung, has_structure
from .evidence import arcs_of
from .ladder import Ladder
from .overlap import with_overlap


def fine_cover(ladder: Ladder) -> Sets:
    """Return the fine rung, with overlap."""
    return with_overlap(ladder.at(fine_rung(ladder))) if ladder.rungs else NOTHING


def refined_within(
    network: Network, large: Sets, seed: int, *, k: int, without: Collection[str]
) -> Sets | None:
    """Replace each community by the refined cover of its own subgraph, if that has several.

    Return None unless at least half of the subgraphs have structure of their own.
    """
    parts, each = network.induced(large), np.arange(len(large))[:, None]
    subgraphs = [parts.select(c) for c in each]
    ladders = [Ladder(arcs_of(subgraph)) for subgraph in subgraphs]
    if 2 * sum(map(has_structure, ladders)) < len(large):
        return None
    covers = []
    for whole, subgraph, ladder in zip(map(large.take, each), subgraphs, ladders, strict=True):
        small = refined(subgraph, fine_cover(ladder), seed, k=k, without=without)
        covers.append(small.renumbered(whole.members) if len(small) > 1 else whole)
    return Sets.concatenate(covers)
