"""Two covers as sparse matrices of communities by vertices."""

from typing import Any

from ..core.statistics.incidence import Matrix, matrix_of
from ..errors import notice
from ..readers.covers.objects import as_covers
from .numbering import number_together


def incidence(a: Any, b: Any) -> tuple[Matrix, Matrix]:
    """Return a 0/1 matrix for each cover, over the vertices of both. Empty sets are left out."""
    a, b = (list(filter(None, cover)) for cover in as_covers(a, b))
    numbered, n = number_together(a, b)
    if a and b and numbered[1].members.min() > numbered[0].members.max():
        one, other = (min(cover[0], key=str) for cover in (a, b))
        kinds = "" if type(one) is type(other) else ", and a name matches only one of its own type"
        notice(f"the covers share no vertex: one has {one!r}, the other {other!r}{kinds}")
    return matrix_of(numbered[0], n), matrix_of(numbered[1], n)
