"""The vertex move: each takes its best add, drop or swap, until none helps."""

import math

from ...arrays import Array
from ..constants import VERTEX_SWEEPS
from ..jit.kernels import DONE, STOP, kernel, step
from .journal import NOISE, change, has_room, keep
from .options import list_options
from .state import CHOICE, NONE, State


@kernel
def move_vertices(state: State, close: float, control: Array) -> None:
    """Sweep the vertices that are due, at first also those whose margin is under `close`."""
    for sweep in range(VERTEX_SWEEPS):
        moved = False
        for v in range(len(state.vertices)):
            if control[STOP]:
                return
            if state.vertices[v]["due"] & CHOICE or (sweep == 0 and state.margin[v] < close):
                if choose_again(state, v):
                    keep(state)
                    moved = True
                state.vertices[v]["due"] &= ~CHOICE
        control[DONE] += 1
        if not moved:
            return


@step
def choose_again(state: State, v: int) -> bool:
    """Let v make its best change while one helps; say whether it made any."""
    moved = False
    while has_room(state, len(state.held)):
        best, cost = NONE, math.inf
        for i in range(list_options(state, v, NONE)):
            option = state.scratch.options[i]
            if option["cost"] < cost:
                best, cost = i, option["cost"]
        if cost >= -NOISE:
            if state.totals[0]["written"] == 0:
                state.margin[v] = cost
            break
        option = state.scratch.options[best]
        change(state, v, option["out"], option["into"], cost)
        state.margin[v], moved = 0.0, True
    return moved
