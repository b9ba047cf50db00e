"""Who is in which community, readable from both sides.

A community lives in a *slot*: at first a leaf's index, and after a join the slot of the larger
part; `move` can change it. A *cell* says that one vertex is in one community. A community chains
its cells, and a vertex lists the slots that hold it. Joins only move or drop cells, so nothing ever
grows.
"""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.kernels import helper, step
from ..jit.structs import struct

END = -1


@struct
class Membership(NamedTuple):
    offsets: Array  # leaf i owns cells offsets[i] to offsets[i + 1] until its first join
    cells: Array  # vertex, next cell of the community, place in the vertex's list
    chains: Array  # by slot: first cell, size
    lists: Array  # by vertex: its places are begin to end
    slot_at: Array  # by place
    cell_at: Array
    fresh: Array  # after `absorb`: the vertices that the larger part gained
    shared: Array  # after `absorb`: the vertices that both parts held


def new_membership(offsets: Array, members: Array, n: int) -> Membership:
    """Return room for the given leaves, with every vertex's list still empty."""
    cells = np.empty(len(members), [("vertex", "i4"), ("next", "i4"), ("place", "i4")])
    cells["vertex"] = members
    cells["next"] = np.arange(1, len(members) + 1)
    cells["next"][offsets[1:] - 1] = END
    chains = np.empty(len(offsets) - 1, [("first", "i4"), ("size", "i4")])
    chains["first"], chains["size"] = offsets[:-1], np.diff(offsets)
    room = np.bincount(members, minlength=n)
    lists = np.empty(n, [("begin", "i4"), ("end", "i4")])
    lists["begin"] = lists["end"] = np.cumsum(room) - room
    places, vertices = np.empty((2, len(members)), np.int32), np.empty((2, n), np.int32)
    return Membership(offsets, cells, chains, lists, *places, *vertices)


@helper
def enter(held: Membership, leaf: int) -> None:
    """Add a leaf to the lists of its vertices."""
    for cell in range(held.offsets[leaf], held.offsets[leaf + 1]):
        own = held.lists[held.cells[cell]["vertex"]]
        _put(held, own["end"], leaf, cell)
        own["end"] += 1


@helper
def leave(held: Membership, leaf: int) -> None:
    """Take a leaf off the lists of its vertices. The last of each list takes its place."""
    for cell in range(held.offsets[leaf], held.offsets[leaf + 1]):
        _unlist(held, cell)


@helper
def move(held: Membership, slot: int, free: int) -> None:
    """Move a community to a free slot."""
    held.chains[free] = held.chains[slot]
    cell = held.chains[free]["first"]
    while cell != END:
        held.slot_at[held.cells[cell]["place"]] = free
        cell = held.cells[cell]["next"]


@helper
def list_members(held: Membership, slot: int) -> int:
    """Write a community's vertices to `held.fresh`, and count them."""
    count, cell = 0, held.chains[slot]["first"]
    while cell != END:
        held.fresh[count] = held.cells[cell]["vertex"]
        count, cell = count + 1, held.cells[cell]["next"]
    return count


@helper
def holds(held: Membership, slot: int, v: int) -> bool:
    """Say whether a community holds v. It moves up v's list, to be found sooner next time."""
    begin = held.lists[v]["begin"]
    for place in range(begin, held.lists[v]["end"]):
        if held.slot_at[place] == slot:
            nearer, cell = (begin + place) // 2, held.cell_at[place]
            _put(held, place, held.slot_at[nearer], held.cell_at[nearer])
            _put(held, nearer, slot, cell)
            return True
    return False


@helper
def larger_first(held: Membership, one: int, other: int) -> tuple[int, int]:
    """Return two slots as (the one that survives their join, the one that is absorbed)."""
    if held.chains[one]["size"] >= held.chains[other]["size"]:
        return one, other
    return other, one


@step
def absorb(held: Membership, keep: int, drop: int) -> tuple[int, int]:
    """Move community `drop` into `keep`; return the lengths of `held.fresh` and `held.shared`."""
    fresh = shared = 0
    chain, cell = held.chains[keep], held.chains[drop]["first"]
    while cell != END:
        this = held.cells[cell]
        v, following = this["vertex"], this["next"]
        if holds(held, keep, v):
            _unlist(held, cell)
            held.shared[shared] = v
            shared += 1
        else:
            held.slot_at[this["place"]] = keep
            this["next"], chain["first"] = chain["first"], cell
            held.fresh[fresh] = v
            fresh += 1
        cell = following
    chain["size"] += fresh
    return fresh, shared


@helper
def _unlist(held: Membership, cell: int) -> None:
    own = held.lists[held.cells[cell]["vertex"]]
    own["end"] -= 1
    _put(held, held.cells[cell]["place"], held.slot_at[own["end"]], held.cell_at[own["end"]])


@helper
def _put(held: Membership, place: int, slot: int, cell: int) -> None:
    held.slot_at[place], held.cell_at[place] = slot, cell
    held.cells[cell]["place"] = place
