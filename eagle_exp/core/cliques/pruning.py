"""Dropping the edges that can be in no large clique."""

import numpy as np

from ...arrays import Array
from ..jit.kernels import STOP, helper, kernel, run
from ..structures.adjacency import Adjacency
from ..structures.network import Network


def pruned_arcs(network: Network, k: int) -> tuple[Array, Array, Array]:
    """Return the vertices that can be in a k-clique, and their arcs as indices into them."""
    graph = network.adjacency
    alive = np.ones(len(graph.head), np.bool_)
    run(_prune, graph, min(k - 2, network.n), alive, np.zeros(network.n, np.int64))
    arcs = np.flatnonzero(alive)
    tails, heads = graph.head[graph.reverse[arcs]], graph.head[arcs]
    left = np.zeros(network.n, np.bool_)
    left[tails] = True
    number = np.cumsum(left) - 1
    return np.flatnonzero(left), number[tails], number[heads]


@kernel
def _prune(graph: Adjacency, triangles: int, alive: Array, mark: Array, control: Array) -> None:
    """Clear `alive` for arcs in too few triangles, in rounds, until a round clears few."""
    left = len(alive)
    stamp = 0
    while True:
        before = left
        for v in range(len(mark)):
            if control[STOP]:
                return
            stamp += 1
            left -= 2 * _prune_around(graph, v, triangles, alive, mark, stamp)
        if left >= 0.9 * before:
            return


@helper
def _prune_around(
    graph: Adjacency, v: int, triangles: int, alive: Array, mark: Array, stamp: int
) -> int:
    """Test v's edges to vertices of no higher degree, whose arcs are the cheaper to walk."""
    begin, end = graph.start[v], graph.start[v + 1]
    for arc in range(begin, end):
        if alive[arc]:
            mark[graph.head[arc]] = stamp
    cleared = 0
    for arc in range(begin, end):
        w = graph.head[arc]
        onward, last = graph.start[w], graph.start[w + 1]
        if not alive[arc] or last - onward > end - begin:
            continue
        seen = 0
        while seen < triangles and onward < last:
            seen += alive[onward] & (mark[graph.head[onward]] == stamp)
            onward += 1
        if seen < triangles:
            alive[arc] = alive[graph.reverse[arc]] = False
            mark[w] = 0
            cleared += 1
    return cleared
