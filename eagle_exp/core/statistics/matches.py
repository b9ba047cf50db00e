"""Found communities beside true ones: the best match of each, by F1."""

import numpy as np

from ...arrays import Array
from ..structures.sets import Sets
from .incidence import matrix_of, row_blocks


def best_matches(sets: Sets, others: Sets, n: int) -> tuple[Array, Array, Array]:
    """Return each set's best match among the others, the vertices they share, and their F1.

    Ties go to the earlier one. A set that meets none has the match −1.
    """
    left, right = matrix_of(sets, n), matrix_of(others, n)
    sizes, other_sizes = sets.sizes, others.sizes
    index, shared, f1 = np.full(len(sets), -1), np.zeros_like(sizes), np.zeros(len(sets))
    for block in row_blocks(left, right):
        common = (left[block] @ right.T).tocoo()
        rows = common.row + block.start
        scores = 2 * common.data / (sizes[rows] + other_sizes[common.col])
        np.maximum.at(f1, rows, scores)
        best = np.flatnonzero(scores == f1[rows])
        best = best[np.lexsort((common.col[best], rows[best]))]
        best = best[np.diff(rows[best], prepend=-1) > 0]
        index[rows[best]], shared[rows[best]] = common.col[best], common.data[best]
    return index, shared, f1
