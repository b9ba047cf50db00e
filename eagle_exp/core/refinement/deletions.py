"""The deletion move: a community vanishes, and its members choose again.

This is also how two halves of one community merge.
"""

from ...arrays import Array
from ..jit.kernels import DONE, STOP, kernel, step
from .fitting import refit_touched
from .journal import change, is_close, settle
from .options import list_options
from .state import DELETION, State, list_members
from .vertices import choose_again


@kernel
def delete_communities(state: State, control: Array) -> None:
    for c in range(len(state.groups)):
        if control[STOP]:
            return
        if state.groups[c]["size"] and state.groups[c]["due"] & DELETION:
            state.groups[c]["due"] &= ~DELETION
            _try_deletion(state, c)
            settle(state)
            control[DONE] += 1


@step
def _try_deletion(state: State, c: int) -> None:
    size, options = list_members(state, c), state.scratch.options
    for i in range(size):
        v, best = state.scratch.listed[i], 0
        for j in range(list_options(state, v, c)):
            if options[j]["cost"] < options[best]["cost"]:
                best = j
        change(state, v, c, options[best]["into"], options[best]["cost"])
    if is_close(state, size):
        refit_touched(state, 4 * size)
        for i in range(size):
            choose_again(state, state.scratch.listed[i])
