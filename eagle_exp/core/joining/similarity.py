"""Similarities of one set of vertices to all its neighbouring communities at once.

With W the sum of all out-degrees (2m when undirected), the score of a pair is 2·W²·M:

    score(C, D) = gross(C, D) − K_out(C)·K_in(D) − K_in(C)·K_out(D)
    gross(C, D) = W · Σ (A_vw + A_wv) over v in C, w in D  +  2 · Σ k_out·k_in over C ∩ D

`gross` is never negative, and is a sum over the vertices of C. So when C gains vertices, it is
enough to spread from those.
"""

from typing import Any, NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.intrinsics import prefetch
from ..jit.kernels import helper, step
from ..jit.structs import struct
from ..structures.adjacency import Adjacency
from ..structures.membership import Membership

UNTOUCHED = -1
NONE = -1  # no node


@struct
class Tally(NamedTuple):
    """Sums over a few of many indices. `value` is UNTOUCHED for those not in `touched`."""

    value: Array
    touched: Array


def new_tally(size: int, number: np.dtype[Any]) -> Tally:
    return Tally(np.full(size, UNTOUCHED, number), np.empty(size + 1, np.int32))


@helper
def _add(tally: Tally, count: int, index: int, amount: float) -> int:
    before = tally.value[index]
    tally.touched[count] = index  # always written, since that is faster than a test for a new one
    tally.value[index] = max(before, 0) + amount
    return count + (before < 0)


@helper
def ahead(indices: Array, at: int, count: int) -> int:
    """Return an index that a loop will soon come to, to prefetch what it points at."""
    return indices[min(at, count - 1)]


@helper
def clear(tally: Tally, count: int) -> None:
    for i in range(count):
        tally.value[tally.touched[i]] = UNTOUCHED


@helper
def score(gross: float, one: Any, other: Any) -> float:
    """Return the score of two nodes, given as records with their degree sums."""
    return gross - one["k_out"] * other["k_in"] - one["k_in"] * other["k_out"]


@step
def reach(graph: Adjacency, total: float, vertices: Array, count: int, by_vertex: Tally) -> int:
    """Tally gross(C, {w}) for each w in or next to C = vertices[:count]; count those w."""
    reached = 0
    for i in range(count):
        v, later = vertices[i], ahead(vertices, i + 4, count)
        prefetch(graph.start, ahead(vertices, i + 8, count))
        prefetch(graph.head, graph.start[later])
        prefetch(graph.weight, graph.start[later])
        reached = _add(by_vertex, reached, v, 2 * graph.k_out[v] * graph.k_in[v])
        for arc in range(graph.start[v], graph.start[v + 1]):
            reached = _add(by_vertex, reached, graph.head[arc], total * graph.weight[arc])
    return reached


@step
def spread(held: Membership, by_vertex: Tally, reached: int, by_slot: Tally) -> tuple[int, int]:
    """Empty `by_vertex` into gross(C, D) by slot; return the slots touched and the steps taken."""
    touched = steps = 0
    for i in range(reached):
        w = by_vertex.touched[i]
        prefetch(held.lists, ahead(by_vertex.touched, i + 16, reached))
        prefetch(held.slot_at, held.lists[ahead(by_vertex.touched, i + 8, reached)]["begin"])
        amount, own = by_vertex.value[w], held.lists[w]
        by_vertex.value[w] = UNTOUCHED
        steps += 1 + own["end"] - own["begin"]
        for place in range(own["begin"], own["end"]):
            touched = _add(by_slot, touched, held.slot_at[place], amount)
    return touched, steps


@helper
def spread_cost(held: Membership, by_vertex: Tally, reached: int, enough: int) -> int:
    """Count the steps that `spread` would take, until there are more than `enough`."""
    steps = 0
    for i in range(reached):
        own = held.lists[by_vertex.touched[i]]
        steps += own["end"] - own["begin"]
        if steps > enough:
            break
    return steps


@helper
def beats(value: float, node: int, best: float, partner: int) -> bool:
    """Say whether `node` is a better partner than the best so far. The older wins a tie."""
    return partner == NONE or value > best or (value == best and node < partner)


@step
def best_older(slots: Array, slot: int, by_slot: Tally, touched: int) -> tuple[float, int]:
    """Return the best score in a spread among nodes older than that in `slot`, and the node."""
    best: float = 0
    partner = NONE
    for i in range(touched):
        prefetch(slots, ahead(by_slot.touched, i + 12, touched))
        at = by_slot.touched[i]
        other = slots[at]
        if other["node"] < slots[slot]["node"]:
            value = score(by_slot.value[at], slots[slot], other)
            if beats(value, other["node"], best, partner):
                best, partner = value, other["node"]
    return best, partner
