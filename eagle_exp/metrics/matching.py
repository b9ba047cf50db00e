"""Agreement between two covers, one community to one: the maximum matching ratio."""

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import min_weight_full_bipartite_matching

from ..arrays import Array
from ..core.statistics.incidence import Matrix

# The solver takes whole costs, on which rounding cannot keep it from ending.
_UNIT = 2.0**40


def matching_ratio(common: Matrix, found_sizes: Array, true_sizes: Array) -> float:
    """Return the maximum matching ratio (Nepusz, Yu and Paccanaro 2012), from 0 to 1.

    Each true community is matched with at most one found, and the reverse, so that the scores
    |A ∩ B|² / (|A|·|B|) have the largest sum. That sum is divided by the number of true ones.

    Args:
        common: The sizes of the intersections, found by true, in coordinate form.
        found_sizes, true_sizes: The sizes of the communities.
    """
    n_found, n_true = common.shape
    if not n_found or not n_true:
        return float(n_found == n_true)
    score = common.data.astype(float) ** 2 / found_sizes[common.row] / true_sizes[common.col]
    # Every true community gets a partner of its own with the score 0, so a full matching exists.
    alone = np.arange(n_true)
    rows, partners = np.append(common.col, alone), np.append(common.row, n_found + alone)
    costs = np.append(2 * _UNIT - np.round(score * _UNIT), np.full(n_true, 2 * _UNIT))
    ends = (rows.astype(np.int32), partners.astype(np.int32))
    graph = sparse.csr_array((costs, ends), shape=(n_true, n_found + n_true))
    true, found = min_weight_full_bipartite_matching(graph)
    partner = np.empty(n_true, np.int64)
    partner[true] = found
    return round(float(score[partner[common.col] == common.row].sum()) / n_true, 14)
