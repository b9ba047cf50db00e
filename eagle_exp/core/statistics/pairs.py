"""Counting the pairs of vertices by the communities that they share, as the Omega index does."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...arrays import Array
from ..jit.kernels import DONE, STOP, helper, kernel, run
from .incidence import Matrix


class _Walk(NamedTuple):
    """A walk over the vertices, which counts each one's pairs with those after it.

    The present vertex's communities are *open*. Communities are numbered from the largest, and
    the vertices are ordered by theirs, so a step seldom has to open or close a large one.
    """

    start: Array  # vertex → communities, ascending
    community: Array
    waiting: Array  # community → its first member that the walk has not reached
    end: Array
    member: Array  # ascending
    side: Array  # by community: 0 in the first cover, 1 in the second
    together: Array  # by later vertex and side: the open communities that hold it
    now: Array  # by side and count: the later vertices with that count; [2, 0] with equal counts


def count_pairs(x: Matrix, y: Matrix) -> tuple[list[int], list[int], int]:
    """Count pairs by how many communities of x join them, of y, and those with equal numbers."""
    both = sparse.vstack([x, y], format="csr")
    by_size = np.argsort(-np.diff(both.indptr), kind="stable")
    held = both[by_size].T.tocsr()
    held.sort_indices()
    first, last = held.indptr[:-1], held.indptr[1:] - 1
    held = held[np.lexsort([held.indices[np.minimum(first + i, last)] for i in range(6)][::-1])]
    members = held.T.tocsr()
    members.sort_indices()

    n, most = held.shape[0], np.diff(held.indptr).max()
    now, total = np.zeros((2, 3, most + 1), np.int64)
    now[:, 0] = n
    bounds = members.indptr
    arrays = (held.indptr, held.indices, bounds[:-1], bounds[1:], members.indices)
    start, community, waiting, end, member = (array.astype(np.int64) for array in arrays)
    side, together = (by_size >= x.shape[0]).astype(np.int64), np.zeros((n, 2), np.int32)
    walk = _Walk(start, community, waiting, end, member, side, together, now)
    run(_tally, walk, total, label="Omega", total=n)
    return total[0].tolist(), total[1].tolist(), int(total[2, 0])


@kernel
def _tally(walk: _Walk, total: Array, control: Array) -> None:
    start, community, now = walk.start, walk.community, walk.now
    for v in range(len(walk.together)):
        if control[STOP]:
            return
        control[DONE] = v
        in_x, in_y = walk.together[v, 0], walk.together[v, 1]
        now[0, in_x] -= 1
        now[1, in_y] -= 1
        now[2, 0] -= in_x == in_y
        for i in range(start[v], start[v + 1]):
            walk.waiting[community[i]] += 1

        before, own = start[max(v - 1, 0)], start[v]
        while before < start[v] or own < start[v + 1]:  # merge the two lists
            old = community[before] if before < start[v] else len(walk.side)
            new = community[own] if own < start[v + 1] else len(walk.side)
            if old != new:
                _change(walk, min(old, new), 1 if new < old else -1)
            before += old <= new
            own += new <= old

        for count in range(start[v + 1] - start[v] + 1):
            for row in range(3):
                total[row, count] += now[row, count]


@helper
def _change(walk: _Walk, community: int, step: int) -> None:
    """Open a community, with the step 1, or close it, with -1."""
    side, equal = walk.side[community], 0
    for i in range(walk.waiting[community], walk.end[community]):
        w = walk.member[i]
        count, other = walk.together[w, side], walk.together[w, 1 - side]
        walk.together[w, side] = count + step
        walk.now[side, count] -= 1
        walk.now[side, count + step] += 1
        equal += int(count + step == other) - int(count == other)
    walk.now[2, 0] += equal
