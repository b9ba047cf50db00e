"""The split move: a community gives way to the parts of its own division."""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..constants import LEAST_SPLIT_EQ, SMALLEST_SPLIT
from ..hierarchy.division import Divider
from ..jit.kernels import DONE, STOP, helper, kernel, step
from ..jit.structs import struct
from ..structures.network import Network
from ..structures.sets import Sets
from .costs import force
from .divisions import divisions
from .fitting import fit, refit_touched
from .journal import has_room, is_close, set_rate, settle
from .state import NONE, SPLIT, State, cover_of, free_community, list_around
from .vertices import choose_again


@struct
class Proposals(NamedTuple):
    """Community `parent[p]`, or NONE, may give way to the sets `bounds[p]` to `bounds[p + 1]`."""

    parent: Array
    bounds: Array
    offsets: Array
    members: Array


def propose_splits(state: State, network: Network, divider: Divider) -> Proposals:
    """Divide each community that is due, and the vertices that are in none."""
    numbers, cover = cover_of(state)
    outside = np.flatnonzero(state.vertices["count"] == 0)
    due = np.append(
        state.groups["due"][numbers], np.bitwise_or.reduce(state.vertices["due"][outside])
    )
    numbers = np.append(numbers, NONE)
    cover = Sets.concatenate([cover, Sets(np.array([0, len(outside)]), outside)])
    tried = np.flatnonzero((due & SPLIT > 0) & (cover.sizes >= SMALLEST_SPLIT))
    state.vertices["due"] &= ~SPLIT
    parts, parent = divisions(network, cover.take(tried), divider, LEAST_SPLIT_EQ)
    several = np.flatnonzero(parts.sizes > 1)
    parts, (parents, bounds) = parts.take(several), np.unique(parent[several], return_index=True)
    bounds = np.append(bounds, len(parts))
    return Proposals(numbers[tried[parents]], bounds, parts.offsets, parts.members)


@kernel
def split_communities(state: State, proposals: Proposals, control: Array) -> None:
    for p in range(len(proposals.parent)):
        if control[STOP]:
            return
        c = proposals.parent[p]
        if c == NONE or state.groups[c]["due"] & SPLIT:
            _try_split(state, proposals, p)
            settle(state)
        control[DONE] += 1
    for c in range(len(state.groups)):
        state.groups[c]["due"] &= ~SPLIT


@step
def _try_split(state: State, proposals: Proposals, p: int) -> None:
    c, first, last = proposals.parent[p], proposals.bounds[p], proposals.bounds[p + 1]
    size, around = (0, 0) if c == NONE else (state.groups[c]["size"], list_around(state, c))
    changes = 2 * (proposals.offsets[last] - proposals.offsets[first]) + size
    spare = len(state.groups) - state.totals[0]["communities"]
    if last - first > spare or not has_room(state, changes + len(state.held)):
        return
    for i in range(size):
        force(state, state.scratch.listed[i], c, NONE)
    for part in range(first, last):
        _found(state, proposals.members, proposals.offsets[part], proposals.offsets[part + 1])
    for turn in range(2):
        if not is_close(state, 2 * size):
            return
        for i in range(around if turn else size):
            choose_again(state, state.scratch.listed[i])
        refit_touched(state, 2 * size)


@helper
def _found(state: State, members: Array, begin: int, end: int) -> None:
    """Make a community of those members that have room for another, if two have."""
    able = 0
    for i in range(begin, end):
        able += state.vertices[members[i]]["count"] < state.vertices[members[i]]["room"]
    if able < 2:
        return
    c = free_community(state)
    set_rate(state, c, 0.0, 0.0)
    for i in range(begin, end):
        if state.vertices[members[i]]["count"] < state.vertices[members[i]]["room"]:
            force(state, members[i], NONE, c)
    fit(state, c)
