"""The fast engine: the dendrograms of all of a network's parts, with the EQ after each join."""

import threading

import numpy as np

from ...arrays import Array
from ...threads import in_parallel, using_threads
from ..jit.kernels import run
from ..structures.network import Network
from ..structures.sets import Sets
from .curve import eq_curves, new_replay
from .cuts import EQ_NOISE, Forest
from .joins import Policy, join_all, new_joining
from .leaves import leaves_from, slot_order
from .similarity import NONE


def agglomerate(
    network: Network,
    leaves: Sets,
    policy: Policy = Policy(),  # noqa: B008
    *,
    cliques: bool = True,
) -> Forest:
    """Join the leaves of each part up to one root. They must be as `leaves_from` returns them.

    With `cliques=False` they may be any sets of vertices, in a network of one part.
    """
    if not cliques:  # the search for a leaf's partner is not made for other leaves
        policy = policy._replace(search_above=2**62)
    if network.weights.dtype.kind == "f":  # a row and a search could round a tie differently
        policy = policy._replace(vain_step=0)
    counts = np.bincount(network.part_of[leaves.firsts], minlength=network.parts)
    bounds = np.append(0, np.cumsum(counts))
    merges = np.full((len(leaves) - np.count_nonzero(counts), 2), NONE)
    graph, totals, joined = network.adjacency, network.totals, threading.Event()

    def join() -> Array:
        order, by_slot = slot_order(network, leaves)
        state = new_joining(graph, by_slot.offsets, by_slot.members, order, merges, policy)
        heaviest = graph.weight.max(initial=0)
        run(join_all, state, bounds, totals, heaviest, label="Joining", total=len(merges))
        joined.set()
        return merges

    if cliques:
        steps = [join, lambda: _curves(network, leaves, bounds, merges, joined)]
        with using_threads(1 if len(leaves.members) < policy.follow_from else None):
            return Forest(leaves, bounds, *in_parallel(lambda step: step(), steps))
    return forest_of(network, leaves, join())


def forest_of(network: Network, leaves: Sets, merges: Array) -> Forest:
    """Measure the EQ after each of some finished joins, in a network of one part.

    The curve's kernel needs leaves that are cliques, so it starts from their single members.
    """
    cells, joined = len(leaves.members), threading.Event()
    joined.set()
    singles = Sets(np.arange(cells + 1), leaves.members)
    eq = _curves(network, singles, np.array([0, cells]), _from_singles(leaves, merges), joined)
    return Forest(leaves, np.array([0, len(leaves)]), merges, eq[cells - len(leaves) :].copy())


def _curves(
    network: Network, cliques: Sets, bounds: Array, merges: Array, joined: threading.Event
) -> Array:
    """Return the EQ curves. Another thread may be writing `merges`, until it sets `joined`."""
    eq, ready = np.empty(len(cliques)), 0
    replay = new_replay(network.adjacency, cliques.offsets, cliques.members, len(merges))
    while not joined.wait(0.02):
        # Each cell is written only once, so a row without NONE is finished.
        written = (merges[ready : ready + 2**16] != NONE).all(axis=1)
        ready += int(np.append(written, False).argmin())
        run(eq_curves, replay, merges[:ready], bounds, network.totals, eq)
    run(eq_curves, replay, merges, bounds, network.totals, eq, label="EQ curve", total=len(merges))
    eq[np.abs(eq) < EQ_NOISE] = 0.0
    return eq


def _from_singles(leaves: Sets, merges: Array) -> Array:
    """Return the joins that first build each leaf from its single members, and then `merges`."""
    cells = len(leaves.members)
    added = np.delete(np.arange(cells), leaves.offsets[:-1])
    so_far = np.arange(cells)  # by member: the node that holds its leaf up to it
    so_far[added] = cells + np.arange(len(added))
    node = np.append(so_far[leaves.offsets[1:] - 1], cells + len(added) + np.arange(len(merges)))
    return np.concatenate([np.column_stack([so_far[added - 1], added]), node[merges]])


def from_vertices(network: Network) -> Forest:
    """Agglomerate with every vertex as a leaf of its own."""
    return agglomerate(network, leaves_from(network, Sets.from_lists([])))
