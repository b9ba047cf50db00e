"""EAGLE's joins as the paper states them, in plain NumPy and for any similarity.

Read this file first. The other files of this folder make the same joins much faster, but only for
the paper's similarity.
"""

import heapq
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.kernels import progress_bar
from ..structures.network import Network
from ..structures.sets import Sets


class Pairs(NamedTuple):
    """Pairs of neighbouring communities, C1 and C2. Each array has an item for each pair."""

    edges: Array  # the sum of A_vw over v in C1 and w in C2
    products: Array  # the sum of k_v·k_w over v in C1 and w in C2, with v ≠ w
    shared: Array  # the number of vertices in both
    size1: Array
    size2: Array
    degree1: Array  # the sum of k_v over C1
    degree2: Array
    total: float  # 2m, the sum of all degrees


Similarity = Callable[[Pairs], Array]


def modularity(pairs: Pairs) -> Array:
    """The paper's M = 1/2m · Σ (A_vw − k_v·k_w / 2m), in a form that keeps ties exact."""
    return (pairs.total * pairs.edges - pairs.products) / max(pairs.total * pairs.total, 1e-300)


def plain_joins(network: Network, leaves: Sets, similarity: Similarity) -> Array:
    """Join the two most similar neighbours until one community is left, and return the joins.

    The s leaves have the numbers from 0, and join t makes the community with the number s + t.
    The network must have one part.
    """
    cover = _Cover(network, leaves)
    queue: list[tuple[float, int, int]] = []  # sorted by −similarity, and in a tie by the numbers

    def queue_best_pair(community: int) -> None:
        """Each pair is seen from its younger community, and its similarity never changes."""
        others, pairs = cover.older_neighbours(community)
        if len(others):
            values = similarity(pairs)
            heapq.heappush(queue, (-values.max(), community, others[values.argmax()]))

    with progress_bar("Joining", 2 * len(leaves) - 1, delay=1) as bar:
        for leaf in range(len(leaves)):
            queue_best_pair(leaf)
            bar.update()
        while queue:
            _, young, old = heapq.heappop(queue)
            if young in cover.communities and old in cover.communities:
                queue_best_pair(cover.join(old, young))
                bar.update()
            elif young in cover.communities:  # its partner has joined another
                queue_best_pair(young)

    # What is left are the components. The two with the lowest sums of degrees are joined first.
    components = sorted((cover.degree(c), c) for c in cover.communities)
    while len(components) > 1:
        union = cover.join(*sorted(heapq.heappop(components)[1] for _ in range(2)))
        heapq.heappush(components, (cover.degree(union), union))
    return np.array(cover.joins, np.int64).reshape(-1, 2)


class _Cover:
    """The communities that are not joined yet, and the sums that describe their pairs.

    Each degree has an outgoing and an incoming part. An undirected edge counts half for each.
    """

    def __init__(self, network: Network, leaves: Sets) -> None:
        graph, scale = network.adjacency, network.unit * (1.0 if network.directed else 0.5)
        self.arcs_of = Sets(graph.start, np.arange(len(graph.head)))
        self.head, self.weight = graph.head, graph.weight * scale
        self.k_out, self.k_in = graph.k_out * scale, graph.k_in * scale
        self.total = float(self.weight.sum())
        self.communities = {leaf: leaves[leaf] for leaf in range(len(leaves))}
        self.owner, self.member = leaves.owners, leaves.members  # a row for each membership
        self.size, self.sum_out, self.sum_in = np.zeros((3, 2 * len(leaves)))
        self.joins: list[tuple[int, int]] = []
        self.first_union = len(leaves)
        for leaf in self.communities:
            self._measure(leaf)

    def degree(self, community: int | Array) -> Array:
        return self.sum_out[community] + self.sum_in[community]

    def older_neighbours(self, new: int) -> tuple[Array, Pairs]:
        """Return the lower numbers that share a vertex or an edge with a community, as its C1."""
        members, n = self.communities[new], len(self.k_out)
        arcs = self.arcs_of.take(members).members
        edges_to = np.bincount(self.head[arcs], self.weight[arcs], n)  # by vertex
        inside = np.zeros(n, bool)
        inside[members] = True
        older = self.member[: np.searchsorted(self.owner, new)]
        rows = np.flatnonzero((inside | (edges_to > 0))[older])
        (old, pair), v = np.unique(self.owner[rows], return_inverse=True), older[rows]
        crosswise = self.sum_out[old] * self.sum_in[new] + self.sum_in[old] * self.sum_out[new]
        with_itself = np.bincount(pair, inside[v] * self.k_out[v] * self.k_in[v])
        return old, Pairs(
            edges=np.bincount(pair, edges_to[v]),
            products=2 * crosswise - 4 * with_itself,
            shared=np.bincount(pair, inside[v]),
            size1=self.size[old],
            size2=np.full(len(old), self.size[new]),
            degree1=self.degree(old),
            degree2=np.full(len(old), self.degree(new)),
            total=self.total,
        )

    def join(self, old: int, young: int) -> int:
        """Replace two communities by their union, and return its number."""
        union = self.first_union + len(self.joins)
        self.joins.append((old, young))
        members = np.union1d(self.communities.pop(old), self.communities.pop(young))
        self.communities[union] = members
        kept = (self.owner != old) & (self.owner != young)
        self.owner = np.append(self.owner[kept], np.full(len(members), union))
        self.member = np.append(self.member[kept], members)
        self._measure(union)
        return union

    def _measure(self, community: int) -> None:
        members = self.communities[community]
        self.size[community] = len(members)
        self.sum_out[community] = self.k_out[members].sum()
        self.sum_in[community] = self.k_in[members].sum()
