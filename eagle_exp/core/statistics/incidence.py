"""Sets of vertices as sparse matrices. SciPy is imported late, since that takes a while."""

from typing import Any

import numpy as np

from ...arrays import Array
from ..structures.sets import Sets

Matrix = Any  # scipy.sparse.csr_array, which has no type stubs


def matrix_of(sets: Sets, n: int, values: Array | None = None) -> Matrix:
    """Return a row for each set and a column for each vertex. A member has 1, or its value."""
    from scipy import sparse

    values = np.ones(len(sets.members), np.int64) if values is None else values
    return sparse.csr_array((values, sets.members, sets.offsets), shape=(len(sets), n))


def row_blocks(left: Matrix, right: Matrix, most: int = 4_000_000) -> list[slice]:
    """Split the rows of `left` so that each block of left @ right.T has about `most` entries."""
    cost = np.minimum(left @ right.sum(axis=0), right.shape[0])
    starts = np.flatnonzero(np.diff(np.cumsum(cost) // most, prepend=-1)).tolist()
    return [slice(a, b) for a, b in zip(starts, [*starts[1:], len(cost)], strict=False)]


def restricted(sets: Sets, kept: Array) -> Sets:
    """Return the same sets, with only those items of `sets.members` for which `kept` is true."""
    return Sets(np.concatenate([[0], np.cumsum(kept)])[sets.offsets], sets.members[kept])
