"""A leaf's best partner among the older leaves, or a bound on it, without a full row.

No older leaf is larger. A leaf's score with a set is the sum of its *gains*, its scores with the
set's single vertices, so the sum of its j best gains bounds what any j vertices can add.

Leaves are stored by size and then by their vertices, the busiest first. Runs of them start
alike, as in a trie, and a whole run is passed over when its start has lost too much.
"""

from typing import Any, NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.kernels import helper, step
from ..jit.structs import struct
from ..structures.adjacency import Adjacency
from ..structures.membership import Membership
from .similarity import NONE, Tally, beats

GAVE_UP = -2


@struct
class Trie(NamedTuple):
    """The leaves that were live when it was last built."""

    leaves: Array  # slot, first cell, size, and the vertices shared with the leaf before
    cells: Array  # vertex, and the next leaf that starts differently up to this cell
    state: Array  # one record: the leaves and cells in use, and the steps since it was built
    in_leaf: Array  # by vertex: whether it is in one of them
    top: Array  # scratch: top[j] is the sum of the j best gains
    partial: Array  # scratch: partial[j] is the gain of the current leaf's first j vertices


def new_trie(leaves: int, cells: int, n: int, number: np.dtype[Any]) -> Trie:
    return Trie(
        np.empty(leaves, [("slot", "i4"), ("first", "i4"), ("size", "i4"), ("common", "i4")]),
        np.empty(cells, [("vertex", "i4"), ("skip", "i4")]),
        np.zeros(1, [("count", "i8"), ("used", "i8"), ("spent", "i8")]),
        np.zeros(n, np.bool_),
        *np.zeros((2, n + 1), number),
    )


@step
def build(trie: Trie, held: Membership, slots: Array, first: int, end: int) -> None:
    """Fill the trie with the live leaves in a range of slots."""
    for cell in range(trie.state[0]["used"]):
        trie.in_leaf[trie.cells[cell]["vertex"]] = False
    count = used = 0
    for slot in range(first, end):
        if 0 <= slots[slot]["node"] < len(slots):
            leaf, size = trie.leaves[count], held.chains[slot]["size"]
            begin = held.chains[slot]["first"]  # a leaf's cells are still in a row
            leaf["slot"], leaf["first"], leaf["size"], leaf["common"] = slot, used, size, 0
            alike = count > 0 and trie.leaves[count - 1]["size"] == size
            for j in range(size):
                v = trie.cells[used + j]["vertex"] = held.cells[begin + j]["vertex"]
                trie.in_leaf[v] = True
                alike = alike and trie.cells[used + j - size]["vertex"] == v
                leaf["common"] += alike
            count, used = count + 1, used + size
    for i in range(count - 1, -1, -1):
        leaf, common = trie.leaves[i], trie.leaves[i + 1]["common"] if i + 1 < count else 0
        for j in range(leaf["size"]):
            cell = leaf["first"] + j
            trie.cells[cell]["skip"] = (
                trie.cells[cell + leaf["size"]]["skip"] if j < common else i + 1
            )
    trie.state[0]["count"], trie.state[0]["used"], trie.state[0]["spent"] = count, used, 0


@helper
def loose_bound(
    graph: Adjacency, total: float, heaviest: float, vertices: Array, size: int
) -> float:
    """Bound a leaf's scores from its degrees alone."""
    weight: float = 0
    for i in range(size):
        weight += min(graph.k_out[vertices[i]] + graph.k_in[vertices[i]], size * heaviest)
    return total * weight


@helper
def _gain(graph: Adjacency, leaf: Any, by_vertex: Tally, w: int) -> float:
    expected = leaf["k_out"] * graph.k_in[w] + leaf["k_in"] * graph.k_out[w]
    return max(by_vertex.value[w], 0) - expected


@step
def tight_bound(
    trie: Trie, graph: Adjacency, leaf: Any, size: int, by_vertex: Tally, reached: int
) -> float:
    """Fill `trie.top`, and return the bound that it gives."""
    top = trie.top
    for j in range(1, size + 1):
        top[j] = 0
    for i in range(reached):
        w = by_vertex.touched[i]
        gain = _gain(graph, leaf, by_vertex, w)
        if gain > top[size] and trie.in_leaf[w]:
            j = size
            while j > 1 and top[j - 1] < gain:
                top[j] = top[j - 1]
                j -= 1
            top[j] = gain
    for j in range(size):
        top[j + 1] += top[j]
    return top[size]


@step
def best_above(
    trie: Trie, graph: Adjacency, slots: Array, leaf: Any, size: int, by_vertex: Tally,
    least: float, budget: int,
) -> tuple[float, int]:  # fmt: skip
    """Find the best older leaf that scores `least` > 0 or more, after `tight_bound`.

    Return its score and node; or `least` and NONE if there is none; or GAVE_UP after `budget`.
    """
    smallest = 1
    while trie.top[smallest] < least and smallest < size:
        smallest += 1
    i, end = _first_of_size(trie, smallest), _first_of_size(trie, size + 1)
    partner, steps = NONE, 0
    while i < end and steps < budget:
        other = trie.leaves[i]
        j, total = other["common"], trie.partial[other["common"]]
        while True:
            cell = trie.cells[other["first"] + j]
            total += _gain(graph, leaf, by_vertex, cell["vertex"])
            j, steps = j + 1, steps + 1
            trie.partial[j] = total
            if j == other["size"] or total + trie.top[other["size"] - j] < least:
                break
        if j == other["size"] and total >= least:
            node = slots[other["slot"]]["node"]
            if 0 <= node < leaf["node"] and beats(total, node, least, partner):
                least, partner = total, node
        i = cell["skip"]
    trie.state[0]["spent"] += steps
    return least, partner if i >= end else GAVE_UP


@helper
def _first_of_size(trie: Trie, size: int) -> int:
    low, high = 0, trie.state[0]["count"]
    while low < high:
        middle = (low + high) // 2
        if trie.leaves[middle]["size"] < size:
            low = middle + 1
        else:
            high = middle
    return low
