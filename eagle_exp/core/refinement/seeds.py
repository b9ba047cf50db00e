"""The seed move: a clique starts a new community, and the vertices around it choose again."""

from ...arrays import Array
from ..jit.kernels import DONE, STOP, helper, kernel, step
from .costs import force
from .fitting import fit, refit_touched
from .journal import is_close, settle
from .state import NONE, PAID, SEED, State, dwarfs, free_community, holds, list_around
from .vertices import choose_again

_DAMPING = 0.5  # a clique's own rate would keep out every vertex that lacks an edge to it
_TURNS = 6


@kernel
def plant_seeds(state: State, offsets: Array, members: Array, control: Array) -> None:
    """Try the clique of each vertex that is due, if it has three or more vertices."""
    for v in range(len(state.vertices)):
        if control[STOP]:
            return
        control[DONE] += 1
        if not state.vertices[v]["due"] & SEED or offsets[v + 1] - offsets[v] < 3:
            continue
        if not _is_known(state, members, offsets[v], offsets[v + 1]):
            _try_seed(state, members, offsets[v], offsets[v + 1])
            state.vertices[v]["due"] |= PAID * settle(state)
        for i in range(offsets[v], offsets[v + 1]):
            state.vertices[members[i]]["due"] &= ~SEED


@helper
def _is_known(state: State, members: Array, begin: int, end: int) -> bool:
    """Say whether the clique is much of a community already."""
    own, within = state.vertices[members[begin]], 1.5 if state.totals[0]["thorough"] else 4.0
    for cell in range(own["first"], own["first"] + own["count"]):
        c, inside = state.held[cell], 0
        if within * (end - begin) > state.groups[c]["size"]:
            for i in range(begin, end):
                inside += holds(state, members[i], c)
            if inside == end - begin:
                return True
    return False


@step
def _try_seed(state: State, members: Array, begin: int, end: int) -> None:
    c, listed, size = free_community(state), state.scratch.listed, 0
    for i in range(begin, end):
        own = state.vertices[members[i]]
        if c == NONE or own["count"] == own["room"]:
            return
        listed[size] = members[i]
        size += not dwarfs(state, members[i], end - begin)
    if size < 3:
        return
    state.groups[c]["rate"] = 0.0
    for i in range(size):
        force(state, listed[i], NONE, c)
    fit(state, c, _DAMPING)
    for turn in range(_TURNS):
        size = state.groups[c]["size"]
        moved = False
        for i in range(list_around(state, c) - 1, -1, -1):
            moved |= choose_again(state, listed[i], c, c if turn == 0 else NONE)
        fit(state, c, 1.0)
        if state.groups[c]["size"] <= size and (turn or not (moved or is_close(state, size))):
            break
    if is_close(state, state.groups[c]["size"]):
        refit_touched(state, 4 * state.groups[c]["size"])
