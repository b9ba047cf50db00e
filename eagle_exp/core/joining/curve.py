"""EQ after every join, by replaying the merges.

With share u_v = 1 / O_v, and W as in `similarity`,

    W²·EQ = Σ over edges of pull_vw·u_v·u_w + Σ_v own_v·u_v² − Σ over joined nodes of X_out·X_in

where X = Σ k_v·u_v over a node. `pull` holds W·(A_vw + A_wv) once for each community on the
edge. A leaf is a clique, so its null term also lies wholly on edges and vertices, and is kept
in `pull` and `own` until its first join. A change of share therefore costs the vertex's degree,
not the thousands of leaves that may hold it.
"""

from typing import Any, NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.kernels import DONE, STOP, helper, kernel, step
from ..jit.structs import struct
from ..structures.adjacency import Adjacency
from ..structures.membership import Membership, absorb, enter, holds, larger_first, new_membership

_PROGRESS = [
    *((name, "i8") for name in ("part", "leaf", "join", "at")),  # the next of each; `at` is in `eq`
    *((name, "f8") for name in ("value", "lost")),  # the part's W²·EQ, and its rounding error
]


@struct
class Replay(NamedTuple):
    graph: Adjacency
    held: Membership  # the vertices' lists hold joined nodes only
    pull: Array  # by arc
    own: Array  # by vertex
    holders: Array  # O_v
    share: Array
    mark: Array  # by vertex: the stamp of the last set that was marked
    x: Array  # by slot: X_out, X_in
    slot_of: Array  # by node
    progress: Array  # one record


def new_replay(graph: Adjacency, offsets: Array, members: Array, joins: int) -> Replay:
    n, leaves = len(graph.k_out), len(offsets) - 1
    count = np.bincount(members, minlength=n)
    return Replay(
        graph=graph,
        held=new_membership(offsets, members, n),
        pull=np.zeros(len(graph.head)),
        own=np.zeros(n),
        holders=count,
        share=1 / count,
        mark=np.full(n, -1),
        x=np.zeros(leaves, [("out", "f8"), ("in", "f8")]),
        slot_of=np.arange(leaves + joins),
        progress=np.zeros(1, _PROGRESS),
    )


@kernel
def eq_curves(
    state: Replay, merges: Array, bounds: Array, totals: Array, eq: Array, control: Array
) -> None:
    """Write each part's EQ after 0, 1, ... joins to eq[bounds[p]:bounds[p + 1]].

    Stop at the end of `merges`. A call with more of them goes on from there.
    """
    now = state.progress[0]
    while now["at"] < len(eq) and not control[STOP]:
        p, join = now["part"], now["join"]
        total = np.float64(totals[p])
        if now["at"] == bounds[p + 1]:
            now["part"], now["value"], now["lost"] = p + 1, 0.0, 0.0
            continue
        if now["leaf"] < bounds[p + 1]:
            _add_carefully(now, _count_leaf(state, now["leaf"], total, -1.0))
            now["leaf"] += 1
            continue
        if now["at"] > bounds[p]:
            if join == len(merges):
                return
            gain = _join(state, total, merges[join, 0], merges[join, 1], len(eq) + join)
            _add_carefully(now, gain)
            now["join"] = control[DONE] = join + 1
        eq[now["at"]] = now["value"] * (1 / (total * total) if total else 0.0)
        now["at"] += 1


@helper
def _add_carefully(now: Any, gain: float) -> None:
    """One step of Kahan summation, so that a million joins add no visible noise."""
    value, gain = now["value"], gain - now["lost"]
    now["value"], now["lost"] = value + gain, (value + gain - value) - gain


@step
def _count_leaf(state: Replay, leaf: int, edges: float, null: float) -> float:
    """Add multiples of a leaf's edge and null terms to `pull` and `own`; return the change."""
    graph, share = state.graph, state.share
    begin, end = state.held.offsets[leaf], state.held.offsets[leaf + 1]
    change = 0.0
    for i in range(begin, end):
        v = state.held.cells[i]["vertex"]
        term = null * graph.k_out[v] * graph.k_in[v]
        state.own[v] += term
        change += term * share[v] * share[v]
        for j in range(i + 1, end):
            w = state.held.cells[j]["vertex"]
            arc = _find_arc(graph, v, w)
            expected = graph.k_out[v] * graph.k_in[w] + graph.k_in[v] * graph.k_out[w]
            change += _add_pull(state, v, arc, edges * graph.weight[arc] + null * expected)
    return change


@helper
def _find_arc(graph: Adjacency, v: int, w: int) -> int:
    arc, width = graph.start[v], graph.start[v + 1] - graph.start[v]
    while width > 1:
        half = width >> 1
        arc += half * (graph.head[arc + half] <= w)
        width -= half
    return arc


@helper
def _add_pull(state: Replay, v: int, arc: int, amount: float) -> float:
    state.pull[arc] += amount
    state.pull[state.graph.reverse[arc]] += amount
    return amount * state.share[v] * state.share[state.graph.head[arc]]


@helper
def _grow(state: Replay, slot: int, v: int, share: float) -> float:
    """Add a share of v to a joined node's X; return the change in W²·EQ."""
    more_out, more_in = state.graph.k_out[v] * share, state.graph.k_in[v] * share
    change = more_out * state.x[slot]["in"] + more_in * (state.x[slot]["out"] + more_out)
    state.x[slot]["out"] += more_out
    state.x[slot]["in"] += more_in
    return -change


@helper
def _join(state: Replay, total: float, one: int, other: int, node: int) -> float:
    """Replay one merge; return the change in W²·EQ."""
    held = state.held
    for part in (one, other):
        if part < len(state.x):  # a leaf: its null term moves into X, at no change in EQ
            _count_leaf(state, part, 0.0, 1.0)
            enter(held, part)
            for cell in range(held.offsets[part], held.offsets[part + 1]):
                v = held.cells[cell]["vertex"]
                _grow(state, part, v, state.share[v])
    keep, drop = larger_first(held, state.slot_of[one], state.slot_of[other])
    state.slot_of[node] = keep
    fresh, shared = absorb(held, keep, drop)
    for i in range(fresh):
        state.mark[held.fresh[i]] = 2 * node
    for i in range(shared):
        state.mark[held.shared[i]] = 2 * node + 1

    change = state.x[drop]["out"] * state.x[drop]["in"]
    for i in range(fresh):
        change += _bring_in(state, total, held.fresh[i], keep, 2 * node)
    for i in range(shared):
        change += _count_once(state, total, held.shared[i], 2 * node + 1)
    return change


@helper
def _bring_in(state: Replay, total: float, v: int, keep: int, stamp: int) -> float:
    """Account for a vertex new to `keep`, with its edges to the vertices only `keep` had."""
    change = _grow(state, keep, v, state.share[v])
    for arc in range(state.graph.start[v], state.graph.start[v + 1]):
        w = state.graph.head[arc]
        if state.mark[w] < stamp and holds(state.held, keep, w):
            change += _add_pull(state, v, arc, total * state.graph.weight[arc])
    return change


@helper
def _count_once(state: Replay, total: float, v: int, stamp: int) -> float:
    """Account for a vertex that both parts held: its share rises, and shared edges count once."""
    change = pulled = 0.0
    state.mark[v] = -1
    for arc in range(state.graph.start[v], state.graph.start[v + 1]):
        w = state.graph.head[arc]
        if state.mark[w] == stamp:
            change += _add_pull(state, v, arc, -total * state.graph.weight[arc])
        pulled += state.pull[arc] * state.share[w]
    state.holders[v] -= 1
    before, after = state.share[v], 1 / state.holders[v]
    state.share[v] = after
    change += (after - before) * (pulled + state.own[v] * (after + before))
    for place in range(state.held.lists[v]["begin"], state.held.lists[v]["end"]):
        change += _grow(state, state.held.slot_at[place], v, after - before)
    return change
