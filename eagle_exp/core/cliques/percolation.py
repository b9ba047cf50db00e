"""Clique percolation as a flood fill over maximal cliques, with no graph of their pairs.

Each vertex lists the cliques on it that the flood has not reached. Reached cliques leave the
lists, so in a dense graph, where most cliques are in one community, the lists soon run dry.
"""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.kernels import DONE, STOP, helper, kernel
from ..jit.structs import struct
from ..structures.membership import Membership, enter, leave, new_membership

UNREACHED = -1


@struct
class Flood(NamedTuple):
    held: Membership
    label: Array  # by clique: the first clique of its community
    tested: Array  # by clique: the last clique that it was compared with
    mark: Array  # by vertex: the last clique to be expanded that holds it
    stack: Array  # cliques reached but not expanded; depth first drains the lists soonest
    busy: Array  # scratch: one clique's vertices, longest list first


def new_flood(offsets: Array, members: Array, n: int) -> Flood:
    label, tested, stack = np.full((3, len(offsets) - 1), UNREACHED, np.int32)
    mark, busy = np.full((2, n), UNREACHED, np.int32)
    return Flood(new_membership(offsets, members, n), label, tested, mark, stack, busy)


@kernel
def percolate(state: Flood, k: int, control: Array) -> None:
    """Give the same label to cliques that are linked by overlaps of k − 1 vertices."""
    for clique in range(len(state.label)):
        enter(state.held, clique)
    for first in range(len(state.label)):
        waiting = _reach(state, first, first, 0) if state.label[first] == UNREACHED else 0
        while waiting:
            if control[STOP]:
                return
            waiting = _expand(state, state.stack[waiting - 1], k, waiting - 1)
            control[DONE] += 1


@helper
def _reach(state: Flood, clique: int, label: int, waiting: int) -> int:
    state.label[clique] = label
    state.stack[waiting] = clique
    leave(state.held, clique)
    return waiting + 1


@helper
def _expand(state: Flood, clique: int, k: int, waiting: int) -> int:
    """Reach a clique's neighbours. Each shares a vertex beyond the k − 2 busiest: skip those."""
    held = state.held
    size = _rank_vertices(state, clique)
    for i in range(k - 2, size):
        own = held.lists[state.busy[i]]
        for place in range(own["end"] - 1, own["begin"] - 1, -1):
            other = held.slot_at[place]
            if state.tested[other] == clique:
                continue
            state.tested[other] = clique
            common = 0
            for cell in range(held.offsets[other], held.offsets[other + 1]):
                common += state.mark[held.cells[cell]["vertex"]] == clique
            if common >= k - 1:
                waiting = _reach(state, other, state.label[clique], waiting)
    return waiting


@helper
def _rank_vertices(state: Flood, clique: int) -> int:
    """Mark a clique's vertices and sort them into `busy`; return their number."""
    held = state.held
    begin, end = held.offsets[clique], held.offsets[clique + 1]
    for rank in range(end - begin):
        v = held.cells[begin + rank]["vertex"]
        state.mark[v] = clique
        while rank and _load(held, state.busy[rank - 1]) < _load(held, v):
            state.busy[rank] = state.busy[rank - 1]
            rank -= 1
        state.busy[rank] = v
    return end - begin


@helper
def _load(held: Membership, v: int) -> int:
    return held.lists[v]["end"] - held.lists[v]["begin"]
