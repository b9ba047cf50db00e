"""Sharing a pass among threads.

Most moves fail, and leave no trace. So copies of the state each try a stretch of them, and the
state itself then tries only those that paid. The stretches do not depend on the number of threads.
"""

from collections.abc import Callable

import numpy as np

from ...arrays import Array
from ...threads import in_parallel
from .state import PAID, State, copy_of

_MOST_STRETCHES = 8
_LEAST_MOVES = 1000  # in a stretch, or copying would cost more than it saves


def screened(state: State, items: str, flag: int, make_pass: Callable[[State], None]) -> None:
    """Make a pass over the "vertices" or the "groups" that are due with `flag`."""
    records = getattr(state, items)
    records["due"] &= ~PAID
    due = np.flatnonzero((records["due"] & flag > 0) & (items != "groups" or records["size"] > 0))
    stretches = min(_MOST_STRETCHES, len(due) // _LEAST_MOVES // 2 * 2)

    def paying(stretch: Array) -> Array:
        own = getattr(copy := copy_of(state), items)["due"]
        own &= ~flag
        own[stretch] |= flag
        make_pass(copy)
        return stretch[own[stretch] & PAID > 0]

    if stretches:
        paid = np.concatenate(in_parallel(paying, np.array_split(due, stretches)))
        records["due"] &= ~flag
        records["due"][paid] |= flag
    make_pass(state)
