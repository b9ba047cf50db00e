"""A cover as the moves see it.

Nothing is stored for an edge: its λ follows from the communities of its ends. So a change costs
only the vertex's own memberships, and so does undoing it.
"""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..constants import MOST_MEMBERSHIPS, THOROUGH_UP_TO
from ..jit.intrinsics import prefetch
from ..jit.kernels import helper, step
from ..jit.structs import struct
from ..structures.network import Network
from ..structures.sets import Sets
from .model import edge_counts, exposure, full_weight, new_terms

NONE = -1

# Flags for the moves that a vertex or a community must try again, after a change near it.
CHOICE, FIT, DELETION, SPLIT, LEAP = (1 << bit for bit in range(5))
EVERYTHING = 31

_VERTEX = [
    ("first", "i4"),  # its memberships are the cells from here,
    ("count", "i4"),  # this many of them,
    ("room", "i4"),  # and at most this many
    ("due", "i4"),
    ("degree", "f8"),
    ("share", "f8"),  # degree / count
]
_GROUP = [
    ("size", "i4"),
    ("first", "i4"),  # cell
    ("due", "i4"),
    ("place", "i4"),  # scratch, NONE between uses
    ("total", "f8"),  # of the members' shares
    ("squares", "f8"),
    ("rate", "f8"),
    ("tried", "f8"),  # its total when it was last flagged for a deletion and a split
]
_TOTALS = [
    ("communities", "i8"),  # B
    ("memberships", "i8"),  # T
    ("written", "i8"),  # entries in the journal
    ("cursor", "i8"),  # where the search for a free community goes on
    ("stamp", "i8"),  # the last one in `scratch.seen`
    ("thorough", "i8"),
    ("background", "f8"),  # ε
    ("exposed", "f8"),  # and its exposure
    ("change", "f8"),
    ("gained", "f8"),  # by all the moves that were kept
]
_NEAR = [("community", "i4"), ("first", "i4"), ("weight", "f8")]
_NEAR += [("fixed", "f8"), ("slope", "f8")]
_ENTRY = [("arc", "i4"), ("next", "i4"), ("pull", "f8"), ("gain", "f8")]
_CHANGE = [("vertex", "i4"), ("out", "i4"), ("into", "i4"), ("rate", "f8")]
_ARC = [(name, "f8") for name in ("rest", "shared", "a", "same", "more", "fewer", "lost", "less")]


@struct
class Scratch(NamedTuple):
    terms: Array  # the edges of the rate being fitted
    arcs: Array  # by arc of the vertex that is choosing
    near: Array  # the communities of it and its neighbours
    entries: Array  # (arc, community) pairs, chained by community
    options: Array
    listed: Array  # vertices
    seen: Array  # by vertex: a stamp, and a count that goes with it


@struct
class State(NamedTuple):
    start: Array  # the graph, as in `Adjacency`
    head: Array
    a: Array  # by arc
    vertices: Array
    held: Array  # by cell: the community
    links: Array  # by cell: the vertex, and the cells before and after it in the community
    groups: Array  # the communities; one of size 0 is free
    histogram: Array  # vertices by their number of memberships
    totals: Array  # one record
    margin: Array  # by vertex: what its best change would have cost, when it last chose
    journal: Array
    log_factorial: Array
    size_cost: Array  # of a community's growing from this size by one
    scratch: Scratch


def new_state(network: Network, cover: Sets) -> State:
    """Return the state of a cover whose communities have two or more vertices. Rates are 0."""
    graph, n = network.adjacency, network.n
    arcs, count = np.diff(graph.start), np.bincount(cover.members, minlength=n)
    a = edge_counts(graph.weight / 2, full_weight(network.weights))
    vertices = np.zeros(n, _VERTEX)
    vertices["room"] = np.maximum(count, np.minimum(arcs // 2, MOST_MEMBERSHIPS - 2)) + 2
    vertices["first"] = np.cumsum(vertices["room"]) - vertices["room"]
    vertices["degree"] = degree = np.bincount(np.repeat(np.arange(n), arcs), a, n)
    vertices["due"] = EVERYTHING
    cells, most = int(vertices["room"].sum()), int(vertices["room"].max())
    groups = np.zeros(len(cover) + n + 2, _GROUP)
    groups["first"], groups["place"], groups["due"] = NONE, NONE, EVERYTHING
    totals = np.zeros(1, _TOTALS)
    totals["exposed"] = exposure(n, degree.sum(), (degree**2).sum())
    totals["background"] = 0.5 * degree.sum() / totals["exposed"]
    sizes = np.arange(n + 2.0)
    totals["thorough"] = len(network.tails) <= THOROUGH_UP_TO
    return State(
        start=graph.start,
        head=graph.head,
        a=a,
        vertices=vertices,
        held=np.empty(cells, np.int32),
        links=np.empty(cells, [("vertex", "i4"), ("before", "i4"), ("after", "i4")]),
        groups=groups,
        histogram=np.append(n, np.zeros(most + 1, np.int64)),
        totals=totals,
        margin=np.zeros(n),
        journal=np.empty(4 * cells, _CHANGE),
        log_factorial=np.append(0, np.cumsum(np.log(np.arange(1.0, cells + 2)))),
        size_cost=np.diff(0.5 * np.log1p(sizes * (sizes - 1) / 2)) - np.log(sizes[1:]),
        scratch=Scratch(
            terms=new_terms(len(network.tails)),
            arcs=np.empty(arcs.max(), _ARC),
            near=np.empty(len(groups), _NEAR),
            entries=np.empty(cells, _ENTRY),
            options=np.empty(32 * (most + 1), [("out", "i4"), ("into", "i4"), ("cost", "f8")]),
            listed=np.empty(n, np.int32),
            seen=np.zeros(n, [("stamp", "i8"), ("count", "i8")]),
        ),
    )


def copy_of(state: State) -> State:
    """Return a state that another thread can change."""
    own = ("vertices", "held", "links", "groups", "histogram", "totals", "margin")
    scratch = Scratch(*map(np.empty_like, state.scratch))._replace(seen=_copy(state.scratch.seen))
    arrays = {name: _copy(getattr(state, name)) for name in own}
    return state._replace(scratch=scratch, journal=np.empty_like(state.journal), **arrays)


def _copy(records: Array) -> Array:
    """Copy the bytes. NumPy copies records field by field, which takes several times as long."""
    return records.view(np.uint8).copy().view(records.dtype)


def memberships(state: State) -> tuple[Array, Array]:
    """Return the community and the vertex of each membership."""
    count = state.vertices["count"].astype(np.int64)
    owner = np.repeat(np.arange(len(count)), count)
    cells = np.arange(len(owner)) + (state.vertices["first"] - (np.cumsum(count) - count))[owner]
    return state.held[cells].astype(np.int64), owner


def cover_of(state: State) -> tuple[Array, Sets]:
    """Return the numbers of the communities that exist, and their sorted members."""
    return np.flatnonzero(state.groups["size"]), Sets.from_labels(*memberships(state))


def mark_changed(state: State, share: float) -> None:
    """Make due the communities that have grown or shrunk by a share since they last were."""
    groups = state.groups
    changed = np.abs(groups["total"] - groups["tried"]) >= share * groups["total"]
    groups["due"][changed] |= DELETION | SPLIT
    groups["tried"][changed] = groups["total"][changed]


@helper
def fetch_neighbours(state: State, v: int) -> None:
    """Start loading what a walk over v's edges reads, so that its cache misses overlap."""
    if not state.totals[0]["thorough"]:  # a small graph lies in the cache already
        for arc in range(state.start[v], state.start[v + 1]):
            prefetch(state.held, state.vertices[state.head[arc]]["first"])


@step
def list_members(state: State, c: int) -> int:
    """Write a community's vertices to `scratch.listed`, and count them."""
    count, cell = 0, state.groups[c]["first"]
    while cell != NONE:
        state.scratch.listed[count] = state.links[cell]["vertex"]
        count, cell = count + 1, state.links[cell]["after"]
    return count


@helper
def _is_hub(state: State, v: int, size: int) -> bool:
    """Say whether v is a hub to leave out of a move of so many vertices.

    Or a hub's edges would be walked once for each small community beside it. It can still join
    by a move of its own.
    """
    return not state.totals[0]["thorough"] and state.start[v + 1] - state.start[v] > 30 * size


@step
def list_around(state: State, c: int) -> int:
    """List c's members, and then the vertices with two or more edges into it; count them."""
    listed, seen, totals = state.scratch.listed, state.scratch.seen, state.totals[0]
    count = size = list_members(state, c)
    totals["stamp"] += 1
    for i in range(size):
        seen[listed[i]]["stamp"], seen[listed[i]]["count"] = totals["stamp"], 2
    for i in range(size):
        for arc in range(state.start[listed[i]], state.start[listed[i] + 1]):
            other = seen[state.head[arc]]
            if other["stamp"] != totals["stamp"]:
                other["stamp"], other["count"] = totals["stamp"], 0
            other["count"] += 1
            if other["count"] == 2 and not _is_hub(state, state.head[arc], size):
                listed[count] = state.head[arc]
                count += 1
    return count


@helper
def free_community(state: State) -> int:
    """Return the number of an empty community, or NONE. It stays free until it gains a member."""
    totals = state.totals[0]
    if totals["communities"] == len(state.groups):
        return NONE
    while state.groups[totals["cursor"]]["size"]:
        totals["cursor"] = (totals["cursor"] + 1) % len(state.groups)
    return totals["cursor"]
