"""One maximal clique grown from each vertex: at most n cliques, in polynomial time."""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.kernels import DONE, STOP, helper, kernel, run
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
    scratch = _Scratch(
        up_start=np.append(0, np.cumsum(np.bincount(tails[upward], minlength=n))),
        up_head=graph.head[upward],
        place=np.full(n, _OUTSIDE, np.int32),
        links=np.empty(len(graph.head), [("to", "i4"), ("next", "i4")]),
        near=np.empty(widest, [("first", "i4"), ("count", "i4"), ("seen", "i4")]),
        left=np.empty(widest, np.int32),
    )
    offsets, members = np.zeros(n + 1, np.int64), np.empty(n + len(graph.head), np.int64)
    run(_grow_all, graph.start, graph.head, scratch, offsets, members, label="Cliques", total=n)
    return Sets(offsets, members[: offsets[-1]].copy())


def covering(cliques: Sets, k: int, n: int) -> Sets:
    """Take the cliques of k or more largest first, and keep those that add a vertex."""
    _, cliques = cliques.take(np.flatnonzero(cliques.sizes >= min(k, n + 1))).sorting()
    cliques = cliques.take(np.argsort(-cliques.sizes, kind="stable"))
    first = np.full(n, len(cliques))
    np.minimum.at(first, cliques.members, cliques.owners)
    return cliques.take(distinct(first[first < len(cliques)]))


class _Scratch(NamedTuple):
    """The subgraph on one vertex's neighbours, which are numbered by their place among them."""

    up_start: Array  # each edge once, from its end of lower degree: a hub's list stays short
    up_head: Array
    place: Array  # by vertex
    links: Array  # the subgraph's arcs, chained by their tails
    near: Array  # by place: its first arc, its neighbours in `left`, the last pick that it met
    left: Array  # the places of the common neighbours, rising


@kernel
def _grow_all(
    start: Array, head: Array, scratch: _Scratch, offsets: Array, members: Array, control: Array
) -> None:
    for v in range(len(start) - 1):
        if control[STOP]:
            return
        begin, left = start[v], start[v + 1] - start[v]
        _link_neighbours(scratch, head, begin, left)
        members[offsets[v]] = v
        end = offsets[v] + 1
        while left:
            best = scratch.left[0]
            for i in range(1, left):
                if scratch.near[scratch.left[i]]["count"] > scratch.near[best]["count"]:
                    best = scratch.left[i]
            members[end] = head[begin + best]
            end, left = end + 1, _keep_neighbours(scratch, best, left)
        offsets[v + 1] = end
        control[DONE] = v


@helper
def _link_neighbours(scratch: _Scratch, head: Array, begin: int, degree: int) -> None:
    for i in range(degree):
        scratch.place[head[begin + i]] = scratch.left[i] = i
        own = scratch.near[i]
        own["first"], own["count"], own["seen"] = _OUTSIDE, 0, _OUTSIDE
    used = 0
    for i in range(degree):
        u = head[begin + i]
        for arc in range(scratch.up_start[u], scratch.up_start[u + 1]):
            j = int(scratch.place[scratch.up_head[arc]])
            if j != _OUTSIDE:
                _link(scratch, used, i, j)
                _link(scratch, used + 1, j, i)
                used += 2
    for i in range(degree):
        scratch.place[head[begin + i]] = _OUTSIDE


@helper
def _link(scratch: _Scratch, at: int, tail: int, to: int) -> None:
    own = scratch.near[tail]
    scratch.links[at]["to"], scratch.links[at]["next"] = to, own["first"]
    own["first"] = at
    own["count"] += 1


@helper
def _keep_neighbours(scratch: _Scratch, picked: int, left: int) -> int:
    """Keep only the neighbours of `picked` in `left`, and count them."""
    at = scratch.near[picked]["first"]
    while at != _OUTSIDE:
        scratch.near[scratch.links[at]["to"]]["seen"] = picked
        at = scratch.links[at]["next"]
    kept = 0
    for i in range(left):
        other = scratch.left[i]
        if scratch.near[other]["seen"] == picked:
            scratch.left[kept] = other
            kept += 1
            continue
        at = scratch.near[other]["first"]
        while at != _OUTSIDE:
            scratch.near[scratch.links[at]["to"]]["count"] -= 1
            at = scratch.links[at]["next"]
    return kept
