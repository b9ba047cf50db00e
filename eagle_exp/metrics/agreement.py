"""Agreement between two covers, community by community: overlapping NMI and average F1.

The vertices are those in either cover. Two empty covers agree fully, and an empty one agrees
with no other. A notice says when two covers share no vertex.
"""

from typing import Any

import numpy as np
from scipy.special import entr

from ..arrays import Array
from ..core.statistics.incidence import Matrix
from ..core.structures.sets import distinct
from ..errors import one_of
from .incidence import incidence
from .matching import matching_ratio
from .omega import omega_of


def onmi(a: Any, b: Any, *, variant: str = "max") -> float:
    """Return the overlapping normalised mutual information, from 0 to 1.

    Args:
        a, b: Results, or covers in any of the forms that docs/truth.md lists.
        variant: "max" for McDaid, Greene and Hurley's (2011), normalised by the larger entropy;
            "lfk" for Lancichinetti, Fortunato and Kertész's (2009).

    >>> a, b = [[1, 2, 3, 4, 5], [1, 6, 7, 8, 9]], [[1, 2, 3, 4], [6, 7, 8]]
    >>> round(onmi(a, b), 6), round(onmi(a, b, variant="lfk"), 6)
    (0.488804, 0.496379)
    """
    one_of("variant", variant, ("max", "lfk"))
    x, y = incidence(a, b)
    return _both_onmis(x, y, _common(x, y))[variant]


def f1(a: Any, b: Any) -> float:
    """Return the average F1: each community's score with its best match, averaged both ways.

    >>> f1([[1, 2, 3]], [[1, 2], [4]])
    0.6
    """
    x, y = incidence(a, b)
    return _f1(x, y, _common(x, y))


def all_measures(found: Any, truth: Any) -> dict[str, float]:
    """Return every measure of agreement, at little more than the cost of one."""
    x, y = incidence(found, truth)
    common = _common(x, y)
    nmi = _both_onmis(x, y, common)
    return {
        "onmi": nmi["max"],
        "onmi_lfk": nmi["lfk"],
        "omega": omega_of(x, y),
        "f1": _f1(x, y, common),
        "mmr": matching_ratio(common, np.diff(x.indptr), np.diff(y.indptr)),
    }


def _common(x: Matrix, y: Matrix) -> Matrix:
    """Return the sizes of the intersections that are not empty."""
    return (x @ y.T).tocoo()


def _both_onmis(x: Matrix, y: Matrix, common: Matrix) -> dict[str, float]:
    if _are_equal(x, y, common):
        return {"max": 1.0, "lfk": 1.0}
    if not x.shape[0] or not y.shape[0]:
        return {"max": 0.0, "lfk": 0.0}
    sides = [_entropies(x, y, common), _entropies(y, x, common.T)]
    mutual = sum(h.sum() - left.sum() for h, left in sides) / 2
    # A community of all vertices has no entropy, and tells nothing.
    unknown = [np.divide(left, h, out=np.ones(len(h)), where=h > 0) for h, left in sides]
    values = {
        "max": mutual / (max(h.sum() for h, _ in sides) or 1),
        "lfk": 1 - (unknown[0].mean() + unknown[1].mean()) / 2,
    }
    return {variant: float(np.clip(value, 0, 1)) for variant, value in values.items()}


def _f1(x: Matrix, y: Matrix, common: Matrix) -> float:
    if not x.shape[0] or not y.shape[0]:
        return float(x.shape[0] == y.shape[0])
    sizes = np.diff(x.indptr)[common.row] + np.diff(y.indptr)[common.col]
    best = np.zeros(x.shape[0]), np.zeros(y.shape[0])
    for side, index in zip(best, (common.row, common.col), strict=True):
        np.maximum.at(side, index, common.data * (2 / sizes))
    return float(round((best[0].mean() + best[1].mean()) / 2, 14))


def _are_equal(x: Matrix, y: Matrix, common: Matrix) -> bool:
    """Say whether each community of either cover is also in the other."""
    x_sizes, y_sizes = np.diff(x.indptr)[common.row], np.diff(y.indptr)[common.col]
    same = (common.data == x_sizes) & (common.data == y_sizes)
    return bool(common.shape == tuple(len(distinct(i[same])) for i in (common.row, common.col)))


def _entropies(x: Matrix, y: Matrix, common: Matrix) -> tuple[Array, Array]:
    """Return each x-community's entropy, and what is left of it given its best match in y."""
    n, x_sizes, y_sizes = x.shape[1], np.diff(x.indptr), np.diff(y.indptr)
    own = _binary(x_sizes, n)
    left = own.copy()
    given = _conditional(x_sizes[common.row], y_sizes[common.col], common.data, n)
    np.minimum.at(left, common.row, given)

    # Disjoint communities can match too, but their score depends on the sizes alone.
    x_kinds, x_kind = np.unique(x_sizes, return_inverse=True)
    for size, count in zip(*np.unique(y_sizes, return_counts=True), strict=True):
        apart = _conditional(x_kinds, size, 0, n)
        if np.isfinite(apart).any():
            met = np.bincount(common.row[y_sizes[common.col] == size], minlength=len(own))
            left = np.minimum(left, np.where(met < count, apart[x_kind], np.inf))
    return own, left


def _binary(sizes: Array, n: int) -> Array:
    return np.asarray(entr(sizes / n) + entr(1 - sizes / n))


def _conditional(x_sizes: Array, y_sizes: Array, common: Array | int, n: int) -> Array:
    """Return H(X | Y), or infinity where X is nearer to the complement of Y than to Y."""
    agree = entr(common / n) + entr((n - x_sizes - y_sizes + common) / n)
    differ = entr((x_sizes - common) / n) + entr((y_sizes - common) / n)
    return np.where(agree >= differ, agree + differ - _binary(y_sizes, n), np.inf)
