"""Agreement between two covers, pair of vertices by pair: the Omega index."""

from typing import Any

from ..core.statistics.incidence import Matrix
from ..core.statistics.pairs import count_pairs
from .incidence import incidence


def omega(a: Any, b: Any) -> float:
    """Return the Omega index (Collins and Dent 1988): 1 for equal covers, about 0 by chance.

    It is the share of vertex pairs that are together in equally many communities of each cover,
    adjusted for chance. On partitions it is the adjusted Rand index. The vertices are those in
    either cover, and memory is linear in the covers. Two empty covers give 1, and one gives 0.

    >>> round(omega([[1, 2, 3, 4, 5], [1, 6, 7, 8, 9]], [[1, 2, 3, 4], [6, 7, 8]]), 6)
    0.421053
    """
    return omega_of(*incidence(a, b))


def omega_of(x: Matrix, y: Matrix) -> float:
    if not x.shape[0] or not y.shape[0]:
        return float(x.shape[0] == y.shape[0])
    pairs = x.shape[1] * (x.shape[1] - 1) // 2
    in_x, in_y, alike = count_pairs(x, y)
    chance = sum(i * j for i, j in zip(in_x, in_y, strict=True))
    return 1.0 if alike == pairs else (alike * pairs - chance) / (pairs**2 - chance)
