"""The agglomeration: join the most similar neighbours, again and again.

Leaves are the first *nodes*, smallest first, and each join makes the next. A node never changes,
so neither does the score of two nodes.

**The invariant that makes the laziness exact.** A pair of live neighbours belongs to the younger
of its nodes. Each live node that owns a pair has an item in the heap that comes no later than
any pair it owns. This holds when the item is made, since it is the node's best pair or an upper
bound. It goes on holding, since a node never gains a pair: new nodes own all theirs. So when
the first item is a pair of two live nodes, no pair anywhere is better. When it is a bound, or
the partner is gone, its owner looks again and nothing else needs to happen.
"""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.kernels import DONE, STOP, helper, kernel
from ..jit.structs import struct
from ..structures.adjacency import Adjacency
from ..structures.membership import (
    Membership,
    absorb,
    enter,
    larger_first,
    list_members,
    move,
    new_membership,
)
from . import heap
from .rows import (
    Rows,
    best_in_row,
    drop_all,
    has_row,
    new_rows,
    open_row,
    record_all,
    spread_into_row,
)
from .search import GAVE_UP, Trie, best_above, build, loose_bound, new_trie, tight_bound
from .similarity import NONE, Tally, best_older, clear, new_tally, reach, spread, spread_cost


@struct
class Policy(NamedTuple):
    """When the fast paths are taken. It decides the speed, never the answer."""

    fixed_cost: int = 1000  # keep a row once scans have taken this many steps,
    cost_per_neighbour: int = 6  # and this many more for each of its entries
    pool_per_item: int = 8  # cells in the pool for each arc and each member of a leaf
    search_above: int = 300  # search for a leaf's partner if its row takes more steps than this,
    steps_per_search: int = 4  # and give up after this fraction of them
    vain_step: int = 6  # a step of a failed search counts as this many steps of computing the row
    pack_from: int = 1024  # pack the slots whenever the live ones fall to a power of two this large
    follow_from: int = 20_000  # members of leaves from which a second thread follows with the curve


@struct
class Joining(NamedTuple):
    graph: Adjacency
    held: Membership
    rows: Rows
    queue: Array
    slots: Array  # by slot: the live node (NONE once absorbed), with its K_out and K_in
    nodes: Array  # by node: the same record as it was, and the slot
    by_vertex: Tally
    by_slot: Tally
    trie: Trie
    merges: Array  # the two nodes of each join, one join after another
    policy: Policy


class Part(NamedTuple):
    """One of the separate graphs that a call works through."""

    total: float  # W
    first: int  # its communities are in the slots first to end
    end: int


def new_joining(
    graph: Adjacency, offsets: Array, members: Array, leaf_in: Array, merges: Array, policy: Policy
) -> Joining:
    """Allocate for leaves given by slot. `leaf_in` holds each slot's node."""
    n, leaves, number = len(graph.k_out), len(leaf_in), graph.weight.dtype
    node = np.dtype([("k_out", number), ("k_in", number), ("node", "i4"), ("slot", "i4")])
    slots = np.zeros(leaves, node)
    slots["node"], slots["slot"] = leaf_in, np.arange(leaves)
    return Joining(
        graph=graph,
        held=new_membership(offsets, members, n),
        rows=new_rows(leaves, policy.pool_per_item * (len(graph.head) + len(members)), number),
        queue=heap.new_heap(2 * leaves, number),
        slots=slots,
        nodes=np.empty(leaves + len(merges), node),
        by_vertex=new_tally(n, number),
        by_slot=new_tally(leaves, number),
        trie=new_trie(leaves, len(members), n, number),
        merges=merges.reshape(-1),
        policy=policy,
    )


@kernel
def join_all(state: Joining, bounds: Array, totals: Array, heaviest: float, control: Array) -> None:
    """Fill `state.merges`, part after part. Part p has the slots bounds[p] to bounds[p + 1]."""
    node = len(state.slots)
    for p in range(len(totals)):
        part = Part(totals[p], bounds[p], bounds[p + 1])
        _start(state, part, heaviest)
        live = part.end - part.first
        while heap.length(state.queue):
            if control[STOP]:
                return
            key, young, old, owner = heap.pop(state.queue)
            if not _is_live(state, owner):
                continue
            if old != NONE and _is_live(state, young) and _is_live(state, old):
                _join(state, part, young, old, node)
                owner, node, live = node, node + 1, live - 1
                if live >= state.policy.pack_from and live & (live - 1) == 0:
                    part = _pack(state, part)
                control[DONE] += 1
            _offer(state, part, owner, key)
        node = _join_components(state, part, node)


@helper
def _is_live(state: Joining, node: int) -> bool:
    return state.slots[state.nodes[node]["slot"]]["node"] == node


@helper
def _start(state: Joining, part: Part, heaviest: float) -> None:
    """Queue each leaf with a bound. Many are absorbed before it is ever looked at."""
    drop_all(state.rows)
    state.trie.state[0]["count"] = 0
    for slot in range(part.first, part.end):
        enter(state.held, slot)
        size, leaf = list_members(state.held, slot), int(state.slots[slot]["node"])
        _make_node(state, slot, leaf, size)
        bound = loose_bound(state.graph, part.total, heaviest, state.held.fresh, size)
        heap.push(state.queue, bound, leaf, NONE, leaf)


@helper
def _pack(state: Joining, part: Part) -> Part:
    """Move the live communities to the front, in order, so that rows shrink and stay in cache."""
    drop_all(state.rows)
    state.trie.state[0]["count"] = 0
    end = part.first
    for slot in range(part.first, part.end):
        node = state.slots[slot]["node"]
        if node != NONE:
            move(state.held, slot, end)
            state.rows.heads[end]["spent"] = state.rows.heads[slot]["spent"]
            state.slots[slot]["node"], state.nodes[node]["slot"] = NONE, end
            state.slots[end] = state.nodes[node]
            end += 1
    return Part(part.total, part.first, end)


@helper
def _make_node(state: Joining, slot: int, node: int, fresh: int) -> None:
    """Put `node` in a slot that has just gained the first `fresh` of `held.fresh`."""
    live = state.slots[slot]
    live["node"] = node
    for i in range(fresh):
        live["k_out"] += state.graph.k_out[state.held.fresh[i]]
        live["k_in"] += state.graph.k_in[state.held.fresh[i]]
    state.nodes[node] = live


@helper
def _write_merge(state: Joining, one: int, other: int, node: int) -> None:
    row = node - len(state.slots)
    state.merges[2 * row], state.merges[2 * row + 1] = min(one, other), max(one, other)


@helper
def _join(state: Joining, part: Part, young: int, old: int, node: int) -> None:
    """Make `node` of two nodes, and bring the kept rows up to date."""
    _write_merge(state, young, old, node)
    keep, drop = larger_first(state.held, state.nodes[young]["slot"], state.nodes[old]["slot"])
    fresh, _ = absorb(state.held, keep, drop)
    _make_node(state, keep, node, fresh)
    state.slots[drop]["node"] = NONE

    reached = reach(state.graph, part.total, state.held.fresh, fresh, state.by_vertex)
    if has_row(state.rows, keep) and state.rows.heads[keep]["direct"]:
        touched = spread_into_row(
            state.rows, state.held, keep, state.by_vertex, reached, state.by_slot
        )
    else:
        touched, _ = spread(state.held, state.by_vertex, reached, state.by_slot)
    record_all(state.rows, state.slots, keep, state.by_slot, touched, 1)
    clear(state.by_slot, touched)


@helper
def _offer(state: Joining, part: Part, node: int, last_key: float) -> None:
    """Queue a node's best pair. For a leaf, a tighter bound than `last_key` will do."""
    slot, is_leaf = state.nodes[node]["slot"], node < len(state.slots)
    if not is_leaf and has_row(state.rows, slot):
        key, partner = best_in_row(state.rows, state.slots, state.nodes, slot)
    else:
        size = list_members(state.held, slot)
        reached = reach(state.graph, part.total, state.held.fresh, size, state.by_vertex)
        if is_leaf and _offer_by_search(state, part, slot, reached, last_key):
            clear(state.by_vertex, reached)
            return
        touched, steps = spread(state.held, state.by_vertex, reached, state.by_slot)
        key, partner = best_older(state.slots, slot, state.by_slot, touched)
        if not is_leaf:
            _keep_row_if_it_pays(state, part, slot, touched, steps)
        clear(state.by_slot, touched)
    if partner != NONE:
        heap.push(state.queue, key, node, partner, node)


@helper
def _offer_by_search(state: Joining, part: Part, slot: int, reached: int, last_key: float) -> bool:
    """Try to queue a leaf's best pair, or a lower bound, without its row; say if that worked."""
    cheap = state.policy.search_above
    if spread_cost(state.held, state.by_vertex, reached, cheap) <= cheap:
        return False
    trie, leaf, size = state.trie, state.slots[slot], state.held.chains[slot]["size"]
    if trie.state[0]["count"] == 0 or trie.state[0]["spent"] > 8 * trie.state[0]["used"]:
        build(trie, state.held, state.slots, part.first, part.end)
    key, partner = tight_bound(trie, state.graph, leaf, size, state.by_vertex, reached), NONE
    if key >= last_key:
        cost = spread_cost(state.held, state.by_vertex, reached, len(state.held.cells))
        least, budget = last_key - last_key // 4, cost // state.policy.steps_per_search
        own = state.rows.heads[slot]
        vain, own["spent"] = own["spent"], 0
        if not 0 < least < last_key or vain > cost:
            return False
        before = trie.state[0]["spent"]
        key, partner = best_above(
            trie, state.graph, state.slots, leaf, size, state.by_vertex, least, budget
        )
        if partner == NONE:
            steps = reached + trie.state[0]["spent"] - before
            own["spent"] = vain + state.policy.vain_step * steps
    if partner != GAVE_UP:
        heap.push(state.queue, key, int(leaf["node"]), partner, int(leaf["node"]))
    return partner != GAVE_UP


@helper
def _keep_row_if_it_pays(state: Joining, part: Part, slot: int, touched: int, steps: int) -> None:
    row = state.rows.heads[slot]
    row["spent"] += steps
    if row["spent"] >= state.policy.fixed_cost + state.policy.cost_per_neighbour * touched:
        open_row(state.rows, slot, touched, part.end - part.first, 4.0 * part.total)
        record_all(state.rows, state.slots, slot, state.by_slot, touched, 0)


@helper
def _join_components(state: Joining, part: Part, node: int) -> int:
    """Join what is left, the two lowest degree sums first; return the next free node."""
    for slot in range(part.first, part.end):
        root = state.slots[slot]["node"]
        if root != NONE:
            lightness = -state.nodes[root]["k_out"] - state.nodes[root]["k_in"]
            heap.push(state.queue, lightness, root, NONE, root)
    while heap.length(state.queue):
        lightness, one, _, _ = heap.pop(state.queue)
        if heap.length(state.queue):
            more, other, _, _ = heap.pop(state.queue)
            _write_merge(state, one, other, node)
            heap.push(state.queue, lightness + more, node, NONE, node)
            node += 1
    return node
