"""Two covers as sparse matrices of communities by vertices."""

from typing import Any

import numpy as np
from scipy import sparse

from ..data.covers.objects import as_covers
from ..errors import notice
from .numbering import number_together

Matrix = Any  # scipy.sparse.csr_array, which has no type stubs


def incidence(a: Any, b: Any) -> tuple[Matrix, Matrix]:
    """Return a 0/1 matrix for each cover, over the vertices of both. Empty sets are left out."""
    a, b = (list(filter(None, cover)) for cover in as_covers(a, b))
    numbered, n = number_together(a, b)
    if a and b and numbered[1].members.min() > numbered[0].members.max():
        one, other = (min(cover[0], key=str) for cover in (a, b))
        kinds = "" if type(one) is type(other) else ", and a name matches only one of its own type"
        notice(f"the covers share no vertex: one has {one!r}, the other {other!r}{kinds}")
    x, y = (
        sparse.csr_array(
            (np.ones(len(sets.members), np.int64), sets.members, sets.offsets), shape=(len(sets), n)
        )
        for sets in numbered
    )
    return x, y


def row_blocks(left: Matrix, right: Matrix, most: int = 4_000_000) -> list[slice]:
    """Split the rows of `left` so that each block of left @ right.T has about `most` entries."""
    cost = np.minimum(left @ right.sum(axis=0), right.shape[0])
    starts = np.flatnonzero(np.diff(np.cumsum(cost) // most, prepend=-1)).tolist()
    return [slice(a, b) for a, b in zip(starts, [*starts[1:], len(cost)], strict=False)]
