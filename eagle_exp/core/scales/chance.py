"""A few real communities in a graph that is otherwise random.

A rung places every vertex, and the evidence of its real communities pays for the others. So the
rest of the graph is tested by itself.
"""

import numpy as np

from ..refinement.assumptions import excess_closure
from ..refinement.refining import NOTHING
from ..statistics.cohesion import inner_weights
from ..statistics.evidence import evidence_of
from ..structures.network import Network
from ..structures.sets import Sets
from .choice import has_structure
from .evidence import arcs_of
from .ladder import Ladder


def among_chance(network: Network, cover: Sets, seed: int) -> Sets | None:
    """Return the communities that have evidence, if most vertices lie in a random rest.

    The rest is random if it has under twice the triangles of rewired copies, and no structure.
    """
    graph = network.undirected()
    real = cover.take(np.flatnonzero(evidence_of(cover, graph, inner_weights(cover, graph)) > 0))
    linked = np.flatnonzero(graph.degrees)
    others = np.setdiff1d(linked, real.members)
    if not len(real) or 2 * len(others) <= len(linked):
        return None
    rest = Sets.from_sizes(np.array([len(others)]), others)
    if excess_closure(graph.induced(rest), NOTHING, np.random.default_rng(seed)) > 1:
        return None
    return None if has_structure(Ladder(arcs_of(network.induced(rest)))) else real
