"""Kernels that build graphs and sum over their communities."""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.kernels import STOP, helper, kernel
from ..jit.structs import struct

# A vertex with this many times more edges than a set has members looks those members up instead.
_HUB = 16


@struct
class Adjacency(NamedTuple):
    """Each edge as two arcs. Vertex v's arcs are `start[v]` to `start[v + 1]`."""

    start: Array
    head: Array
    reverse: Array  # the arc that runs the other way
    weight: Array  # A_vw + A_wv
    k_out: Array  # by vertex; equal to k_in in an undirected graph
    k_in: Array


@kernel
def fill_arcs(
    graph: Adjacency, low: Array, high: Array, weight: Array, cursor: Array, control: Array
) -> None:
    """Write both arcs of each edge. `cursor` starts as a copy of `graph.start`."""
    for edge in range(len(low)):
        v, w = low[edge], high[edge]
        forth, back = cursor[v], cursor[w]
        graph.head[forth], graph.head[back] = w, v
        graph.reverse[forth], graph.reverse[back] = back, forth
        graph.weight[forth] = graph.weight[back] = weight[edge]
        cursor[v] += 1
        cursor[w] += 1


@kernel
def induce(
    offsets: Array,
    members: Array,
    first_edge: Array,
    heads: Array,
    place: Array,
    found: Array,
    control: Array,
) -> int:
    """List the edges inside each set as rows (tail's place, head's place, edge); count them.

    A place is an index into `members`. `place` starts at -1.
    """
    count = 0
    for part in range(len(offsets) - 1):
        begin, end = offsets[part], offsets[part + 1]
        for i in range(begin, end):
            place[members[i]] = i
        for i in range(begin, end):
            first, last = first_edge[members[i]], first_edge[members[i] + 1]
            hub = last - first > _HUB * (end - begin)
            for j in range(end - begin if hub else last - first):
                edge = _bisect(heads, first, last, members[begin + j]) if hub else first + j
                if edge >= 0 and place[heads[edge]] >= begin:
                    found[count, 0], found[count, 1] = i, place[heads[edge]]
                    found[count, 2] = edge
                    count += 1
    return count


@kernel
def cover_terms(
    graph: Adjacency,
    offsets: Array,
    members: Array,
    share: Array,
    mark: Array,
    terms: Array,
    control: Array,
) -> None:
    """Write each community's two terms of EQ: its inner weight, and its K_out times K_in.

    Every vertex counts with its `share`, 1 / O_v. `mark` starts at -1.
    """
    for community in range(len(offsets) - 1):
        if control[STOP]:
            return
        inner = k_out = k_in = np.float64(0)
        begin = offsets[community]
        for i in range(begin, offsets[community + 1]):
            v = members[i]
            mark[v] = community
            k_out += graph.k_out[v] * share[v]
            k_in += graph.k_in[v] * share[v]
            first, last = graph.start[v], graph.start[v + 1]
            hub = last - first > _HUB * (i - begin)
            for j in range(i - begin if hub else last - first):
                arc = _bisect(graph.head, first, last, members[begin + j]) if hub else first + j
                if arc >= 0 and mark[graph.head[arc]] == community:
                    inner += graph.weight[arc] * share[v] * share[graph.head[arc]]
        terms[community, 0], terms[community, 1] = inner, k_out * k_in


@helper
def _bisect(heads: Array, first: int, last: int, wanted: int) -> int:
    """Find a vertex in a sorted range that is not empty, or return -1."""
    while last - first > 1:
        middle = (first + last) >> 1
        if heads[middle] <= wanted:
            first = middle
        else:
            last = middle
    return first if heads[first] == wanted else -1
