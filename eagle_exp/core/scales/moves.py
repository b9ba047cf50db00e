"""Moving blocks of vertices, or single ones, to where the evidence is highest."""

import numpy as np

from ...arrays import Array
from ..jit.kernels import STOP, helper, kernel, run
from .blocks import Blocks
from .evidence import NONE, Partition, PartitionState, evidence, weigh

NOISE = 1e-7  # a move must gain more nats than this


def move_blocks(
    partition: Partition, blocks: Blocks, *, sweeps: int = 1, may_empty: bool = False
) -> float:
    """Move each block to its best neighbouring community, and return the evidence gained.

    The background's rate stays as it was at the start. A later sweep visits only the blocks
    beside one that has moved.
    """
    due = np.ones(len(blocks.offsets) - 1, np.bool_)
    gained = run(_sweeps, partition.state(), blocks, due, sweeps, may_empty)
    if may_empty:
        partition.drop_empty()
    return float(gained)


@kernel
def _sweeps(
    state: PartitionState, blocks: Blocks, due: Array, sweeps: int, may_empty: bool, control: Array
) -> float:
    weigh(state)
    labels, communities = state.labels, state.communities
    gained = 0.0
    for sweep in range(sweeps):
        for b in range(len(due)):
            if control[STOP]:
                return gained
            if not due[b]:
                continue
            due[b] = False
            begin, end = blocks.offsets[b], blocks.offsets[b + 1]
            if not may_empty and communities[labels[blocks.members[begin]]]["size"] == end - begin:
                continue
            to, gain = _move(state, blocks, b)
            if to == NONE:
                continue
            gained += gain
            for i in range(begin, end):
                labels[blocks.members[i]] = to
            if sweep + 1 < sweeps:
                _wake_neighbours(state, blocks, due, b)
    return gained


@helper
def _move(state: PartitionState, blocks: Blocks, b: int) -> tuple[int, float]:
    """Shift a block's sums to its best community. Return that label, or NONE, and the gain."""
    arcs, labels, communities = state.arcs, state.labels, state.communities
    begin, end = blocks.offsets[b], blocks.offsets[b + 1]
    label, found = labels[blocks.members[begin]], 0
    inner = to_own = k_out = k_in = loops = 0.0
    for i in range(begin, end):
        v = blocks.members[i]
        k_out, k_in = k_out + arcs.k_out[v], k_in + arcs.k_in[v]
        loops += arcs.k_out[v] * arcs.k_in[v]
        for arc in range(arcs.start[v], arcs.start[v + 1]):
            w = arcs.head[arc]
            if labels[w] != label:
                if state.edges_to[labels[w]] == 0:
                    state.near[found] = labels[w]
                    found += 1
                state.edges_to[labels[w]] += arcs.weight[arc]
            elif end - begin > 1 and blocks.of_vertex[w] == b:
                inner += 0.5 * arcs.weight[arc]
            else:
                to_own += arcs.weight[arc]
    if found == 0:
        return NONE, 0.0

    own, left, background = communities[label], 0.0, state.background
    if own["size"] > end - begin + 1:
        left = _with(own, -inner - to_own, -k_out, -k_in, -loops, background)
    loss = own["evidence"] - left
    to, most, to_other = NONE, loss, 0.0
    for j in range(found):
        c = state.near[j]
        other, edges = communities[c], state.edges_to[c]
        state.edges_to[c] = 0.0
        rise = _with(other, inner + edges, k_out, k_in, loops, background) - other["evidence"]
        if rise > most + NOISE:
            to, most, to_other = c, rise, edges
    if to != NONE:
        _add(own, begin - end, -inner - to_own, -k_out, -k_in, -loops, -loss)
        _add(communities[to], end - begin, inner + to_other, k_out, k_in, loops, most)
    return to, most - loss


@helper
def _with(
    sums: Array, edges: float, k_out: float, k_in: float, loops: float, background: float
) -> float:
    """Return the evidence that a community would have with more in each of its sums."""
    k_out, k_in = sums["k_out"] + k_out, sums["k_in"] + k_in
    return evidence(sums["edges"] + edges, k_out, k_in, sums["loops"] + loops, background)


@helper
def _add(
    sums: Array, size: int, edges: float, k_out: float, k_in: float, loops: float, rise: float
) -> None:
    sums["size"] += size
    sums["edges"] += edges
    sums["k_out"] += k_out
    sums["k_in"] += k_in
    sums["loops"] += loops
    sums["evidence"] += rise


@helper
def _wake_neighbours(state: PartitionState, blocks: Blocks, due: Array, b: int) -> None:
    arcs, labels = state.arcs, state.labels
    for i in range(blocks.offsets[b], blocks.offsets[b + 1]):
        v = blocks.members[i]
        for arc in range(arcs.start[v], arcs.start[v + 1]):
            if labels[arcs.head[arc]] != labels[v]:
                due[blocks.of_vertex[arcs.head[arc]]] = True
