"""The leap: a vertex joins several communities at once.

A vertex whose edges are spread over many communities fits none of them alone, so single adds
never take it there.
"""

from ...arrays import Array
from ..constants import CANDIDATES
from ..jit.kernels import DONE, STOP, helper, kernel
from .costs import force
from .journal import settle
from .options import list_near
from .state import LEAP, NONE, State
from .vertices import choose_again


@kernel
def leap_vertices(state: State, control: Array) -> None:
    for v in range(len(state.vertices)):
        if control[STOP]:
            return
        control[DONE] = v
        if state.vertices[v]["due"] & LEAP:
            state.vertices[v]["due"] &= ~LEAP
            if _try_leap(state, v):
                settle(state)


@helper
def _try_leap(state: State, v: int) -> bool:
    """If most of v's edges leave its communities, join all that it has two or more edges into."""
    own, near, chosen = state.vertices[v], state.scratch.near, state.scratch.listed
    end, inside, count = list_near(state, v), 0.0, 0
    for j in range(end):
        if j < own["count"]:
            inside += near[j]["weight"]
        elif near[j]["weight"] > 1.0 and count < min(own["room"] - own["count"], CANDIDATES):
            chosen[count] = near[j]["community"]
            count += 1
    if count < 2 or 2.0 * inside > own["degree"]:
        return False
    for i in range(count):
        force(state, v, NONE, chosen[i])
    choose_again(state, v)
    return True
