"""How much a partition explains of a graph's edges.

Each community has a rate of its own, and all other pairs share the background's rate. A pair's
expected number of edges is its rate times k_out·k_in. The sum of that product over a set of pairs
is their *exposure*. Directions and two modes change only the degrees, and so only the exposure.
"""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.special import gammaln, xlogy

from ...arrays import Array
from ..jit.kernels import helper, kernel, run
from ..jit.structs import struct
from ..refinement.model import heavy_counts
from ..structures.adjacency import Adjacency
from ..structures.network import Network
from ..structures.sets import Sets

NONE = -1  # the label of a vertex in no community

_SUMS = ("size", "edges", "k_out", "k_in", "loops")  # loops: Σ k_out·k_in of single vertices
_COMMUNITY = [(name, "f8") for name in (*_SUMS, "evidence")]


@struct
class PartitionState(NamedTuple):
    """A partition as the kernels see it."""

    arcs: Adjacency
    labels: Array
    communities: Array
    background: float
    near: Array  # room for the labels that one block has edges to,
    edges_to: Array  # and by label for those edges; 0 between uses


def arcs_of(network: Network) -> Adjacency:
    """Return the arcs of a network of one part, weighted by the edges that each pair counts for.

    In a two-mode graph, all edges are taken to lead from mode 0 to mode 1.
    """
    if (network.weights != 1).any():
        network = replace(network, weights=heavy_counts(network.weights))
    graph = network.adjacency
    k_out, k_in = graph.k_out.astype(float), graph.k_in.astype(float)
    if network.modes is not None:
        k_out, k_in = k_out * (network.modes == 0), k_in * (network.modes == 1)
    weight = graph.weight / (1 if network.directed else 2)
    return graph._replace(weight=weight, k_out=k_out, k_in=k_in)


@helper
def evidence(edges: float, k_out: float, k_in: float, loops: float, background: float) -> float:
    """Return the nats by which a community's own rate explains its edges better."""
    expected = background * (k_out * k_in - loops)
    if edges > expected > 1e-12 * background * loops:  # a smaller exposure is rounding noise
        return edges * math.log(edges / expected) - edges + expected
    return 0.0


class Partition:
    """A label for each vertex, and the sums over each community, which the moves keep true.

    Attributes:
        arcs: The graph.
        labels: From 0, or NONE. Only whole components are in no community.
        communities: A record for each label.
    """

    def __init__(self, arcs: Adjacency, labels: Array) -> None:
        self.arcs, self.labels = arcs, labels.astype(np.int32)
        self.edges = float(arcs.weight.sum()) / 2
        self._exposure = float(arcs.k_out.sum() * arcs.k_in.sum() - (arcs.k_out * arcs.k_in).sum())
        self.linked = int(np.count_nonzero(np.diff(arcs.start)))
        self._recount()

    def _recount(self) -> None:
        self.communities = np.zeros(self.labels.max(initial=NONE) + 1, _COMMUNITY)
        run(_count, self.arcs, self.labels, self.communities)
        self.drop_empty()

    def __len__(self) -> int:
        return len(self.communities)

    def state(self) -> PartitionState:
        room = np.empty(len(self), np.int32), np.zeros(len(self))
        return PartitionState(self.arcs, self.labels, self.communities, self.background, *room)

    def drop_empty(self) -> None:
        kept = self.communities["size"] > 0
        self.relabel(np.cumsum(kept) - 1)
        self.communities = self.communities[kept]

    def relabel(self, new: Array) -> None:
        self.labels = np.append(new, NONE).astype(np.int32)[self.labels]

    def merge(self, labels: Array, into: Array, between: Array) -> None:
        """Join disjoint pairs, given the edges between them. Joining NONE dissolves a community."""
        joined = into != NONE
        for name in _SUMS:
            self.communities[name][into[joined]] += self.communities[name][labels[joined]]
        self.communities["edges"][into[joined]] += between[joined]
        self.communities["size"][labels] = 0
        new = np.arange(len(self))
        new[labels] = into
        self.relabel(new)
        self.drop_empty()

    def merge_any(self, labels: Array, into: Array) -> None:
        """Like `merge`, but several communities may join one, so the edges are counted anew."""
        new = np.arange(len(self))
        new[labels] = into
        self.relabel(new)
        self._recount()

    @property
    def sets(self) -> Sets:
        """The communities, in the order of their labels."""
        covered = np.flatnonzero(self.labels != NONE)
        return Sets.from_labels(self.labels[covered], covered)

    @property
    def inner_edges(self) -> float:
        return float(self.communities["edges"].sum())

    @property
    def exposures(self) -> Array:
        sums = self.communities
        return np.where(sums["size"] > 1, sums["k_out"] * sums["k_in"] - sums["loops"], 0).clip(0)

    @property
    def exposed_share(self) -> float:
        """The share of the edges that would fall inside the communities by chance."""
        return float(self.exposures.sum()) / self._exposure

    @property
    def background(self) -> float:
        """The rate of the pairs outside all communities, as if they had at least half an edge."""
        outside = self._exposure * max(1 - self.exposed_share, 1e-12)
        return max(self.edges - self.inner_edges, 0.5) / outside

    @property
    def evidence(self) -> float:
        """The nats by which the partition explains the edges better than no communities do."""
        edges, exposures = self.communities["edges"].clip(0), self.exposures
        rates = np.divide(edges, exposures, out=np.ones(len(self)), where=exposures > 0)
        outer = (self.edges - self.inner_edges) * math.log(self.background)
        plain = self.edges * math.log(self.edges / self._exposure)
        return float(xlogy(edges, rates).sum()) + outer - plain

    @property
    def cost(self) -> float:
        """The nats that say which community each vertex is in, and what its rate is.

        The vertices that have edges but no community count as one more community.
        """
        sizes = self.communities["size"]
        sizes = np.append(sizes, self.linked - sizes.sum())
        sizes, n = sizes[sizes > 0], self.linked
        members = gammaln(n + 1) - gammaln(sizes + 1).sum() - gammaln(len(sizes) + 1)
        how_many = gammaln(n) - gammaln(len(sizes)) - gammaln(n - len(sizes) + 1)
        return float(members + how_many + np.log(sizes).sum())


def singletons(arcs: Adjacency) -> Partition:
    """Return the partition in which each vertex that has an edge is alone."""
    return Partition(arcs, np.where(np.diff(arcs.start), np.arange(len(arcs.k_out)), NONE))


@helper
def weigh(state: PartitionState) -> None:
    """Write each community's evidence."""
    communities, background = state.communities, state.background
    for c in range(len(communities)):
        own = communities[c]
        own["evidence"] = evidence(
            own["edges"], own["k_out"], own["k_in"], own["loops"], background
        )


@kernel
def _count(arcs: Adjacency, labels: Array, communities: Array, control: Array) -> None:
    for v in range(len(labels)):
        if labels[v] != NONE:
            own = communities[labels[v]]
            own["size"] += 1
            own["k_out"] += arcs.k_out[v]
            own["k_in"] += arcs.k_in[v]
            own["loops"] += arcs.k_out[v] * arcs.k_in[v]
            for arc in range(arcs.start[v], arcs.start[v + 1]):
                if labels[arcs.head[arc]] == labels[v]:
                    own["edges"] += 0.5 * arcs.weight[arc]
