"""One maximal clique grown from each vertex: at most n cliques, in polynomial time."""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.kernels import DONE, STOP, helper, kernel, run
from ..jit.structs import struct
from ..structures.network import Network
from ..structures.sets import Sets, distinct

_OUTSIDE = -1


def greedy_cliques(network: Network, k: int) -> Sets:
    """Return the grown cliques of at least k vertices that each add a vertex to the larger ones."""
    return covering(grown_cliques(network), k, network.n)


def grown_cliques(network: Network) -> Sets:
    """Return each vertex's clique.

    It starts as the vertex, and keeps gaining the common neighbour that has most neighbours among
    the other common neighbours. Ties go to the lowest vertex.
    """
    graph, n = network.adjacency, network.n
    degree = np.diff(graph.start)
    tails = np.repeat(np.arange(n), degree)
    rank = degree * n + np.arange(n)
    upward = rank[tails] < rank[graph.head]
    widest = int(degree.max(initial=0)) + 1
    around = _Neighbourhood(
        up_start=np.append(0, np.cumsum(np.bincount(tails[upward], minlength=n))),
        up_head=graph.head[upward],
        place=np.full(n, _OUTSIDE, np.int32),
        links=np.empty(len(graph.head), [("to", "i4"), ("next", "i4")]),
        near=np.empty(widest, [("first", "i4"), ("count", "i4"), ("seen", "i4")]),
        left=np.empty(widest, np.int32),
    )
    offsets, members = np.zeros(n + 1, np.int64), np.empty(n + len(graph.head), np.int64)
    run(_grow_all, graph.start, graph.head, around, offsets, members, label="Cliques", total=n)
    return Sets(offsets, members[: offsets[-1]].copy())


def covering(cliques: Sets, k: int, n: int) -> Sets:
    """Take the cliques of k or more largest first, and keep those that add a vertex."""
    _, cliques = cliques.take(np.flatnonzero(cliques.sizes >= min(k, n + 1))).sorting()
    cliques = cliques.take(np.argsort(-cliques.sizes, kind="stable"))
    first = np.full(n, len(cliques))
    np.minimum.at(first, cliques.members, cliques.owners)
    return cliques.take(distinct(first[first < len(cliques)]))


@struct
class _Neighbourhood(NamedTuple):
    """The subgraph on one vertex's neighbours, which are numbered by their place among them."""

    up_start: Array  # each edge once, from its end of lower degree: a hub's list stays short
    up_head: Array
    place: Array  # by vertex
    links: Array  # the subgraph's arcs, chained by their tails
    near: Array  # by place: its first arc, its neighbours in `left`, the last pick that it met
    left: Array  # the places of the common neighbours, rising


@kernel
def _grow_all(
    start: Array,
    head: Array,
    around: _Neighbourhood,
    offsets: Array,
    members: Array,
    control: Array,
) -> None:
    for v in range(len(start) - 1):
        if control[STOP]:
            return
        begin, left = start[v], start[v + 1] - start[v]
        _link_neighbours(around, head, begin, left)
        members[offsets[v]] = v
        end = offsets[v] + 1
        while left:
            best = around.left[0]
            for i in range(1, left):
                if around.near[around.left[i]]["count"] > around.near[best]["count"]:
                    best = around.left[i]
            members[end] = head[begin + best]
            end, left = end + 1, _keep_neighbours(around, best, left)
        offsets[v + 1] = end
        control[DONE] = v


@helper
def _link_neighbours(around: _Neighbourhood, head: Array, begin: int, degree: int) -> None:
    for i in range(degree):
        around.place[head[begin + i]] = around.left[i] = i
        own = around.near[i]
        own["first"], own["count"], own["seen"] = _OUTSIDE, 0, _OUTSIDE
    used = 0
    for i in range(degree):
        u = head[begin + i]
        for arc in range(around.up_start[u], around.up_start[u + 1]):
            j = int(around.place[around.up_head[arc]])
            if j != _OUTSIDE:
                _link(around, used, i, j)
                _link(around, used + 1, j, i)
                used += 2
    for i in range(degree):
        around.place[head[begin + i]] = _OUTSIDE


@helper
def _link(around: _Neighbourhood, at: int, tail: int, to: int) -> None:
    own = around.near[tail]
    around.links[at]["to"], around.links[at]["next"] = to, own["first"]
    own["first"] = at
    own["count"] += 1


@helper
def _keep_neighbours(around: _Neighbourhood, picked: int, left: int) -> int:
    """Keep only the neighbours of `picked` in `left`, and count them."""
    at = around.near[picked]["first"]
    while at != _OUTSIDE:
        around.near[around.links[at]["to"]]["seen"] = picked
        at = around.links[at]["next"]
    kept = 0
    for i in range(left):
        other = around.left[i]
        if around.near[other]["seen"] == picked:
            around.left[kept] = other
            kept += 1
            continue
        at = around.near[other]["first"]
        while at != _OUTSIDE:
            around.near[around.links[at]["to"]]["count"] -= 1
            at = around.links[at]["next"]
    return kept
