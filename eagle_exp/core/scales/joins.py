"""Joining the pairs of communities whose union loses the least evidence."""

import numpy as np

from ...arrays import Array
from ..constants import LOSS_LEAP, SMALL_LOSS
from ..jit.kernels import STOP, helper, kernel, run
from .blocks import Blocks, blocks_of
from .evidence import NONE, Partition, PartitionState, evidence, weigh

_JOIN = [("label", "i4"), ("into", "i4"), ("between", "f8"), ("loss", "f8")]


def possible_joins(partition: Partition) -> Array:
    """List each pair of neighbouring communities, with its edges and the evidence that it loses.

    A community without neighbours can dissolve instead, which is a join into NONE.
    """
    count, arcs = len(partition), partition.arcs
    joins = np.empty(min(len(arcs.head), count * count) // 2 + count, _JOIN)
    whole = blocks_of(partition.labels, partition.labels)
    return joins[: run(_list_joins, partition.state(), whole, joins)]


def join_cheapest(partition: Partition, most: int, past_leaps: bool = False) -> None:
    """Make up to `most` of the cheapest joins, which as far as possible share no community.

    They end where the loss leaps, so that a rung does not pass over a sharp scale.
    """
    joins, used = possible_joins(partition), np.zeros(len(partition), np.bool_)
    order = np.argsort(joins["loss"], kind="stable")
    taken = joins[order[: run(_disjoint, joins, order, used, most)]]
    bounds = LOSS_LEAP * taken["loss"].clip(SMALL_LOSS)
    if not past_leaps:
        taken = taken[: 1 + np.append(taken["loss"][1:] > bounds[:-1], True).argmax()]
    if len(taken) < most:
        crowd = _into_joined(joins[joins["loss"] <= bounds[len(taken) - 1]], taken, len(partition))
        if len(crowd) > most:
            labels, into = (np.append(taken[end], crowd[end])[:most] for end in ("label", "into"))
            partition.merge_any(labels, into)
            return
    partition.merge(taken["label"], taken["into"], taken["between"])


def _into_joined(joins: Array, taken: Array, count: int) -> Array:
    """Return the cheapest join of each other community into one of the unions just made.

    Around a hub, all cheap joins share one community. Made one at a time, they would each need a
    rung of their own.
    """
    union = np.full(count + 1, NONE)  # the last item is for NONE itself
    union[taken["into"]] = union[taken["label"]] = taken["into"]
    joins = joins[joins["into"] != NONE]
    first, second = union[joins["label"]], union[joins["into"]]
    crowd = joins.copy()
    crowd["label"] = np.where(first == NONE, joins["label"], joins["into"])
    crowd["into"] = np.maximum(first, second)
    crowd = np.sort(crowd[(first == NONE) != (second == NONE)], order=["loss", "label"])
    return crowd[np.sort(np.unique(crowd["label"], return_index=True)[1])]


@kernel
def _list_joins(state: PartitionState, whole: Blocks, joins: Array, control: Array) -> int:
    weigh(state)
    arcs, labels, communities = state.arcs, state.labels, state.communities
    count = 0
    for c in range(len(communities)):
        if control[STOP]:
            break
        own, found, closed = communities[c], 0, True
        for i in range(whole.offsets[c], whole.offsets[c + 1]):
            v = whole.members[i]
            for arc in range(arcs.start[v], arcs.start[v + 1]):
                d = labels[arcs.head[arc]]
                closed &= d == c
                if d > c:
                    if state.edges_to[d] == 0:
                        state.near[found] = d
                        found += 1
                    state.edges_to[d] += arcs.weight[arc]
        if closed:
            count = _write(joins, count, c, NONE, 0.0, own["evidence"])
        for j in range(found):
            d = state.near[j]
            other, between = communities[d], state.edges_to[d]
            state.edges_to[d] = 0.0
            k_out, k_in = own["k_out"] + other["k_out"], own["k_in"] + other["k_in"]
            edges, loops = own["edges"] + other["edges"] + between, own["loops"] + other["loops"]
            union = evidence(edges, k_out, k_in, loops, state.background)
            count = _write(joins, count, c, d, between, own["evidence"] + other["evidence"] - union)
    return count


@helper
def _write(joins: Array, count: int, label: int, into: int, between: float, loss: float) -> int:
    join = joins[count]
    join["label"], join["into"], join["between"], join["loss"] = label, into, between, loss
    return count + 1


@kernel
def _disjoint(joins: Array, order: Array, used: Array, most: int, control: Array) -> int:
    """Bring to the front of `order` the joins that share no community with an earlier one."""
    count = 0
    for i in range(len(order)):
        c, d = joins[order[i]]["label"], joins[order[i]]["into"]
        if d == NONE:
            d = c
        if count < most and not used[c] and not used[d]:
            used[c] = used[d] = True
            order[count] = order[i]
            count += 1
    return count
