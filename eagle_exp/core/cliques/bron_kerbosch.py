"""Our own search for maximal cliques: Bron and Kerbosch's, with pivots, on sets of bits.

It lists the cliques of a graph that is too large for igraph, and counts those of a dense one.

Vertices are ranked by degree, and a clique is found from its lowest vertex (as in Eppstein,
Löffler and Strash 2010). That vertex has few *later* neighbours, so a set of them is a few words,
and each of its neighbours gets a row that says which of them it touches. Its *earlier* neighbours
can be many, but only rule cliques out, and stay in a list.
"""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.intrinsics import bit_count
from ..jit.kernels import DONE, STOP, helper, kernel, run
from ..jit.structs import struct
from ..structures.sets import Sets

# The three sets of later neighbours at each depth: those that can extend the clique, those that
# could but have been tried, and those still to try.
_OPEN, _TRIED, _BRANCHES = 0, 1, 2
NO_LIMIT = 2**62


@struct
class Listing(NamedTuple):
    start: Array  # by vertex: its neighbours are near[start[v]:start[v + 1]], the later ones first
    later: Array  # by vertex: how many are later
    near: Array
    place: Array  # by vertex: its place among the current vertex's later neighbours, or -1
    rows: Array
    sets: Array
    earlier: Array  # places of earlier neighbours; the first `touching[depth]` touch all the clique
    touching: Array
    clique: Array


@struct
class _Cliques(NamedTuple):
    """Cliques one after another. They are counted even when there is no room to keep them."""

    sizes: Array
    members: Array
    tally: Array  # one record: the cliques and the members seen


def new_listing(tails: Array, heads: Array, n: int) -> Listing:
    """Allocate for a graph that is given as both arcs of each edge, sorted by tail."""
    degree = np.bincount(tails, minlength=n)
    rank = degree * n + np.arange(n)
    upward = rank[tails] < rank[heads]
    later = np.bincount(tails[upward], minlength=n)
    near = heads[np.argsort(2 * tails.astype(np.int64) + ~upward, kind="stable")]
    words, deepest = -(-later // 64), int(later.max(initial=0)) + 2
    return Listing(
        start=np.append(0, np.cumsum(degree)),
        later=later,
        near=near.astype(np.int32, copy=False),
        place=np.full(n, -1, np.int32),
        rows=np.empty((degree * words).max(initial=0), np.int64),
        sets=np.empty(3 * deepest * words.max(initial=0), np.int64),
        earlier=np.empty(degree.max(initial=0), np.int64),
        touching=np.empty(deepest, np.int64),
        clique=np.empty(deepest, np.int64),
    )


def count_cliques(
    graph: Listing, bounds: Array, most: Array, most_members: int = NO_LIMIT
) -> tuple[Array, int]:
    """Count the maximal cliques of each range of vertices, and the members of them all.

    The count of range p stops once it passes `most[p]`, and all stop at `most_members`.
    """
    counts, found = most.copy(), _room_for(0, 0)
    run(_search, graph, bounds, counts, most_members, found, label="Cliques", total=bounds[-1])
    return counts, int(found.tally[0]["members"])


def list_cliques(graph: Listing, count: int, members: int) -> Sets:
    """Return all maximal cliques, given what `count_cliques` has found."""
    n, found = len(graph.later), _room_for(count, members)
    bounds, counts = np.array([0, n]), np.array([count])
    run(_search, graph, bounds, counts, members, found, label="Cliques", total=n)
    return Sets.from_sizes(found.sizes, found.members)


def _room_for(count: int, members: int) -> _Cliques:
    tally = np.zeros(1, [("cliques", "i8"), ("members", "i8")])
    return _Cliques(np.empty(count, np.int32), np.empty(members, np.int32), tally)


@kernel
def _search(
    graph: Listing, bounds: Array, counts: Array, most_members: int, found: _Cliques, control: Array
) -> None:
    """Search each range of vertices. `counts[p]` holds its limit, and becomes the number seen."""
    tally = found.tally[0]
    for p in range(len(counts)):
        before = tally["cliques"]
        most = before + counts[p]
        for v in range(bounds[p], bounds[p + 1]):
            control[DONE] = v
            depth = 0 if graph.later[v] and _surround(graph, v) else -1
            words, fresh = (graph.later[v] + 63) >> 6, True
            while depth >= 0 and tally["cliques"] <= most and tally["members"] <= most_members:
                if control[STOP]:
                    return
                if fresh and _choose_branches(graph, words, depth):
                    _keep(found, graph.clique, depth + 1)
                fresh = _descend(graph, v, words, depth)
                depth += 1 if fresh else -1
            if depth >= 0:
                break
        counts[p] = tally["cliques"] - before


@helper
def _surround(graph: Listing, v: int) -> bool:
    """Fill the rows and the first sets for v. Say False if an earlier vertex rules all out."""
    begin, later, degree = graph.start[v], graph.later[v], graph.start[v + 1] - graph.start[v]
    words, rows = (later + 63) >> 6, graph.rows
    for i in range(3 * words):
        graph.sets[i] = 0
    for i in range(later):
        graph.place[graph.near[begin + i]] = i
        graph.sets[i >> 6] |= _bit(i)
    for i in range(degree * words):
        rows[i] = 0
    touching = met = 0
    for i in range(degree - 1, -1, -1):
        u, met = graph.near[begin + i], 0
        for arc in range(graph.start[u], graph.start[u] + graph.later[u]):
            j = graph.place[graph.near[arc]]
            if j >= 0:
                rows[i * words + (j >> 6)] |= _bit(j)
                met += 1
                if i < later:
                    rows[j * words + (i >> 6)] |= _bit(i)
        if met == later:
            break
        if met and i >= later:
            graph.earlier[touching] = i
            touching += 1
    for i in range(later):
        graph.place[graph.near[begin + i]] = -1
    graph.clique[0], graph.touching[0] = v, touching
    return met < later


@helper
def _choose_branches(graph: Listing, words: int, depth: int) -> bool:
    """Branch on the open vertices that the best pivot misses. Say if the clique is maximal."""
    sets, at = graph.sets, 3 * words * depth
    best = -1  # the pivot's open neighbours in the high half, its place in the low
    for i in range(graph.touching[depth]):
        best = max(best, _as_pivot(graph, graph.earlier[i], words, at))
    for word in range(words):
        left = sets[at + _OPEN * words + word] | sets[at + _TRIED * words + word]
        while left:
            best = max(best, _as_pivot(graph, 64 * word + _lowest_bit(left), words, at))
            left &= left - 1
    for word in range(words):
        spared = graph.rows[(best & 0xFFFFFFFF) * words + word] if best >= 0 else 0
        sets[at + _BRANCHES * words + word] = sets[at + _OPEN * words + word] & ~spared
    return best < 0


@helper
def _as_pivot(graph: Listing, place: int, words: int, at: int) -> int:
    count = word = 0
    while word < words:
        row = graph.rows[place * words + word]
        count += bit_count(row & graph.sets[at + word])
        word += 1
    return count << 32 | np.int64(place)  # type: ignore[return-value]


@helper
def _descend(graph: Listing, v: int, words: int, depth: int) -> bool:
    """Add the next branch to the clique, if one is left, and make the sets one deeper."""
    sets, at, word = graph.sets, 3 * words * depth, 0
    while not sets[at + _BRANCHES * words + word]:
        word += 1
        if word == words:
            return False
    low = _lowest_bit(sets[at + _BRANCHES * words + word])
    place, bit = 64 * word + low, _bit(low)
    for i in range(words):
        row = graph.rows[place * words + i]
        sets[at + (3 + _OPEN) * words + i] = sets[at + _OPEN * words + i] & row
        sets[at + (3 + _TRIED) * words + i] = sets[at + _TRIED * words + i] & row
    for kind in range(3):
        sets[at + kind * words + word] ^= bit
    touching = 0
    for i in range(graph.touching[depth]):
        other = graph.earlier[i]
        if graph.rows[other * words + word] & bit:
            graph.earlier[i], graph.earlier[touching] = graph.earlier[touching], other
            touching += 1
    graph.touching[depth + 1] = touching
    graph.clique[depth + 1] = graph.near[graph.start[v] + place]
    return True


@helper
def _keep(found: _Cliques, clique: Array, size: int) -> None:
    tally = found.tally[0]
    if tally["members"] + size <= len(found.members):
        found.sizes[tally["cliques"]] = size
        for i in range(size):
            found.members[tally["members"] + i] = clique[i]
    tally["cliques"] += 1
    tally["members"] += size


@helper
def _bit(place: int) -> int:
    """Return the bit for a place within its word. It has 64 bits in plain Python too."""
    return np.int64(1) << (place & 63)  # type: ignore[return-value]


@helper
def _lowest_bit(word: int) -> int:
    return bit_count(~word & (word - 1))
