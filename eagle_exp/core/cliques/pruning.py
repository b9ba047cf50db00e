"""Dropping the edges that can be in no large clique."""

from ...arrays import Array
from ..jit.kernels import STOP, helper, kernel
from ..structures.adjacency import Adjacency


@kernel
def prune(graph: Adjacency, triangles: int, alive: Array, mark: Array, control: Array) -> None:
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
